#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <filesystem>
#include <map>

#include "cli/testing/command_line.h"
#include "formats/scenario/parser.h"
#include "properties/replay/replay.h"

namespace launchcheck::conformance_test {
namespace {

namespace fs = std::filesystem;

const fs::path kCorpus = LAUNCHCHECK_SOURCE_DIR "/corpus";
const fs::path kOutside = LAUNCHCHECK_SOURCE_DIR "/../shared/conformance";

void expect_all_pass(const fs::path& path) {
  const CommandResult result = run_launchcheck({"run", path});
  EXPECT_EQ(result.exit_code, 0) << result;
  EXPECT_THAT(result.out, testing::ContainsRegex("[1-9][0-9]* passed")) << path;
}

TEST(Corpus, EveryScenarioFilePasses) {
  int files = 0;
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator(kCorpus)) {
    if (entry.path().extension() != ".launch") continue;
    expect_all_pass(entry.path());
    ++files;
  }
  EXPECT_GT(files, 0);
}

TEST(Corpus, EveryLevelAgreesWithTheRecordings) {
  constexpr double kLeastAgreement = 0.995;
  std::map<ApiLevel, double> recorded;
  std::map<ApiLevel, double> passed;
  EngineSubject engine;
  for_each_scenario(read_scenario_file(kCorpus / "recorded.launch.xz"), "recorded",
                    {.keeps_sources = false}, [&](const Scenario& scenario) {
                      const ApiLevel level = scenario.levels.at(0);
                      ++recorded[level];
                      if (replay(scenario, level, engine).passed()) ++passed[level];
                    });
  for (const ApiLevel level : supported_levels()) {
    EXPECT_GT(recorded[level], 1500) << "API " << number(level);
    EXPECT_GE(passed[level] / recorded[level], kLeastAgreement) << "API " << number(level);
  }
}

TEST(OutsideSuites, CtsAndTaskDroidPass) {
  if (!fs::exists(kOutside)) GTEST_SKIP() << kOutside << " is absent";
  for (const char* suite : {"cts", "cts/json", "taskdroid"}) expect_all_pass(kOutside / suite);
}

}  // namespace
}  // namespace launchcheck::conformance_test
