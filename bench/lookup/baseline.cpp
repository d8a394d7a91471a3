#include "bench/lookup/baseline.h"

#include <algorithm>
#include <utility>

namespace launchcheck::baseline {
namespace {

std::unique_ptr<ComponentName> name_of(const Catalog& catalog, ComponentId id) {
  if (!id) return nullptr;
  const ActivityInfo& info = catalog[id];
  const std::string package(catalog.names[catalog[info.app].package]);
  return std::make_unique<ComponentName>(
      ComponentName{package, package + "." + std::string(catalog.names[info.name])});
}

std::optional<std::string> text_of(const Catalog& catalog, Symbol symbol) {
  if (!symbol) return std::nullopt;
  return std::string(catalog.names[symbol]);
}

std::unique_ptr<Intent> copy_of(const Catalog& catalog, const launchcheck::Intent& intent) {
  return std::make_unique<Intent>(Intent{name_of(catalog, intent.component), intent.is_document(),
                                         text_of(catalog, intent.data)});
}

std::unique_ptr<Record> copy_of(const Device& device, const ActivityRecord& activity) {
  const Catalog& catalog = device.catalog();
  return std::make_unique<Record>(
      Record{.instance = activity.instance,
             .intent = copy_of(catalog, activity.intent),
             .target = name_of(catalog, activity.instance.component),
             .affinity = text_of(catalog, activity.affinity.name),
             .user = activity.user,
             .type = activity.type,
             .single_instance = activity.launch_mode == LaunchMode::single_instance,
             .finishing = activity.finishing,
             .overlay = activity.overlay,
             .ok_to_show = activity.user == device.current_user() || activity.show_for_all_users});
}

std::unique_ptr<TaskRecord> copy_of(const Device& device, const Task& task) {
  const Catalog& catalog = device.catalog();
  auto copy = std::make_unique<TaskRecord>(
      TaskRecord{.intent = copy_of(catalog, task.intent),
                 .real_activity = name_of(catalog, task.base_component),
                 .affinity_component = name_of(catalog, task.pushed_component),
                 .root_affinity = text_of(catalog, task.root_affinity.name),
                 .user = task.user,
                 .voice_session = task.voice_session});
  for (const ActivityRecord& activity : device.hierarchy().root_up(task)) {
    copy->activities.push_back(copy_of(device, activity));
  }
  return copy;
}

const Record* top_of(const TaskRecord& task) {
  for (auto at = task.activities.rbegin(); at != task.activities.rend(); ++at) {
    if (!(*at)->finishing && !(*at)->overlay) return at->get();
  }
  return nullptr;
}

bool same_document(const Intent& one, const Intent& other) {
  const auto has_document = [](const Intent& intent) { return intent.is_document && intent.data; };
  if (!has_document(one) || !has_document(other)) return has_document(one) == has_document(other);
  return one.data == other.data;
}

bool is_based_on(const TaskRecord& task, const Record& starting) {
  const auto is_target = [&](const auto& name) { return name && *name == *starting.target; };
  return (is_target(task.real_activity) || is_target(task.affinity_component)) &&
         same_document(*task.intent, *starting.intent);
}

bool has_affinity_of(const TaskRecord& task, const Record& starting) {
  return !starting.intent->is_document && !task.intent->is_document && task.root_affinity &&
         task.root_affinity == starting.affinity;
}

/// Shows `found` the tasks front to back, until it gives a record.
template <typename Found>
const Record* search(const std::vector<std::unique_ptr<ActivityStack>>& stacks, Found found) {
  for (auto stack = stacks.rbegin(); stack != stacks.rend(); ++stack) {
    for (auto task = (*stack)->history.rbegin(); task != (*stack)->history.rend(); ++task) {
      if (const Record* record = found(**task)) return record;
    }
  }
  return nullptr;
}

}  // namespace

Display::Display(const Device& device) {
  StackId current;
  for (const Task& task : device.hierarchy().front_to_back()) {
    if (std::exchange(current, task.stack) != task.stack) {
      stacks_.push_back(std::make_unique<ActivityStack>());
    }
    stacks_.back()->history.push_back(copy_of(device, task));
  }
  for (const auto& stack : stacks_) std::ranges::reverse(stack->history);
  std::ranges::reverse(stacks_);
}

const Record* Display::find_task(const Record& starting) const {
  const Record* by_affinity = nullptr;
  const Record* ideal = search(stacks_, [&](const TaskRecord& task) -> const Record* {
    if (task.voice_session || task.user != starting.user) return nullptr;
    const Record* top = top_of(task);
    if (top == nullptr || top->single_instance || top->type != starting.type) return nullptr;
    if (is_based_on(task, starting)) return top;
    if (by_affinity == nullptr && has_affinity_of(task, starting)) by_affinity = top;
    return nullptr;
  });
  return ideal != nullptr ? ideal : by_affinity;
}

const Record* Display::find_activity(const Record& starting) const {
  return search(stacks_, [&](const TaskRecord& task) -> const Record* {
    for (auto at = task.activities.rbegin(); at != task.activities.rend(); ++at) {
      const Record& record = **at;
      if (record.ok_to_show && !record.finishing && record.user == starting.user &&
          *record.intent->component == *starting.target) {
        return &record;
      }
    }
    return nullptr;
  });
}

Record record_for(const Catalog& catalog, const LookupQuery& query) {
  return {.intent = copy_of(catalog, query.intent),
          .target = name_of(catalog, query.target),
          .affinity = text_of(catalog, query.affinity.name),
          .user = query.user,
          .type = query.type};
}

}  // namespace launchcheck::baseline
