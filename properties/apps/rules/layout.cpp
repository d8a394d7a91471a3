#include "properties/apps/rules/layout.h"

#include "properties/apps/judge/moment.h"

namespace launchcheck::apps {
namespace {

std::uint64_t hash_onto(std::uint64_t hash, ComponentId component) {
  hash = (hash + component.index() + 1) * 0x9e37'79b9'7f4a'7c15U;
  return hash ^ (hash >> 29U);
}

/// Sums, over the activities that `counts` picks, a hash of all that lies beneath each.
template <typename Counts>
Layout layout_where(const Device& device, Counts counts) {
  std::uint64_t sum = 0;
  for_each_app_task(device, [&](const Task& task, const ActivityRecord&) {
    if (task.intent.flags.has(Flag::exclude_from_recents)) return;
    std::uint64_t hash = 0;
    for_each_live(device, task, [&](const ActivityRecord& activity) {
      hash = hash_onto(hash, activity.instance.component);
      if (counts(activity.instance.component)) sum += hash;
    });
  });
  return Layout{sum};
}

}  // namespace

Layout layout_of(const CheckedApp& app, const Device& device) {
  return layout_where(device, [&](ComponentId id) { return app.owns(id); });
}

Layout layout_of(const Device& device, ComponentId component) {
  return layout_where(device, [&](ComponentId id) { return id == component; });
}

}  // namespace launchcheck::apps
