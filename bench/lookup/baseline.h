// Task lookup in the style of Android's own: objects on the heap, nested lists, string comparisons.
// It is the yardstick for the benchmarks, and follows the rules of API 29 on one display.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "engine/device.h"

namespace launchcheck::baseline {

struct ComponentName {
  std::string package;
  std::string class_name;

  friend bool operator==(const ComponentName&, const ComponentName&) = default;
};

struct Intent {
  std::unique_ptr<ComponentName> component;
  bool is_document = false;
  std::optional<std::string> data;
};

/// A running activity, or one that is about to be started.
struct Record {
  Instance instance;
  std::unique_ptr<Intent> intent;
  std::unique_ptr<ComponentName> target;
  std::optional<std::string> affinity;
  UserId user = UserId::owner;
  ActivityType type = ActivityType::standard;
  bool single_instance = false;
  bool finishing = false;
  bool overlay = false;
  bool ok_to_show = true;
};

struct TaskRecord {
  std::vector<std::unique_ptr<Record>> activities;  ///< Root first.
  std::unique_ptr<Intent> intent;
  std::unique_ptr<ComponentName> real_activity;
  std::unique_ptr<ComponentName> affinity_component;
  std::optional<std::string> root_affinity;
  UserId user = UserId::owner;
  bool voice_session = false;
};

struct ActivityStack {
  std::vector<std::unique_ptr<TaskRecord>> history;  ///< Bottom first.
};

class Display {
 public:
  /// A copy of what is on `device`.
  explicit Display(const Device& device);

  /// Both give null for a miss.
  [[nodiscard]] const Record* find_task(const Record& starting) const;
  [[nodiscard]] const Record* find_activity(const Record& starting) const;

 private:
  std::vector<std::unique_ptr<ActivityStack>> stacks_;  ///< Bottom first.
};

Record record_for(const Catalog& catalog, const LookupQuery& query);

}  // namespace launchcheck::baseline
