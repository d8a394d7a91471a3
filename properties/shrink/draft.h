// Steps in a form that survives the deletion of other steps.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "engine/device.h"

namespace launchcheck {

/// A step whose instances are numbered after the step that created them, not in order of creation.
struct DraftStep {
  Step step;
  std::uint32_t tag = 0;  ///< Tells it from the draft's other steps, wherever it moves.
};
using Draft = std::vector<DraftStep>;

/// Calls `visit(instance, is_task_name)` with each instance that `step` names. A task's name may be
/// an instance that is gone.
template <typename Visit>
void for_each_named_instance(Step& step, Visit visit) {
  StartOptions& options = step.start.options;
  if (step.instance) visit(step.instance, false);
  if (step.start.from.instance) visit(step.start.from.instance, false);
  if (options.sender && options.sender->instance) visit(options.sender->instance, false);
  if (options.launch_task) visit(options.launch_task, true);
  if (options.in_task) visit(options.in_task, true);
}

/// Translates between steps and drafts, by playing them.
class Drafter {
 public:
  Drafter(const Catalog& catalog, Release release);

  Draft draft_of(std::span<const Step> steps, const Settings& settings);
  /// Where an instance is no longer created, another of its activity stands in for it, or else the
  /// resumed one. Steps that still cannot be played leave `draft` too.
  void spell_out(Draft& draft, const Settings& settings, std::vector<Step>& steps);
  /// Plays one more step, spelled out, after those of the latest call, and returns its draft form.
  DraftStep extend(const Step& step, std::uint32_t tag);
  [[nodiscard]] const Device& device() const { return device_; }

 private:
  struct Birth {
    std::uint32_t label = 0;
    Instance instance;
  };

  void reboot(const Settings& settings);
  bool play(const Step& step, std::uint32_t tag);
  [[nodiscard]] Instance label_of(Instance instance) const;
  [[nodiscard]] Instance instance_for(Instance label, bool is_task_name) const;

  const Catalog& catalog_;
  Release release_;
  Device device_;
  std::vector<Birth> births_;
};

}  // namespace launchcheck
