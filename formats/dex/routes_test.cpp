#include "formats/dex/routes.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>

#include "formats/app/load_apps.h"
#include "formats/dex/testing/sample.h"
#include "formats/scenario/printer.h"

namespace launchcheck::dex {
namespace {

using testing::Contains;
using testing::HasSubstr;
using testing::UnorderedElementsAre;
using testing::UnorderedElementsAreArray;

struct Pattern {
  std::string name;
  std::string sample;
  std::string activities;  ///< Besides A, B and C.
  std::vector<std::string> routes;

  friend std::ostream& operator<<(std::ostream& out, const Pattern& pattern) {
    return out << pattern.name;
  }
};

std::vector<Pattern> intent_patterns() {
  return {
      {"ClassConstant", "intents", "Plain", {"Plain A"}},
      {"FlagsInOrder", "intents", "Flags", {"Flags A flags=CLEAR_TOP|SINGLE_TOP"}},
      {"ClassNamesAndComponents", "intents", "Names", {"Names A", "Names B"}},
      {"CorrelatedBranches", "intents", "Branches", {"Branches A flags=CLEAR_TOP", "Branches B"}},
      {"Switch", "intents", "Switches", {"Switches A", "Switches B flags=SINGLE_TOP"}},
      {"Catch", "intents", "Catches", {"Catches A finish=true", "Catches B"}},
      {"Finish",
       "intents",
       "Finishes Plain",
       {"Finishes A finish=true", "Finishes B finish=true", "Finishes C finish=true",
        "Finishes Plain", "Plain A"}},
      {"FinishOnOneBranch", "intents", "MayFinish", {"MayFinish A", "MayFinish B finish=true"}},
      {"ForResult", "intents", "Results", {"Results A request=7", "Results B request=0"}},
      {"StartActivities", "intents", "Several", {"Several A flags=CLEAR_TOP", "Several B"}},
      {"PendingIntent", "intents", "Pending", {R"(app A flags=SINGLE_TOP sender=app:"app")"}},
      {"TaskStackBuilder",
       "intents",
       "Stacks",
       {"Stacks A flags=NEW_TASK|CLEAR_TASK|TASK_ON_HOME", "Stacks B"}},
      {"ApplicationContext", "intents", "Global", {"app C flags=NEW_TASK"}},
  };
}

std::vector<Pattern> helper_patterns() {
  return {
      {"ArgumentsAndDefaults",
       "helpers",
       "Arguments",
       {"Arguments A", "Arguments B flags=CLEAR_TOP finish=true"}},
      {"TwoIntentsOfOneFactory", "helpers", "Twins", {"Twins A"}},
      {"Companion", "helpers", "Kotlin Screen", {"Kotlin Screen flags=SINGLE_TOP", "Kotlin C"}},
      {"Field", "helpers", "Stored", {"Stored A"}},
      {"Builder", "helpers", "Builds", {"Builds B flags=REORDER_TO_FRONT"}},
      {"Table", "helpers", "Menu", {"Menu A flags=CLEAR_TOP", "Menu C flags=CLEAR_TOP"}},
      {"ChosenByName", "helpers", "ByName", {"ByName B"}},
      {"IntentSubclass", "libraries", "Picks", {"Picks A flags=SINGLE_TOP"}},
      {"LoopsAndRecursion", "helpers", "Recurses", {"Recurses A"}},
  };
}

class RoutePatterns : public testing::TestWithParam<Pattern> {};

TEST_P(RoutePatterns, GiveExactlyTheirRoutes) {
  const std::string bytes = sample_bytes(GetParam().sample + ".dex");
  if (bytes.empty()) GTEST_SKIP() << "smali is not installed";
  SampleApp app("A B C " + GetParam().activities);
  EXPECT_EQ(app.extract(bytes).unresolved, 0U);
  EXPECT_THAT(app.routes(), UnorderedElementsAreArray(GetParam().routes));
}

std::string pattern_name(const testing::TestParamInfo<Pattern>& info) { return info.param.name; }

INSTANTIATE_TEST_SUITE_P(Intents, RoutePatterns, testing::ValuesIn(intent_patterns()),
                         pattern_name);
INSTANTIATE_TEST_SUITE_P(Helpers, RoutePatterns, testing::ValuesIn(helper_patterns()),
                         pattern_name);

class ExtractRoutes : public testing::Test {
 protected:
  void SetUp() override {
    if (sample_path("intents.dex").empty()) GTEST_SKIP() << "smali is not installed";
  }
};

TEST_F(ExtractRoutes, FollowsAnActionToItsFilterAndNoOtherAction) {
  SampleApp app("Actions A", "filter action=app.OPEN category=android.intent.category.DEFAULT\n");
  EXPECT_EQ(app.extract(sample_bytes("intents.dex")).resolved, 2U);
  EXPECT_THAT(app.routes(), UnorderedElementsAre("Actions A action=app.OPEN"));
}

TEST_F(ExtractRoutes, GivesEachStartToTheActivitiesThatOwnIt) {
  SampleApp app("A B C Listens Lambdas Phone Tablet First Second Overrides Wraps Layout Borrows");
  app.extract(sample_bytes("owners.dex"));
  EXPECT_THAT(app.routes(), UnorderedElementsAre("Listens A", "Lambdas B finish=true", "Phone C",
                                                 "Tablet C", "Tablet B", "First A", "First C",
                                                 "Second B", "Wraps A flags=SINGLE_TOP", "Layout A",
                                                 "Borrows C", "app B flags=NEW_TASK"));
}

TEST_F(ExtractRoutes, SeesThroughMinifying) {
  SampleApp app("A B C Left Right Launches Contracts Hosts");
  EXPECT_EQ(app.extract(sample_bytes("minified.dex")).unresolved, 0U);
  EXPECT_THAT(app.routes(), UnorderedElementsAre("Left A", "Right B", "Launches C request=0",
                                                 "Contracts B request=0", "Hosts A"));
}

TEST_F(ExtractRoutes, LeavesOutWhatMinifiedJetpackStartsItself) {
  SampleApp app("A B Compat OwnUp");
  EXPECT_EQ(app.extract(sample_bytes("libraries.dex")).unresolved, 0U);
  EXPECT_THAT(app.routes(), UnorderedElementsAre("Compat A request=0", "OwnUp B"));
}

TEST_F(ExtractRoutes, ReadsAFragmentClassThatKeptOnlyItsOwnName) {
  SampleApp app("A Paged");
  app.extract(sample_bytes("libraries.dex"));
  EXPECT_THAT(app.routes(), UnorderedElementsAre("Paged A"));
}

TEST_F(ExtractRoutes, GivesABindersListenersToItsActivity) {
  SampleApp app("A B Bound");
  app.extract(sample_bytes("libraries.dex"));
  EXPECT_THAT(app.routes(), UnorderedElementsAre("Bound B"));
}

TEST_F(ExtractRoutes, AssumesWhatItCannotKnow) {
  SampleApp app("A Forwards AnyFlags Known");
  const StartSites sites = app.extract(sample_bytes("unresolved.dex"));
  EXPECT_EQ(sites.resolved, 1U);
  EXPECT_EQ(sites.unresolved, 3U);
  EXPECT_THAT(describe_gaps(sites),
              testing::ElementsAre(HasSubstr("3 of 6 starts in the code could not be resolved"),
                                   HasSubstr("nothing was seen to run 2 of 6 starts")));
  EXPECT_THAT(app.routes(),
              UnorderedElementsAre("Forwards * flags=CLEAR_TOP finish=true origin=assumed",
                                   "AnyFlags A origin=assumed", "Known A", "A Known origin=assumed",
                                   "Forwards Known origin=assumed", "AnyFlags Known origin=assumed",
                                   "Known Known origin=assumed"));
}

TEST_F(ExtractRoutes, IsNotSureWhichWayAnEnumConstantLeads) {
  SampleApp app("A B ByEnum");
  app.extract(sample_bytes("helpers.dex"));
  EXPECT_THAT(app.routes(),
              UnorderedElementsAre("ByEnum A origin=assumed", "ByEnum B origin=assumed"));
}

TEST_F(ExtractRoutes, IsNotSureWhoOwnsASingleton) {
  SampleApp app("A Shares");
  app.extract(sample_bytes("unresolved.dex"));
  EXPECT_THAT(app.routes(), UnorderedElementsAre("Shares A origin=assumed"));
}

TEST_F(ExtractRoutes, AssumesAnythingOfAnActivityWithoutCode) {
  SampleApp app("A Packed");
  app.extract(sample_bytes("intents.dex"));
  EXPECT_THAT(app.routes(), UnorderedElementsAre("Packed * origin=assumed"));
}

TEST_F(ExtractRoutes, KeepsWhatItFoundAndAssumesTheRestWhereverItsBudgetEnds) {
  const std::string bytes = sample_bytes("intents.dex");
  bool kept_a_route = false;
  for (std::size_t steps = 0;; steps += 1 + (steps / 8)) {
    SampleApp app("A B Plain Branches");
    const StartSites sites = app.extract(bytes, steps);
    if (sites.is_complete) break;
    const std::vector<std::string> routes = app.routes();
    ASSERT_THAT(routes,
                testing::IsSupersetOf({"A * origin=assumed", "B * origin=assumed",
                                       "Plain * origin=assumed", "Branches * origin=assumed"}))
        << steps;
    ASSERT_EQ(sites.unreachable, 0U);
    ASSERT_THAT(describe_gaps(sites), Contains(HasSubstr("too tangled")));
    kept_a_route = kept_a_route || std::ranges::count(routes, "Plain A") == 1;
  }
  EXPECT_TRUE(kept_a_route);
}

TEST_F(ExtractRoutes, ReadsEveryDexOfAnApk) {
  const std::vector<std::filesystem::path> apk{sample_path("multidex.apk")};
  if (apk.front().empty()) GTEST_SKIP() << "aapt or android-framework-res is not installed";
  Notices notices;
  const Declarations declared = load_apps(apk, {}, notices);
  EXPECT_EQ(declared.routes.size(), 1U);
  EXPECT_EQ(declared.fully_routed.size(), 1U);
  EXPECT_THAT(print_declarations(declared),
              HasSubstr("A flags=CLEAR_TOP origin=extracted  # app.Nav.open\n"));
}

TEST_F(ExtractRoutes, LeavesTheManifestWhenADexIsDamaged) {
  const std::vector<std::filesystem::path> apk{sample_path("damaged.apk")};
  if (apk.front().empty()) GTEST_SKIP() << "aapt or android-framework-res is not installed";
  Notices notices;
  const Declarations declared = load_apps(apk, {}, notices);
  EXPECT_THAT(notices, Contains(HasSubstr("classes2.dex: damaged DEX: it is cut short")));
  EXPECT_EQ(declared.catalog.activities.size(), kBuiltInActivities + 3);
  EXPECT_TRUE(declared.routes.empty());
  EXPECT_TRUE(declared.fully_routed.empty());
}

}  // namespace
}  // namespace launchcheck::dex
