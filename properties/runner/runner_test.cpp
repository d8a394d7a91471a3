#include "properties/runner/runner.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <stdexcept>
#include <string>

#include "formats/scenario/printer.h"
#include "properties/replay/replay.h"
#include "properties/runner/parallel.h"
#include "properties/testing/allocations.h"

namespace launchcheck {
namespace {

SearchOptions strict_single_instance(unsigned jobs) {
  return {.levels = {ApiLevel{23}, ApiLevel{29}},
          .invariants = {find_invariant("single-instance-unique")->id},
          .strictness = Strictness::strict,
          .jobs = jobs};
}

std::string findings_as_text(const Report& report) {
  std::string text;
  for (const Finding& finding : report.findings) {
    text += finding.cause + finding.message + print_scenario(finding.scenario);
    for (const ApiLevel level : finding.api) text += std::to_string(number(level));
  }
  return text;
}

std::string tallies_as_text(const Report& report) {
  std::string text = std::to_string(report.steps);
  for (const auto* tallies : {&report.invariants, &report.known_breaks, &report.reasons}) {
    for (const Tally& tally : *tallies) text += tally.name + std::to_string(tally.count);
  }
  return text;
}

TEST(Runner, GivesTheSameReportWithAnyNumberOfJobs) {
  const Report alone = check_platform({.seed = 3, .cases = 301}, strict_single_instance(1));
  const Report together = check_platform({.seed = 3, .cases = 301}, strict_single_instance(4));
  EXPECT_EQ(alone.cases, 602U);
  EXPECT_EQ(alone.stopped_by, StopReason::cases);
  EXPECT_FALSE(alone.findings.empty());
  EXPECT_EQ(findings_as_text(alone), findings_as_text(together));
  EXPECT_EQ(tallies_as_text(alone), tallies_as_text(together));
}

TEST(Runner, ReportsEachCauseOnceWithAScenarioThatReplays) {
  const Report report = check_platform({.cases = 500}, strict_single_instance(2));
  ASSERT_FALSE(report.findings.empty());
  for (const Finding& finding : report.findings) {
    EXPECT_EQ(std::ranges::count(report.findings, finding.cause, &Finding::cause), 1);
    EXPECT_TRUE(std::ranges::includes(finding.api, finding.scenario.levels));
    for (const ApiLevel level : finding.scenario.levels) {
      EXPECT_TRUE(replay(finding.scenario, level).passed());
    }
  }
}

TEST(Runner, CountsKnownBreaksUnlessStrict) {
  SearchOptions options = strict_single_instance(2);
  options.strictness = Strictness::allow_known_breaks;
  const Report report = check_platform({.cases = 500}, options);
  EXPECT_EQ(findings_as_text(report), "");
  EXPECT_GT(std::ranges::max(report.known_breaks, {}, &Tally::count).count, 0U);
  EXPECT_FALSE(report.must_reach_all);
}

TEST(Runner, ATimedRunIsRepeatedByItsNumberOfCases) {
  SearchOptions options = strict_single_instance(3);
  options.time = std::chrono::milliseconds(10);
  const Report timed = check_platform({}, options);
  EXPECT_EQ(timed.stopped_by, StopReason::time);
  const Report counted = check_platform({.cases = timed.cases / 2}, strict_single_instance(1));
  EXPECT_EQ(tallies_as_text(timed), tallies_as_text(counted));
  EXPECT_EQ(findings_as_text(timed), findings_as_text(counted));
}

TEST(Runner, ShowsProgressAndReportsWhatItHasWhenStopped) {
  std::atomic<bool> stop = false;
  SearchOptions options = strict_single_instance(2);
  options.stop = &stop;
  options.on_progress = [&](const SearchProgress& progress) { stop = progress.has_findings; };
  const Report report = check_platform({}, options);
  EXPECT_EQ(report.stopped_by, StopReason::interrupted);
  EXPECT_FALSE(report.findings.empty());
}

TEST(Runner, FailsFastOnTheSameFindingWithAnyNumberOfJobs) {
  SearchOptions options = strict_single_instance(1);
  options.fail_fast = true;
  const Report alone = check_platform({}, options);
  options.jobs = 4;
  EXPECT_EQ(alone.stopped_by, StopReason::first_finding);
  EXPECT_NE(findings_as_text(alone), "");
  EXPECT_EQ(findings_as_text(alone), findings_as_text(check_platform({}, options)));
}

TEST(Runner, PassesOnWhatAJobThrows) {
  const auto fail_once = [](std::size_t item, unsigned) {
    if (item == 5) throw std::runtime_error("five");
  };
  EXPECT_THROW(for_each_in_parallel(10, 3, fail_once), std::runtime_error);
}

TEST(CasePlayer, AllocatesNothingOnceWarm) {
  if (!allocations_so_far()) GTEST_SKIP() << "a sanitizer owns the allocator";
  CasePlayer player;
  const auto play_cases = [&] {
    for (std::uint64_t i = 0; i < 100; ++i) {
      for (const ApiLevel level : supported_levels()) {
        SeededChoices choices = choices_for_case(1, level, i);
        player.play(choices, Release(level), [](const Violation&) {});
      }
    }
  };
  play_cases();
  play_cases();  // Buffers that take turns have now all met the largest case.
  const auto before = allocations_so_far();
  play_cases();
  EXPECT_EQ(allocations_so_far(), before);
  EXPECT_GT(player.counts().steps, 100'000U);
}

}  // namespace
}  // namespace launchcheck
