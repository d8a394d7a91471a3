#include "formats/scenario/printer.h"

#include <gtest/gtest.h>

#include <array>

#include "formats/scenario/parser.h"
#include "formats/text/escape.h"
#include "properties/generator/generator.h"
#include "properties/replay/record.h"

namespace launchcheck::printer_test {
namespace {

std::string reprinted(const std::string& text) {
  return print_scenario(parse_scenarios(text).at(0));
}

TEST(Printer, WritesEveryStatementAsItWasRead) {
  const std::string text = R"(scenario all of it
api 23-28 31
device overviewCap=3
app com.one minSdk=21 targetSdk=30 sharedUserId=u.v permission=P,Q lockTaskAllowed=true routes=complete
activity Main launcher launchMode=singleTask taskAffinity="" documentLaunchMode=never lockTaskMode=always maxRecents=2 noHistory=true noDisplay=true autoRemoveFromRecents=true permission=P exported=false enabled=false
filter action=A action=B category=C scheme=s host=h path=/a pathPrefix=/b pathSuffix=c pathPattern=.*\.pdf mimeType=t/* priority=-1
alias Door targetActivity=Main launcher permission=Q exported=false
route com.one/Main Other flags=CLEAR_TOP finish=true origin=extracted  # Main.onClick
route app * action=A
app com.two
activity Main
activity Other
route app Other
route app:com.one Door

tap Door &
start flags=NEW_TASK|0x1 action=A category=C category=D data=s://h/a?x=1#y type=t/u request=3 task=Other#1 inTask=Other sender=app:com.two child=c user=10 display=1 activityType=assistant ifNeeded=true overlay=true behind=true voice=true fileDescriptors=true replayThrows=true from=home
expect tasks [com.one/Main#1 Other] home ...
expect resumed none
expect result SecurityException
expect pending 1
expect event result Other#1 request=7 code=-1 child=c
expect event crash com.one
expect no-event new-intent
expect reported Other#2
expect hits 2 0
expect display Other#1 1
expect reason affinity-match
expect holds pending-drains
finish Other result=5 fileDescriptors=true
monitor com.two activity=Other action=A block=true result=4
split-screen
recents Other#1
wait 250ms
switch-user 10
force-stop com.two
)";
  EXPECT_EQ(reprinted(text), text);
}

TEST(Printer, GeneratedCasesBehaveTheSameWhenReadBack) {
  Generator generator;
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    SeededChoices choices(seed);
    generator.begin_case(choices);
    Device device(generator.catalog(), Release(kNewestLevel), generator.settings());
    while (!generator.case_is_over()) device.apply(generator.next_step(choices, device));
    Scenario scenario = generator.scenario(kNewestLevel);
    record_expectations(scenario, RecordAfter::every_step);

    const std::string text = print_scenario(scenario);
    const Scenario read_back = parse_scenarios(text).at(0);
    ASSERT_EQ(print_scenario(read_back), text);
    ASSERT_TRUE(replay(read_back, kNewestLevel).passed()) << text;
  }
}

/// A scenario that has `name` in every place that takes text.
Scenario everything_called(const std::string& name) {
  Scenario scenario{.title = name, .levels = {kNewestLevel}};
  Catalog& catalog = scenario.declared.catalog;
  const Symbol symbol = catalog.names.intern(name);
  const AppId app = catalog.add(AppInfo{.package = symbol, .permissions = {symbol, symbol}});
  const ComponentId id = catalog.add(
      ActivityInfo{.app = app, .name = symbol, .task_affinity = symbol, .permission = symbol});
  const Intent intent{
      .component = id, .categories = catalog.names.intern_categories({symbol}), .data = symbol};
  scenario.declared.routes = {{.app = app, .from = id, .start = {.intent = intent}}};
  scenario.steps = {{.kind = StepKind::start, .start = {.intent = intent}},
                    {.kind = StepKind::start, .start = {.from = {.instance = {id}}}},
                    {.kind = StepKind::finish, .instance = {id, 1}},
                    {.kind = StepKind::kill, .app = app}};
  scenario.expectations = {{1, ExpectTasks{{{Instance{id}}}}}, {1, ExpectResumed{Instance{id}}}};
  return scenario;
}

TEST(Printer, AnyNameSurvives) {
  constexpr std::array kNames{"home",
                              "Home",
                              "shell",
                              "NONE",
                              "app",
                              "app:x",
                              "*",
                              "&",
                              "a&",
                              "...",
                              "#",
                              "a#1",
                              "a/b",
                              "[a]",
                              "a=b",
                              "a,b",
                              "a b",
                              " a ",
                              "\"",
                              "\\",
                              "\\\"",
                              "\\n",
                              "a.",
                              ".a",
                              "a$",
                              "a\nb\r\t",
                              "\x1b[2J",
                              "\xFF\xC2",
                              "\xC3\xA9",
                              "launcher",
                              "ResolverActivity",
                              "android"};
  for (const std::string name : kNames) {
    const Scenario scenario = everything_called(name);
    const std::string text = print_scenario(scenario);
    EXPECT_EQ(escape_lines_for_terminal(text), text);
    const Scenario read_back = parse_scenarios(text).at(0);
    EXPECT_EQ(read_back.title, name);
    EXPECT_EQ(read_back.declared.catalog.apps, scenario.declared.catalog.apps) << text;
    EXPECT_EQ(read_back.declared.catalog.full_name(ComponentId(kBuiltInActivities)),
              name + "/" + name);
    EXPECT_EQ(read_back.steps, scenario.steps) << text;
    EXPECT_EQ(print_scenario(read_back), text);
  }
}

}  // namespace
}  // namespace launchcheck::printer_test
