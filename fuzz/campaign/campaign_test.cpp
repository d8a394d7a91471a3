#include <gmock/gmock.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <fstream>
#include <future>
#include <limits>
#include <sstream>
#include <thread>

#include "fuzz/testing/campaign_fixture.h"

namespace launchcheck::fuzz {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::SizeIs;
using testing::StartsWith;

bool comes_true(const StopCondition& condition) {
  for (int tries = 0; tries < 2000 && !condition(); ++tries) {
    std::this_thread::sleep_for(std::chrono::milliseconds(10));
  }
  return condition();
}

/// A zombie is dead, though in a container nothing may ever reap it.
bool is_running(pid_t process) {
  std::ifstream status("/proc/" + std::to_string(process) + "/stat");
  std::string line;
  return std::getline(status, line) && line.find(") Z ") == std::string::npos;
}

class StayingWorkerTest : public CampaignTest {
 protected:
  StayingWorkerTest() {
    beside_fuzzer(".finds/1", "CRASH");
    beside_fuzzer(".stay");
  }

  [[nodiscard]] bool worker_has_settled() const {
    return !temp_.read("my fuzzers/fake.stay").empty();
  }

  void expect_dead_workers_and_nothing_lost() {
    pid_t worker = 0;
    pid_t its_child = 0;
    ASSERT_TRUE(std::istringstream(temp_.read("my fuzzers/fake.stay")) >> worker >> its_child);
    EXPECT_TRUE(comes_true([&] { return !is_running(worker) && !is_running(its_child); }));
    EXPECT_TRUE(summary().has_findings());

    fs::remove(temp_ / "my fuzzers/fake.stay");
    EXPECT_TRUE(run_one_round());
    EXPECT_THAT(open_causes(), ElementsAre("crash in recycle"));
    EXPECT_THAT(corpus(), SizeIs(2));
    EXPECT_EQ(summary().unsorted, 0);
    EXPECT_THAT(list_folder(folder_.work()), IsEmpty());
  }
};

TEST_F(StayingWorkerTest, AnInterruptEndsTheWorkersAndLosesNothing) {
  EXPECT_TRUE(run_until([&] { return worker_has_settled(); }));
  expect_dead_workers_and_nothing_lost();
}

TEST_F(StayingWorkerTest, KillingTheCampaignEndsTheWorkersAndLosesNothing) {
  const pid_t campaign = ::fork();
  if (campaign == 0) ::_exit(run_until([] { return false; }) ? 0 : 1);
  EXPECT_TRUE(comes_true([&] { return worker_has_settled(); }));
  ::kill(campaign, SIGKILL);
  ::waitpid(campaign, nullptr, 0);
  ++options_.seed;
  expect_dead_workers_and_nothing_lost();
}

TEST_F(CampaignTest, ResumingAddsToTheCorpusAndTheStatistics) {
  beside_fuzzer("_seed_corpus/a", "a seed");
  EXPECT_TRUE(run_one_round());
  EXPECT_TRUE(run_one_round());
  EXPECT_THAT(corpus(), ElementsAre("a seed", StartsWith("seed "), StartsWith("seed ")));
  const Summary result = summary();
  EXPECT_FALSE(result.has_findings());
  EXPECT_EQ(result.sessions, 2);
  EXPECT_EQ(result.executions(), 200);
  EXPECT_EQ(result.targets.at(0).coverage(), (Coverage{11, 25}));
  EXPECT_THAT(result.rules_never_reached(), ElementsAre("unmet"));
}

TEST_F(CampaignTest, TwoCampaignsShareAFolder) {
  beside_fuzzer("_seed_corpus/a", "BREAK");
  options_.time = std::chrono::milliseconds(300);
  options_.jobs = 2;
  const auto run_with_seed = [&](std::uint64_t seed) {
    CampaignOptions options = options_;
    options.seed = seed;
    const auto ignore = [](const std::string&) {};
    return run_campaign(folder_, options, {ignore, ignore, [] { return false; }});
  };
  std::future<bool> other = std::async(std::launch::async, run_with_seed, 1);
  EXPECT_TRUE(run_with_seed(2));
  EXPECT_TRUE(other.get());
  EXPECT_THAT(open_causes(), ElementsAre("some-invariant"));
  EXPECT_THAT(corpus(), Contains("BREAK"));
  EXPECT_EQ(summary().sessions, 2);
  EXPECT_THAT(list_folder(folder_.work()), IsEmpty());
}

TEST_F(CampaignTest, AFuzzerThatCannotRunIsAnErrorAndNoFinding) {
  for (const auto& [script, error] : std::vector<std::pair<std::string, std::string>>{
           {"#!/bin/sh\necho no libstdc++; exit 127",
            "exited with 127 before it began to fuzz\n  no lib"},
           {"#!/bin/sh\nexit 0", "exited with 0 before it began to fuzz"},
           {"#!/bin/sh\nkill -9 $$", "was killed by signal 9"},
           {"not a program", "cannot run"}}) {
    replace_fuzzer(script);
    EXPECT_FALSE(run_until([] { return false; }));
    EXPECT_THAT(summary().targets.at(0).error, HasSubstr(error));
    EXPECT_FALSE(summary().has_findings());
  }
}

TEST_F(CampaignTest, AFullDiskIsSaidPlainly) {
  options_.disk_reserve = std::numeric_limits<std::uintmax_t>::max();
  EXPECT_THAT([&] { run_one_round(); },
              testing::ThrowsMessage<std::runtime_error>(HasSubstr("the disk is full")));
}

TEST_F(CampaignTest, MinimisingKeepsWhatAddsCoverageAndWhatCrashes) {
  for (const char* entry : {"KEEP", "spare", "CRASH"}) {
    beside_fuzzer(std::string("_seed_corpus/") + entry, entry);
  }
  options_.minimize_only = true;
  EXPECT_TRUE(run_until([] { return false; }));
  EXPECT_THAT(corpus(), ElementsAre("CRASH", "KEEP"));
  EXPECT_THAT(open_causes(), ElementsAre("crash in recycle"));
}

TEST_F(CampaignTest, AMergeThatLostFilesRemovesNothing) {
  beside_fuzzer("_seed_corpus/a", "KEEP");
  beside_fuzzer(".loses");
  options_.minimize_only = true;
  EXPECT_TRUE(run_until([] { return false; }));
  EXPECT_THAT(corpus(), ElementsAre("KEEP"));
  EXPECT_THAT(notices_, HasSubstr("incomplete"));
}

}  // namespace
}  // namespace launchcheck::fuzz
