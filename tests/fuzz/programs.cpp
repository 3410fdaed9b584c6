// Whole programs under limits: none crashes or hangs, and the interpreter works on after each form.
// An input that starts with a parenthesis is itself the program. Any other steers a generator that
// calls every built-in with values of every type, among all the special forms.
#include <set>

#include "choices.hpp"
#include "inlay/detail/evaluator/special_form.hpp"
#include "samples.hpp"
#include "target.hpp"

const std::string_view alphabet;

namespace {

// $e is an expression, $x a sample, $v a variable, $n a built-in's name, $a up to five arguments,
// $k a keyword, $d any datum, $p a macro's pattern or template and $m a pattern of `match`.
constexpr std::string_view variables[] = {"a", "b", "c", "d", "f", "k"};

constexpr std::string_view expressions[] = {
    "$x",
    "($n$a)",
    "($n$a)",
    "($n $e)",
    "($n $e $e)",
    "($n $v $e $e)",
    "($v$a)",
    "(apply $n $e $e)",
    "(apply $n (make-list 300 $x))",
    "(map $n $e $e)",
    "(lambda ($v . rest) $e $e)",
    "(case-lambda (($v) $e) (rest $e))",
    "(begin $e $e)",
    "(set! $v $e)",
    "(set! (a b) $e)",
    "(let (($v $e)) $e $e)",
    "(let* (($v $e) ($v $e)) $e)",
    "(letrec ((f $e) (k $e)) $e)",
    "(letrec* ((a $e) (b $e)) $e)",
    "(let f (($v $e)) (if $e (f $e) $e))",
    "(let f () (cons $e (f)))",
    "(let-values (((a . b) $e)) $e)",
    "(let*-values (((a b) (values $e $e))) $e)",
    "(let () (define $v $e) (define-values (x . y) $e) $e)",
    "(let () (define-record-type r (f x) k (x a b)) $e)",
    "(if $e then $e else $e)",
    "(when $e $e)",
    "(unless $e $e)",
    "(and $e (or $e $e))",
    "(cond ($e => $e) ($e) (else $e))",
    "(case $e (($d $d) $e) (else => $e))",
    "(qase $e ((,fixed ,@fixed) $e))",
    "(select case $e (($d) $e) (else $e))",
    "(do (($v $e $e)) ($e $e) $e)",
    "(do loop with $e (when $e (break cry)) (carry $e))",
    "(for ($v in $e with $e) $e (carry $e))",
    "(for ($v in $e) (set! k (lambda x (break x))) $e)",
    "(dotimes ($v $e $e) $e)",
    "(while $e $e)",
    "(until $e (break $e))",
    "(catch $e $e)",
    "(guard ($v ($e $e)) $e)",
    "(guard (a (#t (set! b (error-object-irritants a)) $e)) $e)",
    "(with-exception-handler (lambda (a) $e) (lambda () $e))",
    "(fluid-let (($v $e)) $e)",
    "(fluid-let (($n $e)) $e)",
    "(parameterize (($e $e)) $e)",
    "(parameterize ((current-output-port $e)) $e)",
    "(force (delay-force $e))",
    "(delay $e)",
    "`($d ,$e ,@$e #(,@$e) . ,$e)",
    "(call/cc (lambda (k) $e))",
    "(call/cc (lambda (back) (set! k back) $e))",
    "(dynamic-wind (lambda () $e) (lambda () $e) (lambda () $e))",
    "(let ((task (make-coroutine (lambda () $e (yield $e) $e)))) (set! d task) (coroutine-resume "
    "task))",
    "(coroutine-resume d $e)",
    "(yield $e)",
    "(eval $e)",
    "(eval '$e (environment '(inlay)))",
    "(eval `($k ,$e ,$e))",
    "(eval `($k (,$e) . ,$e))",
    "(eval `(let-syntax ((m (syntax-rules () ((_ . ,$x) ,$x)))) (m . ,$x)))",
    "(let* ((code (list 'lambda '() (list 'begin '$e '$e))) (made (eval code)))"
    " (set-cdr! (list-ref code 2) $e) (made))",
    "(let* ((made (lambda (a) $e)) (code (procedure-body made))) (set-car! (cddr code) $e) (made "
    "code))",
    "(let-syntax ((m (syntax-rules (else) ((_ . $p) $p) ((_ $p ...) (m $p))))) (m $d $d))",
    "(letrec-syntax ((m (syntax-rules () ((_ x y ...) ($k $p $p))))) (m $d $d $e))",
    "(m $d $d)",
    "(let () (define-macro (m a . b) $e) (m $d $e))",
    "(let () (defmacro m ((a) b) (list '$k a b)) (m ($d) $d) $e)",
    "(let-syntax ((m (er-macro-transformer (lambda (a f k) (list (f '$k) (cdr a) $e))))) (m $d))",
    "(let-syntax ((m (ir-macro-transformer (lambda (a f k) $e `($k ,(f 'x) ,@a))))) (m $d))",
    "(match $e ($m $e) ($m (=> k) $e) (_ $e))",
    "(match '$d ($m (list a b)) (_ $e))",
    "(match-let f (($m $e)) $e)",
    "(match-letrec (($m $e) ($m $e)) $e)",
    "(cond-expand ($d $e) (else $e))",
    "(defined? $v)",
    "($k $d $d)",
    "($k ($d) $d $e)",
    "'$d",
};

constexpr std::string_view literals[] = {
    "$v",        "()",        "$k",    "$e",         "1",       "\"s\"",
    "in",        "with",      "loop",  "($d)",       "($d $d)", "($d $d $d)",
    "(($v $e))", "($d . $d)", "#($d)", "($k $d $d)", ",$d",     "(scheme base)",
};

constexpr std::string_view patterns[] = {
    "x",         "y",         "_",           "$d",
    "($p $p)",   "($p ...)",  "($p ... $p)", "($p ... ...)",
    "($p . $p)", "#($p ...)", "(... $p)",    "(m $p $p)",
};

constexpr std::string_view match_patterns[] = {
    "$v",
    "_",
    "$d",
    "($m $m)",
    "($m ... $m)",
    "($m ..1)",
    "($m . $m)",
    "#($m ... $m)",
    "`(,$m ,@$m x)",
    "(or $m $m)",
    "(and $m $m)",
    "(not $m)",
    "(? $e $m)",
    "(= $e $m)",
    "(set! $v)",
    "(get! $v)",
    "(|\\x24;| $e $m)",
};

constexpr std::string_view top_level_forms[] = {
    "(import (inlay macro) (inlay match))",
    "$e",
    "($n $x)",
    "($n $x $x)",
    "($n $x $x $x)",
    "($n$a)",
    "(write $e)",
    "(define $v $e)",
    "(define ($v . a) $e)",
    "(define $n $e)",
    "(defvar $v $e)",
    "(defconst fixed $e)",
    "(define-syntax m (syntax-rules () ((_ $p $p) $p) ((_ . x) $e)))",
    "(define-library (mine) (import (inlay)) (export f (rename a $v)) (begin (define a $e) (define "
    "(f) $e)))",
    "(import (prefix (mine) my-) (only (mine) f))",
    "(import (rename (except (inlay) $k) ($n $v)))",
};

class generator {
 public:
  explicit generator(std::string_view bytes) : choose_(bytes) {}

  // Each text is to be evaluated by itself, so that an error in one does not hide the rest.
  std::vector<std::string> texts() {
    while (choose_.remain()) {
      expand(choose_.among(top_level_forms), 0);
      texts_.push_back(std::exchange(text_, {}));
    }
    return texts_;
  }

 private:
  void expand(std::string_view pattern, std::size_t depth) {
    for (std::size_t index = 0; index < pattern.size(); ++index) {
      if (pattern[index] == '$') {
        expand(pattern_for(pattern[++index], depth), depth + 1);
      } else {
        text_ += pattern[index];
      }
    }
  }

  std::string_view pattern_for(char hole, std::size_t depth) {
    switch (hole) {
      case 'x': return choose_.among(fuzz::samples);
      case 'v': return choose_.among(variables);
      case 'n': return built_in();
      case 'a': return std::string_view(" $x $x $x $x $x").substr(0, 3 * choose_.below(6));
      case 'k': return choose_.among(inlay::detail::special_forms()).name;
      case 'd': return is_leaf(depth) ? "$v" : choose_.among(literals);
      case 'm': return is_leaf(depth) ? "$v" : choose_.among(match_patterns);
      case 'p': return is_leaf(depth) ? "x" : choose_.among(patterns);
      default: return is_leaf(depth) ? "$x" : choose_.among(expressions);
    }
  }

  bool is_leaf(std::size_t depth) { return choose_.below(5) < depth; }

  std::string_view built_in() {
    static const std::vector<fuzz::exported_name> names = fuzz::exported_names();
    const fuzz::exported_name& chosen = choose_.among(names);
    if (imported_.insert(chosen.name).second) {
      texts_.push_back("(import (only " + chosen.library + " " + chosen.name + "))");
    }
    return chosen.name;
  }

  fuzz::choices choose_;
  std::string text_;
  std::vector<std::string> texts_;
  std::set<std::string> imported_;
};

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view input = fuzz::text_of(data, size);
  inlay::interpreter vm = fuzz::confined(20'000);
  vm.eval(fuzz::sample_prelude);
  const inlay::value probe = vm.eval("(let ((p (make-parameter 1))) (lambda () (p)))");
  probe();
  for (const std::string& text :
       input.starts_with('(') ? std::vector{std::string(input)} : generator(input).texts()) {
    fuzz::show(text);
    const inlay::result<inlay::value> outcome = vm.try_eval(text);
    fuzz::require(outcome || *outcome.error().what() != '\0', "an error has a message", text);
    // Only data that the script still holds may keep the next call from running.
    const inlay::result<inlay::value> after = probe.try_call();
    fuzz::require(after ? after->is<int>() : vm.memory_used() > (2 << 20),
                  "the interpreter works on", text);
  }
  return 0;
}
