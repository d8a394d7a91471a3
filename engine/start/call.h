#pragma once

#include <optional>
#include <utility>

#include "engine/state/system.h"

namespace launchcheck {

/// A start as it reaches the system, with the step's names looked up.
struct StartCall {
  const Start& start;
  Principal caller;
  Principal real_caller;
  ActivityRecord* source = nullptr;
  Task* launch_task = nullptr;  ///< Null also when the task that was named is gone.
  Task* in_task = nullptr;
};

/// How the system answers: with a code, or by throwing.
struct StartReply {
  std::optional<StartResult> result;
  std::optional<Exception> exception;
  Instance reported;
};

/// While it lives, events belong to this start. Starts nest: one can replay or restart another.
class LaunchScope {
 public:
  LaunchScope(System& sys, LaunchId launch)
      : sys_(sys), outer_(std::exchange(sys.current_launch, launch)) {}
  LaunchScope(const LaunchScope&) = delete;
  LaunchScope& operator=(const LaunchScope&) = delete;
  ~LaunchScope() { sys_.current_launch = outer_; }

 private:
  System& sys_;
  LaunchId outer_;
};

}  // namespace launchcheck
