#include <cstddef>

#include "properties/apps/rules/rules.h"

namespace launchcheck::apps {
namespace {

/// The live activity that owes the result which `launch` asked for, if any.
Instance debtor_of(const Device& device, LaunchId launch) {
  Instance debtor;
  for_each_app_task(device, [&](const Task& task, const ActivityRecord&) {
    for_each_live(device, task, [&](const ActivityRecord& activity) {
      if (activity.result_to && activity.result_to.launch == launch) debtor = activity.instance;
    });
  });
  return debtor;
}

bool is_users_choice(FinishCause cause) {
  return cause == FinishCause::requested || cause == FinishCause::swiped ||
         cause == FinishCause::process_died;
}

/// How a request ended that nobody owes a result for, although its callee has not finished.
Flaw flaw_of_cut_link(const Moment& now) {
  const bool adds_task = now.step.start.intent.flags.has(Flag::new_task);
  const bool cancelled = adds_task || now.own_event(EventKind::result) != nullptr;
  return cancelled ? Flaw::result_cancelled_early : Flaw::result_never_sent;
}

bool duplicates(const Moment& now, Instance callee) {
  return now.step.kind == StepKind::start && now.step.start.request < 0 &&
         now.target == callee.component &&
         now.app.catalog()[now.target].launch_mode == LaunchMode::single_task &&
         now.own_event(EventKind::created) != nullptr;
}

}  // namespace

void ResultDelivered::after(const Moment& now, Violations& found) {
  std::size_t kept = 0;
  for (Request request : open_) {
    if (follow(request, now, found)) open_[kept++] = request;
  }
  open_.resize(kept);

  const Instance caller = now.device.outcome().caller;
  if (now.step.kind != StepKind::start || now.step.start.request < 0 || !now.started()) return;
  if (!caller || !(now.app.owns(caller.component) || now.app.owns(now.target))) return;
  const LaunchId launch = now.device.outcome().launch;
  Request request{launch, caller, debtor_of(now.device, launch)};
  if (!request.callee) {
    if (find_live(now.device, caller) == nullptr) return;
    found.push_back({flaw_of_cut_link(now), now.target, caller.component});
  } else if (follow(request, now, found)) {
    open_.push_back(request);
  }
}

bool ResultDelivered::follow(Request& request, const Moment& now, Violations& found) {
  if (find_live(now.device, request.caller) == nullptr) {
    const Event* finished = now.finishing_of(request.caller);
    if (finished != nullptr && !is_users_choice(finished->cause)) {
      found.push_back({Flaw::caller_finished, request.caller.component});
    }
    return false;
  }
  const Instance debtor = debtor_of(now.device, request.launch);
  if (!debtor) {
    // A callee that lives on without the debt has forwarded it to a start that dropped it.
    if (find_live(now.device, request.callee) != nullptr && now.started()) {
      found.push_back({flaw_of_cut_link(now), now.target, request.caller.component});
    }
    return false;
  }
  if (debtor == request.callee && duplicates(now, debtor)) {
    found.push_back({Flaw::callee_duplicated, debtor.component, request.caller.component});
  }
  request.callee = debtor;
  return true;
}

}  // namespace launchcheck::apps
