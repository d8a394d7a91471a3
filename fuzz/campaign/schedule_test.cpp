#include "fuzz/campaign/schedule.h"

#include <gtest/gtest.h>

#include <map>
#include <set>

namespace launchcheck::fuzz {
namespace {

std::vector<Fuzzer> three_fuzzers() { return {{"dex"}, {"launch"}, {"scenario"}}; }

TEST(Schedule, GivesLaunchHalfOfTheTimeAndEachRoundItsOwnSeed) {
  const std::vector<Fuzzer> fuzzers = three_fuzzers();
  Schedule schedule(fuzzers, std::chrono::hours(8), 1, 7);
  std::map<std::string, Seconds> spent;
  std::set<std::uint32_t> seeds;
  Seconds elapsed{0};
  while (const std::optional<Round> round = schedule.next(elapsed)) {
    EXPECT_TRUE(seeds.insert(round->seed).second);
    elapsed += round->length;
    spent[round->fuzzer->target] += round->length;
    schedule.finish(*round, round->length, Seconds{0});
  }
  EXPECT_EQ(elapsed, std::chrono::hours(8));
  EXPECT_NEAR(spent["launch"] / elapsed, 0.5, 0.01);
  EXPECT_NEAR(spent["dex"] / elapsed, 0.25, 0.01);
}

TEST(Schedule, RunsEveryTargetOnceEvenWhenTheTimeIsUp) {
  const std::vector<Fuzzer> fuzzers = three_fuzzers();
  Schedule schedule(fuzzers, Seconds{1}, 1, 7);
  std::multiset<std::string> run;
  while (const std::optional<Round> round = schedule.next(Seconds{5})) {
    run.insert(round->fuzzer->target);
  }
  EXPECT_EQ(run, (std::multiset<std::string>{"dex", "launch", "scenario"}));
}

}  // namespace
}  // namespace launchcheck::fuzz
