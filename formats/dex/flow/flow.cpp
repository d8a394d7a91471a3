#include "formats/dex/flow/flow.h"

#include <algorithm>
#include <utility>

#include "formats/dex/flow/frame.h"

namespace launchcheck::dex {
namespace {

constexpr std::size_t kDeepestCall = 24;
/// An R8-merged class calls itself as another class, and looking up a field may rerun its reader.
constexpr std::ptrdiff_t kMostRecursion = 2;
constexpr std::size_t kMostCachedInstructions = 20'000;
constexpr std::size_t kStepsToStoreSummary = 64;

}  // namespace

Flow::Flow(const Program& app, const Survey& facts, std::string_view package, std::size_t steps)
    : program(app),
      survey(facts),
      budget(SIZE_MAX),
      values(budget),
      own_package(values.text(package)) {
  budget = Budget(steps);  // Only `summarize` may run out.
}

void Flow::set_host(ClassId host) {
  host_ = host;
  for_this_host_.clear();
  runs_.clear();
}

const Summary* Flow::summarize(const Invocation& invocation) {
  budget.spend(4 + invocation.arguments.size());
  for (const auto* known : {&for_any_host_, &for_this_host_}) {
    if (const auto found = known->find(invocation); found != known->end()) return &found->second;
  }
  if (call_stack_.size() >= kDeepestCall ||
      std::ranges::count(call_stack_, invocation.method) >= kMostRecursion) {
    return nullptr;
  }
  budget.spend(kStepsToStoreSummary);
  const std::shared_ptr<const Body> body = body_of(invocation.method);
  ++runs_[invocation.method];
  call_stack_.push_back(invocation.method);
  Summary summary = Frame(*this, *body, invocation).run();
  call_stack_.pop_back();
  // A recursive call may have stored its own, which others point to. Both are kept.
  auto& known = summary.depends_on_host ? for_this_host_ : for_any_host_;
  return &known.emplace(invocation, std::move(summary))->second;
}

std::vector<ValueId> Flow::mutable_inputs(const Invocation& invocation) const {
  std::vector<ValueId> inputs;
  for (const ValueId argument : invocation.arguments) values.collect_mutable(argument, inputs);
  for (const Member& field : values[invocation.fields].members) {
    values.collect_mutable(field.value, inputs);
  }
  return inputs;
}

ValueId Flow::unknown_of(ClassId type, Site origin) {
  return survey[type].kind == TypeKind::intent ? values.intern(unknown_intent(origin)) : kUnknown;
}

std::shared_ptr<const Body> Flow::body_of(MethodId method) {
  if (const auto found = bodies_.find(method); found != bodies_.end()) return found->second;
  if (cached_instructions_ > kMostCachedInstructions) {
    bodies_.clear();
    cached_instructions_ = 0;
  }
  auto body = std::make_shared<const Body>(program, method, budget);
  cached_instructions_ += body->size();
  bodies_.emplace(method, body);
  return body;
}

}  // namespace launchcheck::dex
