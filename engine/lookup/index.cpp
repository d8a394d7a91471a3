#include "engine/lookup/index.h"

#include "engine/release/rules.h"

namespace launchcheck {
namespace {

// Tasks nearly always move to the very front or the very back, and both take constant time.
template <Link<Task> Task::* LinkMember>
void insert_by_rank(Chain<Task, LinkMember>& bucket, Pool<Task>& tasks, Task& task) {
  TaskId below = bucket.top;
  if (below && tasks[bucket.bottom].rank > task.rank) below = {};
  while (below && tasks[below].rank > task.rank) below = (tasks[below].*LinkMember).below;
  bucket.insert_above(tasks, task, below);
}

template <Link<Task> Task::* LinkMember>
void restore_order(Chain<Task, LinkMember>& bucket, Pool<Task>& tasks, Task& task) {
  const auto [above, below] = task.*LinkMember;
  if ((above && tasks[above].rank < task.rank) || (below && tasks[below].rank > task.rank)) {
    bucket.erase(tasks, task);
    insert_by_rank(bucket, tasks, task);
  }
}

template <typename... Links>
constexpr bool all_alone(const Links&... links) {
  return ((!links.above && !links.below) && ...);
}

}  // namespace

template <typename Visit>
void LookupIndex::for_each_bucket_of(const Task& task, Visit visit) {
  if (const Symbol document = documents_ ? document_of(task.intent) : Symbol{}) {
    visit(by_document_[document]);
  } else if (task.base_component) {
    visit(by_component_[task.base_component]);
  }
  if (task.root_affinity) visit(by_affinity_[task.root_affinity.name]);
  if (task.pushed_component) visit(by_pushed_component_[task.pushed_component]);
}

void LookupIndex::add(Pool<Task>& tasks, Task& task) {
  for_each_bucket_of(task, [&](auto& bucket) { insert_by_rank(bucket, tasks, task); });
}

void LookupIndex::remove(Pool<Task>& tasks, Task& task) {
  for_each_bucket_of(task, [&](auto& bucket) { bucket.erase(tasks, task); });
}

void LookupIndex::reposition(Pool<Task>& tasks, Task& task) {
  if (all_alone(task.in_index_by_identity, task.in_index_by_affinity, task.in_index_of_pushed)) {
    return;
  }
  for_each_bucket_of(task, [&](auto& bucket) { restore_order(bucket, tasks, task); });
}

void LookupIndex::reset(const Release& release) {
  documents_ = release.has(Rule::documents);
  by_component_.clear();
  by_document_.clear();
  by_affinity_.clear();
  by_pushed_component_.clear();
  instances_.clear();
}

}  // namespace launchcheck
