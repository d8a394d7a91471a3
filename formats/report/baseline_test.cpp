#include "formats/report/baseline.h"

#include <gmock/gmock.h>

#include "formats/report/testing/sample_report.h"
#include "formats/text/input_error.h"
#include "testing/temp_folder.h"

namespace launchcheck {
namespace {

using ::testing::HasSubstr;

Baseline stored_baseline_of(const Report& report) {
  const TempFolder folder;
  Baseline(report).write(folder / "baseline.json");
  return Baseline::read(folder / "baseline.json");
}

TEST(Baseline, LeavesOnlyNewFindings) {
  Report later = sample_report();
  later.findings[0].location->line += 30;
  later.findings[0].api.pop_back();
  later.findings.push_back(later.findings[0]);
  later.findings.back().cause = "com.example/Other";
  EXPECT_EQ(stored_baseline_of(sample_report()).remove_accepted(later).size(), 2U);
  ASSERT_EQ(later.findings.size(), 1U);
  EXPECT_EQ(later.findings[0].cause, "com.example/Other");
}

TEST(Baseline, TakesAFindingThatHasBecomeCertainForNew) {
  Report later = sample_report();
  std::swap(later.findings[0].severity, later.findings[1].severity);
  stored_baseline_of(sample_report()).remove_accepted(later);
  ASSERT_EQ(later.findings.size(), 1U);
  EXPECT_EQ(later.findings[0].invariant, "main-not-duplicated");
}

TEST(Baseline, TakesTheSameMistakeInAnotherActivityForNew) {
  Report earlier = sample_report();
  earlier.findings[0].at_fault = {"com.example/Main", "com.example/Share"};
  Report partly_fixed = earlier;
  partly_fixed.findings[0].at_fault.pop_back();
  Report spread = earlier;
  spread.findings[0].at_fault.back() = "com.example/Link";

  const Baseline baseline = stored_baseline_of(earlier);
  EXPECT_EQ(baseline.remove_accepted(partly_fixed).size(), 2U);
  EXPECT_EQ(baseline.remove_accepted(spread).size(), 1U);
}

TEST(Baseline, AcceptsNamesThatJsonCannotHold) {
  Report report = hostile_report();
  EXPECT_EQ(stored_baseline_of(report).remove_accepted(report).size(), 2U);
}

TEST(Baseline, RefusesOtherFilesAndSaysWhy) {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"", "b.json:1: not a launchcheck baseline: this is not valid JSON"},
      {"{\n\"version\": 1,\n<<<<<<< HEAD", "b.json:3:"},
      {"[1]", "has no \"version\""},
      {R"({"version": 1e999})", "too large"},
      {R"({"version": 2, "baseline": 0})", "use a newer launchcheck"},
      {report_as(ReportFormat::json, sample_report()), "has no \"baseline\" list"},
      {R"({"version": 1, "baseline": [7]})", "entry 1 has no text for \"invariant\""},
      {R"({"version": 1, "baseline": [{"invariant": "a", "cause": "b", "severity": "c"}]})",
       "unknown severity 'c'"},
      {std::string(100000, '['), "nested more than 16 deep"},
  };
  TempFolder folder;
  for (const auto& [text, cause] : cases) {
    const std::string file = folder.write("b.json", text);
    EXPECT_THAT([&] { Baseline::read(file); },
                ::testing::ThrowsMessage<InputError>(HasSubstr(cause)));
  }
}

}  // namespace
}  // namespace launchcheck
