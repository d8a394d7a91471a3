#include <gmock/gmock.h>

#include <nlohmann/json.hpp>
#include <pugixml.hpp>

#include "formats/report/testing/sample_report.h"
#include "formats/scenario/parser.h"
#include "formats/text/escape.h"
#include "testing/temp_folder.h"

namespace launchcheck {
namespace {

using ::testing::HasSubstr;
using ::testing::Not;

TEST(TextReport, TellsAFindingFromItsSentenceToItsReplay) {
  const std::string text = report_as(ReportFormat::text, sample_report());
  std::size_t at = 0;
  for (const char* part : {
           "my app/AndroidManifest.xml:12: certain: icon-keeps-stack\n",
           "  Tapping the icon closes Article.\n",
           "  On Android 10 to 12 and 14 (API 29-31, 34).\n",
           "    start Article   [Main#1 Article#1] home\n",
           "  Fix: Make Main singleTop (my app/AndroidManifest.xml:12)\n",
           "It brings: A link opens a second Main.\n",
           "    adb shell am start",
           "    launchcheck run --trace - <<'END'\n",
           "    expect broken icon-keeps-stack\nEND\n",
           "possible: main-not-duplicated\n",
           "2 findings: 1 certain, 1 possible.\n",
           "17,000 cases and 510,000 steps in 0.50 s, with seed 7.\n",
           "Never reached: the precondition of result-delivered.\n",
       }) {
    at = text.find(part, at);
    ASSERT_NE(at, std::string::npos) << part << " is missing or misplaced in\n" << text;
  }
}

TEST(TextReport, SaysWhichBoundEndedTheRunAndCountsKnownBreaks) {
  const Report report{.api = {ApiLevel{29}},
                      .stopped_by = StopReason::memory,
                      .known_breaks = {{"met", 1200}, {"not-met", 0}},
                      .exhaustive = ExhaustiveBound{"two activities", 4, 900}};
  const std::string text = report_as(ReportFormat::text, report);
  EXPECT_THAT(text, HasSubstr("memory limit. It covered every sequence of up to 4 steps"));
  EXPECT_THAT(text, HasSubstr("900 states"));
  EXPECT_THAT(text, HasSubstr("known break was met:\n  met 1,200\n\n"));
  EXPECT_THAT(text, HasSubstr("Met 1 known break of real Android 1,200 times"));
}

TEST(TextReport, IsColouredOnlyOnRequest) {
  EXPECT_THAT(report_as(ReportFormat::text, sample_report()), Not(HasSubstr("\x1b")));
  EXPECT_THAT(report_as(ReportFormat::text, sample_report(), {.colour = true}),
              HasSubstr("\x1b[31mcertain:\x1b[0m"));
}

TEST(JsonReport, HoldsFindingsWhoseScenariosParse) {
  const auto json = nlohmann::json::parse(report_as(ReportFormat::json, sample_report()));
  EXPECT_EQ(json["seed"], 7);
  EXPECT_EQ(json["failed"], true);
  const nlohmann::json& finding = json["findings"][0];
  EXPECT_EQ(finding["api"].dump(), "[29,30,31,34]");
  EXPECT_EQ(finding["activities"].dump(), R"(["com.example/Main"])");
  EXPECT_EQ(parse_scenarios(finding["scenario"].get<std::string>()).at(0).steps.size(), 3U);
  EXPECT_EQ(nlohmann::json::parse(report_as(ReportFormat::json, {}))["findings"].dump(), "[]");
}

TEST(JunitReport, FailsExactlyWhatFailsTheRun) {
  const auto outcomes = [](const Report& report, FailOn threshold) {
    pugi::xml_document xml;
    EXPECT_TRUE(
        xml.load_string(report_as(ReportFormat::junit, report, {.fail_on = threshold}).c_str()));
    std::string letters;
    for (const pugi::xpath_node& test : xml.select_nodes("/testsuites/testsuite/testcase")) {
      letters += test.node().child("failure") ? 'F' : test.node().child("skipped") ? 'S' : '.';
    }
    const pugi::xml_node suite = xml.child("testsuites").child("testsuite");
    EXPECT_EQ(suite.attribute("failures").as_int(), std::ranges::count(letters, 'F'));
    EXPECT_EQ(suite.attribute("tests").as_uint(), letters.size());
    EXPECT_EQ(fails(report, threshold), letters.find('F') != std::string::npos);
    return letters;
  };
  Report report = sample_report();
  EXPECT_EQ(outcomes(report, FailOn::certain), "FS.S");
  EXPECT_EQ(outcomes(report, FailOn::possible), "FF.S");
  report.must_reach_all = true;
  EXPECT_EQ(outcomes(report, FailOn::never), "SS.S.");
  report.findings.clear();
  EXPECT_EQ(outcomes(report, FailOn::certain), "...SF");
}

TEST(SarifReport, GivesEachResultItsRuleAndPlace) {
  const auto run =
      nlohmann::json::parse(report_as(ReportFormat::sarif, sample_report()))["runs"][0];
  for (const nlohmann::json& result : run["results"]) {
    EXPECT_EQ(run["tool"]["driver"]["rules"][result["ruleIndex"].get<int>()]["id"],
              result["ruleId"]);
  }
  EXPECT_EQ(run["results"][0]["level"], "error");
  EXPECT_EQ(run["results"][1]["level"], "warning");
  EXPECT_EQ(
      run["results"][0]["locations"][0]["physicalLocation"].dump(),
      R"({"artifactLocation":{"uri":"my%20app/AndroidManifest.xml"},"region":{"startLine":12}})");
}

TEST(SarifReport, NamesAFileRelativeToTheWorkingFolderWhereItCan) {
  const auto place_of = [](const std::filesystem::path& file) {
    Report report = sample_report();
    report.findings[0].location = {file, 0};
    const auto sarif = nlohmann::json::parse(report_as(ReportFormat::sarif, report));
    return sarif["runs"][0]["results"][0]["locations"][0]["physicalLocation"].dump();
  };
  EXPECT_EQ(place_of(std::filesystem::current_path() / "./a/../b:c.apk"),
            R"({"artifactLocation":{"uri":"b%3Ac.apk"}})");
  EXPECT_THAT(place_of("../app.apk"), HasSubstr(R"("uri":"file:///)"));
}

TEST(SarifReport, KeepsAFingerprintThroughEditsAndSeeds) {
  const auto fingerprint = [](const Report& report) {
    const auto sarif = nlohmann::json::parse(report_as(ReportFormat::sarif, report));
    return sarif["runs"][0]["results"][0]["partialFingerprints"]["launchcheckFinding/v1"].dump();
  };
  Report edited = sample_report();
  edited.seed = 8;
  edited.findings[0].location->line = 40;
  edited.findings[0].message = "Reworded.";
  EXPECT_EQ(fingerprint(edited), "\"0a254dd2508af2e3\"");
  edited.findings[0].cause = "com.example/Other";
  EXPECT_NE(fingerprint(edited), fingerprint(sample_report()));
}

TEST(EveryReport, KeepsHostileNamesAsText) {
  const Report report = hostile_report();
  for (const std::string& name : report_format_names()) {
    const std::string text = report_as(report_format_named(name), report);
    EXPECT_EQ(text, escape_lines_for_terminal(text)) << name;
    EXPECT_THAT(text, HasSubstr("onerror=alert(1)")) << name;
  }
  pugi::xml_document junit;
  ASSERT_TRUE(junit.load_string(report_as(ReportFormat::junit, report).c_str()));
  EXPECT_EQ(junit.select_node("//failure").node().attribute("message").value(),
            escape_for_terminal(kHostileName));
  EXPECT_THAT(report_as(ReportFormat::html, report), Not(HasSubstr("<img")));
  const auto sarif = nlohmann::json::parse(report_as(ReportFormat::sarif, report));
  EXPECT_THAT(sarif["runs"][0]["results"][0]["message"]["text"].get<std::string>(),
              HasSubstr(R"({{0}}\[a\](b))"));
}

TEST(SaveFindings, WritesAFileForEachThatTheReportThenNames) {
  const TempFolder folder;
  Report report = sample_report();
  report.findings.push_back(report.findings[0]);
  report.findings[1].invariant = "../escapes";
  const std::vector<std::filesystem::path> saved = save_findings(report, folder / "new folder");
  ASSERT_EQ(saved.size(), 3U);
  EXPECT_NE(saved[0], saved[2]);
  for (const std::filesystem::path& file : saved) {
    EXPECT_EQ(file.parent_path(), folder / "new folder");
    EXPECT_FALSE(load_scenarios(file).at(0).steps.empty());
  }
  EXPECT_THAT(report_as(ReportFormat::text, report, {.saved = saved}),
              HasSubstr("launchcheck run --trace '" + saved[0].string() + "'\n"));
}

}  // namespace
}  // namespace launchcheck
