#include <cassert>

#include "engine/lookup/lookup.h"

namespace launchcheck {
namespace {

/// Documents are told apart by component and data, never by affinity.
bool affinity_counts(const System& sys, const Task& task, const LookupQuery& query) {
  const bool either_is_document = query.intent.is_document() || task.intent.is_document();
  return task.root_affinity && !(either_is_document && sys.has(Rule::documents));
}

bool is_ideal_match(const System& sys, const Task& task, const LookupQuery& query) {
  if (task.base_component != query.target && task.pushed_component != query.target) return false;
  if (sys.has(Rule::documents) && document_of(task.intent) != document_of(query.intent)) {
    return false;
  }
  return sys.has(Rule::ideal_match_first) || !affinity_counts(sys, task, query);
}

bool is_affinity_match(const System& sys, const Task& task, const LookupQuery& query) {
  return task.root_affinity == query.affinity && task.display == query.preferred_display &&
         affinity_counts(sys, task, query);
}

/// The top of `task`, unless the lookup has to pass the task by.
const ActivityRecord* reusable_top(const System& sys, const Task& task, const LookupQuery& query) {
  if (task.user != query.user || task.voice_session) return nullptr;
  const bool any_type = query.type == ActivityType::standard && !sys.has(Rule::typed_lookup);
  if (task.type != query.type && !any_type) return nullptr;
  for (const ActivityRecord& activity : sys.hierarchy.top_down(task)) {
    if (activity.finishing || (activity.overlay && sys.has(Rule::overlay_is_not_top))) continue;
    return activity.launch_mode == LaunchMode::single_instance ? nullptr : &activity;
  }
  return nullptr;
}

bool is_second_choice(const System& sys, const Task& task, const LookupQuery& query) {
  return task.display != query.preferred_display && sys.has(Rule::preferred_display_first);
}

TaskMatch scan_for_task(const System& sys, const LookupQuery& query) {
  TaskMatch on_other_display;
  TaskMatch by_affinity;
  for (const Task& task : sys.hierarchy.front_to_back()) {
    const ActivityRecord* top = reusable_top(sys, task, query);
    if (top == nullptr) continue;
    if (is_ideal_match(sys, task, query)) {
      if (!is_second_choice(sys, task, query)) return {top->id};
      if (!on_other_display.top) on_other_display = {top->id};
    } else if (!by_affinity.top && is_affinity_match(sys, task, query)) {
      by_affinity = {.top = top->id, .by_affinity = true};
      if (!sys.has(Rule::ideal_match_first)) break;
    }
  }
  return on_other_display.top ? on_other_display : by_affinity;
}

struct Candidate {
  const Task* task = nullptr;
  ActivityId top;
  bool second_choice = false;

  [[nodiscard]] bool beats(const Candidate& other) const {
    if (task == nullptr || other.task == nullptr) return task != nullptr;
    return second_choice != other.second_choice ? other.second_choice
                                                : task->rank > other.task->rank;
  }
};

Candidate first_ideal_match(const System& sys, const auto& bucket, const LookupQuery& query) {
  Candidate best;
  for (const Task& task : bucket) {
    if (!is_ideal_match(sys, task, query)) continue;
    const ActivityRecord* top = reusable_top(sys, task, query);
    if (top == nullptr) continue;
    if (!is_second_choice(sys, task, query)) return {&task, top->id};
    if (best.task == nullptr) best = {.task = &task, .top = top->id, .second_choice = true};
  }
  return best;
}

Candidate first_affinity_match(const System& sys, const LookupQuery& query) {
  for (const Task& task : sys.index.with_root_affinity(sys.hierarchy.tasks, query.affinity.name)) {
    if (!is_affinity_match(sys, task, query)) continue;
    if (const ActivityRecord* top = reusable_top(sys, task, query)) return {&task, top->id};
  }
  return {};
}

TaskMatch look_up_task(const System& sys, const LookupQuery& query) {
  assert(sys.keeps_index());
  const Pool<Task>& tasks = sys.hierarchy.tasks;
  const Symbol document = sys.has(Rule::documents) ? document_of(query.intent) : Symbol{};
  Candidate ideal =
      first_ideal_match(sys, sys.index.based_on(tasks, query.target, document), query);
  const Candidate pushed = first_ideal_match(sys, sys.index.pushed_for(tasks, query.target), query);
  if (pushed.beats(ideal)) ideal = pushed;
  if (ideal.top && sys.has(Rule::ideal_match_first)) return {ideal.top};

  const Candidate affine = first_affinity_match(sys, query);
  if (affine.beats(ideal)) return {.top = affine.top, .by_affinity = true};
  return {ideal.top};
}

}  // namespace

TaskMatch find_task(const System& sys, const LookupQuery& query, Lookup lookup) {
  return lookup == Lookup::index ? look_up_task(sys, query) : scan_for_task(sys, query);
}

LookupQuery query_for(const ActivityRecord& activity, DisplayId preferred_display) {
  return {.intent = activity.intent,
          .target = activity.instance.component,
          .affinity = activity.affinity,
          .user = activity.user,
          .type = activity.type,
          .preferred_display = preferred_display};
}

}  // namespace launchcheck
