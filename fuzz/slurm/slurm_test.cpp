#include "fuzz/slurm/slurm.h"

#include <gmock/gmock.h>

#include "fuzz/testing/campaign_fixture.h"

namespace launchcheck::fuzz {
namespace {

using SlurmTest = CampaignTest;
using testing::Contains;
using testing::ElementsAre;

TEST_F(SlurmTest, EachWorkerGetsItsOwnSeedAndThePathsAsTheyAre) {
  const fs::path echo = temp_.write("launch check", "#!/bin/sh\nprintf '%s\\n' \"$@\"");
  fs::permissions(echo, fs::perms::owner_all);
  options_.time = std::chrono::hours(8);
  options_.seed = 40;
  options_.api = "29,30";
  const Invocation call = workers_submission(folder_, options_, echo, 4);
  EXPECT_THAT(call.words, testing::IsSupersetOf({"--array=0-3", "--time=490"}));

  std::vector<std::string> words;
  run_process(
      {.words = {"sh", "-c", call.words.back().substr(std::string("--wrap=").size())},
       .variables = {{"SLURM_ARRAY_TASK_ID", "2"}}},
      [&](std::string_view word) { words.emplace_back(word); }, [] { return false; });
  EXPECT_THAT(
      words, ElementsAre("fuzz", "--dir", folder_.root(), "--target", "fake", "--jobs", "1",
                         "--timeout", "10s", "--time", "28800s", "--seed", "42", "--api", "29,30"));
}

TEST_F(SlurmTest, TheMergeRunsEvenIfWorkersFoundSomething) {
  EXPECT_THAT(merge_submission(folder_, options_, "launchcheck", "17").words,
              Contains("--dependency=afterany:17"));
}

}  // namespace
}  // namespace launchcheck::fuzz
