#include "mutants/faults/fault.h"

namespace launchcheck::mutants {

std::vector<Fault> lookup_faults() {
  return {
      {"finishing-top-reused", "The task lookup takes a finishing activity for the top.",
       "lookup/find_task.cpp", "activity.finishing", "false", "reusable_top(const System&"},
      {"finishing-instance-found", "The instance lookup does not skip finishing activities.",
       "lookup/find_activity.cpp", "activity.finishing", "false"},
      {"task-lookup-ignores-user", "The lookup of an app's task does not compare users.",
       "lookup/find_task.cpp", "task.user != query.user",
       "task.user != query.user && query.type == ActivityType::home"},
      {"instance-lookup-ignores-user", "The instance lookup does not compare users.",
       "lookup/find_activity.cpp", "activity.user != query.user", "false"},
      {"affinity-beats-ideal-match",
       "A nearer task of the same affinity wins over the activity's own, in scan and index alike.",
       "lookup/find_task.cpp",
       "lookup == Lookup::index ? look_up_task(sys, query) : scan_for_task(sys, query)",
       "first_affinity_match(sys, query).top ? TaskMatch{first_affinity_match(sys, query).top, "
       "true} : scan_for_task(sys, query)"},
      {"single-instance-task-joined",
       "The task lookup does not skip a task topped by singleInstance.", "lookup/find_task.cpp",
       "activity.launch_mode == LaunchMode::single_instance", "false"},
      {"document-data-ignored", "Documents match whatever their data.", "lookup/find_task.cpp",
       "document_of(task.intent) != document_of(query.intent)",
       "document_of(task.intent) && !query.intent.is_document()"},
      {"documents-match-by-affinity", "A document task matches by affinity.",
       "lookup/find_task.cpp", "query.intent.is_document() || task.intent.is_document()",
       "query.intent.is_document()"},
      {"affinity-shared-between-apps", "Affinities are not qualified by uid on API 30 and later.",
       "services/packages.cpp", "sys.has(Rule::uid_affinity)", "false"},
      {"index-stale-after-move", "The index keeps its old order when a task moves.",
       "stacks/z_order.cpp", "sys.index.reposition(sys.hierarchy.tasks, task);", ";",
       "void position_task("},
      {"index-stale-after-new-identity", "The index keeps a task under its old identity.",
       "tasks/identity.cpp", "task.stack && sys.keeps_index()", "false"},
      {"index-forgets-reparented", "The index does not look among the tasks that a reset made.",
       "lookup/find_task.cpp", "pushed.beats(ideal)", "false"},
      {"index-takes-rearmost", "The index prefers the instance furthest back.",
       "lookup/find_activity.cpp", "is_in_front_of(sys, activity, *best)",
       "is_in_front_of(sys, *best, activity)"},
  };
}

}  // namespace launchcheck::mutants
