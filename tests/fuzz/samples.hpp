// Values of every type, with the sizes and shapes at which built-ins tend to go wrong.
#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

#include "inlay/inlay.hpp"

namespace fuzz {

inline constexpr std::string_view sample_prelude = R"scheme(
  (import (inlay coroutine) (inlay weak))
  (define-record-type point (make-point x y) point? (x point-x set-point-x!) (y point-y))
  (define (ring . items) (set-cdr! (list-tail items (- (length items) 1)) items) items)
  (define (tower n) (if (= n 0) '(1) (let ((half (tower (- n 1)))) (list half half))))
  (define a (list 3 1 2)) (define b (vector 3 1 2)) (define c (string #\a #\b #\c))
  (define d (make-hash-table)) (define f list) (define k values))scheme";

inline constexpr std::string_view samples[] = {
    "0",
    "1",
    "2",
    "3",
    "-1",
    "255",
    "100000",
    "2147483648",
    "140737488355327",
    "-140737488355328",
    "9223372036854775808",
    "(- (expt 7 300))",
    "1/3",
    "0.5",
    "-0.0",
    "2.0",
    "1e308",
    "+inf.0",
    "+nan.0",
    "1+2i",
    "1.5-2.5i",
    "#t",
    "#f",
    "#\\a",
    "#\\x10FFFF",
    "#\\null",
    "'name",
    "'||",
    "\"\"",
    "\"~a ~s\"",
    R"((string #\1 #\2 #\3))",
    R"((string #\x3bb #\xdf #\a))",
    "'()",
    "(list 1 2 3)",
    "(cons 1 2)",
    "(list (cons 1 2) (list 'a 3))",
    "(list #\\a #\\b)",
    "(ring 1 2)",
    "(ring (list 1))",
    "(tower 60)",
    "'#0=(#0# . #0#)",
    "'(scheme base)",
    "(vector)",
    "(vector 3 1 2)",
    "(vector #\\a #\\x3bb)",
    "'#0=#(#0#)",
    "(bytevector)",
    "(bytevector 97 206 187 255)",
    "#f32(1 2.5)",
    "#s64(-1 9223372036854775807)",
    "(let ((weak (make-weak-key-hash-table))) (hash-table-set! weak (list 1) weak) weak)",
    "a",
    "b",
    "c",
    "d",
    "(alist->hash-table '((1 . 2) ((a) . 3)))",
    "(make-hash-table (lambda (x y) (hash-table-delete! d x) #t) (lambda x -1))",
    "(make-point 1 2)",
    "point",
    "point-x",
    "car",
    "<",
    "list",
    "(lambda x #f)",
    "(lambda x (values))",
    "(lambda x (set-cdr! a 5) (set-car! a a) (string-set! c 0 #\\x3bb) (hash-table-set! d x x) 1)",
    "(case-lambda ((x) x) ((x y) y))",
    "(call/cc values)",
    "(make-parameter 1)",
    "(delay 1)",
    "(make-coroutine yield 1)",
    R"scheme((open-input-string "(a . #(1)) b\n"))scheme",
    "(open-output-string)",
    "(open-input-bytevector (bytevector 1 2))",
    "(open-output-bytevector)",
    "(let ((port (open-input-string \"\"))) (close-port port) port)",
    "(eof-object)",
    "(if #f #f)",
    "(values 1 2)",
    "(guard (raised (#t raised)) (error 'who 1))",
    "(interaction-environment)",
};

struct exported_name {
  std::string name;
  std::string library;
};

// All that the built-in libraries export, each name once.
inline std::vector<exported_name> exported_names() {
  inlay::interpreter vm;
  inlay::detail::runtime& engine = inlay::detail::engine_of(vm);
  engine.set_stress(false);
  engine.define(engine.variable_named(engine.globals(), engine.intern("exports")),
                engine.built_in("%library-exports"));
  std::vector<exported_name> all;
  for (const inlay::detail::library_text& each : engine.built_in_catalog().libraries()) {
    const std::string library(each.name);
    const auto listed = vm.try_eval("(map symbol->string (exports '" + library + "))");
    if (!listed) continue;  // it needs an access that is not granted
    for (const std::string& name : listed->as<std::vector<std::string>>()) {
      const auto same = [&](const exported_name& known) { return known.name == name; };
      if (std::none_of(all.begin(), all.end(), same)) all.push_back({name, library});
    }
  }
  return all;
}

}  // namespace fuzz
