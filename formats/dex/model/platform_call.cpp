#include "formats/dex/model/platform_call.h"

#include <utility>

#include "engine/packages/intent.h"

namespace launchcheck::dex {
namespace {

constexpr std::string_view kMainAction = "android.intent.action.MAIN";
constexpr std::string_view kLauncherCategory = "android.intent.category.LAUNCHER";
constexpr std::string_view kChooserAction = "android.intent.action.CHOOSER";

Value as_intent(const PlatformCall& call, ValueId id) {
  if (!id || call.values()[id].kind != Kind::intent) return unknown_intent(call.site());
  return call.values()[id];
}

/// The overloads of `setClass`, `setClassName` and ComponentName's constructor.
void set_class(const PlatformCall& call, Value& value) {
  const ValueId first_string = call.argument(TypeKind::string);
  const bool has_context = static_cast<bool>(call.argument(TypeKind::context));
  ValueId name = call.argument(TypeKind::class_object);
  if (!name) name = has_context ? first_string : call.argument(TypeKind::string, 1);
  value.set_part(Part::package, has_context ? call.flow().own_package : first_string);
  value.set_part(Part::class_name, name ? name : kUnknown);
}

void set_component(const PlatformCall& call, Value& intent) {
  const ValueId id = call.first_argument();
  const Value& component = call.values()[id];
  const bool is_known = component.kind == Kind::component || id == kNull;
  for (const Part part : {Part::package, Part::class_name}) {
    intent.set_part(part, is_known ? component.part(part) : kUnknown);
  }
}

void add_category(Value& intent, ValueId category) {
  intent.set_member(static_cast<std::uint32_t>(Part::first_category) + category.index(), category);
}

void construct_intent(const PlatformCall& call, Value& intent) {
  if (const ValueId original = call.argument(TypeKind::intent)) {
    const Site origin = intent.origin;
    intent = as_intent(call, original);
    intent.origin = origin;
    return;
  }
  intent.set_part(Part::action, call.argument(TypeKind::string));
  intent.set_part(Part::data, call.argument(TypeKind::uri));
  if (call.argument(TypeKind::class_object)) set_class(call, intent);
}

void edit_flags(Api api, const PlatformCall& call, Value& intent) {
  const std::optional<std::uint32_t> bits = call.values().number_of(call.first_argument());
  if (api == Api::set_flags) {
    intent.scalar = 0;
    intent.set_part(Part::other_flags, kNull);
  }
  if (api == Api::remove_flags) {
    intent.scalar &= ~bits.value_or(UINT32_MAX);
  } else {
    intent.scalar |= bits.value_or(0);
  }
  if (!bits) intent.set_part(Part::other_flags, kUnknown);
}

/// For Intent's constructors and setters.
Effect edit_intent(Api api, const PlatformCall& call) {
  using enum Api;
  Value intent = as_intent(call, call.receiver());
  const ValueId argument = call.first_argument();
  if (api == construct_intent) {
    dex::construct_intent(call, intent);
  } else if (api == set_class) {
    dex::set_class(call, intent);
  } else if (api == set_component) {
    dex::set_component(call, intent);
  } else if (api == set_package) {
    if (!intent.part(Part::class_name)) intent.set_part(Part::package, argument);
  } else if (api == set_action) {
    intent.set_part(Part::action, argument);
  } else if (api == add_category) {
    dex::add_category(intent, argument);
  } else if (api == set_data || api == set_type || api == set_data_and_type) {
    // Setting one of the two alone clears the other.
    intent.set_part(Part::data, call.argument(TypeKind::uri));
    intent.set_part(Part::type, call.argument(TypeKind::string));
  } else if (api == overwrite_intent) {
    intent.set_part(Part::other_flags, kUnknown);
    if (!intent.part(Part::class_name)) intent.set_part(Part::class_name, kUnknown);
  } else {
    edit_flags(api, call, intent);
  }
  const ValueId edited = call.values().intern(std::move(intent));
  const bool is_followed = call.values()[call.receiver()].kind == Kind::intent;
  return {.result = api == overwrite_intent ? kUnknown : edited,
          .receiver = is_followed ? edited : ValueId()};
}

ValueId main_intent(Api api, const PlatformCall& call) {
  Value intent{.kind = Kind::intent, .origin = call.site()};
  intent.set_part(Part::action, call.values().text(kMainAction));
  add_category(intent, call.values().text(kLauncherCategory));
  if (api == Api::launch_intent) {
    intent.set_part(Part::package, call.first_argument());
    intent.scalar = Flags(Flag::new_task).bits();
  } else {
    set_component(call, intent);
    if (api == Api::make_restart_task) intent.scalar = (Flag::new_task | Flag::clear_task).bits();
  }
  return call.values().intern(std::move(intent));
}

ValueId new_intent(Api api, const PlatformCall& call, ClassId host) {
  Value intent = as_intent(call, api == Api::copy_intent ? call.receiver() : ValueId());
  intent.origin = call.site();
  if (api == Api::create_chooser) {
    intent.members.clear();
    intent.set_part(Part::action, call.values().text(kChooserAction));
  } else if (api == Api::get_intent && host) {
    const std::string name = java_name(call.flow().program[host].descriptor);
    intent.set_part(Part::class_name, call.values().text(name));
  }
  return call.values().intern(std::move(intent));
}

ValueId read_intent(Api api, const PlatformCall& call) {
  const Value intent = as_intent(call, call.receiver());
  if (api == Api::get_flags) {
    return intent.part(Part::other_flags) ? kUnknown : call.values().number(intent.scalar);
  }
  if (!call.values().text_of(intent.part(Part::class_name))) return kUnknown;
  Value component{.kind = Kind::component};
  for (const Part part : {Part::package, Part::class_name}) {
    component.set_part(part, intent.part(part));
  }
  return call.values().intern(std::move(component));
}

ValueId concatenate(Values& values, ValueId left, ValueId right) {
  const auto first = values.text_of(left);
  const auto second = values.text_of(right);
  return first && second ? values.text(std::string(*first).append(*second)) : kUnknown;
}

ValueId compare_texts(Values& values, ValueId left, ValueId right) {
  if (!values.text_of(left) || !values.text_of(right)) return kUnknown;
  return values.number(left == right ? 1 : 0);
}

Effect build_text(Api api, const PlatformCall& call) {
  Values& values = call.values();
  if (values[call.receiver()].kind != Kind::builder) return {};
  ValueId text = values[call.receiver()].member(0);
  const ValueId more = call.argument(TypeKind::string);
  if (api == Api::builder_text) return {.result = text ? text : kUnknown};
  if (api == Api::construct_builder) {
    text = more ? more : values.text("");
  } else {
    text = concatenate(values, text, more);
  }
  const ValueId builder = values.with_member(call.receiver(), 0, text);
  return {builder, builder};
}

Effect add_to_stack(Api api, const PlatformCall& call) {
  if (call.values()[call.receiver()].kind != Kind::array) return {};
  Value stack = call.values()[call.receiver()];
  const auto push = [&](ValueId intent) {
    stack.set_member(static_cast<std::uint32_t>(stack.members.size()), intent);
  };
  // The parents are named in the manifest, and there may be none.
  if (api == Api::add_with_parents) push(kUnknown);
  if (const ValueId intent = call.argument(TypeKind::intent)) push(intent);
  const ValueId longer = call.values().intern(std::move(stack));
  return {longer, longer};
}

Effect construct_component(const PlatformCall& call) {
  if (call.values()[call.receiver()].kind != Kind::component) return {};
  Value component{.kind = Kind::component};
  set_class(call, component);
  return {.receiver = call.values().intern(std::move(component))};
}

}  // namespace

ValueId PlatformCall::first_argument() const {
  const std::size_t position = has_receiver_ ? 1 : 0;
  return position < arguments_.size() ? arguments_[position] : kUnknown;
}

ValueId PlatformCall::argument(TypeKind kind, int index) const {
  std::size_t position = has_receiver_ ? 1 : 0;
  for (const ClassId type : flow_.program[named().signature.prototype].parameters) {
    const TypeKind found = flow_.survey[type].kind;
    if (found == kind && index-- == 0) {
      return position < arguments_.size() ? arguments_[position] : kUnknown;
    }
    position += found == TypeKind::wide ? 2 : 1;
  }
  return {};
}

Effect effect_of(Api api, const PlatformCall& call, ClassId host) {
  using enum Api;
  Values& values = call.values();
  switch (api) {
    case make_main_activity:
    case make_restart_task:
    case launch_intent:
      return {main_intent(api, call)};
    case returns_receiver:
      return {call.receiver()};
    case returns_argument:
      return {call.first_argument()};
    case copy_intent:
    case create_chooser:
    case get_intent:
      return {new_intent(api, call, host)};
    case get_flags:
    case get_component:
      return {read_intent(api, call)};
    case construct_component:
      return dex::construct_component(call);
    case get_class:
      return {host ? values.text(java_name(call.flow().program[host].descriptor)) : kUnknown};
    case get_package_name:
      return {call.flow().own_package};
    case get_activity:
      return {kHost};
    case get_application:
      return {kApplication};
    case construct_builder:
    case append:
    case builder_text:
      return build_text(api, call);
    case concat:
      return {concatenate(values, call.receiver(), call.first_argument())};
    case equals:
      return {compare_texts(values, call.receiver(), call.first_argument())};
    case ordinal:
      return {call.receiver() == kHiddenConstant ? kHiddenConstant : kUnknown};
    case create_stack:
      return {values.intern({.kind = Kind::array, .origin = call.site()})};
    case add_to_stack:
    case add_with_parents:
      return dex::add_to_stack(api, call);
    default:
      return edit_intent(api, call);
  }
}

ValueId with_unknown_flags(Values& values, ValueId intent) {
  if (values[intent].kind != Kind::intent) return intent;
  return values.with_member(intent, static_cast<std::uint32_t>(Part::other_flags), kUnknown);
}

}  // namespace launchcheck::dex
