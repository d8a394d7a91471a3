#include <gmock/gmock.h>

#include "fuzz/testing/campaign_fixture.h"

namespace launchcheck::fuzz {
namespace {

using TriageTest = CampaignTest;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

TEST_F(TriageTest, KeepsOneFindingForEachCauseAndGoesOn) {
  int number = 0;
  for (const char* input : {"CRASH", "BREAK", "HANG", "CRASH 2", "BREAK 2", "HANG 2", "fine"}) {
    beside_fuzzer(".finds/" + std::to_string(++number), input);
  }
  EXPECT_TRUE(run_until([&] { return list_folder(temp_ / "my fuzzers/fake.finds").empty(); }));
  EXPECT_THAT(open_causes(),
              ElementsAre("crash in recycle", "hang in target fake", "some-invariant"));
  EXPECT_EQ(summary().unsorted, 0);
}

TEST_F(TriageTest, StoresACrashShrunkWithItsReportAndACommandThatReplaysIt) {
  beside_fuzzer(".finds/1", "one\nxCRASHx\ntwo\n");
  EXPECT_TRUE(run_one_round());
  const ShownFinding finding = summary().open.at(0);
  EXPECT_EQ(read_if_present(finding.folder / "input"), "one\nxCRASHx\ntwo\n");
  EXPECT_EQ(read_if_present(finding.folder / finding.stored.shrunk), "CRASH");
  EXPECT_THAT(finding.report, HasSubstr("heap-use-after-free"));
  const Ending replay = run_process(
      {.words = {"sh", "-c", finding.stored.replay}, .folder = finding.folder},
      [](std::string_view) {}, [] { return false; });
  EXPECT_EQ(replay.exit_code, 77);
}

TEST_F(TriageTest, StoresABrokenInvariantAsAScenario) {
  beside_fuzzer(".finds/1", "BREAK");
  EXPECT_TRUE(run_one_round());
  EXPECT_EQ(summary().open.at(0).scenario, "back\n");
  EXPECT_EQ(summary().open.at(0).folder.filename(), "some-invariant");
}

TEST_F(TriageTest, GetsPastACorpusEntryThatCrashesAndKeepsIt) {
  write_file_atomically(folder_.corpus("fake") / "added by hand", "CRASH");
  EXPECT_TRUE(run_until([&] { return list_folder(folder_.corpus("fake")).size() >= 2; }));
  EXPECT_THAT(open_causes(), ElementsAre("crash in recycle"));
  EXPECT_THAT(corpus(), testing::Contains("CRASH"));
}

TEST_F(TriageTest, ClosesAFindingOnceItIsFixedAndReopensIt) {
  beside_fuzzer(".finds/1", "BREAK");
  run_one_round();
  run_one_round();
  EXPECT_THAT(open_causes(), ElementsAre("some-invariant"));

  beside_fuzzer(".fixed");
  run_one_round();
  EXPECT_FALSE(summary().has_findings());
  EXPECT_THAT(summary().fixed, ElementsAre("some-invariant"));

  fs::remove(temp_ / "my fuzzers/fake.fixed");
  beside_fuzzer(".finds/1", "BREAK again");
  run_one_round();
  EXPECT_THAT(open_causes(), ElementsAre("some-invariant"));
}

TEST_F(TriageTest, ABrokenFuzzerFixesNothing) {
  beside_fuzzer(".finds/1", "BREAK");
  run_one_round();
  replace_fuzzer("#!/bin/sh\nexit 0");
  EXPECT_FALSE(run_one_round());
  EXPECT_THAT(open_causes(), ElementsAre("some-invariant"));
}

TEST_F(TriageTest, KeepsACrashThatDoesNotRecurButNotASlowMoment) {
  beside_fuzzer(".finds/1", "SLOW");
  run_one_round();
  EXPECT_THAT(open_causes(), IsEmpty());

  beside_fuzzer(".finds/1", "FLAKY");
  run_one_round();
  run_one_round();
  EXPECT_FALSE(summary().open.at(0).stored.recurs);
}

}  // namespace
}  // namespace launchcheck::fuzz
