// Generated programs of loops, escapes, closures and assignments behave alike with the compiler's
// optimisations on and off. Inlining does not even change the backtrace of an error.
//
// Every name that a pattern binds is also a global of the same type, so any pattern is valid
// anywhere, and shadowing is frequent. a to d are numbers, f and g procedures of one number, and k
// is a way out. Whatever could repeat for ever asks `again?` first.
#include <algorithm>

#include "choices.hpp"
#include "target.hpp"

const std::string_view alphabet;

namespace {

using inlay::detail::optimization;

constexpr std::string_view prelude = R"scheme(
  (import (inlay coroutine))
  (define a 1) (define b 2) (define c 3) (define d 4) (define i 0)
  (define (f x) (+ x 1)) (define (g x) (* x 2)) (define (k x) x)
  (define saved k) (define later f) (define paused #f)
  (define v (vector 1 2 3)) (define p (make-parameter 5))
  (define-record-type point (make-point x y) point? (x point-x set-point-x!) (y point-y))
  (define spot (make-point 1 2))
  (define fuel 40)
  (define (again?) (set! fuel (- fuel 1)) (positive? fuel))
  (define (note x) (write x) (write-char #\space) x)
  (define (number x) (if (number? x) x (begin (note x) 0)))
  (define (resume task x) (if (and task (eq? (coroutine-status task) 'suspended))
                              (number (coroutine-resume task x))
                              0))
  (define tables (vector (make-hash-table) (make-hash-table eq?) (make-hash-table eqv?)
                         (make-hash-table (lambda (x y) (note 'same?) (equal? x y)))))
  (define mask #xFFFFFFFF)
  (define (whole x) (if (exact-integer? x) x 2654435761))
  ;; Small enough to be inlined.
  (define (twice x) (+ x x))
  (define (bump x) (set! x (+ x 1)) (twice x))
  (define (small? x) (< x 3))
  (define (both x y) (if (small? x) (values x y) (values y x)))
  (define (scaled x . options) (if (pair? options) (* x (car options)) x))
  (define (call-on h x) (h x))
  (define (after h x)
    (+ 1 (call-on h x)))
  (define (checked x)
    (if (eqv? x 7) (car x) x))
  (define (relay x)
    (not-small x))
  (define (relayed? x)
    (not-small x))
  ;; Not inlined.
  (define (not-small x) (dotimes (i 1)
    (when (eqv? x 5) (error "five" x))) x)
  (define (split x y) (dotimes (i 1)) (values y x))
  (define (gather . all) (dotimes (i 1)) (apply + all))
  (define some (case-lambda ((x) x) ((x y) (- x y)) ((x . rest) (length rest))))
  (define (redefine! code) (eval code (interaction-environment))))scheme";

// $e is a number, $t a test, $s a statement, $v a variable, $n a literal, $o an operator and $f a
// procedure's name. $B and $C are statements where `break`, or `carry` too, may be used; $Y is a
// number where `yield` may. $T is a hash table, $k a key, $w an exact integer, $m a way to reduce
// one to the bound $b, $u a procedure of one number and $h a small procedure of the script's own.
constexpr std::string_view atoms[] = {"$v", "$v", "$v", "$n", "$n", "i", "(note $v)"};
constexpr std::string_view variables[] = {"a", "b", "c", "d"};
constexpr std::string_view procedures[] = {"f", "g"};
constexpr std::string_view operators[] = {"+", "-", "+", "-", "*", "min", "max"};
constexpr std::string_view functions[] = {"-",        "abs", "floor", "ceiling", "round",
                                          "truncate", "sin", "cos",   "inexact"};
constexpr std::string_view helpers[] = {"twice", "bump",   "scaled", "checked",
                                        "relay", "gather", "some"};
constexpr std::string_view tables[] = {"(vector-ref tables 0)", "(vector-ref tables 1)",
                                       "(vector-ref tables 2)", "(vector-ref tables 3)"};
constexpr std::string_view keys[] = {
    "'x", "'x", "'y", "'z", "(if $t 'x 'w)", "$v", "$n", "(string #\\x)", "spot"};
constexpr std::string_view wholes[] = {"(whole $e)", "(whole $v)", "$v",         "mask",
                                       "1664525",    "-7",         "4294967295", "140737488355327"};
constexpr std::string_view reductions[] = {"bitwise-and", "modulo"};
constexpr std::string_view bounds[] = {"mask", "#xFFFFFFFF", "4294967296", "2147483647",
                                       "255",  "-16",        "(whole $n)"};
constexpr std::string_view comparisons[] = {"<", "=", ">", "<=", ">=", "eqv?", "equal?"};
constexpr std::string_view literals[] = {"0",          "1",
                                         "2",          "3",
                                         "-1",         "7",
                                         "1",          "2",
                                         "0.5",        "-0.0",
                                         "2.0",        "1/3",
                                         "32767",      "-32769",
                                         "2147483648", "140737488355327",
                                         "128",        "255",
                                         "-128",       "5",
                                         "+nan.0",     "-140737488355328"};

constexpr std::string_view numbers[] = {
    "$v",
    "($o $e $e)",
    "($o $v $e)",
    "($o $e $n)",
    "($o $n $e)",
    "($o $e $e $e)",
    "($o $e ($o $v $v))",
    "(+ (* $e $e) $e)",
    "(- $e)",
    "($u $e)",
    "(let ((x $e)) (if (finite? x) (exact (floor x)) x))",
    "($m (* $w $w) $b)",
    "($m (+ (* $w $w) $w) $b)",
    "(bitwise-and $b (+ 12345 (* 1103515245 $w)))",
    "($h $e)",
    "($h ($h $v))",
    "($h $n)",
    "(scaled $e $e)",
    "(some $e $e)",
    "(some $e $e $e)",
    "(gather $e $e)",
    "(call-on $f $e)",
    "(after $h $e)",
    "(hash-table-ref/default $T $k $e)",
    "(hash-table-ref $T $k (lambda () $e))",
    "(guard (missing ((error? missing) $n)) (hash-table-ref $T $k))",
    "(case $e ((0) $e) ((1 2) $e) ((x -1 #\\a 2) $e) ((3 5 7 128 255) => $f) ((0.5) $e) (else $e))",
    "(let ((x (if $t 'x $v))) (cond ((eq? x 'w) 1) ((eqv? x 1) $e) ((eq? x 'x) $e) ((eqv? x 2) 4)"
    " ((or (eqv? x 3) (eq? x 'y)) $e) ($t $e) (else $e)))",
    "(let-values (((a b) (both $e $e))) $s $e)",
    "(let*-values (((a b) (split $e $e)) ((c d) (if $t (values b a) (split a $e))) (() (values))) "
    "$e)",
    "(let-values (((a b) (if $t (call/cc (lambda (back) (back $e $e))) (or (and $t $e) (both a "
    "b))))) $e)",
    "(call-with-values (lambda () (split $e $e)) (lambda (a b) $s $e))",
    "(call-with-values (lambda () (if $t $e (both $e $e))) (lambda (a) $e))",
    "(call-with-values (lambda () (both $e $e)) $o)",
    "(fold (lambda (a b) $e) $e (list $e $e))",
    "(length (filter (lambda ($v) $t) (list $e $e)))",
    "(caddr (list $e $e $e))",
    "(caar (list (list $e)))",
    "(/ $e 2)",
    "(let ((x $e)) (if (exact-integer? x) (+ (quotient x 2) (modulo x 3) (remainder x -4)) x))",
    "(note $e)",
    "(begin $s $e)",
    "(begin $s $s $e)",
    "(do (note $v) $s $e)",
    "(if $t $e $e)",
    "(if $t then $e else $e)",
    "(cond ($t $e) ((and $t $e) => $f) (else $e))",
    "(case $e ((0 1) $e) ((2 3 0.5) => $f) (else $e))",
    "(select ($t $e) (else $e))",
    "(select case $e ((1 2) $e) (else $e))",
    "(or (and $t $e) $e)",
    "(let (($v $e)) $s $e)",
    "(let ((a $e) (b $e)) $s $e)",
    "(let ((a b) (b a)) $s $e)",
    "(let* (($v $e) ($v $e)) $e)",
    "((lambda (c d) $s $e) $e $e)",
    "((lambda (a . rest) (+ $e (length rest))) $e $e $e)",
    "((case-lambda ((a) $e) ((a b) $e)) $e $e)",
    "(let-values (((a b) (values $e $e)) ((c) $e)) $e)",
    "(call-with-values (lambda () (if $t (values $e $e) (values $e $e))) (lambda (b c) $e))",
    "(let () (define a $n) (define (f b) (if (again?) $e b)) $s $e)",
    "(let () (define (early) x) (define y (if $t (early) $e)) (define x $e) (+ y (early)))",
    "(letrec ((f (lambda (a) (if (again?) (g $e) a))) (g (lambda (b) (if (again?) $e b)))) (f $e))",
    "(let (($f (lambda ($v) $s $e))) $s ($f $e))",
    "(let ((once (lambda ($v) $e))) (if $t (once $e) (+ 1 (once $e))))",
    "($f $e)",
    "($f ($f $e))",
    "(later $e)",
    "(apply $o (list $e $e))",
    "(apply + (map (lambda ($v) $e) (list $e $e)))",
    "(car (cons $e $e))",
    "(cadr `(,$e ,$e ,@(list $e)))",
    "(vector-ref v 1)",
    "(vector-ref (vector $e $e) (if $t 0 1))",
    "(point-x spot)",
    "(point-y (make-point $e $e))",
    "(force (delay $e))",
    "(p)",
    "(parameterize ((p $e)) $s $e)",
    "(fluid-let (($v $e)) $s $e)",
    "(fluid-let ((a $e) (b $e)) $s ($f $e))",
    "(let next ((i 0) ($v $e)) (if (< i 3) (next (+ i 1) $e) $e))",
    "(let next ((i 0) (a $e) (b $e)) $s (cond ((> i 2) $e) ($t (next (+ i 1) b a)) (else $e)))",
    "(let next ((i 2)) (if (> i 0) ($o $e (next (- i 1))) $e))",
    "(let next (($v $e)) (if (and (again?) $t) (begin $s (next $e)) $e))",
    "(let outer ((i 0)) (let inner ((j 0)) $s"
    " (cond ((< j 1) (inner (+ j 1))) ((< i 2) (outer (+ i 1))) (else $e))))",
    "(let next ((i 0) (made '())) (if (< i 3) (next (+ i 1) (cons (lambda () $e) made))"
    " (apply + (map (lambda (each) (each)) made))))",
    "(do ((i 0 (+ i 1)) ($v $e $e)) ((= i 3) $e) $s)",
    "(do ((i 3 (- i 1)) (a $e b) (b $e a)) ((or (< i 1) $t) $e) $s $s)",
    "(do ((a 0 (+ a 1))) ((or (>= a 3) (not (again?))) $e) $s)",
    "(number (dotimes (i 3 $e) $B $B))",
    "(number (dotimes ($v 2 $v) $B))",
    "(number (for ($v in (list $e $e) with $e) $C $C))",
    "(number (for (i in #(1 2 3) with $e) $C (carry ($o cry $e))))",
    "(number (do loop with $e (unless (again?) (break)) $C (when $t (break $e)) $C))",
    "(number (while (and (again?) $t) $B $B))",
    "(number (until (or (not (again?)) $t) $B))",
    "(call/cc (lambda (k) $s $e))",
    "(call/cc (lambda (k) ($o $e (if $t (k $e) $e))))",
    "(call/cc (lambda (back) (set! saved back) $e))",
    "(call/cc (lambda (back) (set! saved back) $v))",
    "(dynamic-wind (lambda () (note 'in) $s) (lambda () $s $e) (lambda () (note 'out) $s))",
    "(dynamic-wind (lambda () (note $v)) (lambda () $e) (lambda () (note $v)))",
    "(guard (a ((number? a) $e)) $s $e)",
    "(guard (raised ((and (number? raised) $t) $e) (else $n)) $s (raise $e))",
    "(with-exception-handler (lambda (x) (note (number? x)) $n) (lambda () (+ $e "
    "(raise-continuable $e))))",
    "(let ((task (make-coroutine (lambda () (let ((k number)) $Y))))) (set! paused task)"
    " (+ (resume task $e) (resume task $e)))",
    "(resume paused $e)",
};

constexpr std::string_view tests[] = {
    "(< a b)",
    "($r $e $e)",
    "($r $v $n)",
    "($r $n $e)",
    "($r $v $v)",
    "($r $e $e $e)",
    "(not $t)",
    "(and $t $t)",
    "(or $t $t)",
    "(if $t $t $t)",
    "(zero? $e)",
    "(exact? $e)",
    "(begin $s $t)",
    "(catch $s)",
    "(let (($v $e)) $t)",
    "(positive? $e)",
    "(small? $e)",
    "(relayed? $e)",
    "(hash-table-exists? $T $k)",
    "(symbol? (if $t 'x $e))",
    "(number? (and $t $e))",
    "(null? (if $t '() $e))",
    "(pair? (and $t (list $e)))",
    "#t",
    "#f",
};

constexpr std::string_view statements[] = {
    "(note $v)",
    "(note $e)",
    "$e",
    "$e",
    "(set! $v $e)",
    "(set! $v $e)",
    "(set! $v ($o $v $n))",
    "(set! (a b) (list $e $e))",
    "(when $t $s $s)",
    "(unless $t $s)",
    "(note $t)",
    "(vector-set! v 1 $e)",
    "(set-point-x! spot $e)",
    "(set! later (lambda ($v) (if (again?) $e $v)))",
    "(set! later (lambda (x) (set! $v ($o x $v)) $v))",
    "(set! $f (lambda ($v) (if (again?) $e $v)))",
    "(for-each (lambda ($v) $s) (list $e $e))",
    "(for-each (lambda (x) (for-each (lambda ($v) $s $s) (list x $e))) (if $t (list $e $e) $v))",
    "(hash-table-set! $T $k $e)",
    "(hash-table-delete! $T $k)",
    "(hash-table-update! $T $k (lambda ($v) $e) (lambda () $e))",
    "(hash-table-update!/default $T $k (lambda ($v) $e) $e)",
    "(catch (hash-table-update! $T $k (lambda ($v) $e)))",
    "(redefine! '(define (twice x) (- $n x)))",
    "(redefine! '(define (small? x) (> x $n)))",
    "(redefine! '(define (both x y) (values $n x)))",
    "(when (again?) (saved $e))",
    "(when (and $t (again?)) (k $e))",
    "(catch $s (when $t (raise $e)) $s)",
    "(catch (note (+ $e (car $v))))",
    "(catch (note ($o $v (if $t 'wrong $e))))",
    "(catch (vector-ref v $e) $s)",
};

constexpr std::string_view breaks[] = {"(when $t (break $e))", "(when $t (break))",
                                       "(note ($o $e (if $t (break $e) $e)))"};
constexpr std::string_view carries[] = {"(when $t (carry $e))", "(note cry)", "(set! $v cry)",
                                        "(carry ($o cry $e))"};

constexpr std::string_view top_level_forms[] = {
    "(note $e)",
    "(note (let ((a 5) (b 6) (c 7) (d 8)) $s $s (list $e a b c d)))",
    "(define (run a b) (let ((c $n) (d $n)) $s (list $e a b c d))) (note (run $n $n))",
    "(define (run a b c d) $s $s $e) (note (run 1 2 3 4)) (note (run $n $n $n $n))",
    "(define ($f $v) (if (again?) $e $v)) (note ($f $n))",
    "(define $v $e)",
    "(define (run a) $e) (note (run 1)) (note (fluid-let ((* +) (abs -)) (run 2)))",
};

class generator {
 public:
  explicit generator(std::string_view bytes) : choose_(bytes) {}

  std::string program() {
    while (choose_.remain()) {
      expand(choose_.among(top_level_forms), {});
      text_ += '\n';
    }
    return text_ + "(list a b c d v (p) (point-x spot) (vector-map hash-table->alist tables))";
  }

 private:
  struct place {
    int depth = 0;
    bool may_break = false;
    bool may_carry = false;
    bool may_yield = false;
  };

  void expand(std::string_view pattern, place at) {
    ++at.depth;
    for (std::size_t index = 0; index < pattern.size(); ++index) {
      if (pattern[index] == '$') {
        if (pattern[index + 1] == 'e' || pattern[index + 1] == 's')
          text_ += '\n';  // for backtraces
        fill(pattern[++index], at);
      } else {
        text_ += pattern[index];
      }
    }
  }

  void fill(char hole, place at) {
    at.may_break = at.may_break || hole == 'B' || hole == 'C';
    at.may_carry = at.may_carry || hole == 'C';
    at.may_yield = at.may_yield || hole == 'Y';
    expand(pattern_for(hole, at), at);
  }

  std::string_view pattern_for(char hole, place at) {
    switch (hole) {
      case 'v': return choose_.among(variables);
      case 'n': return choose_.among(literals);
      case 'o': return choose_.among(operators);
      case 'r': return choose_.among(comparisons);
      case 'f': return choose_.among(procedures);
      case 'u': return choose_.among(functions);
      case 'h': return choose_.among(helpers);
      case 'T': return choose_.among(tables);
      case 'k': return choose_.among(keys);
      case 'w': return choose_.among(wholes);
      case 'm': return choose_.among(reductions);
      case 'b': return choose_.among(bounds);
      case 't': return is_leaf(at) ? "($r $v $v)" : choose_.among(tests);
      case 'e':
      case 'Y':
        if (at.may_yield && choose_.below(5) == 1) return "(number (yield $e))";
        return is_leaf(at) ? choose_.among(atoms) : choose_.among(numbers);
      default:
        if (at.may_carry && choose_.below(4) == 1) return choose_.among(carries);
        if (at.may_break && choose_.below(4) == 1) return choose_.among(breaks);
        return is_leaf(at) ? "(set! $v (+ $v 1))" : choose_.among(statements);
    }
  }

  bool is_leaf(place at) { return static_cast<int>(choose_.below(7)) + 1 < at.depth; }

  fuzz::choices choose_;
  std::string text_;
};

struct behaviour {
  std::string trace;
  std::string report;       // of the error that ended it
  std::uint64_t steps = 0;  // if it finished
  bool finished = true;
};

behaviour observe(const std::string& program, optimization optimize, bool stress) {
  behaviour seen;
  inlay::interpreter vm = fuzz::confined(200'000);
  inlay::detail::engine_of(vm).settings.optimize = optimize;
  vm.set_output([&](std::string_view text) { seen.trace += text; });
  vm.eval(prelude);
  inlay::detail::engine_of(vm).set_stress(stress);
  const inlay::result<inlay::value> outcome = vm.try_eval(program);
  seen.steps = inlay::detail::engine_of(vm).steps_spent();
  if (!outcome) {
    fuzz::require(outcome.error().kind() != inlay::error_kind::syntax, "the program is well formed",
                  outcome.error().what());
    seen.finished = outcome.error().kind() != inlay::error_kind::limit;
  }
  if (seen.finished) seen.trace += outcome ? outcome->repr() : outcome.error().message();
  if (seen.finished && !outcome) seen.report = outcome.error().what();
  return seen;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string program = generator(fuzz::text_of(data, size)).program();
  fuzz::show(program);
  const behaviour plain = observe(program, optimization::none, false);
  // Under stress each step may collect and verify the whole heap, which a long run cannot afford.
  const bool stress = program.size() % 16 == 0 && plain.finished && plain.steps < 5000;
  const behaviour optimized = observe(program, optimization::full, stress);
  fuzz::show("; " + plain.trace);
  // The two spend steps differently, so a run that a limit ended counts only as far as it got.
  const std::size_t compared = plain.finished && optimized.finished
                                   ? std::string::npos
                                   : (std::min)(plain.trace.size(), optimized.trace.size());
  fuzz::require(plain.trace.substr(0, compared) == optimized.trace.substr(0, compared),
                "optimisation changes nothing",
                program + "\noff: " + plain.trace + "\non:  " + optimized.trace);
  if (optimized.report.empty()) return 0;
  // A loop has no frame in a backtrace, but an inlined procedure has.
  const behaviour called = observe(program, optimization::without_inlining, false);
  fuzz::require(!called.finished || called.report == optimized.report, "inlining changes no report",
                program + "\ncalled:  " + called.report + "\ninlined: " + optimized.report);
  return 0;
}
