#include "bench/lookup/workload.h"

#include "bench/lookup/crowd.h"
#include "properties/generator/choices.h"

namespace launchcheck {
namespace {

Instance answer_of(const Device& device, Sought sought, const LookupQuery& query, Lookup lookup) {
  const ActivityId found = sought == Sought::task ? device.find_task(query, lookup).top
                                                  : device.find_activity(query, lookup);
  return found ? device.hierarchy()[found].instance : Instance{};
}

}  // namespace

LookupWorkload::LookupWorkload(const Device& on, std::span<const ComponentId> activities)
    : device(on), display(on) {
  for (const ComponentId activity : activities) {
    queries.push_back(device.query_for({activity, Flag::new_task}));
    records.push_back(baseline::record_for(device.catalog(), queries.back()));
  }
  SeededChoices choices(1);
  while (order.size() < kQueries) order.push_back(choices.below(activities.size()));
}

bool LookupWorkload::implementations_agree(Sought sought) const {
  for (std::size_t i = 0; i < queries.size(); ++i) {
    const Instance scanned = answer_of(device, sought, queries[i], Lookup::scan);
    if (answer_of(device, sought, queries[i], Lookup::index) != scanned) return false;
    if (device.release().level() != kBenchmarkLevel) continue;
    const baseline::Record* record =
        sought == Sought::task ? display.find_task(records[i]) : display.find_activity(records[i]);
    if ((record != nullptr ? record->instance : Instance{}) != scanned) return false;
  }
  return true;
}

}  // namespace launchcheck
