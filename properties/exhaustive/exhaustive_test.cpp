#include "properties/exhaustive/exhaustive.h"

#include <gtest/gtest.h>

#include <algorithm>

#include "properties/exhaustive/state_set.h"
#include "properties/replay/replay.h"

namespace launchcheck {
namespace {

ExhaustiveBound bound_of(const Report& report) {
  return report.exhaustive.value_or(ExhaustiveBound{});
}

Fingerprint made_up_fingerprint(std::uint64_t number) {
  SeededChoices bits(number);
  Fingerprint state;
  for (std::uint64_t* half : {&state.high, &state.low}) {
    for (int i = 0; i < 4; ++i) *half = (*half << 16U) | bits.below(1U << 16U);
  }
  return state;
}

TEST(StateSet, HoldsEachStateOnceInAtMost32Bytes) {
  StateSet set;
  for (std::uint64_t i = 0; i < 50'000; ++i) {
    ASSERT_FALSE(set.contains(made_up_fingerprint(i)));
    ASSERT_TRUE(set.insert(made_up_fingerprint(i)));
    ASSERT_FALSE(set.insert(made_up_fingerprint(i / 2)));
    ASSERT_LE(set.bytes(), 32 * std::max<std::size_t>(set.size(), 500));
  }
  EXPECT_TRUE(set.insert({}));
  EXPECT_TRUE(set.contains({}));
  EXPECT_EQ(set.size(), 50'001U);
}

// A change of these counts is a change of behaviour, of the fingerprint or of the judge's memory.
TEST(Exhaustive, VisitsAKnownNumberOfStates) {
  const auto states_at = [](int level) {
    const Report report = check_exhaustively({.depth = 2}, {.levels = {ApiLevel{level}}});
    EXPECT_EQ(report.stopped_by, StopReason::depth);
    EXPECT_EQ(bound_of(report).depth, 2);
    EXPECT_TRUE(report.findings.empty());
    return bound_of(report).states;
  };
  EXPECT_EQ(states_at(23), 2044U);
  EXPECT_EQ(states_at(29), 267U);
  EXPECT_EQ(states_at(34), 259U);
}

TEST(Exhaustive, FindsAShortestCounterexample) {
  const SearchOptions options{.levels = {ApiLevel{29}},
                              .invariants = {find_invariant("single-instance-unique")->id},
                              .strictness = Strictness::strict,
                              .fail_fast = true};
  EXPECT_TRUE(check_exhaustively({.depth = 2}, options).findings.empty());
  const Report report = check_exhaustively({.depth = 9}, options);
  ASSERT_FALSE(report.findings.empty());
  EXPECT_LE(report.findings[0].scenario.steps.size(), 3U);
  EXPECT_TRUE(replay(report.findings[0].scenario, ApiLevel{29}).passed());
}

TEST(Exhaustive, SaysWhichDepthItCompletedWhenMemoryRunsOut) {
  const Report report =
      check_exhaustively({.depth = 9, .memory_bytes = 10'000}, {.levels = {ApiLevel{28}}});
  EXPECT_EQ(report.stopped_by, StopReason::memory);
  EXPECT_EQ(bound_of(report).depth, 2);
}

TEST(ExhaustiveRunner, VisitsTheSameStatesWithAnyNumberOfJobs) {
  const ApiLevels levels{ApiLevel{19}, ApiLevel{28}};
  const Report alone = check_exhaustively({.depth = 2}, {.levels = levels, .jobs = 1});
  const Report together = check_exhaustively({.depth = 2}, {.levels = levels, .jobs = 3});
  EXPECT_EQ(bound_of(alone).states, bound_of(together).states);
  EXPECT_EQ(alone.steps, together.steps);
}

}  // namespace
}  // namespace launchcheck
