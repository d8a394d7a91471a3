#pragma once

#include "engine/state/records.h"

namespace launchcheck {

/// Whose privileges a call has.
struct Principal {
  AppId app;  ///< None for the shell.
  UserId user = UserId::owner;
  Uid uid;
};

/// A start that has been resolved and permitted. It waits in the pending queue in this form.
struct StartRequest {
  LaunchId id = LaunchId::none;
  ActivityRecord activity;  ///< The record to add, should one be added. It has no number yet.
  Token source;
  Principal caller;
  Principal real_caller;                   ///< Differs from `caller` for a PendingIntent.
  bool source_is_single_instance = false;  ///< Still counts when the source is gone.
  bool if_needed = false;
  bool voice = false;
  bool replay_throws = false;
};

}  // namespace launchcheck
