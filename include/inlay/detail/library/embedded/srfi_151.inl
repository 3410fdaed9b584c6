// Generated from scm/srfi/151.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr library_text srfi_151 = {
     "(srfi 151)", {},
     "(define-library (srfi 151) (export bitwise-not bitwise-and bitwise-ior bitwise-xor "
     "bitwise-eqv bitwise-nand bitwise-nor bitwise-andc1 bitwise-andc2 bitwise-orc1 "
     "bitwise-orc2 arithmetic-shift bit-count integer-length bitwise-if bit-set? copy-bit "
     "bit-swap any-bit-set? every-bit-set? first-set-bit bit-field bit-field-any? "
     "bit-field-every? bit-field-clear bit-field-set bit-field-replace bit-field-replace-same "
     "bit-field-rotate bit-field-reverse bits->list list->bits bits->vector vector->bits bits "
     "bitwise-fold bitwise-for-each bitwise-unfold make-bitwise-generator))"};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
