#include "engine/start/starter.h"

#include "engine/start/placement/flags.h"
#include "engine/start/placement/recycle.h"
#include "engine/tasks/queries.h"

namespace launchcheck {
namespace {

void decide_whether_to_resume(System& sys, Starter& start) {
  if (start.is_restricted()) {
    sys.because(Reason::background_restricted);
    sys.emit(EventKind::launch_restricted);
  }
  const bool hidden = sys.has(Rule::background_user_delayed) && !ok_to_show(sys, start.activity);
  start.activity.delayed_resume = !start.options.resume || hidden;
  if (hidden || start.is_restricted()) start.options.resume = false;
}

/// An overlay that is put on a task in the background leaves that task there.
void apply_overlay_option(const System& sys, Starter& start) {
  const Task* task = start.options.launch_task;
  start.activity.overlay = start.options.overlay && start.options.names_launch_task;
  if (!start.activity.overlay || task == nullptr) return;
  const ActivityRecord* top = sys.hierarchy.top_of(*task);
  if (top != nullptr && top->state != ActivityState::resumed) {
    start.options.resume = false;
    start.avoids_front = true;
  }
}

/// startActivityIfNeeded only ever spares a start of the caller's own activity.
bool is_needless(const System& sys, const Starter& start) {
  if (!start.request.if_needed) return false;
  const ActivityRecord* caller = start.source != nullptr
                                     ? start.source
                                     : front_activity(sys, sys[sys.focus.stack], start.not_top);
  return caller != nullptr && caller->real_component == start.activity.real_component;
}

DisplayId preferred_display(const System& sys, const Starter& start) {
  if (start.activity.type != ActivityType::standard) return DisplayId::primary;
  if (start.options.display) return *start.options.display;
  return start.source != nullptr ? sys[start.source->task].display : DisplayId::primary;
}

}  // namespace

StartReply start_activity_unchecked(System& sys, const StartRequest& request,
                                    const LaunchOptions& options) {
  Starter start{.request = request,
                .options = options,
                .activity = request.activity,
                .flags = request.activity.intent.flags,
                .source = sys.hierarchy.find(request.source),
                .avoids_front = options.standing == Standing::restricted};
  if (start.has(Flag::previous_is_top) && sys.has(Rule::previous_is_top_skips_source)) {
    start.not_top = start.source != nullptr ? start.source->id : ActivityId{};
  }
  start.if_needed = is_needless(sys, start);
  start.display = preferred_display(sys, start);
  decide_whether_to_resume(sys, start);
  apply_overlay_option(sys, start);
  if (!adjust_flags(sys, start)) return {.exception = Exception::illegal_argument};

  StartReply reply = sys.has(Rule::unified_recycle) ? recycle_target_task(sys, start)
                                                    : reuse_task_or_place(sys, start);
  reply.reported = start.reported;
  return reply;
}

}  // namespace launchcheck
