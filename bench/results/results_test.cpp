#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <initializer_list>

#include "bench/results/compare.h"
#include "bench/results/plot.h"
#include "bench/results/ratios.h"
#include "formats/text/file.h"
#include "formats/text/input_error.h"
#include "testing/temp_folder.h"

namespace launchcheck {
namespace {

using ::testing::HasSubstr;

Timings timings_of(const char* name, std::initializer_list<double> nanoseconds,
                   Timings timings = {}) {
  for (const double time : nanoseconds) timings.add(name, 1e9 / time);
  return timings;
}

const Timings kSteadyRun = timings_of("shrink", {100, 101, 99, 102, 98});

TEST(CompareRuns, FlagsAConsistentSlowdown) {
  const auto found = find_regressions(kSteadyRun, timings_of("shrink", {120, 119, 125, 118, 121}));
  ASSERT_EQ(found.size(), 1U);
  EXPECT_DOUBLE_EQ(found[0].after_ns, 120);
}

TEST(CompareRuns, PassesNoiseSmallChangesAndSpeedUps) {
  for (const Timings& after : {timings_of("shrink", {97, 99, 130, 160, 140}),
                               timings_of("shrink", {105, 106, 104, 107, 105}),
                               timings_of("shrink", {50, 51, 52, 53, 54})}) {
    EXPECT_TRUE(find_regressions(kSteadyRun, after).empty());
  }
}

TEST(CompareRuns, RefusesWhatItCannotJudge) {
  EXPECT_THROW(find_regressions(kSteadyRun, timings_of("shrink", {500})), InputError);
  EXPECT_THROW(find_regressions(kSteadyRun, timings_of("hash/8", {1, 1, 1, 1, 1})), InputError);
}

TEST(RatioTable, SaysWhichTargetsAreMissed) {
  const Timings bare = timings_of("step/bare", {100});
  EXPECT_THAT(ratio_table(timings_of("step/checked", {350}, bare)),
              HasSubstr("3.50 | at most 4 |"));
  EXPECT_THAT(ratio_table(timings_of("step/checked", {450}, bare)), HasSubstr("at most 4, MISSED"));
}

TEST(LookupPlot, PutsEachDecadeOnItsLine) {
  const Timings timings =
      timings_of("find_task/scan/miss/64", {100}, timings_of("find_task/scan/miss/8", {10}));
  EXPECT_THAT(lookup_plot(timings), HasSubstr(R"(points="70,248 220,196 ")"));
}

TEST(ReadTimings, TakesRepetitionsButNotTheirAggregates) {
  const TempFolder folder;
  const auto file = folder.path() / "run.json";
  write_file_atomically(file, R"({"benchmarks": [
      {"name": "start/index/8/manual_time", "run_type": "iteration", "items_per_second": 1e7},
      {"name": "start/index/8/manual_time_mean", "run_type": "aggregate", "items_per_second": 1}]})");
  EXPECT_EQ(read_timings(file).median("start/index/8"), 100);
  write_file_atomically(file, "[1]");
  EXPECT_THROW(read_timings(file), InputError);
}

}  // namespace
}  // namespace launchcheck
