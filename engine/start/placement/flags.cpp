#include "engine/start/placement/flags.h"

#include "engine/lifecycle/delivery.h"
#include "engine/services/packages.h"
#include "engine/tasks/identity.h"

namespace launchcheck {
namespace {

constexpr Flags kDocumentFlags = Flag::new_document | Flag::multiple_task;

void drop_document_flags(System& sys, Starter& start, Flags dropped) {
  if (start.flags.has_any(dropped)) sys.because(Reason::document_dropped);
  start.flags.remove(dropped);
}

void apply_document_mode(System& sys, Starter& start, DocumentLaunchMode mode) {
  if (start.has(Flag::new_document) && start.is_single_task_or_instance()) {
    drop_document_flags(sys, start, kDocumentFlags);
  } else if (mode == DocumentLaunchMode::into_existing || mode == DocumentLaunchMode::always) {
    start.flags.add(Flag::new_document);
  } else if (mode == DocumentLaunchMode::never) {
    if (start.is(LaunchMode::single_instance_per_task) && !start.has(Flag::new_document)) return;
    drop_document_flags(sys, start,
                        sys.has(Rule::never_drops_document) ? kDocumentFlags : Flag::multiple_task);
  }
}

void cancel_result_if_new_task(System& sys, Starter& start) {
  ResultLink& link = start.activity.result_to;
  if (!link || !start.has(Flag::new_task)) return;
  sys.because(Reason::new_task_cancels_result, link.receiver.instance);
  cancel_result(sys, link);
}

void adjust_for_documents(System& sys, Starter& start) {
  const DocumentLaunchMode mode = document_mode_of(sys, start.activity);
  apply_document_mode(sys, start, mode);
  start.options.behind &= start.has(Flag::new_document) && !start.is_single_task_or_instance();
  if (start.is(LaunchMode::single_instance_per_task)) start.flags.add(Flag::new_task);
  cancel_result_if_new_task(sys, start);
  if (start.has(Flag::new_document) && !start.activity.result_to) {
    sys.because(Reason::document_task);
    start.flags.add(Flag::new_task);
  }
  if (start.has(Flag::new_task) && (start.options.behind || mode == DocumentLaunchMode::always)) {
    start.flags.add(Flag::multiple_task);
  }
}

bool adjust_for_in_task(System& sys, Starter& start, Task& task) {
  const bool is_empty = sys.root_of(task) == nullptr;
  if (!task.has_base_intent() ||
      (start.is_single_task_or_instance() &&
       (!is_empty || task.intent.component != start.activity.intent.component))) {
    sys.because(Reason::in_task_refused, task);
    return false;
  }
  sys.because(Reason::in_task_chosen, task);
  start.adding = is_empty || !start.has(Flag::new_task);
  if (is_empty) {
    // The task is being started afresh, so it keeps the kind that its base intent gave it.
    constexpr Flags kKind = kDocumentFlags | Flag::new_task | Flag::retain_in_recents;
    start.flags.remove(kKind);
    start.flags.add(Flags(task.intent.flags.bits() & kKind.bits()));
    start.activity.intent.flags = start.flags;
    identify_task(sys, task, start.activity);
  }
  return true;
}

void imply_new_task(System& sys, Starter& start) {
  if (start.has(Flag::new_task)) return;
  if (!start.request.source) {
    sys.because(Reason::new_task_without_source);
  } else if (start.request.source_is_single_instance) {
    sys.because(Reason::new_task_from_single_instance, start.request.source.instance);
  } else if (start.is_single_task_or_instance()) {
    sys.because(Reason::new_task_by_launch_mode);
  } else {
    return;
  }
  start.flags.add(Flag::new_task);
}

/// A finishing source's task may be about to go, so the start must not rely on it.
void forget_finishing_source(System& sys, Starter& start) {
  if (!start.request.source) return;
  const bool is_gone = start.source == nullptr;
  if (!is_gone && (!start.source->finishing || sys.has(Rule::finishing_source_kept))) return;
  if (!start.has(Flag::new_task)) {
    sys.because(Reason::new_task_from_finishing_source, start.request.source.instance);
    start.flags.add(Flag::new_task);
    const bool task_goes_on = !is_gone && sys.top_of(sys[start.source->task]) != nullptr;
    if (!task_goes_on || !sys.has(Rule::only_last_source_lends)) start.lender = start.source;
  }
  start.source = nullptr;
}

}  // namespace

bool adjust_flags(System& sys, Starter& start) {
  if (sys.has(Rule::documents)) adjust_for_documents(sys, start);

  Task*& in_task = start.options.in_task;
  if (in_task != nullptr &&
      (in_task->listing != Listing::listed || in_task->user != start.activity.user)) {
    in_task = nullptr;
  }
  if (in_task == nullptr) {
    imply_new_task(sys, start);
  } else if (!adjust_for_in_task(sys, start, *in_task)) {
    return false;
  }
  forget_finishing_source(sys, start);
  if (sys.has(Rule::implied_new_task_cancels)) cancel_result_if_new_task(sys, start);

  const bool lacks_a_side = !start.has(Flag::new_task) || start.source == nullptr;
  if (!sys.has(Rule::split_screen) || (lacks_a_side && sys.has(Rule::adjacent_needs_source))) {
    start.flags.remove(Flag::launch_adjacent);
  }
  if (sys.has(Rule::flags_written_back)) start.activity.intent.flags = start.flags;
  return true;
}

}  // namespace launchcheck
