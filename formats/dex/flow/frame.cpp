#include "formats/dex/flow/frame.h"

#include <algorithm>
#include <functional>
#include <utility>

namespace launchcheck::dex {
namespace {

bool holds(Comparison comparison, std::int32_t left, std::int32_t right) {
  switch (comparison) {
    case Comparison::equal:
      return left == right;
    case Comparison::unequal:
      return left != right;
    case Comparison::less:
      return left < right;
    case Comparison::at_least:
      return left >= right;
    case Comparison::greater:
      return left > right;
    case Comparison::at_most:
      return left <= right;
  }
  return false;
}

bool tests_zero(Comparison comparison, ValueId right) {
  return (comparison == Comparison::equal || comparison == Comparison::unequal) && right == kNull;
}

/// An intent that comes from nowhere in sight may be null.
bool is_never_zero(const Value& value) {
  if (value.kind == Kind::intent) return value.part(Part::class_name) != kUnknown;
  return value.kind == Kind::nonzero || value.kind >= Kind::text;
}

template <typename Item>
void keep_distinct(std::vector<Item>& items) {
  std::sort(items.begin(), items.end(), std::less<>());
  items.erase(std::unique(items.begin(), items.end()), items.end());
  items.shrink_to_fit();
}

}  // namespace

Frame::Frame(Flow& flow, const Body& body, const Invocation& invocation)
    : flow_(flow),
      program_(flow.program),
      survey_(flow.survey),
      values_(flow.values),
      body_(body),
      invocation_(invocation),
      file_(flow.program.file_of(invocation.method)),
      paths_(flow, invocation.method),
      summary_{.method = invocation.method} {}

Summary Frame::run() && {
  enter();
  while (std::optional<Paths::Next> next = paths_.take()) {
    position_ = next->position;
    state_ = std::move(next->state);
    follow_path();
  }
  summary_.exits = paths_.at(body_.size());
  close_starts();
  keep_distinct(summary_.escaped);
  keep_distinct(summary_.postponed);
  keep_distinct(summary_.handed_over);
  return std::move(summary_);
}

/// A start on a path that never returns is still made.
void Frame::close_starts() {
  for (const State& exit : summary_.exits) {
    for (const FoundStart& start : exit.open_starts) made_.erase(start);
  }
  for (FoundStart start : closed_) {
    summary_.closed_starts.push_back(start);
    start.finish = Finish::none;
    made_.erase(start);
  }
  summary_.closed_starts.insert(summary_.closed_starts.end(), made_.begin(), made_.end());
}

void Frame::enter() {
  state_.slots = {kUnknown, invocation_.fields};
  for (const ValueId input : flow_.mutable_inputs(invocation_)) state_.slots.push_back(input);
  first_register_ = state_.slots.size();
  state_.slots.resize(first_register_ + body_.registers(), kUnknown);

  const std::uint32_t first = body_.first_argument();
  for (std::uint32_t i = 0; i < invocation_.arguments.size() && first + i < body_.registers();
       ++i) {
    reg(first + i) = invocation_.arguments[i];
  }
  const Method& method = program_[invocation_.method];
  std::uint32_t next = method.access.has(Access::is_static) ? first : first + 1;
  for (const ClassId type : program_[method.signature.prototype].parameters) {
    if (next < body_.registers() && reg(next) == kUnknown) {
      reg(next) = flow_.unknown_of(type, {invocation_.method, ~next});
    }
    next += survey_[type].kind == TypeKind::wide ? 2 : 1;
  }
  reach(0, state_);
}

void Frame::follow_path() {
  while (position_ < body_.size()) {
    flow_.budget.spend(1);
    if (execute(body_[position_]) == Then::stop) return;
    ++position_;
    if (position_ < body_.size() && body_.is_target(position_)) {
      reach(position_, std::move(state_));
      return;
    }
  }
}

void Frame::reach(std::uint32_t position, State state) {
  if (position >= body_.size()) return;
  // Forgetting what is dead is what lets paths come together again.
  for (std::uint32_t i = 0; i < body_.registers(); ++i) {
    if (!body_.is_live(position, i)) state.slots[first_register_ + i] = kUnknown;
  }
  if (body_[position].op != Op::move_result) state.slots[kResultSlot] = kUnknown;
  for (const ValueId lost : paths_.add(position, std::move(state))) escape(lost);
}

void Frame::reach_handlers() {
  // Without the open starts: an exception that skips their `finish()` is no way to navigate.
  for (const std::uint32_t handler : body_.handlers(position_)) {
    reach(handler, {.slots = state_.slots, .finish = state_.finish});
  }
}

void Frame::leave(ValueId result) {
  escape(result);
  state_.slots.resize(first_register_);
  state_.slots[kResultSlot] = result;
  for (const ValueId lost : paths_.add(body_.size(), std::move(state_))) escape(lost);
}

Frame::Then Frame::fork(std::uint32_t target, std::span<const ValueId> choices) {
  if (choices.size() == 1) {
    reg(target) = choices.front();
    return Then::go_on;
  }
  for (const ValueId choice : choices) {
    reg(target) = choice;
    reach(position_ + 1, state_);
  }
  return Then::stop;
}

Frame::Then Frame::execute(const Instruction& instruction) {
  using enum Op;
  const auto assign = [&](ValueId value) {
    reg(instruction.a) = value;
    return Then::go_on;
  };
  const auto type = [&] { return file_.types[instruction.operand]; };
  // clang-format off
  switch (instruction.op) {
    case invalid:
    case nothing:          return Then::go_on;
    case compute:          return assign(kUnknown);
    case move:             return assign(reg(instruction.b));
    case move_result:      return assign(state_.slots[kResultSlot]);
    case constant:         return assign(values_.number(instruction.operand));
    case const_string:     return assign(values_.text(file_.dex.string(instruction.operand)));
    case const_class:      return assign(class_constant(type()));
    case instance_of:      return assign(Frame::instance_of(reg(instruction.b), type()));
    case new_instance:
    case new_array:        return assign(create(type()));
    case bit_and:
    case bit_or:
    case bit_xor:          return assign(combine_bits(instruction));
    case array_get:        return get_element(instruction);
    case array_put:        put_element(instruction); return Then::go_on;
    case instance_get:
    case static_get:       return get_field(instruction);
    case instance_put:
    case static_put:       put_field(instruction); return Then::go_on;
    case invoke_virtual:
    case invoke_direct:
    case invoke_static:    return call(instruction);
    case return_void:      leave(kUnknown); return Then::stop;
    case return_value:     leave(reg(instruction.a)); return Then::stop;
    case throw_exception:  reach_handlers(); return Then::stop;
    case jump:             reach(instruction.operand, std::move(state_)); return Then::stop;
    case compare:          return branch(instruction);
    case select:           return Frame::select(instruction);
    // clang-format on
    case check_cast:
      if (reg(instruction.a) != kUnknown && reg(instruction.a) != kNonzero) return Then::go_on;
      return assign(flow_.unknown_of(type(), site()));
    case filled_new_array:
      state_.slots[kResultSlot] = fill_array(instruction);
      return Then::go_on;
    case invoke_dynamic:
      state_.slots[kResultSlot] = kUnknown;
      return Then::go_on;
  }
  return Then::go_on;
}

Frame::Then Frame::branch(const Instruction& instruction) {
  const ValueId left = reg(instruction.a);
  const ValueId right = instruction.has_literal ? kNull : reg(instruction.b);
  const Comparison comparison = instruction.comparison;
  const std::optional<bool> is_taken = decide(comparison, left, right);
  const auto is_fixed = [&](ValueId id) {
    return id == kHiddenConstant || (id != kNull && values_.number_of(id));
  };
  has_guessed_ = has_guessed_ || (!is_taken.has_value() && is_fixed(left) && is_fixed(right));
  if (is_taken == false) return Then::go_on;

  // Remembering the outcome keeps two tests of one condition in step.
  const bool learns = tests_zero(comparison, right) && left == kUnknown;
  if (learns) reg(instruction.a) = comparison == Comparison::equal ? kNull : kNonzero;
  reach(instruction.operand, state_);
  if (learns) reg(instruction.a) = comparison == Comparison::equal ? kNonzero : kNull;
  return is_taken.has_value() ? Then::stop : Then::go_on;
}

/// Nothing if the values do not settle it.
std::optional<bool> Frame::decide(Comparison comparison, ValueId left, ValueId right) const {
  if (const auto a = values_.number_of(left), b = values_.number_of(right); a && b) {
    return holds(comparison, static_cast<std::int32_t>(*a), static_cast<std::int32_t>(*b));
  }
  if (tests_zero(comparison, right) && is_never_zero(values_[left])) {
    return comparison == Comparison::unequal;
  }
  return std::nullopt;
}

Frame::Then Frame::select(const Instruction& instruction) {
  const std::optional<std::uint32_t> key = values_.number_of(reg(instruction.a));
  has_guessed_ = has_guessed_ || reg(instruction.a) == kHiddenConstant;
  flow_.budget.spend(body_.cases(position_).size() / 8);
  for (const SwitchCase& entry : body_.cases(position_)) {
    if (key && *key != entry.key) continue;
    State taken = state_;
    taken.slots[first_register_ + instruction.a] = values_.number(entry.key);
    reach(entry.target, std::move(taken));
    if (key) return Then::stop;
  }
  return Then::go_on;
}

ValueId Frame::combine_bits(const Instruction& instruction) {
  const auto left = values_.number_of(reg(instruction.b));
  const auto right =
      instruction.has_literal ? instruction.operand : values_.number_of(reg(instruction.c));
  if (!left || !right) return kUnknown;
  if (instruction.op == Op::bit_and) return values_.number(*left & *right);
  return values_.number(instruction.op == Op::bit_or ? *left | *right : *left ^ *right);
}

ValueId Frame::instance_of(ValueId value, ClassId type) {
  if (value == kNull) return kNull;
  const bool asks_for_activity = program_[type].descriptor == "Landroid/app/Activity;";
  if (value == kApplication && survey_[type].component == ComponentKind::activity) return kNull;
  if (value != kHost || !host()) return kUnknown;
  const bool is_activity = survey_[host()].component == ComponentKind::activity;
  if (program_.is_a(host(), type) || (asks_for_activity && is_activity)) return values_.number(1);
  // What lies above the first class of the platform is not in the files.
  return asks_for_activity || program_[type].source != Source::platform ? kNull : kUnknown;
}

}  // namespace launchcheck::dex
