// Conversions of objects of registered classes, and of pointers to them. instance.hpp says how a
// script holds one.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <functional>
#include <memory>
#include <new>
#include <optional>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include "inlay/detail/convert/conversion.hpp"
#include "inlay/detail/convert/copyable.hpp"
#include "inlay/detail/convert/instance.hpp"

// The whole of the ownership table, for the compile errors that send a host to it.
#define INLAY_DETAIL_NO_OWNER                                                                     \
  "inlay: this pointer or reference has no stated owner; pass a value, std::unique_ptr, "         \
  "std::shared_ptr, std::weak_ptr, vm.lend(object) or std::ref(object), or wrap the function in " \
  "inlay::host_owned"

namespace inlay::detail::hosting {

// What a holder held when a reference into it was made. See holders.hpp.
struct holder_watch {
  std::ptrdiff_t offset;  // in the object that was searched
  std::size_t (*state_of)(const void* holder);
  std::size_t state;
};

// For the holders in `object` that `target` lies in.
class holder_search {
 public:
  holder_search(host& vm, const void* object, const void* target)
      : vm_(vm), object_(object), target_(target) {}

  bool target_lies_in(const void* start, std::size_t size) const {
    return lies_in(target_, start, size);
  }
  void add(const void* holder, std::size_t (*state_of)(const void*));
  // In the fields and views of that class and of its bases, if it is registered.
  void look_in_registered(const type_key& key, const void* object);

  std::vector<holder_watch> found;

 private:
  host& vm_;
  const void* object_;
  const void* target_;
};

// An object, with its type erased.
struct object_reference {
  const type_key& key;
  void* address;
  bool read_only;
};

template <class T>
object_reference refer_to(T& object) {
  using type = std::remove_const_t<T>;
  return {key_of<type>, const_cast<type*>(std::addressof(object)), std::is_const_v<T>};
}

template <class T>
void destroy_object(void* object) {
  // It was made as a T, or came from a std::unique_ptr, which deletes it in this same way.
  std::default_delete<T>()(static_cast<T*>(object));
}

// Whether it is of that class or a derived one, though its object may be gone.
INLAY_INLINE bool is_instance_of(word given, const type_key& key);
// "a player"
INLAY_INLINE std::string with_article(const class_record& record);

enum class object_use : std::uint8_t { copy, read, change };
template <class T>
inline constexpr object_use use_of = std::is_const_v<T> ? object_use::read : object_use::change;

// The address of the object as that class, or null. Unless the use is to copy it at once, the
// address stays good until the crossing ends, as far as scripts are concerned.
INLAY_INLINE void* read_object(crossing& over, word given, const type_key& key, object_use use);
INLAY_ALWAYS_INLINE const void* read_to_copy(crossing& over, word given, const type_key& key) {
  const bool is_embedded = is_instance(given) && record_of(given).key == &key &&
                           given.as<foreign>().has(handle_flag::embedded);
  return is_embedded ? given.as<foreign>().payload
                     : read_object(over, given, key, object_use::copy);
}
// A share in the object, or null.
INLAY_INLINE std::shared_ptr<void> read_share(crossing& over, word given, const type_key& key,
                                              object_use use);

// The script owns the object, which is destroyed at once if this fails.
INLAY_INLINE word write_owned(crossing& over, object_reference object, object_destroyer destroy);
INLAY_INLINE word write_shared(crossing& over, object_reference object,
                               const std::shared_ptr<const void>& share, bool weakly);
// For a member it returns `absent` if the object lies outside the crossing's `self`.
INLAY_INLINE word write_reference(crossing& over, object_reference object, tenure how);
// `lent` holds what `write_reference` made, any use of which is an error from now on.
INLAY_INLINE void end_loan(const root& lent);
INLAY_INLINE word refuse_uncopyable(crossing& over, const type_key& key);

// A `movable` handle, which follows `way` from `parent`.
INLAY_INLINE word write_routed(crossing& over, const type_key& key, word parent, route_pointer way,
                               bool read_only);

// It differs with the object's own class. T must have virtual functions.
template <class T>
const void* dynamic_type_of(const T& object) {
#if INLAY_HAS_RTTI
  return &typeid(object);
#else
  // Such an object begins with the address of its class's virtual functions.
  const void* functions = nullptr;
  std::memcpy(&functions, static_cast<const void*>(std::addressof(object)), sizeof(functions));
  return functions;
#endif
}

// Whether `copy` lacks a part of `original`, since that is of a class derived from T.
template <class T>
bool is_sliced([[maybe_unused]] const T& copy, [[maybe_unused]] const T& original) {
  if constexpr (!std::is_polymorphic_v<T> || std::is_final_v<T>) {
    return false;
  } else {
#if INLAY_HAS_RTTI
    return typeid(copy) != typeid(original);
#else
    return dynamic_type_of(copy) != dynamic_type_of(original);
#endif
  }
}

// The whole object cannot be copied instead: to know how, each registered class would need its copy
// constructor compiled, and some that claim to have one do not.
INLAY_INLINE word refuse_sliced(crossing& over, const type_key& key);

// An object of such a class lives inside its handle, once the class has an `operation`.
template <class T>
concept embeddable = complete<T> && std::is_trivially_copyable_v<T> && sizeof(T) <= 128 &&
                     std::is_copy_constructible_v<T>;

template <embeddable T>
INLAY_ALWAYS_INLINE word write_embedded(crossing& over, const class_record& record,
                                        const T& object) {
  // The heap aligns a handle to a granule, and no further.
  constexpr std::size_t natural =
      sizeof(foreign) % granule_size == 0 ? granule_size : alignof(foreign);
  constexpr std::size_t slack = alignof(T) > natural ? alignof(T) - natural : 0;
  const foreign_class* kind = &record;
  foreign& made = over.vm.make_with_bytes<foreign>(sizeof(T) + slack, unspecified, kind);
  made.flags = handle_flag::embedded | (over.read_only_copies ? handle_flag::read_only : 0);
  void* place = &made + 1;
  if constexpr (slack != 0) {
    std::size_t room = sizeof(T) + slack;
    std::align(alignof(T), sizeof(T), place, room);
  }
  made.payload = ::new (place) T(object);
  return made;
}

// The script owns the T that `make` returns.
template <class T, class Make>
INLAY_ALWAYS_INLINE word write_made(crossing& over, Make make) {
  if constexpr (embeddable<T>) {
    const class_record* record = over.vm.find_class(key_of<T>);
    if (record != nullptr && record->embeds_objects)
      return write_embedded<T>(over, *record, make());
  }
  return write_owned(over, {key_of<T>, new T(make()), over.read_only_copies}, destroy_object<T>);
}

template <class T, class Given>
word write_new(crossing& over, Given&& given) {
  if constexpr (std::is_polymorphic_v<T>) {
    const T& original = given;
    T* made = new T(std::forward<Given>(given));
    if (!is_sliced(*made, original)) {
      return write_owned(over, {key_of<T>, made, over.read_only_copies}, destroy_object<T>);
    }
    destroy_object<T>(made);
    return refuse_sliced(over, key_of<T>);
  } else {
    return write_made<T>(over, [&] { return T(std::forward<Given>(given)); });
  }
}

template <class T>
concept may_be_object = conversion_of<std::remove_cv_t<T>>::may_be_object;
template <class T>
concept always_object = conversion_of<std::remove_cv_t<T>>::always_object;

// A class for which nothing else is specialised is one to register.
template <class T>
struct conversion {
  static constexpr bool may_be_object = std::is_class_v<T> || std::is_union_v<T>;
  static constexpr bool always_object = may_be_object;

  static std::optional<T> read(crossing& over, word given) {
    if constexpr (!may_be_object) {
      refuse();
    } else if constexpr (!std::is_copy_constructible_v<T>) {
      static_assert(can_cross<T>, "inlay: this class cannot be copied; take it by reference");
    } else if (const void* object = read_object(over, given, key_of<T>, object_use::copy)) {
      return std::optional<T>(std::in_place, *static_cast<const T*>(object));
    }
    return std::nullopt;
  }

  template <tenure, class Given>
  static word write(crossing& over, Given&& given) {
    if constexpr (!may_be_object) {
      refuse();
    } else if constexpr (is_lambda()) {
      static_assert(can_cross<T>,
                    "inlay: a lambda with auto parameters has no one signature; name their types");
    } else if constexpr (!std::is_constructible_v<T, Given>) {
      static_assert(can_cross<T>,
                    "inlay: this object cannot be copied; pass it by std::move, std::unique_ptr, "
                    "std::shared_ptr, std::weak_ptr, vm.lend(object) or std::ref(object)");
    } else {
      return write_new<T>(over, std::forward<Given>(given));
    }
    return failure;
  }

 private:
  static constexpr bool is_lambda() {
    const std::string_view name = signature_naming<T>();
    const bool by_gcc = name.find("<lambda") != std::string_view::npos && name.ends_with(")>]");
    return !is_template_instance<T> && (by_gcc || name.find("= (lambda") != std::string_view::npos);
  }
  static void refuse() {
    static_assert(can_cross<T>,
                  "inlay: this type cannot be converted; use another, or specialise "
                  "inlay::converter for it");
  }
};

template <tenure How, class T>
word reference_to_word(crossing& over, T& target) {
  using type = std::remove_const_t<T>;
  if constexpr (!may_be_object<T>) {
    return to_word<How>(over, target);
  } else if constexpr (How == tenure::unknown) {
    static_assert(!always_object<T> || can_cross<T&>, INLAY_DETAIL_NO_OWNER);
    if constexpr (!always_object<T>) return to_word<How>(over, target);
    return failure;
  } else {
    if constexpr (!always_object<T>) {
      if (over.vm.find_class(key_of<type>) == nullptr) return to_word<How>(over, target);
    }
    const word made = write_reference(over, refer_to(target), How);
    if constexpr (!is_of_member(How)) {
      return made;
    } else if constexpr (can_copy<type>()) {
      return made != absent ? made : write_new<type>(over, target);
    } else {
      return made != absent ? made : refuse_uncopyable(over, key_of<type>);
    }
  }
}

// A parameter is never null, so that no script can crash a function that does not check.
// std::optional<T*> takes #f.
template <class T>
requires std::is_class_v<T>
struct conversion<T*> {
  static constexpr bool borrows = true;

  static std::optional<T*> read(crossing& over, word given) {
    void* object = read_object(over, given, key_of<std::remove_const_t<T>>, use_of<T>);
    if (object == nullptr) return std::nullopt;
    if (over.vm.conversion_depth != 0) over.pin(given);
    return static_cast<T*>(object);
  }
  template <tenure Pointers>
  static word write(crossing& over, T* object) {
    if constexpr (Pointers == tenure::call || Pointers == tenure::host ||
                  Pointers == tenure::field) {
      return object != nullptr ? reference_to_word<Pointers>(over, *object) : false_word;
    } else {
      static_assert(can_cross<T*>, INLAY_DETAIL_NO_OWNER);
      return failure;
    }
  }
};

template <class T>
struct conversion<std::reference_wrapper<T>> {
  static constexpr bool borrows = true;

  static std::optional<std::reference_wrapper<T>> read(crossing& over, word given) {
    const std::optional<T*> object = conversion<T*>::read(over, given);
    if (!object) return std::nullopt;
    return std::reference_wrapper<T>(**object);
  }
  template <tenure>
  static word write(crossing& over, std::reference_wrapper<T> object) {
    if constexpr (requires { conversion_of<std::remove_const_t<T>>::is_function; }) {
      return conversion_of<std::remove_const_t<T>>::write_holding(over, object);
    } else {
      return reference_to_word<tenure::host>(over, object.get());
    }
  }
};

template <class T, class Deleter>
struct conversion<std::unique_ptr<T, Deleter>> {
  using pointer = std::unique_ptr<T, Deleter>;

  static std::optional<pointer> read(crossing& /*over*/, word /*given*/) {
    static_assert(can_cross<pointer>,
                  "inlay: a script cannot give up an object; take a reference or std::shared_ptr");
    return std::nullopt;
  }
  template <tenure>
  static word write(crossing& over, pointer&& owner) {
    if (!owner) return false_word;
    if constexpr (!may_be_object<T> && !std::is_class_v<T>) {
      return to_word(over, *owner);
    } else if constexpr (std::is_same_v<Deleter, std::default_delete<T>>) {
      return write_owned(over, refer_to(*owner.release()), destroy_object<std::remove_const_t<T>>);
    } else {
      const object_reference object = refer_to(*owner);
      return write_shared(over, object, std::move(owner), false);
    }
  }
  // One that stays the host's is as a raw pointer.
  template <tenure Pointers>
  static word write(crossing& over, const pointer& owner) {
    return to_word<Pointers>(over, owner.get());
  }
};

template <class T>
struct conversion<std::shared_ptr<T>> {
  static std::optional<std::shared_ptr<T>> read(crossing& over, word given) {
    const std::shared_ptr<void> share =
        read_share(over, given, key_of<std::remove_const_t<T>>, use_of<T>);
    if (!share) return std::nullopt;
    return std::static_pointer_cast<T>(share);
  }
  template <tenure>
  static word write(crossing& over, const std::shared_ptr<T>& share) {
    return share ? write_shared(over, refer_to(*share), share, false) : false_word;
  }
};

template <class T>
struct conversion<std::weak_ptr<T>> {
  static std::optional<std::weak_ptr<T>> read(crossing& over, word given) {
    return conversion<std::shared_ptr<T>>::read(over, given);
  }
  template <tenure>
  static word write(crossing& over, const std::weak_ptr<T>& watched) {
    const std::shared_ptr<T> share = watched.lock();
    void* address = const_cast<std::remove_const_t<T>*>(share.get());
    return write_shared(over, {key_of<std::remove_const_t<T>>, address, std::is_const_v<T>}, share,
                        true);
  }
};

}  // namespace inlay::detail::hosting
