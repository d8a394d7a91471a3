#include "properties/shrink/variants.h"

#include <algorithm>
#include <array>
#include <cstddef>
#include <utility>

namespace launchcheck {
namespace {

constexpr std::array kRoundWaits{Millis{1},    Millis{500},   Millis{1000}, Millis{5000},
                                 Millis{6000}, Millis{11000}, Millis{61000}};
constexpr std::array<Flags, 7> kPlacingFlags{Flag::new_task,
                                             Flag::new_task | Flag::multiple_task,
                                             Flag::new_task | Flag::clear_task,
                                             Flag::new_task | Flag::reset_task_if_needed,
                                             Flag::clear_top,
                                             Flag::single_top,
                                             Flag::new_document};

/// Collects changed copies of one value, without repeats.
template <typename Value>
class Variants {
 public:
  explicit Variants(const Value& original) : original_(original) {}

  template <typename Change>
  void add(Change change) {
    Value value = original_;
    change(value);
    if (value != original_ && std::ranges::find(values_, value) == values_.end()) {
      values_.push_back(std::move(value));
    }
  }
  /// Each of `members` at its default, one at a time. `part` picks what they are members of.
  template <typename Part, typename... Members>
  void reset_each(Part part, Members... members) {
    const Value defaults{};
    (add([&](Value& value) { part(value).*members = part(defaults).*members; }), ...);
  }

  std::vector<Value> take() { return std::move(values_); }

 private:
  const Value& original_;
  std::vector<Value> values_;
};

constexpr auto kWholeValue = [](auto& value) -> auto& { return value; };

void add_plainer_starts(Variants<Step>& variants, const Start& start) {
  variants.reset_each([](auto& step) -> auto& { return step.start; }, &Start::options, &Start::from,
                      &Start::request);
  variants.reset_each([](auto& step) -> auto& { return step.start.intent; }, &Intent::flags,
                      &Intent::categories, &Intent::data, &Intent::type);
  variants.reset_each([](auto& step) -> auto& { return step.start.options; },
                      &StartOptions::overlay, &StartOptions::launch_task, &StartOptions::in_task,
                      &StartOptions::sender, &StartOptions::child, &StartOptions::user,
                      &StartOptions::display, &StartOptions::activity_type,
                      &StartOptions::if_needed, &StartOptions::behind, &StartOptions::voice,
                      &StartOptions::file_descriptors, &StartOptions::replay_throws);
  if (start.intent.component) variants.add([](Step& step) { step.start.intent.action = {}; });
  if (start.request != kNoRequest) variants.add([](Step& step) { step.start.request = 1; });
  for (std::uint32_t rest = start.intent.flags.bits(); rest != 0; rest &= rest - 1) {
    variants.add([&](Step& step) { step.start.intent.flags.remove(Flags(rest & ~(rest - 1))); });
  }
}

void add_other_callers(Variants<Step>& variants, const Step& dropped, const Catalog& catalog) {
  const auto call_from = [&](const Caller& caller) {
    variants.add([&](Step& step) {
      step.start.from = caller;
      step.start.request = kNoRequest;
      step.start.options.child = {};
      step.start.options.if_needed = false;
      step.start.intent.flags.add(Flag::new_task);
    });
  };
  variants.add([](Step& step) { step.start.from = {}; });
  variants.add([](Step& step) { step.start.from = {.instance = {kHomeActivity}}; });
  call_from({.kind = Caller::Kind::shell});
  for (std::size_t i = kBuiltInApps; i < catalog.apps.size(); ++i) {
    call_from({.kind = Caller::Kind::app, .app = AppId(i)});
  }
  if (dropped.kind == StepKind::start) call_from(dropped.start.from);
}

void add_other_starts(Variants<Step>& variants, const Step& dropped, const Catalog& catalog) {
  variants.add([&](Step& step) { step.start.intent.flags.add(dropped.start.intent.flags); });
  for (const Flags flags : kPlacingFlags) {
    variants.add([&](Step& step) { step.start.intent.flags.add(flags); });
  }
  variants.add([](Step& step) {
    if (step.start.from.kind == Caller::Kind::activity) step.start.request = 1;
  });
  add_other_callers(variants, dropped, catalog);
}

void add_other_targets(Variants<Step>& variants, const Step& original, const Catalog& catalog) {
  for (std::size_t i = kBuiltInActivities; i < catalog.activities.size(); ++i) {
    const Start plain{.intent = {.component = ComponentId(i)}};
    if (original.kind == StepKind::start) {
      variants.add([&](Step& step) { step.start.intent.component = ComponentId(i); });
    }
    if (catalog.activities[i].launcher) {
      variants.add([&](Step& step) { step = {.kind = StepKind::tap, .start = plain}; });
    }
    variants.add([&](Step& step) { step = {.kind = StepKind::start, .start = plain}; });
  }
}

}  // namespace

std::vector<Step> plainer_steps(const Step& step) {
  Variants<Step> variants(step);
  variants.reset_each(kWholeValue, &Step::settle, &Step::result_code);
  if (step.kind != StepKind::recents && step.kind != StepKind::swipe) {
    variants.reset_each(kWholeValue, &Step::instance);
  }
  if (step.result_code == kResultCanceled) variants.reset_each(kWholeValue, &Step::blocks);
  const bool is_round = std::ranges::find(kRoundWaits, step.duration) != kRoundWaits.end();
  for (const Millis wait : kRoundWaits) {
    if (step.kind == StepKind::wait && (wait < step.duration || !is_round)) {
      variants.add([&](Step& changed) { changed.duration = wait; });
    }
  }
  if (step.kind == StepKind::start || step.kind == StepKind::finish) {
    add_plainer_starts(variants, step.start);
  }
  return variants.take();
}

std::vector<ActivityInfo> plainer_activities(const ActivityInfo& activity, const Catalog& catalog) {
  using Info = ActivityInfo;
  Variants<Info> variants(activity);
  variants.reset_each(kWholeValue, &Info::permission, &Info::launcher, &Info::exported,
                      &Info::enabled);
  if (activity.target) return variants.take();
  variants.add([&](Info& info) { info.task_affinity = catalog[info.app].package; });
  variants.reset_each(kWholeValue, &Info::launch_mode, &Info::document_launch_mode,
                      &Info::lock_task_mode, &Info::max_recents, &Info::no_history,
                      &Info::no_display, &Info::allow_task_reparenting, &Info::clear_task_on_launch,
                      &Info::finish_on_task_launch, &Info::always_retain_task_state,
                      &Info::relinquish_task_identity, &Info::exclude_from_recents,
                      &Info::auto_remove_from_recents, &Info::show_for_all_users);
  return variants.take();
}

std::vector<AppInfo> plainer_apps(const AppInfo& app) {
  Variants<AppInfo> variants(app);
  variants.reset_each(kWholeValue, &AppInfo::target_sdk, &AppInfo::shared_user_id,
                      &AppInfo::permissions, &AppInfo::lock_task_allowed);
  for (const Symbol permission : app.permissions) {
    variants.add([&](AppInfo& info) { std::erase(info.permissions, permission); });
  }
  return variants.take();
}

std::vector<Step> rewritten_steps(const Step& step, const Step& dropped, const Catalog& catalog) {
  Variants<Step> variants(step);
  variants.add([](Step& changed) { changed.settle = !changed.settle; });
  if (step.kind == StepKind::wait) {
    variants.add([&](Step& changed) { changed.duration += dropped.duration + Millis{1}; });
  }
  if (step.kind == StepKind::start) add_other_starts(variants, dropped, catalog);
  for (const Step& plainer : plainer_steps(step)) {
    variants.add([&](Step& changed) { changed = plainer; });
  }
  add_other_targets(variants, step, catalog);
  for (const StepKind kind : {StepKind::back, StepKind::home, StepKind::finish}) {
    variants.add([&](Step& changed) { changed = {.kind = kind}; });
  }
  return variants.take();
}

std::vector<ActivityInfo> rewritten_activities(const ActivityInfo& activity,
                                               const Catalog& catalog) {
  if (activity.target) return {};
  Variants<ActivityInfo> variants(activity);
  for (const LaunchMode mode : {LaunchMode::standard, LaunchMode::single_top,
                                LaunchMode::single_task, LaunchMode::single_instance}) {
    variants.add([&](ActivityInfo& info) { info.launch_mode = mode; });
  }
  variants.add([](ActivityInfo& info) { info.task_affinity = {}; });
  variants.add([&](ActivityInfo& info) { info.task_affinity = catalog[info.app].package; });
  for (std::size_t i = kBuiltInActivities; i < catalog.activities.size(); ++i) {
    variants.add(
        [&](ActivityInfo& info) { info.task_affinity = catalog.activities[i].task_affinity; });
  }
  return variants.take();
}

}  // namespace launchcheck
