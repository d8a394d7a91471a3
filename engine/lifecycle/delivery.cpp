#include "engine/lifecycle/delivery.h"

#include <utility>
#include <vector>

namespace launchcheck {
namespace {

void hand_over(System& sys, const Delivery& delivery) {
  Event& event = sys.emit(delivery.kind, sys[delivery.link.receiver.id]);
  event.launch = delivery.link.launch;
  event.request = delivery.link.request;
  event.child = delivery.link.child;
  event.code = delivery.code;
}

void deliver(System& sys, ActivityRecord& receiver, const Delivery& delivery, bool at_once) {
  if (at_once) {
    hand_over(sys, delivery);
  } else if (!receiver.finishing) {
    receiver.has_deliveries = true;
    sys.lifecycle.deliveries.push_back(delivery);
  }
}

void answer(System& sys, ResultLink& link, int code, bool prompt) {
  const ResultLink answered = std::exchange(link, {});
  ActivityRecord* receiver = sys.find(answered.receiver);
  if (receiver == nullptr) return;
  sys.because(Reason::result_sent, *receiver);
  deliver(sys, *receiver, {EventKind::result, answered, code},
          prompt && receiver->state == ActivityState::resumed);
}

void drop_queued(System& sys, ActivityRecord& activity) {
  if (!std::exchange(activity.has_deliveries, false)) return;
  std::erase_if(sys.lifecycle.deliveries,
                [&](const Delivery& delivery) { return delivery.link.receiver.id == activity.id; });
}

}  // namespace

void deliver_new_intent(System& sys, ActivityRecord& activity) {
  sys.because(Reason::intent_delivered, activity);
  sys.emit(EventKind::intent_addressed, activity);
  const bool awake = activity.state == ActivityState::resumed ||
                     (activity.state == ActivityState::paused && sys.has(Rule::paused_gets_intent));
  const ResultLink address{.receiver = activity.token(), .launch = sys.current_launch};
  deliver(sys, activity, {EventKind::new_intent, address}, awake && activity.attached);
}

void cancel_result(System& sys, ResultLink& link) {
  answer(sys, link, kResultCanceled, /*prompt=*/true);
}

void send_finish_result(System& sys, ActivityRecord& finishing, int code) {
  if (finishing.result_to) answer(sys, finishing.result_to, code, sys.has(Rule::prompt_result));
  drop_queued(sys, finishing);
}

void deliver_queued(System& sys, ActivityRecord& activity) {
  if (!activity.has_deliveries) return;
  for (const EventKind kind : {EventKind::result, EventKind::new_intent}) {
    for (const Delivery& delivery : sys.lifecycle.deliveries) {
      if (delivery.kind == kind && delivery.link.receiver.id == activity.id) {
        hand_over(sys, delivery);
      }
    }
  }
  drop_queued(sys, activity);
}

void emit_result(System& sys, const ResultLink& link, int code) {
  hand_over(sys, {EventKind::result, link, code});
}

}  // namespace launchcheck
