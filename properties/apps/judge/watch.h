#pragma once

#include "properties/apps/rules/rules.h"

namespace launchcheck::apps {

/// Plays steps on a device and applies every rule to them. It is a value, to be copied with its
/// device.
class Watch {
 public:
  /// Returns false if the device could not play the step.
  bool play(const CheckedApp& app, Device& device, const Step& step, Violations& found);
  /// Call when the user gets to see the screen: the device has settled and nothing is forwarding.
  void end_turn(const CheckedApp& app, const Device& device, Violations& found);

  /// The activity that the latest tap or start created or handed its intent to.
  [[nodiscard]] Instance arrival() const { return arrival_; }

 private:
  IconKeepsStack icon_;
  MainNotDuplicated main_;
  AppInOneTask one_task_;
  ResultDelivered result_;
  TaskNotHijacked hijack_;
  BackReturnsToSender back_;
  Instance arrival_;
};

}  // namespace launchcheck::apps
