#pragma once

#include <cstdint>
#include <memory>
#include <unordered_map>
#include <vector>

#include "properties/against/lockstep/ingredients.h"
#include "properties/against/lockstep/playback.h"
#include "properties/runner/case_player.h"

namespace launchcheck {

/// Chooses cases for a system that is far slower than the engine: it generates several for each
/// one played, and takes the one whose decision reasons have been reached least.
class CasePicker {
 public:
  CasePicker(std::uint64_t seed, Release release, const Features& features);

  void restrict_to(const Features& features);
  /// It may have no steps, if the features leave none.
  Script next();
  /// Takes note of how far the other system came with a script.
  void note(const Script& script, const Playback& playback);

  /// By `Reason`, at how many of the steps that it played the engine had that reason.
  [[nodiscard]] const std::vector<std::uint64_t>& reached() const { return reached_; }

 private:
  struct Candidate {
    std::size_t steps = 0;
    double novelty = 0;
  };

  Candidate generate();
  [[nodiscard]] double novelty_of(const ReasonSet& reasons, ReasonSet& counted) const;

  std::uint64_t seed_;
  std::uint64_t stream_ = 0;
  Release release_;
  Ingredients allowed_;
  std::unique_ptr<Generator> generator_;
  Device device_;
  std::vector<std::uint64_t> reached_;
  /// Also counts what it refused, or else such cases would seem new for ever.
  std::vector<std::uint64_t> tried_;
  std::unordered_map<std::uint64_t, std::uint64_t> tried_together_;
};

}  // namespace launchcheck
