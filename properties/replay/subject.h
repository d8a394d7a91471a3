#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <stdexcept>
#include <string>
#include <vector>

#include "properties/replay/observation.h"
#include "properties/scenario.h"

namespace launchcheck {

/// A subject broke down in a call of `boot` or `play`.
class SubjectFault : public std::runtime_error {
 public:
  enum class Kind : std::uint8_t { hung, died, flooded, rubbish, interrupted };

  SubjectFault(Kind kind, const std::string& what) : std::runtime_error(what), kind_(kind) {}
  [[nodiscard]] Kind kind() const { return kind_; }

 private:
  Kind kind_;
};

/// A system that plays steps: the engine, or another implementation behind a driver.
class Subject {
 public:
  Subject() = default;
  Subject(const Subject&) = delete;
  Subject& operator=(const Subject&) = delete;
  virtual ~Subject() = default;

  /// Starts afresh; false if it cannot install these apps. `declared` must outlast the steps.
  virtual bool boot(const Declarations& declared, Release release) = 0;
  virtual StepStatus play(const Step& step) = 0;
  /// What the latest step, or the boot, has left.
  virtual const Observation& seen() = 0;
  /// Null unless this is the engine, which shows more than an observation holds.
  [[nodiscard]] virtual const Device* device() const { return nullptr; }
  /// What it gave as its reason for the latest refusal, if it gives reasons.
  [[nodiscard]] virtual std::string refusal() const { return ""; }
  /// It has broken down too often to be booted again.
  [[nodiscard]] virtual bool is_lost() const { return false; }
};

class EngineSubject final : public Subject {
 public:
  /// With `explain`, outcomes list their decisions.
  explicit EngineSubject(bool explain = false) : explain_(explain) {}

  bool boot(const Declarations& declared, Release release) override;
  StepStatus play(const Step& step) override;
  const Observation& seen() override;
  [[nodiscard]] const Device* device() const override { return device_ ? &*device_ : nullptr; }

 private:
  bool explain_;
  std::optional<Device> device_;
  Observation seen_;
  bool seen_is_current_ = false;
};

/// All that was seen of some steps.
struct History {
  std::vector<Observation> after_each;
  /// Unless this is `played`, it says why `after_each` ends early.
  StepStatus ending = StepStatus::played;

  friend bool operator==(const History&, const History&) = default;
};

History history_of(const Declarations& declared, std::span<const Step> steps, Release release,
                   Subject& subject);

}  // namespace launchcheck
