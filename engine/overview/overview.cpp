#include "engine/overview/overview.h"

#include "engine/lifecycle/finish.h"
#include "engine/overview/displacement.h"
#include "engine/overview/trimming.h"
#include "engine/services/lock_task.h"
#include "engine/stacks/movement.h"

namespace launchcheck {
namespace {

void file_entry(System& sys, Task& task) {
  RecentTasks& recents = sys.recents;
  Pool<Task>& tasks = sys.hierarchy.tasks;
  if (task.affinity) recents.by_affinity[task.affinity.name].push_top(tasks, task);
  if (task.base_component) recents.by_component[task.base_component].push_top(tasks, task);
  if (task.intent.flags.has(Flag::exclude_from_recents)) ++recents.excluded_count;
}

void unfile_entry(System& sys, Task& task) {
  RecentTasks& recents = sys.recents;
  Pool<Task>& tasks = sys.hierarchy.tasks;
  if (task.affinity) recents.by_affinity[task.affinity.name].erase(tasks, task);
  if (task.base_component) recents.by_component[task.base_component].erase(tasks, task);
  if (task.intent.flags.has(Flag::exclude_from_recents)) --recents.excluded_count;
}

void put_at_head(System& sys, Task& task) {
  sys.recents.listed.push_top(sys.hierarchy.tasks, task);
  task.recency = ++sys.recents.latest_recency;
}

void displace(System& sys, Task& task) {
  sys.because(Reason::displaced, task);
  remove_from_overview(sys, task);
  if (sys.has(Rule::hidden_tasks_destroyed) && task.stack && task.type != ActivityType::home) {
    task.listing = Listing::hidden;
    sys.recents.hidden.push_top(sys.hierarchy.tasks, task);
  }
}

void add_fresh_entry(System& sys, Task& task) {
  remove_from_overview(sys, task);
  for (const TaskId displaced : entries_displaced_by(sys, task)) displace(sys, sys[displaced]);
  task.listing = Listing::listed;
  ++sys.recents.listed_count;
  put_at_head(sys, task);
  file_entry(sys, task);
  if (sys.has(Rule::trims_when_idle)) {
    sys.recents.needs_trim = true;
  } else {
    trim_overview(sys);
  }
}

}  // namespace

std::uint32_t overview_cap(const System& sys) {
  if (sys.settings.overview_cap) return *sys.settings.overview_cap;
  if (sys.has(Rule::overview_lists_48)) return 48;
  return sys.has(Rule::overview_lists_100) ? 100 : 20;
}

void add_to_overview(System& sys, Task& task) {
  if (task.type == ActivityType::home && !sys.has(Rule::trims_when_idle)) destroy_hidden_tasks(sys);
  if (task.voice_session || sys.recents.listed.top == task.id) return;
  if (task.listing == Listing::listed) {
    sys.recents.listed.erase(sys.hierarchy.tasks, task);
    put_at_head(sys, task);
  } else {
    add_fresh_entry(sys, task);
  }
}

void remove_from_overview(System& sys, Task& task) {
  if (task.listing == Listing::unlisted) return;
  if (task.listing == Listing::hidden) {
    sys.recents.hidden.erase(sys.hierarchy.tasks, task);
  } else {
    sys.recents.listed.erase(sys.hierarchy.tasks, task);
    --sys.recents.listed_count;
    unfile_entry(sys, task);
  }
  task.listing = Listing::unlisted;
  retire_task(sys, task);
}

void remove_task(System& sys, Task& task, FinishCause cause) {
  finish_task(sys, task, cause);
  remove_from_overview(sys, task);
  end_lock_task_of(sys, task);
}

void on_task_emptied(System& sys, Task& task) {
  const bool never_shown = !task.has_been_visible && sys.has(Rule::documents);
  if (task.listing == Listing::hidden || task.auto_remove_from_recents || never_shown) {
    remove_from_overview(sys, task);
  }
}

void before_identity_change(System& sys, Task& task) {
  if (task.listing == Listing::listed) unfile_entry(sys, task);
}

void after_identity_change(System& sys, Task& task) {
  if (task.listing != Listing::listed) return;
  file_entry(sys, task);
  if (sys.has(Rule::identity_change_relists)) add_fresh_entry(sys, task);
}

void on_idle(System& sys) {
  if (!sys.has(Rule::trims_when_idle)) return;
  const ActivityId resumed = sys.lifecycle.resumed;
  if (resumed && sys[resumed].type == ActivityType::home) destroy_hidden_tasks(sys);
  if (sys.recents.needs_trim) {
    sys.recents.needs_trim = false;
    trim_overview(sys);
  }
}

}  // namespace launchcheck
