#include <utility>

#include "formats/dex/flow/frame.h"

namespace launchcheck::dex {

ValueId Frame::create(ClassId type) {
  const ClassFacts& facts = survey_[type];
  Value value{.origin = site()};
  if (facts.kind == TypeKind::intent) {
    value.kind = Kind::intent;
  } else if (facts.kind == TypeKind::intent_array || facts.kind == TypeKind::class_array) {
    value.kind = Kind::array;
  } else if (facts.kind == TypeKind::component_name) {
    value.kind = Kind::component;
  } else if (facts.kind == TypeKind::string_builder && survey_[invocation_.method].shapes_intent) {
    value.kind = Kind::builder;
  } else if (facts.is_followed && program_[type].source == Source::app) {
    value.kind = Kind::object;
    value.scalar = type.index();
  } else {
    return kNonzero;
  }
  return values_.intern(std::move(value));
}

ValueId Frame::class_constant(ClassId type) {
  // Whoever is given the class of a fragment or view model makes one.
  if (survey_[type].has_starts && survey_[type].component == ComponentKind::none &&
      type != program_[invocation_.method].owner &&
      !program_[type].access.has(Access::is_abstract)) {
    escape(create(type));
  }
  return values_.text(java_name(program_[type].descriptor));
}

ValueId Frame::fill_array(const Instruction& instruction) {
  Value array = values_[create(file_.types[instruction.operand])];
  for (std::uint32_t i = 0; i < instruction.argument_count; ++i) {
    const ValueId element = reg(instruction.argument(i));
    escape(element);
    if (array.kind == Kind::array) array.set_member(i, element);
  }
  return values_.intern(std::move(array));
}

Frame::Then Frame::get_element(const Instruction& instruction) {
  const Value& array = values_[reg(instruction.b)];
  const std::optional<std::uint32_t> index = values_.number_of(reg(instruction.c));
  std::vector<ValueId> choices;
  if (array.kind == Kind::array) {
    for (const Member& element : array.members) {
      if (!index || element.key == *index || element.key == kAnyIndex) {
        choices.push_back(element.value);
      }
    }
  }
  // A switch on an enum goes through a table of ordinals.
  if (choices.empty()) {
    choices.push_back(reg(instruction.c) == kHiddenConstant ? kHiddenConstant : kUnknown);
  }
  return fork(instruction.a, choices);
}

void Frame::put_element(const Instruction& instruction) {
  const ValueId array = reg(instruction.b);
  const ValueId element = reg(instruction.a);
  escape(element);
  if (values_[array].kind != Kind::array) return;
  const std::optional<std::uint32_t> index = values_.number_of(reg(instruction.c));
  const ValueId earlier = index ? ValueId() : values_[array].member(kAnyIndex);
  change(array, values_.with_member(array, index.value_or(kAnyIndex),
                                    earlier ? values_.join(earlier, element) : element));
}

void Frame::change(ValueId before, ValueId after) {
  if (before == after) return;
  flow_.budget.spend(state_.slots.size() / 8);
  for (ValueId& slot : state_.slots) slot = values_.replace(slot, before, after);
}

ValueId Frame::escape(ValueId value) {
  if (values_[value].kind != Kind::object) return value;
  Value object = values_[value];
  const ClassId type(object.scalar);
  if (!type) return value;
  std::erase_if(object.members,
                [&](const Member& field) { return survey_.is_reassigned[field.key]; });
  const ValueId stable = values_.intern(object);
  if (survey_[type].has_starts) {
    object.origin = {};
    summary_.escaped.push_back(values_.intern(std::move(object)));
  }
  return stable;
}

}  // namespace launchcheck::dex
