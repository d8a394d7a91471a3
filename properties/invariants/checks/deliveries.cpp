// New intents and results, followed from when they are promised to when they arrive.
#include <algorithm>
#include <cstddef>
#include <iterator>
#include <optional>
#include <vector>

#include "properties/invariants/checks/checks.h"

namespace launchcheck::invariants {
namespace {

/// Returns whether there was such a debt.
bool pay(std::vector<Debt>& debts, const Event& event) {
  const auto found = std::ranges::find_if(debts, [&](const Debt& debt) {
    return debt.launch == event.launch && debt.creditor == event.instance &&
           debt.request == event.request;
  });
  if (found == debts.end()) return false;
  debts.erase(found);
  return true;
}

bool finished_earlier_in_step(const Trial& trial, const Event& event) {
  return std::any_of(trial.outcome.events.data(), &event, [&](const Event& past) {
    return past.kind == EventKind::finished && past.instance == event.instance;
  });
}

void note_addressed(Trial& trial, const Event& event) {
  const Launch* launch = event.launch == trial.outcome.launch ? trial.launch : nullptr;
  if (launch != nullptr && event.instance.component != launch->request.target) {
    trial.fail("{activity} was given an intent for another activity.", &trial.subject_of(event));
  }
  if (finished_earlier_in_step(trial, event)) {
    const bool reset = trial.happened(EventKind::task_reset);
    trial.fail("The intent went to {activity}, which the same start had finished.",
               &trial.subject_of(event),
               reset ? std::optional(BreakId::intent_to_stale_top) : std::nullopt);
    // An activity that still shows is handed the intent at once, finishing or not.
    const bool last = &event == &trial.outcome.events.back();
    if (last || std::next(&event)->kind != EventKind::new_intent) return;
  }
  std::vector<Debt>& owed = trial.history.intents_owed;
  const bool again = std::any_of(trial.outcome.events.data(), &event, [&](const Event& past) {
    return past.kind == event.kind && past.launch == event.launch && past.record == event.record;
  });
  // API 26 delivers to a reopened document both as it clears the top and as single-top.
  if (again &&
      (trial.at_least(27) || (launch != nullptr && !launch->request.intent.is_document()))) {
    trial.fail("{activity} was given one start's intent twice.", &trial.subject_of(event));
  }
  owed.push_back({event.launch, event.instance});
}

void note_finished(Trial& trial, const Event& event) {
  std::erase_if(trial.history.intents_owed, [&](const Debt& debt) {
    if (debt.creditor != event.instance) return false;
    if (debt.launch == event.launch) {
      // A reset finishes it, or changes the task so that the second clearing of the top does.
      const bool cleared =
          event.cause == FinishCause::clear_task || trial.happened(EventKind::task_reset);
      trial.fail("A start gave {activity} its intent and then finished it.",
                 &trial.subject_of(event),
                 cleared ? std::optional(BreakId::intent_before_clearing) : std::nullopt);
    }
    return true;
  });
}

/// Whether `launch` carried the result link of `request`.
bool carries(const Trial& trial, LaunchId launch, LaunchId request) {
  if (launch == request) return true;
  if (launch == trial.outcome.launch) {
    return forwarded_by(trial.step, trial.outcome, trial.before.hierarchy) == request;
  }
  const HeldStart* held = trial.history.find_held(launch);
  return held != nullptr && held->forwards == request;
}

/// Whether a live activity or a held start has yet to answer the request.
bool awaits_answer(const Trial& trial, LaunchId request) {
  for (std::size_t slot = 0; slot < trial.after.activities.slot_count(); ++slot) {
    const ActivityRecord& activity = trial.after[ActivityId(slot)];
    if (activity.result_to && activity.result_to.launch == request && is_live(activity)) {
      return true;
    }
  }
  const auto still_held = [&](LaunchId launch) {
    return carries(trial, launch, request) &&
           std::ranges::none_of(trial.outcome.events, [&](const Event& event) {
             return event.launch == launch && (event.kind == EventKind::launch_replayed ||
                                               event.kind == EventKind::launch_dropped);
           });
  };
  return std::ranges::any_of(trial.history.held, still_held, &HeldStart::launch) ||
         (trial.happened(EventKind::launch_queued) && still_held(trial.outcome.launch));
}

/// The code that the request is answered with, if it is this step that answers it.
int code_due(const Trial& trial, LaunchId request) {
  if (trial.step.kind != StepKind::finish) return kResultCanceled;
  for (const Event& event : trial.outcome.events) {
    if (event.kind != EventKind::finished || event.cause != FinishCause::requested) continue;
    const ActivityRecord* earlier = trial.before.version_of(trial.subject_of(event));
    const bool answers =
        earlier != nullptr && earlier->result_to && earlier->result_to.launch == request;
    return answers ? trial.step.result_code : kResultCanceled;
  }
  return kResultCanceled;
}

std::optional<BreakId> why_unanswered(const Trial& trial, LaunchId request) {
  for (const Event& event : trial.outcome.events) {
    if (event.kind == EventKind::intent_addressed && carries(trial, event.launch, request)) {
      return BreakId::old_instance_never_answers;
    }
  }
  const bool pinned = trial.before.locked_task || trial.device.locked_task() != nullptr;
  if (trial.outcome.result == StartResult::return_lock_task_mode_violation ||
      (pinned && trial.replayed)) {
    return BreakId::lock_violation_never_answers;
  }
  return std::nullopt;
}

/// Whether the launch that carried the request was one of which Android promises no answer.
bool is_outside_promise(const Trial& trial, LaunchId request) {
  const auto unusual = [&](LaunchId launch, const Start& start) {
    return carries(trial, launch, request) && start.options != StartOptions{};
  };
  if (unusual(trial.outcome.launch, trial.step.start)) return true;
  return std::ranges::any_of(
             trial.history.held,
             [&](const HeldStart& held) { return unusual(held.launch, held.start); }) ||
         trial.happened(EventKind::launch_dropped);
}

/// Returns whether the request is over.
bool judge_request(Trial& trial, OpenRequest& request) {
  const auto result = std::ranges::find_if(trial.outcome.events, [&](const Event& event) {
    return event.kind == EventKind::result && event.launch == request.launch;
  });
  const bool answered = result != trial.outcome.events.end();
  const ActivityRecord& requester = trial.after[request.requester.id];
  if (!request.code) {
    if (awaits_answer(trial, request.launch)) {
      if (answered) trial.fail("{activity} got its result before it was given.", &requester);
      return answered || !is_live(requester);
    }
    if (!answered && is_outside_promise(trial, request.launch)) return true;
    request.code = code_due(trial, request.launch);
    request.excuse = why_unanswered(trial, request.launch);
  }
  if (answered && result->code != *request.code) {
    trial.fail("{activity} got another result code than was set.", &requester);
  }
  if (answered || !is_live(requester)) return true;
  if (requester.has_deliveries) return false;
  trial.fail("{activity} will never get the result that it asked for.", &requester, request.excuse);
  return true;
}

}  // namespace

bool check_intent_not_lost(Trial& trial) {
  std::vector<Debt>& owed = trial.history.intents_owed;
  if (owed.empty() && !trial.happened(EventKind::intent_addressed) &&
      !trial.happened(EventKind::new_intent)) {
    return false;
  }
  bool any = !owed.empty();
  for (const Event& event : trial.outcome.events) {
    if (event.kind == EventKind::intent_addressed) {
      any = true;
      note_addressed(trial, event);
    } else if (event.kind == EventKind::new_intent && !pay(owed, event)) {
      trial.fail("{activity} got an intent that no start had for it.", &trial.subject_of(event));
    } else if (event.kind == EventKind::finished && !owed.empty()) {
      note_finished(trial, event);
    }
  }
  const ActivityRecord* resumed = trial.resumed;
  if (!owed.empty() && resumed != nullptr && std::erase_if(owed, [&](const Debt& debt) {
                                               return debt.creditor == resumed->instance;
                                             }) > 0) {
    trial.fail("{activity} is resumed without the intent that was sent to it.", resumed);
  }
  return any;
}

bool check_result_at_most_once(Trial& trial) {
  std::vector<Debt>& allowed = trial.history.results_allowed;
  bool any = false;
  for (const Event& event : trial.outcome.events) {
    if (event.kind == EventKind::result_requested) {
      allowed.push_back({event.launch, event.instance, event.request});
    } else if (event.kind == EventKind::finished) {
      std::erase_if(allowed, [&](const Debt& debt) { return debt.creditor == event.instance; });
    } else if (event.kind == EventKind::result) {
      any = true;
      if (pay(allowed, event)) continue;
      trial.fail("{activity} got a result that it was not waiting for.", &trial.subject_of(event));
    }
  }
  return any;
}

bool check_one_result(Trial& trial) {
  std::vector<OpenRequest>& requests = trial.history.requests;
  for (const Event& event : trial.outcome.events) {
    if (event.kind == EventKind::result_requested && !trial.may_be_intercepted()) {
      requests.push_back({event.launch, trial.subject_of(event).token()});
    }
  }
  if (requests.empty()) return false;
  std::size_t kept = 0;
  for (OpenRequest& request : requests) {
    if (!judge_request(trial, request)) requests[kept++] = request;
  }
  requests.resize(kept);
  return true;
}

}  // namespace launchcheck::invariants
