// Tests of properties/apps. They live here because they write their apps as `.launch` text.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <filesystem>
#include <fstream>
#include <string>
#include <vector>

#include "formats/scenario/parser.h"
#include "formats/scenario/printer.h"
#include "properties/apps/check_apps.h"
#include "properties/replay/replay.h"

namespace launchcheck::app_findings {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;
using testing::StartsWith;

constexpr const char* kLink =
    "filter action=android.intent.action.VIEW category=android.intent.category.DEFAULT "
    "category=android.intent.category.BROWSABLE scheme=https host=notes.org\n";

void expect_replays(const Finding& finding) {
  const std::string text = print_scenario(finding.scenario);
  const Scenario parsed = parse_scenarios(text).front();
  EXPECT_THAT(text, testing::EndsWith("expect broken " + finding.invariant + "\n"));
  for (const ApiLevel level : parsed.levels) {
    EXPECT_EQ(replay(parsed, level).ending, Replay::Ending::passed) << number(level) << "\n"
                                                                    << text;
  }
}

Report check_scenario(const Scenario& scenario, AppCheckOptions options) {
  options.levels = scenario.levels;
  Report report = check_apps(scenario.declared, options);
  std::ranges::for_each(report.findings, expect_replays);
  return report;
}

Report check_text(const std::string& text, const AppCheckOptions& options = {}) {
  return check_scenario(parse_scenarios(text).front(), options);
}

/// "icon-keeps-stack icon:launchMode=singleTask certain" for each.
std::vector<std::string> summary_of(const Report& report) {
  std::vector<std::string> lines;
  lines.reserve(report.findings.size());
  for (const Finding& finding : report.findings) {
    lines.push_back(finding.invariant + " " + finding.cause +
                    (finding.severity == Severity::certain ? " certain" : " possible"));
  }
  return lines;
}

TEST(AppFindings, APlainAppGetsOnlyAdviceAndNoneFromAndroid11) {
  const std::string app = "app org.notes\nactivity Main launcher\n";
  EXPECT_THAT(summary_of(check_text("api 19-\n" + app)),
              ElementsAre("main-not-duplicated second-copy possible",
                          "task-not-hijacked affinity:any-app possible"));
  EXPECT_THAT(check_text("api 30-\n" + app).findings, IsEmpty());
}

TEST(AppFindings, ARouteMakesAFindingCertainAndCompleteRoutesRuleItOut) {
  const std::string activities =
      "\nactivity Main launcher launchMode=singleTask\nactivity Note exported=false\n";
  EXPECT_THAT(summary_of(check_text("app org.notes" + activities)),
              ElementsAre("icon-keeps-stack icon:launchMode=singleTask possible"));
  EXPECT_THAT(summary_of(check_text("app org.notes" + activities + "route Main Note\n")),
              ElementsAre("icon-keeps-stack icon:launchMode=singleTask certain"));
  EXPECT_THAT(check_text("app org.notes routes=complete" + activities).findings, IsEmpty());
}

TEST(AppFindings, OneCauseIsOneFindingWithItsLineAndASmallScenario) {
  const Report report = check_text(R"(api 23-
app org.notes
activity Main launcher
activity About exported=false
activity Draft exported=false finishOnTaskLaunch=true
activity Sketch exported=false finishOnTaskLaunch=true launchMode=singleTop
activity Memo exported=false finishOnTaskLaunch=true
)",
                                   {.only = {AppInvariant::icon_keeps_stack}});
  ASSERT_EQ(report.findings.size(), 1U);
  const Finding& finding = report.findings.front();
  EXPECT_EQ(finding.api, report.api);
  EXPECT_THAT(finding.activities, ElementsAre("org.notes/Main", "org.notes/Draft",
                                              "org.notes/Sketch", "org.notes/Memo"));
  EXPECT_EQ(finding.location->line, 5);
  EXPECT_EQ(finding.scenario.steps.size(), 3U);
  EXPECT_EQ(finding.scenario.declared.catalog.activities.size(), kBuiltInActivities + 2);
  ASSERT_EQ(finding.fixes.size(), 1U);
  EXPECT_EQ(finding.fixes[0].change,
            "Remove android:finishOnTaskLaunch from Draft, Sketch and Memo");
}

TEST(AppFindings, AFixThatDoesNotHoldIsNotOfferedAndOneThatDoesOwnsUp) {
  const Report report = check_text(std::string("app org.notes\nactivity Main launcher\n") + kLink +
                                       "activity Note exported=false\n",
                                   {.only = {AppInvariant::main_not_duplicated}});
  ASSERT_EQ(report.findings.size(), 1U);
  // singleTop is tried first, but Note can cover Main.
  ASSERT_THAT(report.findings[0].fixes, Not(IsEmpty()));
  const Fix& fix = report.findings[0].fixes.front();
  EXPECT_EQ(fix.change, "Set android:launchMode=\"singleTask\" on Main");
  EXPECT_THAT(fix.brings, Contains(StartsWith("icon-keeps-stack: ")));
}

TEST(AppFindings, TheFixThatBringsLeastComesFirst) {
  const Report report =
      check_text(std::string("app org.notes\nactivity Main launcher launchMode=singleTask\n") +
                 kLink + "activity Note exported=false\n");
  ASSERT_EQ(report.findings.size(), 1U);
  const std::vector<Fix>& fixes = report.findings[0].fixes;
  ASSERT_EQ(fixes.size(), 3U);
  EXPECT_THAT(fixes[0].change, HasSubstr("a new standard activity that starts Main and finishes"));
  EXPECT_THAT(fixes[0].brings, IsEmpty());
  EXPECT_THAT(fixes[1].brings, Not(IsEmpty()));
}

TEST(AppFindings, ASignInWhoseRedirectLandsInAnotherTaskLosesItsResult) {
  const std::string activities = std::string(R"(
activity Main launcher
activity SignIn launchMode=singleTask exported=false
activity Finish
)") + kLink;
  const AppCheckOptions options{.only = {AppInvariant::result_delivered}};
  EXPECT_THAT(summary_of(check_text("app org.notes taskAffinity=\"\"" + activities, options)),
              ElementsAre("result-delivered callee-duplicated:taskAffinity= possible"));
  EXPECT_THAT(check_text("app org.notes" + activities, options).findings, IsEmpty());
}

TEST(AppFindings, AGuessAboutAndroid44NeedsSomeoneToAskForThatLevel) {
  const std::string activities =
      "\nactivity Main launcher\nactivity Pick launchMode=singleTask exported=false\n";
  const auto findings_of = [&](const std::string& app) {
    return check_apps(parse_scenarios(app + activities).front().declared,
                      {.only = {AppInvariant::result_delivered}})
        .findings;
  };
  EXPECT_THAT(findings_of("app org.notes"), IsEmpty());
  EXPECT_THAT(findings_of("app org.notes minSdk=19").at(0).api, ElementsAre(ApiLevel{19}));
}

TEST(AppFindings, ACycleOfRoutesIsNamedWithTheFlagThatEndsIt) {
  const std::string app = R"(app org.notes routes=complete
activity Main launcher
activity Map exported=false
activity Folder exported=false
route Main Map
route Main Folder
route Folder Folder
)";
  const Report report = check_text(app + "route Map Main\n");
  ASSERT_THAT(summary_of(report),
              ElementsAre("stack-bounded cycle certain", "stack-bounded own-kind possible"));
  EXPECT_THAT(report.findings[0].message, HasSubstr("Main -> Map -> Main"));
  EXPECT_THAT(report.findings[0].fixes.at(0).change,
              HasSubstr("FLAG_ACTIVITY_SINGLE_TOP where Map starts Main"));
  EXPECT_THAT(summary_of(check_text(app + "route Map Main flags=CLEAR_TOP\n")),
              ElementsAre("stack-bounded own-kind possible"));
}

TEST(AppFindings, AFaultDeepInTheRoutesIsReached) {
  std::string app = "app org.notes routes=complete\nactivity S0 launcher\n";
  for (int i = 1; i <= 9; ++i) {
    const std::string name = "S" + std::to_string(i);
    app += "activity " + name + " exported=false\nroute S" + std::to_string(i - 1) + " " + name;
    app += i < 9 ? "\n" : " request=4 flags=NEW_TASK\n";
  }
  EXPECT_THAT(summary_of(check_text(app)), ElementsAre("result-delivered no-link certain"));
}

TEST(AppFindings, AFilesOwnStepsShowWhatLiesInCodeButOnlyAsPossible) {
  const Scenario scenario = parse_scenarios(R"(app org.notes
activity Main launcher
activity Pick exported=false
tap Main
home
tap Main
start Pick request=1 flags=NEW_TASK
back
)")
                                .front();
  EXPECT_THAT(check_scenario(scenario, {}).findings, IsEmpty());
  const Report report = check_scenario(scenario, {.observed = {scenario.steps}});
  ASSERT_THAT(summary_of(report), ElementsAre("result-delivered no-link possible"));
  EXPECT_EQ(report.findings[0].scenario.steps.size(), 2U);
}

TEST(AppFindings, ADifferenceBetweenReleasesNamesItsRule) {
  const Report report = check_text(std::string("api 26-30\napp org.notes\nactivity Main launcher\n"
                                               "activity Page allowTaskReparenting=true\n") +
                                       kLink,
                                   {.only = {AppInvariant::same_on_all_releases}});
  ASSERT_THAT(summary_of(report),
              ElementsAre("same-on-all-releases rule:shared-app-stack certain"));
  EXPECT_THAT(report.findings[0].api, ElementsAre(ApiLevel{28}, ApiLevel{29}));
}

TEST(AppFindings, TheNumberOfJobsChangesNothing) {
  const std::string app = std::string("api 27-31\napp org.notes\nactivity Main launcher\n") +
                          kLink + "activity Call launchMode=singleInstance\n" + kLink;
  const auto printed = [&](unsigned jobs) {
    const Report report =
        check_text(app, {.seed = 3, .cases = 50, .jobs = jobs, .exhaustive_depth = 2});
    std::string text = std::to_string(report.steps);
    for (const Finding& finding : report.findings) {
      text += finding.message + print_scenario(finding.scenario);
      for (const Fix& fix : finding.fixes) text += fix.change;
    }
    return text;
  };
  EXPECT_EQ(printed(1), printed(3));
}

TEST(AppFindings, AStopFlagEndsTheCheck) {
  const std::atomic<bool> stop = true;
  const Report report =
      check_text("app org.notes\nactivity Main launcher\n", {.cases = UINT64_MAX, .stop = &stop});
  EXPECT_EQ(report.stopped_by, StopReason::interrupted);
}

/// The first line of each case is "# invariant: ID", or in a repaired twin "# clean: ID".
TEST(AppFindings, EachFieldReportIsFoundAndItsRepairIsClean) {
  const std::filesystem::path reports = LAUNCHCHECK_SOURCE_DIR "/../shared/reports";
  if (!std::filesystem::exists(reports)) GTEST_SKIP() << "needs " << reports;
  for (const auto& entry : std::filesystem::directory_iterator(reports)) {
    if (entry.path().extension() != ".launch") continue;
    std::string hash;
    std::string kind;
    std::string invariant;
    std::ifstream(entry.path()) >> hash >> kind >> invariant;
    const Scenario scenario = load_scenarios(entry.path()).front();
    const Report report = check_scenario(scenario, {.only = {find_app_invariant(invariant).value()},
                                                    .observed = {scenario.steps},
                                                    .find_fixes = false});
    EXPECT_EQ(report.findings.empty(), kind == "clean:") << entry.path();
  }
}

}  // namespace
}  // namespace launchcheck::app_findings
