#pragma once

#include <cstddef>
#include <functional>

#include "properties/scenario.h"

namespace launchcheck {

/// Whether a candidate still shows the failure that is being shrunk, and not merely some failure.
using StillFails = std::function<bool(const Scenario&)>;

/// Steps may always be dropped. The rest can be forbidden, as a real app's scenario needs.
struct ShrinkOptions {
  /// The most candidates to try, of which a long one counts as several. It is not a time, so that
  /// the result never varies.
  std::size_t budget = 20'000;
  /// Take flags, options and callers off steps, and shorten waits.
  bool simplify_steps = true;
  /// Reset attributes and settings to their defaults, and drop intent filters.
  bool simplify_declarations = true;
  /// Drop the activities and apps that the failure does not need, with their routes. Ids change.
  bool drop_declarations = true;
  /// Merge steps and activities, and change a step or an attribute if that lets another step go.
  /// This can bring in flags, callers and targets that the scenario did not have.
  bool rewrite = true;
};

/// Fewer steps, then fewer activities and apps, then fewer flags, options and attributes.
bool is_simpler(const Scenario& one, const Scenario& other);

/// The simplest scenario found that `still_fails`. `failing` must fail and have a level.
///
/// Each candidate is first played on the engine at the scenario's first level, to rename its
/// instances so that they keep their meaning and to leave out steps that can no longer be played.
/// Candidates and the result have no expectations.
Scenario shrink(Scenario failing, const StillFails& still_fails, const ShrinkOptions& options = {});

}  // namespace launchcheck
