#include "properties/exhaustive/exhaustive.h"

#include <algorithm>
#include <deque>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "properties/exhaustive/explorer.h"
#include "properties/runner/findings.h"
#include "properties/runner/parallel.h"

namespace launchcheck {
namespace {

/// The jobs expand this many states while the visited set stands still, and then the results are
/// taken in order. So nothing depends on the number of jobs, and the set needs no lock.
constexpr std::size_t kStatesPerChunk = 512;

struct ShortestFailure {
  Violation violation;
  std::vector<std::uint16_t> path;  ///< Empty if the cause was never met.
  LevelSet levels;
};

class BreadthFirstRun {
 public:
  BreadthFirstRun(const ExhaustiveSearch& search, const SearchOptions& options)
      : search_(search), options_(options) {
    for (unsigned job = 0; job < std::max(options.jobs, 1U); ++job) {
      explorers_.emplace_back(universe_, options);
    }
  }

  Report run() {
    for (const ApiLevel level : options_.levels) {
      const auto root = static_cast<std::uint16_t>(number(level));
      visited_.insert(explorers_.front().state_at({&root, 1}));
      frontier_.push_back(root);
    }
    std::optional<StopReason> stop;
    while (!stop) stop = deepen();
    return report(*stop);
  }

 private:
  [[nodiscard]] std::chrono::duration<double> elapsed() const {
    return std::chrono::steady_clock::now() - started_;
  }

  /// Takes the search one step deeper, unless there is a reason to stop.
  std::optional<StopReason> deepen() {
    if (depth_ == search_.depth) return StopReason::depth;
    if (frontier_.empty()) return StopReason::all_states;
    const std::size_t path_size = static_cast<std::size_t>(depth_) + 1;
    for (std::size_t states = frontier_.size() / path_size; states > 0;) {
      if (const std::optional<StopReason> stop = reason_to_stop()) return stop;
      const std::size_t count = std::min(states, kStatesPerChunk);
      expand_chunk(count, path_size);
      states -= count;
      show_progress();
    }
    ++depth_;
    return std::nullopt;
  }

  [[nodiscard]] std::optional<StopReason> reason_to_stop() const {
    if (options_.stop != nullptr && *options_.stop) return StopReason::interrupted;
    if (options_.fail_fast && has_findings_) return StopReason::first_finding;
    if (options_.time && elapsed() >= *options_.time) return StopReason::time;
    const std::size_t bytes = visited_.bytes() + (frontier_.size() * sizeof(std::uint16_t));
    if (bytes >= search_.memory_bytes) return StopReason::memory;
    return std::nullopt;
  }

  void expand_chunk(std::size_t count, std::size_t path_size) {
    const auto end = frontier_.begin() + static_cast<std::ptrdiff_t>(count * path_size);
    const std::vector<std::uint16_t> chunk(frontier_.begin(), end);
    frontier_.erase(frontier_.begin(), end);
    const auto path = [&](std::size_t i) {
      return StatePath(chunk).subspan(i * path_size, path_size);
    };
    for_each_in_parallel(count, options_.jobs, [&](std::size_t i, unsigned job) {
      explorers_[job].expand(path(i), visited_, expansions_[i]);
    });
    for (std::size_t i = 0; i < count; ++i) take(path(i), expansions_[i]);
  }

  void take(StatePath path, const Expansion& expansion) {
    for (const Expansion::Successor& next : expansion.unvisited) {
      if (!visited_.insert(next.state) || !next.sound || depth_ + 1 == search_.depth) continue;
      frontier_.insert(frontier_.end(), path.begin(), path.end());
      frontier_.push_back(next.step);
    }
    for (const auto& [violation, step] : expansion.failures) {
      has_findings_ = true;
      ShortestFailure& failure = failures_[cause_of(violation)];
      failure.levels.insert(ApiLevel{path.front()});
      if (!failure.path.empty()) continue;
      failure.violation = violation;
      failure.path.assign(path.begin(), path.end());
      failure.path.push_back(step);
    }
  }

  void show_progress() const {
    if (!options_.on_progress) return;
    SearchProgress progress{.elapsed = elapsed(),
                            .cases = visited_.size(),
                            .has_findings = has_findings_,
                            .depth = depth_ + 1};
    for (const Explorer& explorer : explorers_) progress.steps += explorer.counts().steps;
    options_.on_progress(progress);
  }

  Report report(StopReason stop) {
    Report report{.api = options_.levels,
                  .stopped_by = stop,
                  .exhaustive = ExhaustiveBound{.universe = std::string(Universe::description()),
                                                .depth = depth_,
                                                .states = visited_.size()}};
    PlayCounts played{.cases = visited_.size()};
    JudgeCounts judged;
    for (const Explorer& explorer : explorers_) {
      played += explorer.counts();
      judged += explorer.judge_counts();
    }
    add_tallies(report, options_, played, judged);
    for (const ShortestFailure& failure : failures_) {
      if (failure.path.empty()) continue;
      report.findings.push_back(make_finding(failure.violation,
                                             {explorers_.front().scenario_of(failure.path)},
                                             failure.levels, options_.levels));
    }
    report.seconds = elapsed().count();
    return report;
  }

  const ExhaustiveSearch& search_;
  const SearchOptions& options_;
  std::chrono::steady_clock::time_point started_ = std::chrono::steady_clock::now();
  Universe universe_;
  std::deque<Explorer> explorers_;
  std::vector<Expansion> expansions_{kStatesPerChunk};

  int depth_ = 0;  ///< Completed.
  StateSet visited_;
  /// Paths end to end: those of `depth_` steps that are still to be expanded, then longer ones.
  std::deque<std::uint16_t> frontier_;
  std::vector<ShortestFailure> failures_{cause_count()};
  bool has_findings_ = false;
};

}  // namespace

Report check_exhaustively(const ExhaustiveSearch& search, const SearchOptions& options) {
  return BreadthFirstRun(search, options).run();
}

}  // namespace launchcheck
