#include "engine/outcome.h"

#include <array>
#include <cstddef>

namespace launchcheck {

std::string_view name_of(StartResult result) {
  static constexpr auto kNames = std::to_array<std::string_view>({
      "START_SUCCESS",
      "START_RETURN_INTENT_TO_CALLER",
      "START_TASK_TO_FRONT",
      "START_DELIVERED_TO_TOP",
      "START_SWITCHES_CANCELED",
      "START_RETURN_LOCK_TASK_MODE_VIOLATION",
      "START_INTENT_NOT_RESOLVED",
      "START_CLASS_NOT_FOUND",
      "START_FORWARD_AND_REQUEST_CONFLICT",
      "START_PERMISSION_DENIED",
      "START_CANCELED",
      "START_NOT_VOICE_COMPATIBLE",
      "START_NOT_CURRENT_USER_ACTIVITY",
  });
  return kNames.at(static_cast<std::size_t>(result));
}

std::string_view name_of(Exception exception) {
  static constexpr auto kNames = std::to_array<std::string_view>({
      "ActivityNotFoundException",
      "SecurityException",
      "AndroidRuntimeException",
      "IllegalArgumentException",
      "NullPointerException",
  });
  return kNames.at(static_cast<std::size_t>(exception));
}

}  // namespace launchcheck
