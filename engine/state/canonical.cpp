#include "engine/state/canonical.h"

#include <algorithm>
#include <array>
#include <bit>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <memory_resource>
#include <type_traits>
#include <vector>

namespace launchcheck {
namespace {

/// Whether history counts: instance numbers, and time to the millisecond.
enum class Detail : std::uint8_t { future_only, exact };

// No rule tells apart ages beyond these.
constexpr Millis kLongestGateAge = std::chrono::seconds{11};
constexpr Millis kLongestLaunchAge = std::chrono::seconds{61};

/// A vector that stays on the stack while the device is of an ordinary size.
template <typename T, std::size_t OrdinaryCount>
struct Scratch {
  Scratch() { values.reserve(OrdinaryCount); }

  alignas(T) std::array<std::byte, OrdinaryCount * sizeof(T)> room;
  std::pmr::monotonic_buffer_resource resource{room.data(), room.size()};
  std::pmr::vector<T> values{&resource};
};

template <typename Sink>
class CanonicalWriter {
 public:
  CanonicalWriter(const System& sys, Detail detail, Sink& sink)
      : sys_(sys), detail_(detail), sink_(sink) {}

  void write_device() {
    number_records();
    for (const Task& task : sys_.hierarchy.front_to_back()) write_task_on_display(task);
    write_overview();
    write_lifecycle();
    write_gate();
    write_users();
    write(sys_.release.level(), position(sys_.locked_task), position(sys_.focus.stack),
          position(sys_.focus.last_stack));
    if (sys_.has(Rule::focused_activity)) write(position(sys_.focus.activity));
    for (const Monitor& monitor : sys_.monitors) {
      write(monitor.app, monitor.component, monitor.action, monitor.blocks, monitor.result_code,
            if_exact(monitor.hits));
    }
    if (detail_ == Detail::exact) {
      write(sys_.now.count());
      for (const std::uint32_t count : sys_.instance_counts) write(count);
    }
  }

 private:
  /// Ends a list, so that its members cannot be mistaken for those of the next.
  static constexpr std::uint64_t kEndOfList = UINT64_MAX;

  template <typename Value>
  static std::uint64_t to_number(Value value) {
    if constexpr (std::is_class_v<Value>) {
      return value.index();
    } else {
      return static_cast<std::uint64_t>(value);
    }
  }

  template <typename... Values>
  void write(Values... values) {
    (sink_(to_number(values)), ...);
  }

  /// Flags and small enums, a byte each.
  template <typename... Values>
  static std::uint64_t packed(Values... values) {
    static_assert(sizeof...(values) <= sizeof(std::uint64_t));
    std::uint64_t word = 0;
    ((word = (word << 8) | static_cast<std::uint8_t>(values)), ...);
    return word;
  }

  [[nodiscard]] std::uint64_t if_exact(auto value) const {
    return detail_ == Detail::exact ? to_number(value) : 0;
  }

  [[nodiscard]] std::int64_t age(Millis time, Millis longest) const {
    const Millis capped = std::min(sys_.now - time, longest);
    return detail_ == Detail::exact ? capped.count() : capped / std::chrono::seconds{1};
  }

  void number_records() {
    const Hierarchy& hierarchy = sys_.hierarchy;
    first_activity_ = hierarchy.tasks.slot_count();
    positions_.values.assign(first_activity_ + hierarchy.activities.slot_count(), 0);
    std::uint32_t next = 0;
    for (const Task& task : hierarchy.front_to_back()) {
      positions_.values[task.id.index()] = ++next;
      for (const ActivityRecord& activity : hierarchy.root_up(task)) {
        positions_.values[first_activity_ + activity.id.index()] = ++next;
      }
    }
  }

  // 0 is nowhere.
  [[nodiscard]] std::uint32_t position(TaskId id) const {
    return id ? positions_.values[id.index()] : 0;
  }
  [[nodiscard]] std::uint32_t position(StackId id) const { return id ? position(sys_[id].top) : 0; }
  [[nodiscard]] std::uint32_t position(Token token) const {
    return sys_.hierarchy.find(token) != nullptr
               ? positions_.values[first_activity_ + token.id.index()]
               : 0;
  }

  void write_intent(const Intent& intent) {
    write(intent.component, intent.flags.bits(), intent.action, intent.categories, intent.data,
          intent.type);
  }

  void write_link(const ResultLink& link) {
    write(static_cast<bool>(link));
    if (link) write(position(link.receiver), link.request, link.child);
  }

  void write_activity(const ActivityRecord& activity) {
    write_intent(activity.intent);
    write_link(activity.result_to);
    write(activity.user, if_exact(activity.instance.number),
          packed(activity.type, activity.state, activity.finishing, activity.overlay,
                 activity.delayed_resume, activity.attached, activity.visible),
          packed(activity.has_saved_state, activity.front_of_task, activity.launched_from_home,
                 activity.launch_count));
    if (activity.launch_count > 1) write(age(activity.last_launch_time, kLongestLaunchAge));
  }

  void write_identity(const Task& task) {
    write_intent(task.intent);
    write(task.base_component, task.pushed_component, task.user, task.effective_uid,
          if_exact(task.number), (sys_.now - task.last_active_time) / std::chrono::hours{1},
          packed(task.type, task.display, task.voice_session, task.root_was_reset,
                 task.relinquishes_identity, task.has_been_visible, task.auto_remove_from_recents,
                 task.max_recents));
    for (const Affinity& affinity : {task.root_affinity, task.affinity}) {
      write(affinity.name, affinity.uid, affinity.only_for);
    }
  }

  void write_task_on_display(const Task& task) {
    const Stack& stack = sys_[task.stack];
    write(packed(stack.kind, stack.top == task.id, task.returns_to_home));
    write_identity(task);
    for (const ActivityRecord& activity : sys_.hierarchy.root_up(task)) write_activity(activity);
    write(kEndOfList);
  }

  void write_overview() {
    write(kEndOfList, sys_.recents.needs_trim);
    for (const TaskId top : {sys_.recents.listed.top, sys_.recents.hidden.top}) {
      for (const Task& task : walk_down<&Task::in_overview>(sys_.hierarchy.tasks, top)) {
        write(position(task.id));
        if (!task.stack) write_identity(task);
      }
      write(kEndOfList);
    }
  }

  void write_lifecycle() {
    const Lifecycle& lifecycle = sys_.lifecycle;
    write(packed(lifecycle.awaits_process, lifecycle.awaits_idle, lifecycle.settled));
    for (const Token token : lifecycle.destroying) write(position(token));
    write(kEndOfList);
    for (const Delivery& delivery : lifecycle.deliveries) {
      write(delivery.kind, delivery.code);
      write_link(delivery.link);
    }
    write(kEndOfList);
  }

  void write_gate() {
    const AppSwitchGate& gate = sys_.gate;
    write(packed(gate.stopped, gate.stopped && gate.did_switch, gate.replay_at.has_value()),
          age(gate.stopped_at, kLongestGateAge));
    for (const StartRequest& request : gate.pending) {
      write_activity(request.activity);
      write(position(request.source), request.caller.app, request.caller.user,
            packed(static_cast<bool>(request.source), request.source_is_single_instance,
                   request.if_needed, request.replay_throws));
    }
    write(kEndOfList);
  }

  void write_users() {
    write(sys_.current_user);
    for (const User& user : sys_.users) write(user.id, position(user.stack_in_front));
    for (const Process& process : sys_.processes) {
      write(process.running);
      if (!process.running || !sys_.has(Rule::background_restriction)) continue;
      const Millis latest = std::max(process.last_launch, process.last_finish);
      write(age(latest > sys_.gate.stopped_at ? latest : kLongAgo, kLongestGateAge));
    }
    for (const Principal& doomed : sys_.doomed) write(doomed.app, doomed.user);
    write(kEndOfList);
  }

  const System& sys_;
  Detail detail_;
  Sink& sink_;
  Scratch<std::uint32_t, 512> positions_;  ///< By task slot, then by activity slot.
  std::size_t first_activity_ = 0;
};

/// The finaliser of SplitMix64.
std::uint64_t avalanche(std::uint64_t value) {
  value = (value ^ (value >> 30)) * 0xBF58'476D'1CE4'E5B9;
  value = (value ^ (value >> 27)) * 0x94D0'49BB'1331'11EB;
  return value ^ (value >> 31);
}

}  // namespace

Fingerprint fingerprint_of(const System& sys) {
  // Two independent multiply-and-rotate lanes.
  Fingerprint hash{0x243F'6A88'85A3'08D3, 0x1319'8A2E'0370'7344};
  auto mix = [&](std::uint64_t value) {
    hash.high = std::rotl((hash.high ^ value) * 0x9E37'79B9'7F4A'7C15, 31);
    hash.low = std::rotl((hash.low + value) * 0xC2B2'AE3D'27D4'EB4F, 27);
  };
  CanonicalWriter(sys, Detail::future_only, mix).write_device();
  return {avalanche(hash.high), avalanche(hash.low)};
}

bool same_state(const System& left, const System& right) {
  Scratch<std::uint64_t, 4096> written;
  auto append = [&](std::uint64_t value) { written.values.push_back(value); };
  CanonicalWriter(left, Detail::exact, append).write_device();

  bool same = left.release == right.release;
  std::size_t count = 0;
  auto compare = [&](std::uint64_t value) {
    same = same && count < written.values.size() && written.values[count] == value;
    ++count;
  };
  CanonicalWriter(right, Detail::exact, compare).write_device();
  return same && count == written.values.size();
}

}  // namespace launchcheck
