#include "engine/overview/displacement.h"

#include <algorithm>
#include <cstdint>
#include <vector>

#include "engine/overview/overview.h"

namespace launchcheck {
namespace {

/// By default an activity's documents may fill a sixth of the list, and at most half.
constexpr std::uint32_t kDefaultDocumentShare = 6;
constexpr std::uint32_t kLargestDocumentShare = 2;

bool is_document_task(const System& sys, const Task& task) {
  return task.intent.is_document() && sys.has(Rule::documents);
}

bool allows_several_tasks(const Task& task) {
  return task.intent.flags.has(Flag::multiple_task) &&
         task.intent.flags.has_any(Flag::new_task | Flag::new_document);
}

bool are_of_one_kind(const System& sys, const Task& task, const Task& other) {
  if (task.user != other.user || is_document_task(sys, task) != is_document_task(sys, other)) {
    return false;
  }
  if (!sys.has(Rule::displaces_within_stack)) return true;
  const bool in_other_window =
      task.stack && other.stack && sys[task.stack].kind != sys[other.stack].kind;
  return task.type == other.type && !in_other_window;
}

void collect_displaced_documents(System& sys, const Task& task, std::vector<TaskId>& displaced) {
  const std::uint32_t cap = overview_cap(sys);
  std::uint32_t room = task.max_recents != 0
                           ? std::min<std::uint32_t>(task.max_recents, cap / kLargestDocumentShare)
                           : cap / kDefaultDocumentShare;
  for (const Task& other :
       walk_down<&Task::in_overview>(sys.hierarchy.tasks, sys.recents.listed.top)) {
    if (!are_of_one_kind(sys, task, other)) continue;
    if (other.base_component != task.base_component &&
        sys.has(Rule::documents_count_by_component)) {
      continue;
    }
    if (room > 1) {
      --room;
      const bool replaced = sys.has(Rule::equal_document_displaced) &&
                            !allows_several_tasks(task) && task.intent.filter_equals(other.intent);
      if (!replaced) continue;
    }
    displaced.push_back(other.id);
  }
}

void collect_displaced_tasks(System& sys, const Task& task, std::vector<TaskId>& displaced) {
  if (allows_several_tasks(task) && sys.has(Rule::multiple_task_keeps_entry)) return;
  const auto same_affinity = [&](const Task& other) {
    return task.affinity && task.affinity == other.affinity;
  };
  for (const Task& other : sys.recents.by_affinity.walk(sys.hierarchy.tasks, task.affinity.name)) {
    if (same_affinity(other) && are_of_one_kind(sys, task, other)) displaced.push_back(other.id);
  }
  for (const Task& other :
       sys.recents.by_component.walk(sys.hierarchy.tasks, task.base_component)) {
    if (!same_affinity(other) && task.intent.filter_equals(other.intent) &&
        are_of_one_kind(sys, task, other)) {
      displaced.push_back(other.id);
    }
  }
}

}  // namespace

std::span<const TaskId> entries_displaced_by(System& sys, const Task& task) {
  std::vector<TaskId>& displaced = sys.overview_rivals;
  displaced.clear();
  if (is_document_task(sys, task)) {
    collect_displaced_documents(sys, task, displaced);
  } else {
    collect_displaced_tasks(sys, task, displaced);
  }
  if (displaced.size() <= 1 || !sys.has(Rule::displaces_one)) return displaced;
  return {&*std::ranges::max_element(displaced, {}, [&](TaskId id) { return sys[id].recency; }), 1};
}

}  // namespace launchcheck
