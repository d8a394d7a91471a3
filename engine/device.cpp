#include "engine/device.h"

#include "engine/lookup/lookup.h"
#include "engine/play.h"
#include "engine/services/packages.h"
#include "engine/state/canonical.h"
#include "engine/state/system.h"
#include "engine/tasks/queries.h"

namespace launchcheck {

Device::Device(const Catalog& catalog, Release release, Settings settings)
    : system_(std::make_unique<System>(catalog, release)) {
  reboot(catalog, release, settings);
}

Device::Device(const Device& other) : system_(std::make_unique<System>(*other.system_)) {}
Device::Device(Device&& other) noexcept = default;
Device& Device::operator=(Device&& other) noexcept = default;
Device::~Device() = default;

Device& Device::operator=(const Device& other) {
  if (system_ == nullptr) {
    system_ = std::make_unique<System>(*other.system_);
  } else if (this != &other) {
    *system_ = *other.system_;
  }
  return *this;
}

void Device::reboot(const Catalog& catalog, Release release, Settings settings) {
  system_->catalog = &catalog;
  system_->release = release;
  system_->settings = settings;
  boot(*system_);
}

const Outcome& Device::apply(const Step& step) {
  play(*system_, step);
  return system_->outcome;
}

const Outcome& Device::outcome() const { return system_->outcome; }
bool Device::supports(const Step& step) const { return launchcheck::supports(*system_, step); }

const Catalog& Device::catalog() const { return *system_->catalog; }
const Release& Device::release() const { return system_->release; }
const Settings& Device::settings() const { return system_->settings; }
const Hierarchy& Device::hierarchy() const { return system_->hierarchy; }
Millis Device::now() const { return system_->now; }
UserId Device::current_user() const { return system_->current_user; }
bool Device::settled() const { return system_->lifecycle.settled; }
std::size_t Device::pending_count() const { return system_->gate.pending.size(); }

const ActivityRecord* Device::resumed() const {
  const ActivityId resumed = system_->lifecycle.resumed;
  return resumed ? &hierarchy()[resumed] : nullptr;
}

const ActivityRecord* Device::find(Instance instance) const {
  return find_instance(*system_, instance);
}

const Task* Device::task_of(Instance instance) const { return find_task_of(*system_, instance); }

const Task* Device::locked_task() const {
  return system_->locked_task ? &hierarchy()[system_->locked_task] : nullptr;
}

std::vector<std::uint32_t> Device::monitor_hits() const {
  std::vector<std::uint32_t> hits;
  hits.reserve(system_->monitors.size());
  for (const Monitor& monitor : system_->monitors) hits.push_back(monitor.hits);
  return hits;
}

std::vector<TaskId> Device::overview() const {
  std::vector<TaskId> entries;
  for (const Task& task :
       walk_down<&Task::in_overview>(hierarchy().tasks, system_->recents.listed.top)) {
    entries.push_back(task.id);
  }
  return entries;
}

std::vector<TaskId> Device::task_order() const { return launchcheck::task_order(*system_); }

LookupQuery Device::query_for(const Intent& intent) const {
  return launchcheck::query_for(record_for(*system_, intent, current_user()), DisplayId::primary);
}

TaskMatch Device::find_task(const LookupQuery& query, Lookup lookup) const {
  return launchcheck::find_task(*system_, query, lookup);
}

ActivityId Device::find_activity(const LookupQuery& query, Lookup lookup) const {
  return launchcheck::find_activity(*system_, query, lookup);
}

Fingerprint Device::fingerprint() const { return fingerprint_of(*system_); }

bool operator==(const Device& left, const Device& right) {
  return same_state(*left.system_, *right.system_);
}

}  // namespace launchcheck
