#include "properties/shrink/draft.h"

#include <algorithm>
#include <cstddef>

namespace launchcheck {
namespace {

/// A replayed queue can create many instances in one step.
constexpr std::uint32_t kLabelsPerStep = 1024;

/// Home and "the frontmost instance" have no number to keep up to date.
bool is_numbered(Instance instance) {
  return instance.number != 0 && instance.component != kHomeActivity;
}

}  // namespace

Drafter::Drafter(const Catalog& catalog, Release release)
    : catalog_(catalog), release_(release), device_(catalog, release) {}

Draft Drafter::draft_of(std::span<const Step> steps, const Settings& settings) {
  reboot(settings);
  Draft draft;
  for (const Step& step : steps) {
    draft.push_back(extend(step, static_cast<std::uint32_t>(draft.size())));
  }
  return draft;
}

DraftStep Drafter::extend(const Step& step, std::uint32_t tag) {
  DraftStep drafted{.step = step, .tag = tag};
  for_each_named_instance(drafted.step,
                          [&](Instance& instance, bool) { instance = label_of(instance); });
  play(step, tag);
  return drafted;
}

void Drafter::spell_out(Draft& draft, const Settings& settings, std::vector<Step>& steps) {
  reboot(settings);
  steps.clear();
  for (std::size_t i = 0; i < draft.size(); ++i) {
    Step step = draft[i].step;
    for_each_named_instance(step, [&](Instance& instance, bool is_task_name) {
      instance = instance_for(instance, is_task_name);
    });
    StartOptions& options = step.start.options;
    options.overlay = options.overlay && options.launch_task;
    const bool must_name = step.kind == StepKind::recents || step.kind == StepKind::swipe;
    if ((must_name && !step.instance) || !play(step, draft[i].tag)) continue;

    DraftStep& kept = draft[steps.size()];
    kept = {.step = step, .tag = draft[i].tag};
    for_each_named_instance(kept.step,
                            [&](Instance& instance, bool) { instance = label_of(instance); });
    steps.push_back(step);
  }
  draft.resize(steps.size());
}

void Drafter::reboot(const Settings& settings) {
  device_.reboot(catalog_, release_, settings);
  births_.clear();
}

bool Drafter::play(const Step& step, std::uint32_t tag) {
  const Outcome& outcome = device_.apply(step);
  std::uint32_t label = tag * kLabelsPerStep;
  for (const Event& event : outcome.events) {
    if (event.kind == EventKind::created && is_numbered(event.instance)) {
      births_.push_back({.label = ++label, .instance = event.instance});
    }
  }
  return outcome.status == StepStatus::played;
}

Instance Drafter::label_of(Instance instance) const {
  if (!is_numbered(instance)) return instance;
  const auto birth = std::ranges::find(births_, instance, &Birth::instance);
  return {instance.component, birth == births_.end() ? 0 : birth->label};
}

Instance Drafter::instance_for(Instance label, bool is_task_name) const {
  if (!is_numbered(label)) return label;
  const auto birth = std::ranges::find(births_, label.number, &Birth::label);
  if (birth != births_.end() && (is_task_name || device_.find(birth->instance) != nullptr)) {
    return birth->instance;
  }
  const ActivityRecord* other = device_.find(Instance{label.component});
  return other == nullptr ? Instance{} : other->instance;
}

}  // namespace launchcheck
