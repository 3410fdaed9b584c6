// The dispatch loop. It keeps the instruction, the frame and the fuel in locals, handles the common
// operands of each instruction, and leaves everything else to `machine::run_slowly`.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <type_traits>

#include "inlay/detail/vm/hash_table.hpp"
#include "inlay/detail/vm/machine.hpp"
#include "inlay/detail/vm/operations.hpp"
#include "inlay/detail/vm/wide_integers.hpp"

#if INLAY_COMPUTED_GOTO
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wpedantic"
#define INLAY_CASE(name) run_##name:
// The empty statement, different each time, stops g++ from merging the ends of the instructions
// into one jump, which the processor would predict far worse.
#define INLAY_DISPATCH()                   \
  __asm__ volatile("" ::"i"(__COUNTER__)); \
  goto* targets[static_cast<std::size_t>(ip->op)]
#define INLAY_RUN(name) goto run_##name
#else
#define INLAY_CASE(name) case opcode::name:
#define INLAY_RUN(name) goto choose
#define INLAY_DISPATCH() goto choose
#endif

// Goes on to the next instruction, past the `length` units of this one.
#define INLAY_NEXT(length) \
  ip += (length);          \
  INLAY_DISPATCH()

#define INLAY_JUMP_TO(target)               \
  ip = (target);                            \
  if (Metered && --fuel < 0) [[unlikely]] { \
    goto refuel;                            \
  }                                         \
  INLAY_DISPATCH()

#define INLAY_REQUIRE(condition)   \
  if (!(condition)) [[unlikely]] { \
    goto slowly;                   \
  }

// `on_fixnums` names a function in operations.hpp, which returns false if it cannot give the
// result. `on_doubles` is a function object such as std::plus.
#define INLAY_OPERATE(name, length, on_fixnums, on_doubles, second, as_double)       \
  INLAY_CASE(name) {                                                                 \
    const word x = base[ip->b];                                                      \
    const word y = (second);                                                         \
    if (word result; operations::on_fixnums(x, y, result)) [[likely]] {              \
      base[ip->a] = result;                                                          \
      INLAY_NEXT(length);                                                            \
    }                                                                                \
    double left = 0;                                                                 \
    double right = 0;                                                                \
    INLAY_REQUIRE(x.is_flonum() || y.is_flonum())                                    \
    INLAY_REQUIRE(operations::to_double(x, left) && operations::to_double(y, right)) \
    INLAY_REQUIRE(!operations::divides_by_exact_zero(on_doubles, y))                 \
    if (x.is_flonum() && y.is_flonum()) ip->become(opcode::name##_doubles);          \
    base[ip->a] = operations::computed(on_doubles(left, right));                     \
    INLAY_NEXT(length);                                                              \
  }                                                                                  \
  INLAY_CASE(name##_doubles) {                                                       \
    const word x = base[ip->b];                                                      \
    const word y = (second);                                                         \
    if (x.is_flonum() && y.is_flonum()) [[likely]] {                                 \
      const double left = operations::load_double(base, ip->b);                      \
      base[ip->a] = operations::computed(on_doubles(left, (as_double)));             \
      INLAY_NEXT(length);                                                            \
    }                                                                                \
    ip->become(opcode::name);                                                        \
    INLAY_DISPATCH();                                                                \
  }
#define INLAY_ARITHMETIC(name, on_doubles)                                                    \
  INLAY_OPERATE(name, 1, name, on_doubles, base[ip->c], operations::load_double(base, ip->c)) \
  INLAY_OPERATE(name##_constant, 2, name, on_doubles, ip->constant(), y.as_flonum())

#define INLAY_INTEGERS(name, operation)                                            \
  INLAY_CASE(name) {                                                               \
    INLAY_REQUIRE(operations::operation(base[ip->b], base[ip->c], base[ip->a]))    \
    INLAY_NEXT(1);                                                                 \
  }                                                                                \
  INLAY_CASE(name##_constant) {                                                    \
    INLAY_REQUIRE(operations::operation(base[ip->b], ip->constant(), base[ip->a])) \
    INLAY_NEXT(2);                                                                 \
  }

#define INLAY_DECIDE(wanted, length, holds) \
  if ((holds) == (wanted)) {                \
    INLAY_JUMP_TO(ip + ip->signed_c());     \
  }                                         \
  INLAY_NEXT(length)

#define INLAY_TEST(name, length, requirement, holds) \
  INLAY_CASE(if_##name) {                            \
    INLAY_REQUIRE(requirement)                       \
    INLAY_DECIDE(true, length, holds);               \
  }                                                  \
  INLAY_CASE(unless_##name) {                        \
    INLAY_REQUIRE(requirement)                       \
    INLAY_DECIDE(false, length, holds);              \
  }

#define INLAY_COMPARISON(name, wanted, length, relation, second)                     \
  INLAY_CASE(name) {                                                                 \
    const word x = base[ip->a];                                                      \
    const word y = (second);                                                         \
    if (operations::all_fixnums(x, y)) [[likely]] {                                  \
      INLAY_DECIDE(wanted, length, relation(x.bits(), y.bits()));                    \
    }                                                                                \
    double left = 0;                                                                 \
    double right = 0;                                                                \
    INLAY_REQUIRE(operations::to_double(x, left) && operations::to_double(y, right)) \
    INLAY_DECIDE(wanted, length, relation(left, right));                             \
  }
#define INLAY_COMPARE(name, length, relation, second)         \
  INLAY_COMPARISON(if_##name, true, length, relation, second) \
  INLAY_COMPARISON(unless_##name, false, length, relation, second)

#define INLAY_ITERATE(name, wanted)                                                   \
  INLAY_CASE(name) {                                                                  \
    word* cursor = base + ip->b;                                                      \
    if (cursor->is<pair>()) [[likely]] {                                              \
      const pair& here = cursor->as<pair>();                                          \
      base[ip->a] = here.car;                                                         \
      *cursor = here.cdr;                                                             \
      INLAY_DECIDE(wanted, 1, true);                                                  \
    }                                                                                 \
    bool found = false;                                                               \
    INLAY_REQUIRE(operations::next_by_index(cursor[-1], *cursor, base[ip->a], found)) \
    INLAY_DECIDE(wanted, 1, found);                                                   \
  }

#define INLAY_LENGTH(name) \
  std::integral_constant<std::size_t, description_of(opcode::name).length()>::value

#define INLAY_PLAIN(name)                               \
  INLAY_CASE(name) {                                    \
    INLAY_REQUIRE(operations::name##_quickly(base, ip)) \
    INLAY_NEXT(INLAY_LENGTH(name));                     \
  }

#define INLAY_FUSED(first, second)                          \
  INLAY_CASE(first##_then_##second) {                       \
    if (operations::first##_quickly(base, ip)) [[likely]] { \
      ip += INLAY_LENGTH(first);                            \
      INLAY_RUN(second);                                    \
    }                                                       \
    ip->become(opcode::first);                              \
    INLAY_DISPATCH();                                       \
  }

// A `product` that meets anything but fixnums is a plain multiplication from then on.
#define INLAY_PRODUCT(name, plain, length, second)                              \
  INLAY_CASE(name) {                                                            \
    const instruction* next =                                                   \
        operations::reduce_product(base[ip->b], (second), base, ip + (length)); \
    if (next != nullptr) [[likely]] {                                           \
      ip = next;                                                                \
    } else {                                                                    \
      ip->become(opcode::plain);                                                \
    }                                                                           \
    INLAY_DISPATCH();                                                           \
  }

// Leaves the key's entry in `found`, and goes the slow way if only the built-in can find it.
#define INLAY_SEARCH(key)                                            \
  INLAY_REQUIRE(base[ip->b].is<hash_table>())                        \
  auto& table = base[ip->b].as<hash_table>();                        \
  const hash_table::search_result found = table.search_quickly(key); \
  INLAY_REQUIRE(found.decided)

#define INLAY_SEARCH_NAME()                                                              \
  INLAY_REQUIRE(base[ip->b].is<hash_table>())                                            \
  auto& table = base[ip->b].as<hash_table>();                                            \
  hash_table::search_result found = {table.guess_entry(ip->c, ip->constant()), 0, true}; \
  if (found.entry == nullptr) [[unlikely]] {                                             \
    found = table.search_quickly(ip->constant());                                        \
    INLAY_REQUIRE(found.decided)                                                         \
    if (found.entry != nullptr) ip->remember(table.guess_for(found.entry));              \
  }

#define INLAY_FETCH(length)                        \
  if (found.entry != nullptr) [[likely]] {         \
    base[ip->a] = found.entry[tables::value_part]; \
    INLAY_NEXT((length) + 2);                      \
  }                                                \
  INLAY_REQUIRE(ip[length].c != 0)                 \
  base[ip->a] = base[ip[length].c];                \
  INLAY_NEXT((length) + 2)

#define INLAY_STORE(length, key)                                       \
  if (found.entry != nullptr) [[likely]] {                             \
    found.entry[tables::value_part].set(vm, base[ip->a]);              \
    INLAY_NEXT((length) + 2);                                          \
  }                                                                    \
  INLAY_REQUIRE(table.add_quickly(vm, found.hash, (key), base[ip->a])) \
  INLAY_NEXT((length) + 2)

#define INLAY_CALL(length)                                                   \
  word* const called = base + ip->a;                                         \
  if (callee.is<closure>()) [[likely]] {                                     \
    const function& target = callee.as<closure>().target();                  \
    if (target.direct_count == ip->b && called <= now.limit) [[likely]] {    \
      called[0] = frame_link::make(ip + (length), ip->a);                    \
      called[1] = callee;                                                    \
      base = called;                                                         \
      INLAY_JUMP_TO(target.entry);                                           \
    }                                                                        \
  }                                                                          \
  if (!callee.is<native>()) [[unlikely]] {                                   \
    called[1] = callee;                                                      \
    goto flexible_call;                                                      \
  }                                                                          \
  INLAY_REQUIRE(callee.as<native>().accepts(ip->b))                          \
  if (callee.as<native>().purpose() == native::role::control) [[unlikely]] { \
    called[0] = frame_link::make(ip + (length), ip->a);                      \
    called[1] = callee;                                                      \
    goto control_call;                                                       \
  }                                                                          \
  INLAY_CALL_NATIVE(length)

#define INLAY_CALL_NATIVE(length)                                                           \
  word* frame = base + ip->a;                                                               \
  frame[1] = callee;                                                                        \
  now.callee = frame + 1;                                                                   \
  now.base = base;                                                                          \
  now.ip = ip;                                                                              \
  if (Metered) vm.fuel() = fuel - 1;                                                        \
  const word result = callee.as<native>().call(vm, arguments(frame + frame_header, ip->b)); \
  base[ip->a] = result;                                                                     \
  if (result == failure || vm.failing() || vm.collection_due()) [[unlikely]] {              \
    goto finish_native;                                                                     \
  }                                                                                         \
  if (Metered) fuel = vm.fuel();                                                            \
  INLAY_NEXT(length)

#define INLAY_REPLACE_FRAME(procedure, target, count)              \
  const word* given = base + ip->a + frame_header;                 \
  base[1] = (procedure);                                           \
  for (std::size_t index = 0, end = (count); index < end; ++index) \
    base[frame_header + index] = given[index];                     \
  INLAY_JUMP_TO((target).entry)

#define INLAY_TAIL_CALL()                                                                   \
  if (callee.is<closure>()) [[likely]] {                                                    \
    const function& target = callee.as<closure>().target();                                 \
    if (target.direct_count == ip->b && !operations::hands_over(base, target)) [[likely]] { \
      INLAY_REPLACE_FRAME(callee, target, ip->b);                                           \
    }                                                                                       \
  }                                                                                         \
  INLAY_REQUIRE(ip->a != 0) /* it was a `tail_call_self`: see `run_call` */                 \
  base[ip->a + 1] = callee;                                                                 \
  goto flexible_tail_call

#define INLAY_RETURN(result)          \
  const word link = base[0];          \
  base[0] = (result);                 \
  base -= frame_link::distance(link); \
  ip = frame_link::resume(link);      \
  INLAY_DISPATCH()

namespace inlay::detail {

// clang-format off
template <bool Metered>
word dispatch(machine& vm) {  // NOLINT(readability-function-size): long and flat by design
#if INLAY_COMPUTED_GOTO
#define INLAY_ROW(name, operands) &&run_##name,
#define INLAY_FUSED_ROW(first, second) &&run_##first##_then_##second,
  static const void* const targets[] = {INLAY_OPCODES(INLAY_ROW) INLAY_FUSIONS(INLAY_FUSED_ROW)};
#undef INLAY_FUSED_ROW
#undef INLAY_ROW
#endif
  machine::activation& now = *vm.running_;
  const instruction* ip = nullptr;
  word* base = nullptr;
  [[maybe_unused]] std::int64_t fuel = 0;

go_on:
  ip = now.ip;
  base = now.base;
  if (Metered) fuel = vm.fuel();
#if INLAY_COMPUTED_GOTO
  INLAY_DISPATCH();
#else
choose:
  switch (ip->op)
#endif
  {
    // Variables.
    INLAY_PLAIN(move)
    INLAY_CASE(constant) {
      base[ip->a] = ip->constant();
      INLAY_NEXT(2);
    }
    INLAY_PLAIN(captured)
    INLAY_PLAIN(global)
    INLAY_CASE(set_global) {
      cell& variable = ip->constant().as<cell>();
      INLAY_REQUIRE(variable.has(cell::plain))
      variable.value.set(vm, base[ip->a]);
      INLAY_NEXT(2);
    }
    INLAY_CASE(own_global) {
      const cell& shared = ip->constant().as<cell>();
      const slot* own = operations::own_variable(base[ip->b], shared);
      word value = own != nullptr && *own != absent ? *own : shared.value;
      if (value.is<cell>()) value = value.as<cell>().value;
      INLAY_REQUIRE(value != absent)
      base[ip->a] = value;
      INLAY_NEXT(2);
    }
    INLAY_CASE(set_own_global) {
      slot* own = operations::own_variable(base[ip->b], ip->constant().as<cell>());
      INLAY_REQUIRE(own != nullptr && *own != absent)
      if (cell* variable = own->try_as<cell>()) {
        INLAY_REQUIRE(variable->has(cell::plain))
        own = &variable->value;
      }
      own->set(vm, base[ip->a]);
      INLAY_NEXT(2);
    }
    INLAY_CASE(box) {
      void* block = vm.allocate_quickly(class_for(sizeof(box)));
      INLAY_REQUIRE(block != nullptr)
      base[ip->a] = heap::construct<box>(block, sizeof(box), 0, base[ip->b]);
      INLAY_NEXT(1);
    }
    INLAY_CASE(unbox) {
      base[ip->a] = base[ip->b].as<box>().content;
      INLAY_NEXT(1);
    }
    INLAY_CASE(set_box) {
      base[ip->a].as<box>().content.set(vm, base[ip->b]);
      INLAY_NEXT(1);
    }
    INLAY_CASE(require_value) {
      INLAY_REQUIRE(base[ip->a] != absent)
      INLAY_NEXT(2);
    }

    // Closures.
    INLAY_CASE(closure) {
      const std::size_t bytes = sizeof(closure) + ip->b * sizeof(slot);
      INLAY_REQUIRE(bytes <= largest_small_object)
      void* block = vm.allocate_quickly(class_for(bytes));
      INLAY_REQUIRE(block != nullptr)
      const auto& made = heap::construct<closure>(block, bytes, ip->b, ip->constant());
      ip = operations::fill_closure(made, base, ip);
      INLAY_DISPATCH();
    }
    INLAY_CASE(patch_closure) {
      base[ip->a].as<closure>().captured().data()[ip->b].set(vm, base[ip->c]);
      INLAY_NEXT(1);
    }
    // These are operands of `closure` and `select`, and never run.
    INLAY_CASE(capture_register)
    INLAY_CASE(capture_captured)
    INLAY_CASE(select_row)

    // Calls and jumps.
    INLAY_CASE(underflow) {
      INLAY_REQUIRE(now.below.height == 0 && now.identity.is_fixnum())
      if (Metered) vm.fuel() = fuel;
      return base[0];
    }
    INLAY_CASE(call) {
      const word callee = base[ip->c];
      INLAY_CALL(1);
    }
    INLAY_CASE(call_global) {
      const word callee = ip->constant().as<cell>().value;
      INLAY_CALL(2);
    }
    INLAY_CASE(call_self) {
      word* frame = base + ip->a;
      INLAY_REQUIRE(frame <= now.limit)
      frame[0] = frame_link::make(ip + 2, ip->a);
      frame[1] = base[1];
      base = frame;
      INLAY_JUMP_TO(ip - ip->c);
    }
    INLAY_CASE(call_native) {
      const word callee = ip->constant();
      INLAY_CALL_NATIVE(2);
    }
    INLAY_CASE(tail_call) {
      const word callee = base[ip->c];
      INLAY_TAIL_CALL();
    }
    INLAY_CASE(tail_call_global) {
      const word callee = ip->constant().as<cell>().value;
      INLAY_TAIL_CALL();
    }
    INLAY_CASE(tail_call_self) { INLAY_JUMP_TO(ip - ip->c); }
    INLAY_CASE(return_register) { INLAY_RETURN(base[ip->a]); }
    INLAY_CASE(return_constant) { INLAY_RETURN(ip->constant()); }
    INLAY_CASE(return_values) {
      const instruction* taker = frame_link::resume(base[0]);
      const std::size_t distance = frame_link::distance(base[0]);
      const std::size_t count = ip->b;
      INLAY_REQUIRE(taker->op == opcode::receive && taker->b == count && taker->c == distance)
      const word* given = base + ip->a;
      base -= distance;
      for (std::size_t index = 0; index < count; ++index) base[taker->a + index] = given[index];
      ip = taker + 2;
      INLAY_DISPATCH();
    }
    INLAY_CASE(receive) {
      INLAY_REQUIRE(operations::spread(base[ip->c], base + ip->a, ip->b))
      INLAY_NEXT(2);
    }
    INLAY_CASE(jump) { INLAY_JUMP_TO(ip + ip->long_jump()); }
    INLAY_CASE(inlined) { INLAY_NEXT(1); }
    INLAY_CASE(select) { INLAY_JUMP_TO(operations::selected(ip, base[ip->a])); }

    // Numbers.
    INLAY_ARITHMETIC(add, std::plus())
    INLAY_ARITHMETIC(subtract, std::minus())
    INLAY_ARITHMETIC(multiply, std::multiplies())
    INLAY_ARITHMETIC(divide, std::divides())
    INLAY_INTEGERS(quotient, quotient)
    INLAY_INTEGERS(remainder, remainder)
    INLAY_INTEGERS(modulo, modulo)
    INLAY_INTEGERS(bit_and, bitwise<std::bit_and<>>)
    INLAY_INTEGERS(bit_or, bitwise<std::bit_or<>>)
    INLAY_INTEGERS(bit_xor, bitwise<std::bit_xor<>>)
    INLAY_INTEGERS(shift, shift)
    INLAY_INTEGERS(minimum, extreme<std::less<>>)
    INLAY_INTEGERS(maximum, extreme<std::greater<>>)
    INLAY_PRODUCT(product, multiply, 1, base[ip->c])
    INLAY_PRODUCT(product_constant, multiply_constant, 2, ip->constant())
    INLAY_PLAIN(add_small)
    INLAY_PLAIN(subtract_small)
    INLAY_CASE(square_root) {
      INLAY_REQUIRE(operations::square_root(base[ip->b], base[ip->a]))
      INLAY_NEXT(1);
    }
    INLAY_CASE(negate) {
      INLAY_REQUIRE(operations::negate(base[ip->b], base[ip->a]))
      INLAY_NEXT(1);
    }
    INLAY_CASE(absolute) {
      INLAY_REQUIRE(operations::absolute(base[ip->b], base[ip->a]))
      INLAY_NEXT(1);
    }
    INLAY_CASE(compute) {
      const word result = operations::compute(static_cast<computation>(ip->c), base[ip->b]);
      INLAY_REQUIRE(result != failure)
      base[ip->a] = result;
      INLAY_NEXT(1);
    }

    // Pairs.
    INLAY_CASE(cons) {
      void* block = vm.allocate_quickly(class_for(sizeof(pair)));
      INLAY_REQUIRE(block != nullptr)
      base[ip->a] = *new (block) pair{base[ip->b], base[ip->c]};
      INLAY_NEXT(1);
    }
    INLAY_CASE(list_make) {
      INLAY_REQUIRE(operations::make_list(vm, base + ip->b, ip->c, base[ip->a]))
      INLAY_NEXT(1);
    }
    INLAY_PLAIN(car)
    INLAY_PLAIN(cdr)
    INLAY_CASE(cadr) {
      INLAY_REQUIRE(base[ip->b].is<pair>() && base[ip->b].as<pair>().cdr.is<pair>())
      base[ip->a] = base[ip->b].as<pair>().cdr.as<pair>().car;
      INLAY_NEXT(1);
    }
    INLAY_CASE(cddr) {
      INLAY_REQUIRE(base[ip->b].is<pair>() && base[ip->b].as<pair>().cdr.is<pair>())
      base[ip->a] = base[ip->b].as<pair>().cdr.as<pair>().cdr;
      INLAY_NEXT(1);
    }
    INLAY_CASE(follow) {
      INLAY_REQUIRE(operations::follow(base[ip->b], ip->c, base[ip->a]))
      INLAY_NEXT(1);
    }
    INLAY_CASE(set_car) {
      INLAY_REQUIRE(base[ip->a].is<pair>())
      base[ip->a].as<pair>().car.set(vm, base[ip->b]);
      INLAY_NEXT(1);
    }
    INLAY_CASE(set_cdr) {
      INLAY_REQUIRE(base[ip->a].is<pair>())
      base[ip->a].as<pair>().cdr.set(vm, base[ip->b]);
      INLAY_NEXT(1);
    }

    // Vectors and strings.
    INLAY_CASE(vector_make) {
      INLAY_REQUIRE(operations::make_filled<vector>(vm, base, ip))
      INLAY_NEXT(1);
    }
    INLAY_PLAIN(vector_ref)
    INLAY_CASE(vector_ref_small) {
      const word items = base[ip->b];
      INLAY_REQUIRE(items.is<vector>() && ip->c < items.as<vector>().size())
      base[ip->a] = items.as<vector>()[ip->c];
      INLAY_NEXT(1);
    }
    INLAY_CASE(vector_set) {
      slot* item = operations::element(base[ip->a], base[ip->b]);
      INLAY_REQUIRE(item != nullptr)
      item->set(vm, base[ip->c]);
      INLAY_NEXT(1);
    }
    INLAY_CASE(vector_set_constant) {
      slot* item = operations::element(base[ip->a], base[ip->b]);
      INLAY_REQUIRE(item != nullptr)
      item->set(vm, ip->constant());
      INLAY_NEXT(2);
    }
    INLAY_CASE(vector_length) {
      INLAY_REQUIRE(base[ip->b].is<vector>())
      base[ip->a] = word::fixnum(base[ip->b].as<vector>().size());
      INLAY_NEXT(1);
    }
    INLAY_CASE(string_ref) {
      const word text = base[ip->b];
      const std::uint64_t index = base[ip->c].as_index();
      INLAY_REQUIRE(text.is<string>() && index < text.as<string>().length)
      base[ip->a] = word::character(text.as<string>()[static_cast<std::size_t>(index)]);
      INLAY_NEXT(1);
    }
    INLAY_CASE(string_length) {
      INLAY_REQUIRE(base[ip->b].is<string>())
      base[ip->a] = word::fixnum(base[ip->b].as<string>().length);
      INLAY_NEXT(1);
    }

    // Hash tables.
    INLAY_CASE(table_ref) {
      INLAY_SEARCH(base[ip->c])
      INLAY_FETCH(1);
    }
    INLAY_CASE(table_ref_name) {
      INLAY_SEARCH_NAME()
      INLAY_FETCH(2);
    }
    INLAY_CASE(table_has) {
      INLAY_SEARCH(base[ip->c])
      base[ip->a] = word::boolean(found.entry != nullptr);
      INLAY_NEXT(3);
    }
    INLAY_CASE(table_set) {
      INLAY_SEARCH(base[ip->c])
      INLAY_STORE(1, base[ip->c]);
    }
    INLAY_CASE(table_set_name) {
      INLAY_SEARCH_NAME()
      INLAY_STORE(2, ip->constant());
    }
    INLAY_CASE(table_result) {
      base[ip->a] = base[ip->b];
      INLAY_NEXT(2);
    }

    // Records.
    INLAY_CASE(record_make) {
      INLAY_REQUIRE(operations::make_filled<record>(vm, base, ip, ip->constant()))
      INLAY_NEXT(3);
    }
    INLAY_CASE(record_ref) {
      INLAY_REQUIRE(operations::is_record_of(base[ip->b], ip->constant()))
      base[ip->a] = base[ip->b].as<record>().fields().data()[ip->c];
      INLAY_NEXT(3);
    }
    INLAY_CASE(record_set) {
      INLAY_REQUIRE(operations::is_record_of(base[ip->a], ip->constant()))
      base[ip->a].as<record>().fields().data()[ip->c].set(vm, base[ip->b]);
      INLAY_NEXT(3);
    }

    // Tests.
    INLAY_TEST(true, 1, true, base[ip->a].is_true())
    INLAY_TEST(same, 1, true, base[ip->a] == base[ip->b])
    INLAY_TEST(same_constant, 2, true, base[ip->a] == ip->constant())
    INLAY_TEST(pair, 1, true, base[ip->a].is<pair>())
    INLAY_TEST(kind, 1, true, operations::is_of_kind(base[ip->a], static_cast<value_kind>(ip->b)))
    INLAY_TEST(record, 2, true, operations::is_record_of(base[ip->a], ip->constant()))
    INLAY_TEST(same_character, 1, base[ip->a].is_character() && base[ip->b].is_character(),
               base[ip->a] == base[ip->b])
    INLAY_TEST(odd, 1, base[ip->a].is_fixnum(), (base[ip->a].bits() & 1) != 0)
    INLAY_COMPARE(equal, 1, std::equal_to(), base[ip->b])
    INLAY_COMPARE(less, 1, std::less(), base[ip->b])
    INLAY_COMPARE(at_most, 1, std::less_equal(), base[ip->b])
    INLAY_COMPARE(equal_constant, 2, std::equal_to(), ip->constant())
    INLAY_COMPARE(less_constant, 2, std::less(), ip->constant())
    INLAY_COMPARE(greater_constant, 2, std::greater(), ip->constant())
    INLAY_COMPARE(at_most_constant, 2, std::less_equal(), ip->constant())
    INLAY_COMPARE(at_least_constant, 2, std::greater_equal(), ip->constant())
    INLAY_ITERATE(if_next, true)
    INLAY_ITERATE(unless_next, false)

    INLAY_FUSIONS(INLAY_FUSED)
  }

flexible_tail_call:
  if (const function* target = operations::fit_arguments(vm, base + ip->a, ip->b, base)) {
    INLAY_REPLACE_FRAME(base[ip->a + 1], *target, target->required + (target->has(function::has_rest) ? 1U : 0U));
  }
  goto slowly;

flexible_call:
  if (word* frame = base + ip->a; frame <= now.limit) {
    if (const function* target = operations::fit_arguments(vm, frame, ip->b, nullptr)) {
      frame[0] = frame_link::make(ip + (ip->op == opcode::call ? 1 : 2), ip->a);
      base = frame;
      INLAY_JUMP_TO(target->entry);
    }
  }

slowly:
  now.base = base;
  now.ip = ip;
  if (Metered) vm.fuel() = fuel;
  if (vm.run_slowly()) goto go_on;
  return now.result;

control_call:
  now.base = base;
  now.ip = ip;
  if (Metered) vm.fuel() = fuel;
  if (vm.run_control(base + ip->a, ip->b, false)) goto go_on;
  return now.result;

refuel:
  now.base = base;
  now.ip = ip;
  vm.fuel() = fuel;
  if (vm.poll()) goto go_on;
  return now.result;

finish_native:
  if (vm.finish_native()) goto go_on;
  return now.result;
}
// clang-format on

#ifdef INLAY_SEPARATE_COMPILATION
template word dispatch<true>(machine& vm);
template word dispatch<false>(machine& vm);
#endif

}  // namespace inlay::detail

#if INLAY_COMPUTED_GOTO
#pragma GCC diagnostic pop
#endif
#undef INLAY_CASE
#undef INLAY_DISPATCH
#undef INLAY_NEXT
#undef INLAY_JUMP_TO
#undef INLAY_REQUIRE
#undef INLAY_OPERATE
#undef INLAY_ARITHMETIC
#undef INLAY_INTEGERS
#undef INLAY_DECIDE
#undef INLAY_TEST
#undef INLAY_COMPARISON
#undef INLAY_COMPARE
#undef INLAY_ITERATE
#undef INLAY_LENGTH
#undef INLAY_PLAIN
#undef INLAY_FUSED
#undef INLAY_PRODUCT
#undef INLAY_SEARCH
#undef INLAY_SEARCH_NAME
#undef INLAY_FETCH
#undef INLAY_STORE
#undef INLAY_RUN
#undef INLAY_CALL
#undef INLAY_CALL_NATIVE
#undef INLAY_REPLACE_FRAME
#undef INLAY_TAIL_CALL
#undef INLAY_RETURN
