#include <gmock/gmock.h>

#include <cstdlib>
#include <filesystem>

#include "cli/testing/command_line.h"
#include "formats/text/file.h"
#include "fuzz/launch/entry.h"
#include "fuzz/worker/fuzzer.h"
#include "testing/temp_folder.h"

namespace launchcheck {
namespace {

using testing::HasSubstr;

class FuzzCommand : public testing::Test {
 protected:
  FuzzCommand() {
    install_fuzzer(read_file(LAUNCHCHECK_SOURCE_DIR "/fuzz/testing/fake_fuzzer.sh", kMebibyte));
    ::setenv(fuzz::kFuzzersVariable, (temp_ / "fuzzers").c_str(), 1);
  }
  ~FuzzCommand() override { ::unsetenv(fuzz::kFuzzersVariable); }

  void install_fuzzer(std::string_view script) {
    std::filesystem::permissions(temp_.write("fuzzers/fake", script),
                                 std::filesystem::perms::owner_all);
  }
  CommandResult run_fuzz_with(std::vector<std::string> words) {
    words.insert(words.begin(), {"fuzz", "--dir", temp_ / "campaign"});
    return run_launchcheck(words);
  }
  CommandResult fuzz_briefly() { return run_fuzz_with({"--time", "1ms", "--jobs", "1"}); }

  TempFolder temp_;
};

TEST_F(FuzzCommand, ExitsWithZeroWhenCleanOneOnAFindingAndThreeWhenAWorkerCannotRun) {
  EXPECT_EQ(fuzz_briefly().exit_code, 0);
  EXPECT_THAT(temp_.read("campaign/report.html"), HasSubstr("<svg"));

  temp_.write("fuzzers/fake.finds/1", "BREAK");
  EXPECT_EQ(fuzz_briefly().exit_code, 1);
  const CommandResult status = run_fuzz_with({"--status"});
  EXPECT_EQ(status.exit_code, 1);
  EXPECT_THAT(status.out, HasSubstr("FINDING some-invariant"));

  install_fuzzer("#!/bin/sh\nexit 1");
  EXPECT_EQ(fuzz_briefly().exit_code, 3);
  EXPECT_EQ(run_fuzz_with({"--status"}).exit_code, 3);
}

TEST_F(FuzzCommand, SaysHowToGetTheFuzzers) {
  std::filesystem::remove_all(temp_ / "fuzzers");
  const CommandResult result = fuzz_briefly();
  EXPECT_EQ(result.exit_code, 3);
  EXPECT_THAT(result.err, HasSubstr("./dev fuzz"));
}

TEST_F(FuzzCommand, RefusesBadUsageBeforeItMakesTheFolder) {
  for (const std::vector<std::string>& words :
       std::vector<std::vector<std::string>>{{"--status"},
                                             {"--minimize"},
                                             {"--target", "nope"},
                                             {"--slurm", "2"},
                                             {"--api", "3"},
                                             {"--jobs", "0"}}) {
    EXPECT_EQ(run_fuzz_with(words).exit_code, 2) << words[0];
    EXPECT_FALSE(std::filesystem::exists(temp_ / "campaign"));
  }
}

TEST_F(FuzzCommand, RefusesAFolderOfOtherFilesANewerFormatAndADamagedOne) {
  temp_.write("campaign/notes.txt", "mine");
  EXPECT_THAT(fuzz_briefly().err, HasSubstr("neither empty nor a campaign"));
  temp_.write("campaign/campaign.json", R"({"version": 2})");
  EXPECT_THAT(fuzz_briefly().err, HasSubstr("needs a newer launchcheck"));
  temp_.write("campaign/campaign.json", "{");
  const CommandResult damaged = fuzz_briefly();
  EXPECT_EQ(damaged.exit_code, 2);
  EXPECT_THAT(damaged.err, HasSubstr("campaign.json: damaged"));
}

// Never rewrite that folder: it stands for those that users have.
TEST_F(FuzzCommand, OpensAndResumesACampaignOfFormatOne) {
  std::filesystem::copy(LAUNCHCHECK_SOURCE_DIR "/fuzz/testing/campaign-v1", temp_ / "campaign",
                        std::filesystem::copy_options::recursive);
  const CommandResult status = run_fuzz_with({"--status"});
  EXPECT_EQ(status.exit_code, 1) << status;
  EXPECT_THAT(status.out, HasSubstr("FINDING single-instance-unique (target launch)"));
  EXPECT_THAT(status.out, HasSubstr("expect broken single-instance-unique"));
  EXPECT_THAT(status.out, HasSubstr("Fixed: crash in fuzz::read_past_the_end"));
  EXPECT_THAT(fuzz_briefly().out, HasSubstr("over 3 sessions"));

  const std::vector<std::filesystem::path> entries =
      fuzz::list_folder(temp_ / "campaign/corpus/launch");
  EXPECT_FALSE(entries.empty());
  for (const std::filesystem::path& entry : entries) {
    const std::string text = read_file(entry, kMebibyte);
    EXPECT_FALSE(fuzz::read_entry(text).steps.empty());
    EXPECT_EQ(entry.filename(), fuzz::entry_name("launch", text));
  }
}

}  // namespace
}  // namespace launchcheck
