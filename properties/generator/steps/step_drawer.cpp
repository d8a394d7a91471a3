#include "properties/generator/steps/step_drawer.h"

#include <array>
#include <chrono>

namespace launchcheck {
namespace {

using std::chrono::hours;

// The first lets every timer of the app-switch gate fire. The others lie on and around the
// platform's timeouts, allowing for the millisecond that each step takes.
constexpr std::array kWaits{Millis{5001}, Millis{5000},  Millis{4999},  Millis{4998},
                            Millis{250},  Millis{500},   Millis{1000},  Millis{3000},
                            Millis{9999}, Millis{10001}, Millis{61000}, Millis{hours{7}}};
constexpr std::array kUsers{UserId{10}, UserId::owner, UserId{10}, UserId::owner, UserId{11}};
constexpr std::array kRequests{1, 2, 0};
constexpr std::array kResultCodes{kResultCanceled, -1, 5};
constexpr std::array kDisplays{DisplayId::secondary, DisplayId::primary};
constexpr std::array kActivityTypes{ActivityType::assistant, ActivityType::recents};

/// Which records a step may name.
enum class Among : std::uint8_t { callers, app_activities, overview };

class StepDrawer {
 public:
  StepDrawer(ChoiceSource& choices, const StepMix& mix, const Vocabulary& words,
             const Device& device, Step& step)
      : choices_(choices),
        mix_(mix),
        words_(words),
        device_(device),
        catalog_(device.catalog()),
        resumed_(device.resumed()),
        step_(step) {}

  bool draw() {
    if (catalog_.activities.size() == kBuiltInActivities) return false;
    step_.kind = favours_icons() && at_home() && !choices_.one_in(3) ? StepKind::tap
                                                                     : choices_.pick(mix_.kinds);
    for (std::size_t i = 0; i < mix_.cards_per_step; ++i) {
      twists_.insert(choices_.pick(mix_.twists));
    }
    twists_.erase(Twist::none);
    step_.settle = !has(Twist::unsettled);
    return draw_operands() && device_.supports(step_);
  }

 private:
  [[nodiscard]] bool has(Twist twist) const { return twists_.contains(twist); }
  [[nodiscard]] bool favours_icons() const { return mix_.home_screen == HomeScreen::mostly_icons; }
  [[nodiscard]] bool at_home() const {
    return resumed_ != nullptr && resumed_->instance.component == kHomeActivity;
  }

  template <typename Values>
  auto value_from(const Values& values) {
    return mix_.varies_values ? choices_.pick(values) : values[0];
  }

  bool draw_operands() {
    switch (step_.kind) {
      case StepKind::start:
        return draw_start();
      case StepKind::tap:
        return draw_icon();
      case StepKind::finish:
        step_.result_code = value_from(kResultCodes);
        step_.start.options.file_descriptors = has(Twist::file_descriptors);
        return draw_home_as_subject() || draw_subject();
      case StepKind::finish_affinity:
      case StepKind::finish_and_remove_task:
      case StepKind::move_task_to_back:
        return draw_subject();
      case StepKind::recents:
      case StepKind::swipe:
        step_.instance = any_instance(Among::overview);
        return static_cast<bool>(step_.instance);
      case StepKind::back:
        return resumed_ != nullptr;
      case StepKind::wait:
        step_.duration = value_from(kWaits);
        return true;
      case StepKind::switch_user:
        step_.user = value_from(kUsers);
        return true;
      case StepKind::kill:
      case StepKind::force_stop:
        step_.app = any_app();
        return true;
      case StepKind::monitor:
        draw_monitor();
        return true;
      default:
        return true;
    }
  }

  bool draw_icon() {
    Deck<ComponentId, 16> icons;
    for (std::size_t i = kBuiltInActivities; i < catalog_.activities.size(); ++i) {
      if (catalog_.activities[i].launcher && !icons.full()) icons.add(ComponentId(i));
    }
    if (!icons.empty()) step_.start.intent.component = choices_.pick(icons);
    return !icons.empty();
  }

  bool draw_subject() {
    if (resumed_ != nullptr && !at_home() && !has(Twist::named_instance)) return true;
    step_.instance = any_instance(Among::app_activities);
    return static_cast<bool>(step_.instance);
  }

  bool draw_home_as_subject() {
    if (!at_home() || !has(Twist::platform_target)) return false;
    step_.instance = {kHomeActivity};
    return true;
  }

  void draw_monitor() {
    step_.app = any_app();
    const std::uint32_t match = choices_.below(3);
    if (match == 0) step_.start.intent.component = any_component();
    if (match == 1) step_.start.intent.action = value_from(words_.actions);
    step_.blocks = choices_.one_in(2);
    if (step_.blocks) step_.result_code = value_from(kResultCodes);
  }

  bool draw_start() {
    Start& start = step_.start;
    draw_intent(start.intent);
    for (std::size_t i = 0; i < mix_.cards_per_step; ++i) {
      start.intent.flags = start.intent.flags | choices_.pick(mix_.flags);
    }
    if (!draw_caller(start.from)) return false;
    const bool from_activity = start.from.kind == Caller::Kind::activity;
    const Instance caller = start.from.instance;
    const bool from_home =
        from_activity && (caller ? caller.component == kHomeActivity : at_home());
    if (from_home && mix_.home_screen == HomeScreen::only_icons) return false;
    // Without the flag a context's start only throws, and home's lands in the home task.
    const bool needs_task = from_home || start.from.kind == Caller::Kind::app;
    if (needs_task && favours_icons() && !choices_.one_in(8)) {
      start.intent.flags.add(Flag::new_task);
    }
    if (twists_.empty()) return true;
    if (from_activity) draw_activity_options(start);
    draw_options(start);
    return true;
  }

  void draw_intent(Intent& intent) {
    if (has(Twist::implicit)) {
      intent = value_from(words_.implicit_intents);
      return;
    }
    intent.component = has(Twist::platform_target) ? ComponentId(choices_.below(kBuiltInActivities))
                                                   : any_component();
    if (has(Twist::action)) intent.action = value_from(words_.actions);
    if (has(Twist::data)) intent.data = value_from(words_.uris);
    if (has(Twist::type)) intent.type = value_from(words_.types);
    if (has(Twist::category)) draw_category(intent);
    // Only an activity whose filter takes the intent supports voice.
    if (has(Twist::voice) && !intent.action) intent.action = words_.actions[1];
  }

  void draw_category(Intent& intent) {
    if (choices_.one_in(4)) {
      intent.categories = words_.browsable;
    } else {  // What a store's "Open" button sends.
      intent.action = symbols::kActionMain;
      intent.categories = symbols::kOnlyLauncher;
    }
  }

  bool draw_caller(Caller& caller) {
    if (has(Twist::from_shell)) {
      caller.kind = Caller::Kind::shell;
    } else if (has(Twist::from_app)) {
      caller = {.kind = Caller::Kind::app, .app = any_app()};
    } else if (resumed_ == nullptr || has(Twist::named_instance)) {
      caller.instance = any_instance(Among::callers);
      return static_cast<bool>(caller.instance);
    }
    return true;
  }

  /// What only the methods of `Activity` can ask for.
  void draw_activity_options(Start& start) {
    if (has(Twist::request)) start.request = value_from(kRequests);
    if (has(Twist::child)) start.options.child = value_from(words_.children);
    start.options.if_needed = has(Twist::if_needed);
  }

  void draw_options(Start& start) {
    StartOptions& options = start.options;
    if (has(Twist::launch_task) || has(Twist::overlay)) {
      options.launch_task = any_instance(Among::app_activities);
      options.overlay = has(Twist::overlay) && options.launch_task;
    }
    if (has(Twist::in_task)) options.in_task = any_task_founder();
    if (has(Twist::sender)) draw_sender(start);
    if (has(Twist::user)) options.user = value_from(kUsers);
    if (has(Twist::display)) options.display = value_from(kDisplays);
    if (has(Twist::activity_type)) options.activity_type = value_from(kActivityTypes);
    if (has(Twist::behind)) start.intent.flags.add(Flag::new_document);
    options.behind = has(Twist::behind);
    options.voice = has(Twist::voice);
    options.file_descriptors = has(Twist::file_descriptors);
    options.replay_throws = has(Twist::replay_throws);
  }

  void draw_sender(Start& start) {
    const std::uint32_t kind = choices_.below(3);
    if (kind == 0) {
      start.options.sender = Caller{.kind = Caller::Kind::app, .app = any_app()};
    } else if (kind == 1) {
      start.options.sender = Caller{.kind = Caller::Kind::shell};
    } else if (const Instance instance = any_instance(Among::callers)) {
      start.options.sender = Caller{.instance = instance};
    }
  }

  AppId any_app() {
    return AppId(kBuiltInApps + choices_.below(catalog_.apps.size() - kBuiltInApps));
  }

  ComponentId any_component() {
    return ComponentId(kBuiltInActivities +
                       choices_.below(catalog_.activities.size() - kBuiltInActivities));
  }

  [[nodiscard]] bool is_among(Among among, const ActivityRecord& activity) const {
    const bool of_current_user = activity.user == device_.current_user();
    if (activity.instance.component == kHomeActivity) {
      return among == Among::callers && of_current_user;
    }
    return among != Among::overview || (of_current_user && !activity.finishing);
  }

  /// One of the few nearest the top of the tasks nearest the front, or none.
  Instance any_instance(Among among) {
    constexpr std::size_t kMostPerTask = 4;
    const Hierarchy& hierarchy = device_.hierarchy();
    Deck<ActivityId, 12> candidates;
    for (const Task& task : hierarchy.front_to_back()) {
      if (among == Among::overview && task.type == ActivityType::home) continue;
      const std::size_t most = candidates.size() + (among == Among::overview ? 1 : kMostPerTask);
      for (const ActivityRecord& activity : hierarchy.top_down(task)) {
        if (candidates.size() == most || candidates.full()) break;
        if (is_among(among, activity)) candidates.add(activity.id);
      }
      if (candidates.full()) break;
    }
    if (candidates.empty()) return {};
    const Instance instance = hierarchy[choices_.pick(candidates)].instance;
    return instance.component == kHomeActivity ? Instance{kHomeActivity} : instance;
  }

  /// Names a task that may have been emptied since, which only Overview remembers.
  Instance any_task_founder() {
    const Pool<Task>& tasks = device_.hierarchy().tasks;
    const Task& task = tasks[TaskId(choices_.below(tasks.slot_count()))];
    const bool usable = task.listing == Listing::listed && task.type == ActivityType::standard;
    return usable ? task.founder : any_instance(Among::overview);
  }

  ChoiceSource& choices_;
  const StepMix& mix_;
  const Vocabulary& words_;
  const Device& device_;
  const Catalog& catalog_;
  const ActivityRecord* resumed_;
  Step& step_;
  EnumSet<Twist> twists_;
};

}  // namespace

bool draw_step(ChoiceSource& choices, const StepMix& mix, const Vocabulary& words,
               const Device& device, Step& step) {
  return StepDrawer(choices, mix, words, device, step).draw();
}

}  // namespace launchcheck
