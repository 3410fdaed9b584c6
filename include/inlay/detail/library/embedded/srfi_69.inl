// Generated from scm/srfi/69.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr library_text srfi_69 = {
     "(srfi 69)", {},
     "(define-library (srfi 69) (export alist->hash-table hash hash-by-identity "
     "hash-table->alist hash-table-copy hash-table-delete! hash-table-equivalence-function "
     "hash-table-exists? hash-table-fold hash-table-hash-function hash-table-keys "
     "hash-table-merge! hash-table-ref hash-table-ref/default hash-table-set! hash-table-size "
     "hash-table-update! hash-table-update!/default hash-table-values hash-table-walk "
     "hash-table? make-hash-table string-ci-hash string-hash))"};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
