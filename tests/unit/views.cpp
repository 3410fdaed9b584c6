// Scripts change the host's containers in place.
#include <array>
#include <deque>
#include <list>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <unordered_map>
#include <variant>
#include <vector>

#include "../support/hosting.hpp"

namespace {

using Catch::Contains;

struct loot {
  std::string name;
  int weight = 0;
  std::vector<int> marks = {};
};
struct skill_tree {
  int level = 0;
  std::vector<std::unique_ptr<skill_tree>> branches = {};
};
// Converting one runs a script, either way.
struct lazy_number {
  int number;
};

struct adventurer {
  std::vector<int> scores = {3, 1, 2};
  std::vector<loot> items = {{"sword", 5}, {"rope", 1}};
  std::map<std::string, int> stats = {{"hp", 10}};
  std::unordered_map<int, std::vector<loot>> bags;
  std::vector<std::vector<int>> grid = {{1, 2}, {3}};
  std::optional<loot> weapon;
  std::variant<std::monostate, int, loot, std::vector<int>> prize;
  std::unique_ptr<loot> pet;
  std::array<float, 2> range = {0, 1};
  int plain[2] = {1, 2};
  std::list<std::string> diary = {"a", "b"};
  std::deque<int> queue;
  std::set<int> seen = {2, 1};
  std::vector<bool> flags = {true, false};
  const std::vector<loot> heirlooms = {{"ring", 0}};
  std::vector<lazy_number> lazy = {{1}, {2}};
  skill_tree skills;
};

}  // namespace

template <>
struct inlay::converter<lazy_number> {
  static inlay::result<lazy_number> from(const inlay::value& given) {
    return lazy_number{given().as<int>()};
  }
  static inlay::value to(inlay::environment& env, const lazy_number& given) {
    env["on-read"]();
    return env.make(given.number);
  }
};

namespace {

struct viewed : stressed {
  viewed() {
    vm.define_class<loot>("item")
        .constructor<std::string, int>()
        .field("name", &loot::name)
        .field("weight", &loot::weight)
        .view("marks", &loot::marks)
        .method("use", [](loot& used, const inlay::value& thunk) {
          thunk();
          return used.name;
        });
    vm.define_class<skill_tree>("skill")
        .field("level", &skill_tree::level)
        .view("branches", &skill_tree::branches);
    vm.define_class<adventurer>("hero")
        .view("scores", &adventurer::scores)
        .view("items", &adventurer::items)
        .view("stats", &adventurer::stats)
        .view("bags", &adventurer::bags)
        .view(
            "grid", [](adventurer & h) -> auto& { return h.grid; })
        .view("weapon", &adventurer::weapon)
        .view("prize", &adventurer::prize)
        .view("pet", &adventurer::pet)
        .view("range", &adventurer::range)
        .view("plain", &adventurer::plain)
        .view("diary", &adventurer::diary)
        .view("queue", &adventurer::queue)
        .view("seen", &adventurer::seen)
        .view("flags", &adventurer::flags)
        .view("heirlooms", &adventurer::heirlooms)
        .view("lazy", &adventurer::lazy)
        .field("skills", &adventurer::skills)
        .field("score-list", &adventurer::scores);
    vm.define("h", std::ref(hero));
    vm.eval(
        "(import (inlay view) (srfi 132)) (define scores (hero-scores h)) (define items "
        "(hero-items h))"
        "(define stats (hero-stats h)) (define (on-read) #f)");
  }

  adventurer hero;
};

TEST_CASE_METHOD(viewed, "The vector procedures read a sequence's view") {
  CHECK(run("(list (vector? scores) (vector-length scores) (vector-ref scores 1))") == "(#t 3 1)");
  CHECK(run("(list (vector->list scores 1) (vector-copy scores) (vector-append scores #(4) "
            "scores))") == "((1 2) #(3 1 2) #(3 1 2 4 3 1 2))");
  CHECK(run("(list (vector-map - scores) (vector-map + scores #(1 1)) (sort scores <))") ==
        "(#(-3 -1 -2) #(4 2) #(1 2 3))");
  CHECK(run("(for (n in scores with 0) (carry (+ cry n)))") == "6");
  CHECK(run("(let ((sum 0)) (vector-for-each (lambda (n) (set! sum (+ sum n))) scores) sum)") ==
        "6");
  CHECK(run("scores") == "#<view hero.scores>");
}

TEST_CASE_METHOD(viewed, "The vector procedures change the host's own container") {
  run("(vector-set! scores 0 9)");
  CHECK(hero.scores == std::vector{9, 1, 2});
  run("(vector-sort! < scores)");
  CHECK(hero.scores == std::vector{1, 2, 9});
  run("(vector-copy! scores 1 scores 0 2)");
  CHECK(hero.scores == std::vector{1, 1, 2});
  run("(vector-fill! scores 7 1)");
  CHECK(hero.scores == std::vector{1, 7, 7});
  run("(vector-sort! (lambda (a b) (< (item-weight a) (item-weight b))) items)");
  CHECK(hero.items[0].name + hero.items[1].name == "ropesword");
}

TEST_CASE_METHOD(viewed, "A view grows and shrinks") {
  run("(view-append! scores 4 5) (view-insert! scores 0 0) (view-remove! scores 2)");
  CHECK(hero.scores == std::vector{0, 3, 2, 4, 5});
  run("(view-append! items (vector-ref items 0)) (view-clear! scores) (view-clear! stats)");
  CHECK(hero.items.back().name == "sword");
  CHECK(hero.scores.empty());
  CHECK(hero.stats.empty());
  run("(set-hero-scores! h '(8 9))");
  CHECK(run("(vector->list scores)") == "(8 9)");
}

TEST_CASE_METHOD(viewed, "The hash-table procedures take a map's view") {
  run(R"((hash-table-set! stats "mp" 4) (hash-table-update! stats "hp" -)
         (hash-table-update!/default stats "xp" (lambda (n) (+ n 1)) 0))");
  CHECK(hero.stats == std::map<std::string, int>{{"hp", -10}, {"mp", 4}, {"xp", 1}});
  CHECK(run(R"((hash-table-delete! stats "xp")
               (list (hash-table? stats) (hash-table-size stats) (hash-table-keys stats)
                     (hash-table-values stats) (hash-table-exists? stats "xp")
                     (hash-table-ref stats "xp" (lambda () 'none)) (hash-table-ref/default stats "mp" 0)
                     (hash-table-fold stats (lambda (k v sum) (+ v sum)) 0)
                     (hash-table->alist (hash-table-copy stats))
                     (for (key in stats) (carry (cons key cry)))))") ==
        R"((#t 2 ("hp" "mp") (-10 4) #f none 4 -6 (("hp" . -10) ("mp" . 4)) ("mp" "hp")))");
}

TEST_CASE_METHOD(viewed, "Views nest, and an element is tracked by its index or key") {
  hero.bags[1] = {{"coin", 1}};
  run("(define coin (vector-ref (hash-table-ref (hero-bags h) 1) 0)) (define row (vector-ref "
      "(hero-grid h) 1))");
  for (int key = 2; key < 99; ++key) hero.bags[key];
  hero.bags[1].resize(50);
  hero.grid.resize(50);
  run("(view-append! (item-marks coin) 7) (view-append! row 4)");
  CHECK(hero.bags[1][0].marks == std::vector{7});
  CHECK(hero.grid[1] == std::vector{3, 4});
  hero.bags.erase(1);
  CHECK(
      run("(item-name coin)") ==
      "item-name: argument 1: this item, hero.bags[1][0], has expired: at hero.bags[1], its map no "
      "longer has that key");
}

TEST_CASE_METHOD(viewed,
                 "A view of an optional, a variant or a unique_ptr gives what it holds, or #f") {
  const std::string name = GENERATE("weapon", "prize", "pet");
  const std::string get = "(hero-" + name + " h)";
  const std::string set = "(set-hero-" + name + "! h ";
  CHECK(run(get) == "#f");
  run(set + "(make-item \"axe\" 2)) (define kept " + get + ") (set-item-weight! kept 3)");
  CHECK(run("(item-weight " + get + ")") == "3");
  CHECK_THAT(run(set + "#f) (item-weight kept)"),
             Contains("this item, hero." + name + ", has expired"));
}

TEST_CASE_METHOD(viewed, "A variant's content expires when it holds something else") {
  run("(set-hero-prize! h '(1 2)) (define kept (hero-prize h)) (view-append! kept 3)");
  CHECK(std::get<3>(hero.prize).size() == 3);
  hero.prize = 5;
  CHECK(run("(hero-prize h)") == "5");
  CHECK_THAT(run("(vector-length kept)"), Contains("holds something else"));
}

TEST_CASE_METHOD(viewed, "Each kind of container does what it can, and refuses the rest") {
  run(R"((vector-set! (hero-range h) 1 0.5) (vector-set! (hero-plain h) 0 7)
         (view-insert! (hero-diary h) 1 "x") (view-append! (hero-queue h) 1) (view-append! (hero-seen h) 0 2)
         (vector-set! (hero-flags h) 1 #t) (view-remove! (hero-seen h) 1))");
  CHECK(run("(map (lambda (of) (vector->list (of h)))"
            "     (list hero-range hero-plain hero-diary hero-queue hero-seen hero-flags))") ==
        R"(((0.0 0.5) (7 2) ("a" "x" "b") (1) (0 2) (#t #t)))");
  CHECK(run("(view-append! (hero-range h) 1)") == "view-append!: hero.range: its size is fixed");
  CHECK_THAT(run("(vector-set! (hero-seen h) 0 1)"), Contains("cannot be assigned"));
}

TEST_CASE_METHOD(viewed, "A tree of unique_ptrs is walked and pruned, and never copied") {
  hero.skills.branches.push_back(std::make_unique<skill_tree>(skill_tree{4}));
  run("(define branches (skill-branches (hero-skills h))) (define first (vector-ref branches 0))");
  CHECK(run("(skill-level first)") == "4");
  CHECK_THAT(run("(view-append! branches first)"), Contains("cannot supply"));
  CHECK_THAT(run("(view-clear! branches) (skill-level first)"),
             Contains("hero.skills.branches[0]"));
}

TEST_CASE_METHOD(viewed, "A const member gives a read-only view") {
  CHECK(run("(item-name (vector-ref (hero-heirlooms h) 0))") == "\"ring\"");
  CHECK(run("(view-clear! (hero-heirlooms h))") ==
        "view-clear!: hero.heirlooms: this view is read-only: its container is const");
  CHECK_THAT(run("(set-item-weight! (vector-ref (hero-heirlooms h) 0) 1)"), Contains("read-only"));
  CHECK_FALSE(vm.contains("set-hero-heirlooms!"));
}

TEST_CASE_METHOD(viewed, "Bad input names the path, and changes nothing") {
  CHECK(run("(vector-ref scores 3)") ==
        "vector-ref: hero.scores: expected an index below 3, got 3");
  CHECK(run("(vector-set! scores 1 'x)") ==
        "vector-set!: hero.scores[1]: expected an integer, got x");
  CHECK(run("(vector-copy! scores 0 #(7 x))") ==
        "vector-copy!: hero.scores[1]: expected an integer, got x");
  CHECK(run("(view-append! scores 1 'x)") ==
        "view-append!: hero.scores: expected an integer, got x");
  CHECK(run("(view-insert! scores 4 1)") ==
        "view-insert!: hero.scores: expected an index below 4, got 4");
  CHECK(run("(hash-table-set! stats \"hp\" 'x)") ==
        "hash-table-set!: hero.stats[\"hp\"]: expected an integer, got x");
  CHECK(run("(hash-table-ref stats 5)") == "hash-table-ref: hero.stats: expected a string, got 5");
  CHECK(run("(hash-table-ref stats \"x\")") ==
        "hash-table-ref: argument 2: expected a key that is in #<view hero.stats>, got \"x\"");
  CHECK_THAT(run("(view-append! stats 1)"), Contains("expected a view of a sequence"));
  CHECK_THAT(run("(vector-ref stats 0)"), Contains("expected a vector"));
  CHECK_THAT(run("(view-clear! (vector))"), Contains("expected a view"));
  CHECK(hero.scores == std::vector{3, 1, 2});
  CHECK(hero.stats["hp"] == 10);
}

TEST_CASE_METHOD(viewed, "A walk sees its container grow and shrink") {
  CHECK(run("(for (n in scores) (when (= n 3) (view-append! scores 4)) (carry (cons n cry)))") ==
        "(4 2 1 3)");
  CHECK(run("(vector-map (lambda (n) (view-remove! scores 0) n) scores)") == "#(3 2)");
  CHECK(run("(let ((seen 0)) (vector-for-each (lambda (n) (set! seen (+ seen 1)) (view-clear! "
            "scores)) scores) seen)") == "1");
}

TEST_CASE_METHOD(viewed, "A converter's script may change the container") {
  run("(define lazy (hero-lazy h))");
  CHECK_THAT(run("(vector-set! lazy 1 (lambda () (view-clear! lazy) 5))"),
             Contains("index below 0"));
  hero.lazy = {{1}, {2}};
  CHECK(run("(define (on-read) (set-hero-lazy! h '())) (vector->list lazy)") == "(1)");
}

TEST_CASE_METHOD(viewed, "A script cannot destroy an element that a host function is using") {
  const std::string change = GENERATE(
      "(view-clear! items)", "(view-append! items (make-item \"\" 0))", "(set-hero-items! h '())");
  CHECK_THAT(run("(item-use (vector-ref items 0) (lambda () " + change + "))"),
             Contains("a host function is using hero.items[0]"));
  CHECK(run("(item-use (vector-ref items 0) (lambda () (view-clear! scores) (vector-set! items 0 "
            "(vector-ref items 1))))") == "\"rope\"");
}

TEST_CASE_METHOD(viewed, "A view converts as its container does, and a field is still a copy") {
  CHECK(vm["scores"].as<std::vector<int>>() == hero.scores);
  CHECK(vm["stats"].as<std::map<std::string, int>>() == hero.stats);
  vm["scores"][0] = 5;
  vm["stats"].set("mp", 1);
  CHECK(vm["stats"].size() == 2);
  CHECK(*vm["scores"].begin() == 5);
  CHECK(run("(set-car! (hero-score-list h) 0) (list (vector-ref scores 0) (eqv? scores "
            "(hero-scores h)))") == "(5 #t)");
}

}  // namespace
