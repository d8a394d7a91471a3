// One rule for each app invariant that can be judged as the steps are played. A rule is a value,
// so a search copies it along with the device. A turn is a step together with the forwarding that
// follows it: the user never sees what lies between.
#pragma once

#include <vector>

#include "properties/apps/judge/flaw.h"
#include "properties/apps/judge/moment.h"

namespace launchcheck::apps {

class IconKeepsStack {
 public:
  void before(const Moment& now);
  void after(const Moment& now);
  void end_turn(const CheckedApp& app, const Device& device, Violations& found);

 private:
  /// The task that an icon last created or brought forward.
  struct IconTask {
    ComponentId icon;
    TaskNumber task = TaskNumber::none;
  };

  void judge(const CheckedApp& app, const Device& device, Violations& found) const;

  std::vector<IconTask> icon_tasks_;
  ComponentId tapped_;               ///< In this turn.
  std::vector<Instance> left_open_;  ///< In that icon's task, root first.
};

class MainNotDuplicated {
 public:
  void after(const Moment& now);
  void end_turn(const CheckedApp& app, const Device& device, Violations& found);

 private:
  bool entered_ = false;
  std::vector<Instance> created_;  ///< The launcher activities that this turn's entry created.
};

class AppInOneTask {
 public:
  void end_turn(const CheckedApp& app, const Device& device, Violations& found);

 private:
  bool split_ = false;  ///< A split is reported once, when it begins.
};

class ResultDelivered {
 public:
  void after(const Moment& now, Violations& found);

 private:
  struct Request {
    LaunchId launch = LaunchId::none;
    Instance caller;
    Instance callee;  ///< Whoever owes the result now.
  };

  /// Returns whether the request is still open.
  static bool follow(Request& request, const Moment& now, Violations& found);

  std::vector<Request> open_;
};

class TaskNotHijacked {
 public:
  void after(const Moment& now, Violations& found);

 private:
  void judge(const Moment& now, const Task& task, Violations& found) const;

  std::vector<Instance> invited_;  ///< Foreign activities started from within their task.
};

class BackReturnsToSender {
 public:
  void before(const Moment& now);
  void after(const Moment& now, Violations& found);

 private:
  struct Opening {
    Instance opened;
    Instance sender;
  };

  void judge(const Moment& now, Violations& found) const;

  std::vector<Opening> openings_;
  Opening leaving_;  ///< What the Back that is being played closes.
  TaskNumber leaving_task_ = TaskNumber::none;
};

/// `intent-delivered` needs no memory.
void judge_delivery(const Moment& now, Violations& found);

}  // namespace launchcheck::apps
