// Shows that each invariant can fail: the device plays one thing, and the judge is shown another.
#include <gtest/gtest.h>

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

#include "formats/scenario/parser.h"
#include "properties/invariants/judge.h"

namespace launchcheck::tampering {
namespace {

constexpr std::string_view kApps = R"(api 29
app com.a
activity Main launcher
activity Next
activity Top launchMode=singleTop
activity Task launchMode=singleTask
activity Only launchMode=singleInstance taskAffinity=com.only
activity Apart taskAffinity=com.apart
activity Brief noHistory=true
activity Once finishOnTaskLaunch=true
app com.b
activity Far launcher
activity Hidden exported=false
tap Main
)";

/// What the last step left behind, open to changes that no engine should make.
struct Evidence {
  ActivityRecord& activity(std::string_view name, std::uint32_t number = 1) const {
    for (std::size_t slot = 0;; ++slot) {
      ActivityRecord& record = hierarchy.activities[ActivityId(slot)];
      const Instance instance = record.instance;
      if (catalog.names[catalog[instance.component].name] == name && instance.number == number) {
        return record;
      }
    }
  }
  Task& task_of(std::string_view name) const { return hierarchy.tasks[activity(name).task]; }
  Event& event(EventKind kind) const {
    return *std::ranges::find(outcome.events, kind, &Event::kind);
  }
  void drop(EventKind kind) const {
    std::erase_if(outcome.events, [&](const Event& event) { return event.kind == kind; });
  }

  Hierarchy& hierarchy;
  Outcome& outcome;
  Catalog& catalog;
};

struct Case {
  std::string_view invariant;
  std::string_view steps;  ///< After `tap Main`.
  std::string_view told;   ///< If set, the judge takes the last step for this one.
  void (*tamper)(const Evidence&) = nullptr;
};

const std::vector<Case>& cases() {
  using E = const Evidence&;
  static const std::vector<Case> all{
      {"well-formed", "start Next", "", [](E e) { ++e.task_of("Main").activity_count; }},
      {"top-is-resumed", "start Next", "", [](E e) { e.activity("Next").finishing = true; }},
      {"finished-are-destroyed", "start Next\nback", "",
       [](E e) { e.activity("Next").state = ActivityState::stopped; }},
      {"order-is-stable", "start Apart flags=NEW_TASK\nstart Main flags=NEW_TASK", "wait 1s"},
      {"identity-is-stable", "start Next", "", [](E e) { e.task_of("Main").root_affinity = {}; }},
      {"deterministic", "start Next", "start Top"},
      {"index-matches-scan", "start Apart", "",
       [](E e) { e.task_of("Main").root_affinity = e.activity("Apart").affinity; }},
      {"no-finishing-reuse",
       "start Top\nfinish &\nstart Main from=Main#1 flags=CLEAR_TOP|SINGLE_TOP &", "",
       [](E e) { e.event(EventKind::intent_addressed).record = e.activity("Top").id; }},
      {"right-task-reused", "start Next flags=NEW_TASK|MULTIPLE_TASK", "start Next flags=NEW_TASK"},
      {"lands-in-right-task", "start Apart flags=NEW_TASK", "start Apart"},
      {"adds-only-when-due", "start Main flags=SINGLE_TOP", "start Main"},
      {"start-shows-target", "start Next", "start Top"},
      {"refusal-changes-nothing", "start Next", "",
       [](E e) { e.outcome.result = StartResult::permission_denied; }},
      {"single-instance-unique", "start Only\nstart Main\nstart Only request=1", "",
       [](E e) { e.activity("Only", 2).result_to = {}; }},
      {"single-instance-alone", "start Only request=1", "",
       [](E e) { e.activity("Only").result_to = {}; }},
      {"single-task-unique", "start Task\nstart Task request=1", "start Task"},
      {"single-top-not-doubled", "start Main", "start Main flags=SINGLE_TOP"},
      {"clear-top-clears", "start Next\nstart Main", "start Main flags=CLEAR_TOP"},
      {"clear-task-leaves-one", "start Next flags=NEW_TASK",
       "start Next flags=NEW_TASK|CLEAR_TASK"},
      {"reorder-raises", "start Next\nstart Main", "start Main flags=REORDER_TO_FRONT"},
      {"reset-obeys-attributes", "start Once\nstart Next flags=NEW_TASK",
       "start Next flags=NEW_TASK|RESET_TASK_IF_NEEDED"},
      {"intent-not-lost", "start Top\nstart Top", "", [](E e) { e.drop(EventKind::new_intent); }},
      {"result-at-most-once", "start Next request=1\nfinish", "",
       [](E e) {
         const Event again = e.event(EventKind::result);
         e.outcome.events.push_back(again);
       }},
      {"one-result", "start Next request=1\nfinish", "", [](E e) { e.drop(EventKind::result); }},
      {"no-silent-loss", "start Next\nstart Main flags=CLEAR_TOP", "start Main"},
      {"finish-takes-its-own", "start Next\nfinish", "finish-affinity"},
      {"no-history-gone", "start Next\nstart Top", "",
       [](E e) { e.activity("Next").intent.flags.add(Flag::no_history); }},
      {"gesture-shows-its-task", "wait 1s", "home"},
      {"overview-is-current", "start Next", "",
       [](E e) { e.task_of("Main").listing = Listing::unlisted; }},
      {"home-holds", "home\nstart Far from=shell", "start Far from=app:com.b flags=NEW_TASK"},
      {"pending-drains", "home\nstart Far from=app:com.b flags=NEW_TASK", "",
       [](E e) { e.outcome.events.push_back({.kind = EventKind::launch_queued}); }},
      {"background-stays-behind", "wait 11s\nstart Far from=shell",
       "start Far from=app:com.b flags=NEW_TASK"},
      {"task-isolation", "start Next flags=NEW_TASK", "start Far flags=NEW_TASK"},
      {"user-isolation", "switch-user 10\ntap Main\nstart Next", "",
       [](E e) { e.activity("Next").user = UserId::owner; }},
      {"private-stays-private", "start Far", "start Hidden"},
      {"lock-task-contains", "lock-task\nstart Next", "",
       [](E e) { e.event(EventKind::created).task = TaskNumber{9}; }},
      {"pinned-stays-front", "lock-task\nunlock-task", "wait 1s"},
  };
  return all;
}

Scenario scenario_of(const Case& test) {
  return parse_scenarios(std::string(kApps).append(test.steps).append("\n").append(test.told))
      .front();
}

/// Whether a violation that is no known break is found.
bool fails(const Case& test, Scrutiny scrutiny, bool honestly) {
  Scenario scenario = scenario_of(test);
  const Step told = scenario.steps.back();
  if (!test.told.empty()) scenario.steps.pop_back();
  const Step last = scenario.steps.back();
  scenario.steps.pop_back();

  Device device(scenario.declared.catalog, Release(scenario.levels.front()));
  Judge judge({find_invariant(test.invariant)->id}, scrutiny);
  bool failed = false;
  const auto note = [&](std::span<const Violation> violations) {
    for (const Violation& violation : violations) failed |= !violation.known_break;
  };
  judge.begin(device);
  for (const Step& step : scenario.steps) note(judge.play(device, step));
  judge.prepare(device, honestly ? last : told);
  device.apply(last);
  if (!honestly && test.tamper != nullptr) {
    test.tamper({const_cast<Hierarchy&>(device.hierarchy()), const_cast<Outcome&>(device.outcome()),
                 scenario.declared.catalog});
  }
  note(judge.review(device, honestly ? last : told));
  // An incremental judge must notice at the step itself.
  if (scrutiny == Scrutiny::full) note(judge.conclude(device));
  return failed;
}

TEST(Invariants, EachHoldsOnTheEngineAndFailsOnTamperedEvidence) {
  for (const Invariant& invariant : all_invariants()) {
    SCOPED_TRACE(invariant.name);
    const auto test = std::ranges::find(cases(), invariant.name, &Case::invariant);
    ASSERT_NE(test, cases().end());
    EXPECT_FALSE(fails(*test, Scrutiny::full, /*honestly=*/true));
    EXPECT_TRUE(fails(*test, Scrutiny::full, /*honestly=*/false));
    if (invariant.name == "deterministic") continue;  // It speaks only when the case is over.
    EXPECT_TRUE(fails(*test, Scrutiny::incremental, /*honestly=*/false));
  }
}

}  // namespace
}  // namespace launchcheck::tampering
