#include "formats/scenario/parser.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "formats/scenario/api_levels.h"
#include "formats/scenario/printer.h"
#include "formats/text/input_error.h"
#include "testing/temp_folder.h"

namespace launchcheck::parser_test {
namespace {

using testing::HasSubstr;

const std::string kApp = "app com.one\nactivity Main launcher\nactivity Detail\n";

Scenario parsed(const std::string& text) { return parse_scenarios(text, "f").at(0); }

std::string error_in(const std::string& text) {
  try {
    parse_scenarios(text, "f");
  } catch (const InputError& error) {
    return error.what();
  }
  return "no error";
}

TEST(Parser, ReadsAStart) {
  const Scenario scenario = parsed(kApp +
                                   "start Detail flags=FLAG_ACTIVITY_NEW_TASK|0x4000000 data=\"a "
                                   "b\" request=7 from=Main#2 & # why\n");
  const Step& step = scenario.steps.at(0);
  const Catalog& catalog = scenario.declared.catalog;
  EXPECT_EQ(catalog.full_name(step.start.intent.component), "com.one/Detail");
  EXPECT_EQ(step.start.intent.flags, Flag::new_task | Flag::clear_top);
  EXPECT_EQ(catalog.names[step.start.intent.data], "a b");
  EXPECT_EQ(step.start.request, 7);
  EXPECT_EQ(step.start.from.instance, (Instance{ComponentId(kBuiltInActivities), 2}));
  EXPECT_FALSE(step.settle);
  EXPECT_EQ(scenario.step_lines.at(0), 4);
}

TEST(Parser, DeclarationsAboveTheFirstScenarioApplyToEach) {
  const std::vector<Scenario> scenarios = parse_scenarios(
      "api 29\n" + kApp + "scenario one # note\nactivity Extra\nscenario 5\" two\napi 23-24 35-\n");
  ASSERT_EQ(scenarios.size(), 2U);
  EXPECT_EQ(scenarios[0].title, "one");
  EXPECT_EQ(print_api_levels(scenarios[0].levels), "29");
  EXPECT_EQ(scenarios[0].declared.catalog.activities.size(), kBuiltInActivities + 3);
  EXPECT_EQ(scenarios[1].title, "5\" two");
  EXPECT_EQ(print_api_levels(scenarios[1].levels), "23-24 35-36");
  EXPECT_EQ(scenarios[1].declared.catalog.activities.size(), kBuiltInActivities + 2);
}

TEST(Parser, ActivitiesInheritFromTheirApp) {
  EXPECT_EQ(print_scenario(parsed("app p.q taskAffinity=:x allowTaskReparenting=true\nactivity A\n"
                                  "activity B taskAffinity=.t1 allowTaskReparenting=false\n")),
            "app p.q\nactivity A taskAffinity=p.q:x allowTaskReparenting=true\n"
            "activity B taskAffinity=.t1\n");
}

TEST(Parser, LetterCaseAndSpacingDoNotMatter) {
  EXPECT_EQ(print_scenario(parsed(
                kApp + "  ACTIVITY\tT Launcher LAUNCHMODE=SINGLETOP\nStart T Flags=new_task&\n"
                       "Expect Tasks [ Main ][T]HOME ...\nWAIT 1.5S")),
            print_scenario(
                parsed(kApp + "activity T launcher launchMode=singleTop\nstart T flags=NEW_TASK &\n"
                              "expect tasks [Main] [T] home ...\nwait 1500ms")));
}

TEST(Parser, AClassHasSeveralNames) {
  const Scenario scenario = parsed(
      "app a.b\nactivity a.b.ui.Outer$Inner\nalias Door targetActivity=Inner\n"
      "finish a.b/a.b.ui.Outer$Inner\nfinish a.b/.ui.Outer$Inner\nfinish Outer$Inner\nfinish "
      "Inner\nfinish Door\n");
  for (const Step& step : scenario.steps) {
    EXPECT_EQ(step.instance.component, ComponentId(kBuiltInActivities));
  }
}

TEST(Parser, AnActivityCanBeCalledHome) {
  const Scenario scenario = parsed(
      "app a.b\nactivity home\nactivity Home\nfinish home\nfinish \"home\"\nfinish home#1\nfinish "
      "Home\n");
  std::vector<std::size_t> components;
  components.reserve(scenario.steps.size());
  for (const Step& step : scenario.steps) components.push_back(step.instance.component.index());
  EXPECT_THAT(components, testing::ElementsAre(kHomeActivity.index(), 2, 2, 3));
}

TEST(Parser, ErrorsGiveThePlaceAndTheNearestWord) {
  const std::pair<const char*, const char*> cases[] = {
      {"strat Main", "f:4:1: unknown statement 'strat'; did you mean 'start'?"},
      {"start Detial", "f:4:7: unknown activity 'Detial'; did you mean 'Detail'?"},
      {"start Main flags=NEW_TASK|CLEAR_TPO",
       "f:4:27: unknown flag 'CLEAR_TPO'; did you mean 'CLEAR_TOP'?"},
      {"start data=\xC3\xA9 form=shell", "f:4:14: unknown key 'form'; did you mean 'from'?"},
      {"activity X launchMode=singelTop",
       "f:4:23: unknown launch mode 'singelTop'; did you mean 'singleTop'?"},
      {"activity X lancher", "did you mean 'launcher'?"},
      {"activity Main", "f:4:10: this app already has an activity 'Main'"},
      {"app com.one", "f:4:5: the app 'com.one' is already declared"},
      {"app b.c\nactivity b.c.Main\ntap Main",
       "f:6:5: 'Main' is ambiguous; did you mean 'com.one/Main' or"},
      {"alias X", "f:4:1: an alias needs targetActivity=NAME"},
      {"tap", "f:4:4: expected an activity after 'tap'"},
      {"back now", "f:4:6: unexpected 'now'"},
      {"start Main request=1 request=2", "f:4:22: 'request' is given twice"},
      {"start data=\"open", "f:4:12: this quote is never closed"},
      {"finish Main#0", "f:4:13: expected a whole number from 1"},
      {"wait 5", "f:4:6: expected a time such as 5s"},
      {"wait 99999999999999999999h", "a year at most"},
      {"kill com.on", "did you mean 'com.one'?"},
      {"api 30-29", "f:4:5: the range '30-29' runs backwards"},
      {"expect tasks [Main", "f:4:14: this '[' is never closed"},
      {"expect tasks ... home", "f:4:18: nothing can follow '...'"},
      {"expect result START_SUCESS", "did you mean 'START_SUCCESS'?"},
      {"expect broken pending-drain", "did you mean 'pending-drains'?"},
      {"version 2", "f:4:9: this file is in version 2"},
      {"back\nscenario late", "f:4:1: only declarations can stand above"},
      {"\x1b[2J", "unknown statement '\\x1b[2J'"},
      {"manifest nowhere.xml", "f:4:10: nowhere.xml"},
  };
  for (const auto& [line, message] : cases) EXPECT_THAT(error_in(kApp + line), HasSubstr(message));
}

TEST(Parser, RefusesALineBeyondTheLimit) {
  EXPECT_THAT(error_in("\n" + std::string(kLongestScenarioLine + 1, 'x')),
              HasSubstr("f:2: this line is longer"));
}

TEST(Parser, AManifestIsRelativeToTheFile) {
  TempFolder folder;
  folder.write("app/AndroidManifest.xml",
               R"(<manifest xmlns:android="http://schemas.android.com/apk/res/android"><application>
                  <activity android:name=".Main" android:launchMode="singleTask"/></application></manifest>)");
  const std::string file = folder.write(
      "s.launch", "manifest app/AndroidManifest.xml package=a.b\nstart a.b/a.b.Main\n");
  const Scenario scenario = load_scenarios(file).at(0);
  EXPECT_EQ(scenario.declared.catalog[scenario.steps.at(0).start.intent.component].launch_mode,
            LaunchMode::single_task);
  EXPECT_THROW(load_scenarios(file, {.reads_manifests = false}), InputError);
}

TEST(ApiOption, ReadsLevelsAndRanges) {
  EXPECT_EQ(print_api_levels(parse_api_option("29,19-22 35-").levels), "19-22 29 35-36");
  const ApiSelection newer = parse_api_option("40");
  EXPECT_EQ(newer.levels, ApiLevels{kNewestLevel});
  EXPECT_THAT(newer.notice, HasSubstr("runs as 36"));
  for (const char* bad : {"", "20", "1-18", "x", "-3", "29-28", "1-2-3", "99999999999"}) {
    EXPECT_THROW(parse_api_option(bad), InputError) << bad;
  }
}

}  // namespace
}  // namespace launchcheck::parser_test
