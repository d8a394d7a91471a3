#pragma once

#include <cstdint>
#include <memory>
#include <span>

#include "engine/device.h"
#include "properties/generator/choices.h"
#include "properties/generator/features.h"
#include "properties/scenario.h"

namespace launchcheck {

/// Makes up cases: some apps, then steps that make sense on the device as it is. Each case uses a
/// random part of the allowed features (swarm testing). Once warm it allocates nothing.
///
///     generator.begin_case(choices);
///     device.reboot(generator.catalog(), release, generator.settings());
///     while (!generator.case_is_over()) device.apply(generator.next_step(choices, device));
class Generator {
 public:
  explicit Generator(const Features& allowed = Features::all());
  ~Generator();

  /// Replaces the apps in `catalog()`, so a device must reboot before its next step.
  void begin_case(ChoiceSource& choices);
  /// Begins a case on a copy of any apps. Steps that it did not make may be played on the device
  /// too.
  void begin_case(ChoiceSource& choices, const Catalog& apps, const Settings& settings);
  /// Always the same object, and one that a device can boot on even before the first case.
  [[nodiscard]] const Catalog& catalog() const;
  [[nodiscard]] const Settings& settings() const;

  /// Whether the case has the length that was drawn for it. A caller may stop sooner or go on.
  [[nodiscard]] bool case_is_over() const;
  /// A step that `device` supports and whose instances exist. It lasts until the next call.
  const Step& next_step(ChoiceSource& choices, const Device& device);

  [[nodiscard]] std::span<const Step> steps() const;
  /// The case so far, with no title and no expectations.
  [[nodiscard]] Scenario scenario(ApiLevel level) const;

 private:
  struct Parts;
  std::unique_ptr<Parts> parts_;
};

/// The choices of the `index`th case on `level` in a run with this seed.
SeededChoices choices_for_case(std::uint64_t seed, ApiLevel level, std::uint64_t index);

}  // namespace launchcheck
