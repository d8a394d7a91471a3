// What users expect of an app's back stack. docs/checking-an-app.md gives the exact rules.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

#include "engine/base/enum_set.h"

namespace launchcheck {

enum class AppInvariant : std::uint8_t {
  icon_keeps_stack,
  main_not_duplicated,
  app_in_one_task,
  result_delivered,
  intent_delivered,
  task_not_hijacked,
  back_returns_to_sender,
  stack_bounded,
  same_on_all_releases,
};
using AppInvariantSet = EnumSet<AppInvariant>;

struct AppInvariantInfo {
  AppInvariant invariant;
  std::string_view id;  ///< "icon-keeps-stack".
  std::string_view sentence;
};

/// In the order of the enum.
std::span<const AppInvariantInfo> all_app_invariants();
std::optional<AppInvariant> find_app_invariant(std::string_view id);
std::string_view id_of(AppInvariant invariant);

}  // namespace launchcheck
