#include "formats/dex/model/starts.h"

#include <algorithm>
#include <utility>

#include "engine/packages/intent.h"

namespace launchcheck::dex {
namespace {

/// Stands for a request code that is chosen at run time.
constexpr int kSomeRequest = 0;

std::vector<ValueId> elements_of(const Value& array) {
  if (array.kind != Kind::array) return {kUnknown};
  std::vector<ValueId> elements;
  elements.reserve(array.members.size());
  for (const Member& element : array.members) elements.push_back(element.value);
  // It was filled by code that is not followed.
  if (elements.empty()) elements.push_back(kUnknown);
  return elements;
}

/// As `TaskStackBuilder.getIntents` gives them: the first one resets the task.
std::vector<ValueId> stack_intents(const PlatformCall& call) {
  Values& values = call.values();
  std::vector<ValueId> intents = elements_of(values[call.receiver()]);
  Value first = values[intents.front()];
  if (first.kind != Kind::intent) first = unknown_intent(call.site());
  first.scalar |= (Flag::new_task | Flag::clear_task | Flag::task_on_home).bits();
  intents.front() = values.intern(std::move(first));
  return intents;
}

std::vector<ValueId> intents_of(Api api, const PlatformCall& call) {
  if (api == Api::start_stack || api == Api::pending_stack) return stack_intents(call);
  if (api == Api::launch) {
    const ValueId input = call.first_argument();
    if (call.values()[input].kind == Kind::intent) return {input};
    return {};
  }
  if (const ValueId array = call.argument(TypeKind::intent_array)) {
    return elements_of(call.values()[array]);
  }
  const ValueId intent = call.argument(TypeKind::intent);
  return {intent ? intent : kUnknown};
}

int request_of(Api api, const PlatformCall& call) {
  if (api == Api::launch) return kSomeRequest;
  if (api != Api::start_for_result && api != Api::start_if_needed) return kNoRequest;
  const ValueId argument = call.argument(TypeKind::integer);
  const auto code = argument ? call.values().number_of(argument) : std::nullopt;
  return code ? std::max(static_cast<int>(*code), kNoRequest) : kSomeRequest;
}

ValueId context_of(const PlatformCall& call) {
  const ValueId passed = call.argument(TypeKind::context);
  const ValueId context = passed ? passed : call.receiver();
  if (context == kHost || context == kApplication) return context;
  const bool is_background =
      call.flow().survey[call.named().owner].component == ComponentKind::background;
  return is_background ? kApplication : kUnknown;
}

Site source_of(const PlatformCall& call, const Value& intent) {
  const Flow& flow = call.flow();
  const Signature signature = flow.program[call.site().method].signature;
  const bool is_wrapper =
      std::ranges::any_of(flow.program[signature.prototype].parameters,
                          [&](ClassId type) { return flow.survey[type].kind == TypeKind::intent; });
  return is_wrapper && intent.origin.method != call.site().method ? intent.origin : call.site();
}

}  // namespace

std::vector<FoundStart> starts_of(Api api, const PlatformCall& call) {
  Values& values = call.values();
  FoundStart start{.context = context_of(call), .request = request_of(api, call)};
  if (api == Api::start_if_needed) start.kind = StartKind::if_needed;
  if (api == Api::pending_intent || api == Api::pending_stack) {
    start.kind = StartKind::pending_intent;
  }

  std::vector<FoundStart> starts;
  for (const ValueId id : intents_of(api, call)) {
    if (id == kNull) continue;
    start.intent =
        values[id].kind == Kind::intent ? id : values.intern(unknown_intent(call.site()));
    start.site = call.site();
    start.source = source_of(call, values[start.intent]);
    starts.push_back(start);
  }
  return starts;
}

}  // namespace launchcheck::dex
