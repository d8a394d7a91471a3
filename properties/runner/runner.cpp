#include "properties/runner/runner.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "properties/runner/findings.h"
#include "properties/runner/parallel.h"

namespace launchcheck {
namespace {

/// A round is one case on each level. A job takes this many at a time.
constexpr std::uint64_t kRoundsPerBatch = 8;
/// Shrinking can end in a local minimum, so each cause is shrunk from several of its shortest
/// cases.
constexpr std::size_t kWitnessesPerCause = 8;
constexpr std::uint64_t kNoRound = UINT64_MAX;

/// Enough to generate a failing case again.
struct Witness {
  std::size_t steps = 0;
  std::uint64_t round = 0;
  ApiLevel level{};

  friend auto operator<=>(const Witness&, const Witness&) = default;
};

/// What is known of one cause. It is the same in whatever order cases are added.
struct Evidence {
  Violation violation;
  LevelSet levels;
  std::vector<Witness> shortest;  ///< Sorted.

  void add(const Witness& witness) {
    levels.insert(witness.level);
    const auto place = std::ranges::lower_bound(shortest, witness) - shortest.begin();
    if (std::cmp_equal(place, kWitnessesPerCause)) return;
    if (place < std::ssize(shortest) && shortest[place] == witness) return;
    shortest.insert(shortest.begin() + place, witness);
    if (shortest.size() > kWitnessesPerCause) shortest.pop_back();
  }

  void add(const Evidence& other) {
    if (shortest.empty()) violation = other.violation;
    levels |= other.levels;
    for (const Witness& witness : other.shortest) add(witness);
  }
};

struct JobResult {
  PlayCounts played;
  JudgeCounts judged;
  std::vector<Evidence> evidence{cause_count()};
  std::uint64_t first_failing_round = kNoRound;
};

class PlatformRun {
 public:
  PlatformRun(const RandomSearch& search, const SearchOptions& options)
      : search_(search), options_(options), rounds_(search.cases.value_or(kNoRound)) {
    for (const ApiLevel level : options.levels) releases_.emplace_back(level);
  }

  Report run() {
    const auto jobs = static_cast<unsigned>(
        std::clamp<std::uint64_t>((rounds_ / kRoundsPerBatch) + 1, 1, std::max(options_.jobs, 1U)));
    std::vector<JobResult> results(jobs);
    run_in_parallel(jobs, [&](unsigned job) { results[job] = work(); }, [&] { show_progress(); });
    const JobResult total = merge(results);

    Report report{.seed = search_.seed, .api = options_.levels};
    add_tallies(report, options_, total.played, total.judged);
    report.stopped_by = why_it_stopped(total);
    report.must_reach_all = must_reach_all(total);
    report.findings = findings_from(total.evidence);
    report.seconds = elapsed().count();
    return report;
  }

 private:
  [[nodiscard]] std::chrono::duration<double> elapsed() const {
    return std::chrono::steady_clock::now() - started_;
  }
  [[nodiscard]] bool interrupted() const { return options_.stop != nullptr && *options_.stop; }
  [[nodiscard]] bool out_of_time() const { return options_.time && elapsed() >= *options_.time; }
  [[nodiscard]] bool failed_fast() const { return options_.fail_fast && has_findings_; }

  /// A batch that has been taken is finished, so that no case is left out between two others.
  JobResult work() {
    JobResult result;
    CasePlayer player(options_.invariants, search_.features);
    do {
      const std::uint64_t first = next_round_.fetch_add(kRoundsPerBatch);
      if (first >= rounds_) break;
      const std::uint64_t cases_before = player.counts().cases;
      const std::uint64_t steps_before = player.counts().steps;
      for (std::uint64_t round = first; round < std::min(first + kRoundsPerBatch, rounds_);
           ++round) {
        play_round(player, round, result);
        if (options_.fail_fast && result.first_failing_round != kNoRound) break;
      }
      cases_ += player.counts().cases - cases_before;
      steps_ += player.counts().steps - steps_before;
      if (result.first_failing_round != kNoRound) has_findings_ = true;
    } while (!interrupted() && !out_of_time() && !failed_fast());
    result.played = player.counts();
    result.judged = player.judge_counts();
    return result;
  }

  void play_round(CasePlayer& player, std::uint64_t round, JobResult& result) const {
    for (const Release& release : releases_) {
      SeededChoices choices = choices_for_case(search_.seed, release.level(), round);
      player.play(choices, release, [&](const Violation& violation) {
        if (!is_finding(violation, options_.strictness)) return;
        Evidence& evidence = result.evidence[cause_of(violation)];
        evidence.violation = violation;
        evidence.add(Witness{player.generator().steps().size(), round, release.level()});
        result.first_failing_round = std::min(result.first_failing_round, round);
      });
    }
  }

  void show_progress() const {
    if (!options_.on_progress) return;
    options_.on_progress(
        {.elapsed = elapsed(), .cases = cases_, .steps = steps_, .has_findings = has_findings_});
  }

  [[nodiscard]] JobResult merge(const std::vector<JobResult>& results) const {
    JobResult total;
    total.first_failing_round =
        std::ranges::min_element(results, {}, &JobResult::first_failing_round)->first_failing_round;
    for (const JobResult& result : results) {
      total.played += result.played;
      total.judged += result.judged;
      // Whether a job got as far as a later failure depends on timing.
      if (options_.fail_fast && result.first_failing_round != total.first_failing_round) continue;
      for (std::size_t i = 0; i < cause_count(); ++i) total.evidence[i].add(result.evidence[i]);
    }
    return total;
  }

  [[nodiscard]] StopReason why_it_stopped(const JobResult& total) const {
    if (failed_fast()) return StopReason::first_finding;
    if (total.played.cases / releases_.size() == rounds_) return StopReason::cases;
    return interrupted() ? StopReason::interrupted : StopReason::time;
  }

  [[nodiscard]] bool must_reach_all(const JobResult& total) const {
    return releases_.size() == supported_levels().size() &&
           options_.invariants == every_invariant() && search_.features == Features::all() &&
           total.played.cases >= kCasesToReachAll * releases_.size() && !interrupted();
  }

  [[nodiscard]] Scenario generate_again(const Witness& witness) const {
    SeededChoices choices = choices_for_case(search_.seed, witness.level, witness.round);
    Generator generator(search_.features);
    generator.begin_case(choices);
    Device device(generator.catalog(), Release(witness.level), generator.settings());
    for (std::size_t i = 0; i < witness.steps; ++i) {
      device.apply(generator.next_step(choices, device));
    }
    return generator.scenario(witness.level);
  }

  [[nodiscard]] std::vector<Finding> findings_from(std::vector<Evidence> causes) const {
    std::erase_if(causes, [](const Evidence& evidence) { return evidence.shortest.empty(); });
    std::vector<Finding> findings(causes.size());
    for_each_in_parallel(causes.size(), options_.jobs, [&](std::size_t i, unsigned) {
      std::vector<Scenario> witnesses;
      for (const Witness& witness : causes[i].shortest) {
        witnesses.push_back(generate_again(witness));
      }
      findings[i] = make_finding(causes[i].violation, std::move(witnesses), causes[i].levels,
                                 options_.levels);
    });
    return findings;
  }

  const RandomSearch& search_;
  const SearchOptions& options_;
  std::uint64_t rounds_;
  std::vector<Release> releases_;
  std::chrono::steady_clock::time_point started_ = std::chrono::steady_clock::now();

  std::atomic<std::uint64_t> next_round_ = 0;
  std::atomic<std::uint64_t> cases_ = 0;
  std::atomic<std::uint64_t> steps_ = 0;
  std::atomic<bool> has_findings_ = false;
};

}  // namespace

Report check_platform(const RandomSearch& search, const SearchOptions& options) {
  return PlatformRun(search, options).run();
}

}  // namespace launchcheck
