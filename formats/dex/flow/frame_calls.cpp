#include <algorithm>
#include <utility>

#include "formats/dex/flow/frame.h"
#include "formats/dex/model/starts.h"

namespace launchcheck::dex {
namespace {

constexpr std::size_t kFewRuns = 4;
constexpr std::size_t kManyRuns = 256;

}  // namespace

Frame::Then Frame::call(const Instruction& instruction) {
  const CallId id = file_.call(instruction.operand);
  std::vector<ValueId> arguments;
  arguments.reserve(instruction.argument_count);
  for (std::uint32_t i = 0; i < instruction.argument_count; ++i) {
    arguments.push_back(reg(instruction.argument(i)));
  }
  const bool has_receiver = instruction.op != Op::invoke_static;
  const Api api = survey_[id].api;
  if (!edits_intent(api) && api != Api::returns_receiver) reach_handlers();
  if (has_receiver && (arguments.empty() || arguments.front() == kNull)) return Then::stop;

  std::vector<MethodId> targets;
  if (api != Api::launch) targets = targets_of(id, instruction.op, arguments);
  if (targets.empty()) {
    if (api == Api::none) return skip_call(id, arguments, survey_[id].may_edit_intent);
    return call_platform(id, PlatformCall(flow_, site(), id, has_receiver, arguments));
  }
  const auto is_worth_it = [&](MethodId target) { return is_worth_entering(target, arguments); };
  if (std::ranges::none_of(targets, is_worth_it)) return skip_call(id, arguments, false);
  return enter_each(id, targets, std::move(arguments));
}

Frame::Then Frame::enter_each(CallId id, std::span<const MethodId> targets,
                              std::vector<ValueId> arguments) {
  forget_plain_arguments(targets.front(), arguments);
  const State before = state_;
  for (const MethodId target : targets) {
    const Invocation invocation{target, arguments, before.slots[kFieldsSlot]};
    const bool is_handed_over = hand_over(invocation);
    const Summary* callee = is_handed_over ? nullptr : flow_.summarize(invocation);
    state_ = before;
    if (callee != nullptr) {
      if (resume(invocation, *callee, targets.size() == 1) == Then::go_on) return Then::go_on;
      continue;
    }
    if (!is_handed_over && survey_[target].leads_to_start) summary_.postponed.push_back(target);
    skip_call(id, arguments, survey_[target].shapes_intent);
    reach(position_ + 1, state_);
  }
  return Then::stop;
}

/// The app's methods that the call runs, or none if that is not known or not the app's code.
std::vector<MethodId> Frame::targets_of(CallId id, Op op, std::vector<ValueId>& arguments) {
  const Call& named = program_[id];
  if (op == Op::invoke_virtual) return virtual_targets_of(id, arguments.front());
  if (op == Op::invoke_direct) adopt_host(arguments.front(), named.owner);
  return if_app_code(named.method);
}

std::vector<MethodId> Frame::virtual_targets_of(CallId id, ValueId& receiver) {
  const Call& named = program_[id];
  const bool host_may_differ = survey_.component_signatures.contains(named.signature);
  if (host_may_differ) adopt_host(receiver, named.owner);
  if (values_[receiver].kind == Kind::object && receiver != kNoFields) {
    return if_app_code(program_.find_method(ClassId(values_[receiver].scalar), named.signature));
  }
  if (receiver == kHost && host_may_differ && host()) {
    if (program_[named.owner].source != Source::app || program_.is_a(host(), named.owner)) {
      return if_app_code(program_.find_method(host(), named.signature));
    }
    // The same code runs in another activity, where the cast before this call succeeds.
    receiver = kUnknown;
  }
  std::vector<MethodId> targets;
  for (const auto& [same_call, target] : survey_.targets[id]) targets.push_back(target);
  if (targets.size() == 1 && host_may_differ) adopt_host(receiver, program_[targets.front()].owner);
  return targets;
}

std::vector<MethodId> Frame::if_app_code(MethodId method) const {
  if (!program_.is_app_code(method)) return {};
  return {method};
}

/// An activity of the host's class, wherever it came from, is taken to be the host.
void Frame::adopt_host(ValueId& receiver, ClassId type) {
  const bool is_app_activity =
      program_[type].source == Source::app && survey_[type].component == ComponentKind::activity;
  if ((receiver == kUnknown || receiver == kNonzero) && is_app_activity && host() &&
      program_.is_a(host(), type)) {
    receiver = kHost;
  }
}

bool Frame::is_worth_entering(MethodId method, std::span<const ValueId> arguments) const {
  if (survey_[method].is_plumbing) return false;
  if (survey_.matters(method)) return true;
  const Method& declared = program_[method];
  const Prototype& prototype = program_[declared.signature.prototype];
  const Kind first = arguments.empty() ? Kind::unknown : values_[arguments.front()].kind;
  if (declared.access.has(Access::is_constructor)) {
    return first == Kind::object ||
           (first == Kind::host && std::ranges::any_of(prototype.parameters, [&](ClassId type) {
              return names_a_target(survey_[type].kind);
            }));
  }
  // Getters, setters and the accessors that compilers add.
  return survey_[method].is_tiny &&
         (first == Kind::object || survey_[prototype.result].kind != TypeKind::nothing);
}

/// A method that is far from any intent would otherwise be run anew for each number and message.
void Frame::forget_plain_arguments(MethodId method, std::vector<ValueId>& arguments) const {
  const MethodFacts& facts = survey_[method];
  const std::size_t limit = facts.shapes_intent ? kManyRuns : kFewRuns;
  // A constructor's numbers tell merged classes apart.
  if (flow_.runs_of(method) < limit || program_[method].access.has(Access::is_constructor)) return;
  for (ValueId& argument : arguments) {
    const bool is_plain = values_[argument].kind <= Kind::text && argument != kHiddenConstant &&
                          !values_.is_significant(argument);
    if (is_plain) argument = kUnknown;
  }
}

/// What a call on another activity starts, that activity starts.
bool Frame::hand_over(const Invocation& invocation) {
  const Method& method = program_[invocation.method];
  if (method.access.has(Access::is_static) || !survey_[invocation.method].leads_to_start ||
      survey_[method.owner].component != ComponentKind::activity) {
    return false;
  }
  if (invocation.arguments.empty() || (invocation.arguments.front() == kHost && host())) {
    return false;
  }
  // An override that only passes the start on, such as Jetpack's once it is minified.
  if (starts_activity(classify(program_, method.owner, method.signature))) return false;
  Invocation handed{invocation.method, invocation.arguments};
  std::ranges::replace(handed.arguments, kHost, kUnknown);
  handed.arguments.front() = kHost;
  summary_.handed_over.push_back(std::move(handed));
  return true;
}

/// Goes on after the call once for each way in which the callee returns.
Frame::Then Frame::resume(const Invocation& invocation, const Summary& callee,
                          bool is_only_callee) {
  summary_.depends_on_host = summary_.depends_on_host || callee.depends_on_host;
  flow_.budget.spend(summary_.callees.size() / 16);
  if (std::ranges::find(summary_.callees, &callee) == summary_.callees.end()) {
    summary_.callees.push_back(&callee);
  }
  const std::vector<ValueId> inputs = flow_.mutable_inputs(invocation);
  const State before = state_;
  for (const State& exit : callee.exits) {
    state_ = before;
    for (std::size_t i = 0; i < inputs.size(); ++i) {
      change(inputs[i], exit.slots[kFirstInputSlot + i]);
    }
    state_.slots[kFieldsSlot] = exit.slots[kFieldsSlot];
    const ValueId result = state_.slots[kResultSlot] = exit.slots[kResultSlot];

    // Two calls of a factory make two intents, however alike they are.
    const auto outputs = std::span(exit.slots).subspan(kFirstInputSlot);
    if (values_[result].kind == Kind::intent &&
        std::ranges::find(outputs, result) == outputs.end()) {
      Value fresh = values_[result];
      fresh.origin = site();
      const ValueId renamed = values_.intern(std::move(fresh));
      state_.slots[kResultSlot] = renamed;
      state_.slots[kFieldsSlot] = values_.replace(state_.slots[kFieldsSlot], result, renamed);
    }
    if (exit.finish != Finish::none) finish(exit.finish);
    for (const FoundStart& start : exit.open_starts) record(start);
    if (is_only_callee && callee.exits.size() == 1) return Then::go_on;
    reach(position_ + 1, state_);
  }
  return Then::stop;
}

Frame::Then Frame::skip_call(CallId id, std::span<const ValueId> arguments, bool may_edit) {
  const Call& named = program_[id];
  // A constructor's receiver is not ready to be called back.
  const bool is_constructor = program_[named.signature.name] == "<init>";
  for (const ValueId argument : arguments.subspan(is_constructor && !arguments.empty() ? 1 : 0)) {
    const Kind kind = values_[argument].kind;
    if (kind == Kind::object) change(argument, escape(argument));
    if (kind == Kind::builder) change(argument, kNonzero);
    if (kind == Kind::intent && may_edit) change(argument, with_unknown_flags(values_, argument));
  }
  state_.slots[kResultSlot] = flow_.unknown_of(program_[named.signature.prototype].result, site());
  return Then::go_on;
}

Frame::Then Frame::call_platform(CallId id, const PlatformCall& call) {
  const Api api = survey_[id].api;
  if (starts_activity(api)) {
    for (const FoundStart& start : starts_of(api, call)) record(start);
  } else if (finishes_activity(api)) {
    const ClassId owner = program_[id].owner;
    const bool is_another = program_[owner].source == Source::app && call.receiver() != kHost &&
                            host() && !program_.is_a(host(), owner);
    if (!is_another) finish(api == Api::finish ? Finish::caller : Finish::others_too);
  } else {
    const bool asks_for_host = api == Api::get_intent || api == Api::get_class;
    const ClassId host_class = asks_for_host && call.receiver() == kHost ? host() : ClassId();
    const Effect effect = effect_of(api, call, host_class);
    if (effect.receiver) change(call.receiver(), effect.receiver);
    state_.slots[kResultSlot] = effect.result;
    return Then::go_on;
  }
  state_.slots[kResultSlot] = kUnknown;
  return Then::go_on;
}

void Frame::record(FoundStart start) {
  flow_.budget.spend(8 + state_.open_starts.size());
  start.is_doubtful = start.is_doubtful || has_guessed_;
  const bool is_open = start.kind != StartKind::pending_intent && state_.finish == Finish::none;
  if (is_open) {
    made_.insert(start);
    add_starts(state_.open_starts, {start});
    return;
  }
  // For the back stack, `finish()` just before a start does the same as just after it.
  if (start.kind != StartKind::pending_intent) start.finish = state_.finish;
  closed_.insert(start);
}

void Frame::finish(Finish kind) {
  state_.finish = std::max(state_.finish, kind);
  for (const FoundStart& start : std::exchange(state_.open_starts, {})) record(start);
}

}  // namespace launchcheck::dex
