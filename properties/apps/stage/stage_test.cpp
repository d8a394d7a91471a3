#include "properties/apps/stage/stage.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <string_view>
#include <vector>

#include "engine/packages/resolver.h"
#include "properties/apps/stage/traits.h"

namespace launchcheck::apps {
namespace {

class StageTest : public testing::Test {
 public:
  StageTest() { catalog.add(AppInfo{.package = name("org.notes")}); }

  Symbol name(std::string_view text) { return catalog.names.intern(text); }

  ComponentId activity(std::string_view text, ActivityInfo info = {.exported = false}) {
    info.app = kCheckedApp;
    info.name = name(text);
    info.task_affinity = name("org.notes");
    return catalog.add(info);
  }

  Declarations declared;
  Catalog& catalog = declared.catalog;
};

TEST_F(StageTest, ADoorsIntentPassesItsFilter) {
  const ComponentId viewer = activity("Viewer", {});
  const IntentFilter link{.component = viewer,
                          .actions = {symbols::kActionView},
                          .categories = {symbols::kCategoryDefault, symbols::kCategoryBrowsable},
                          .schemes = {name("https")},
                          .hosts = {name("*.notes.org")},
                          .path_patterns = {name(".*\\.md")}};
  const IntentFilter share{.component = viewer,
                           .actions = {name("android.intent.action.SEND")},
                           .categories = {symbols::kCategoryDefault},
                           .mime_types = {name("*/*")}};
  catalog.filters = {link, share, link};

  const std::vector<Door> doors = find_doors(catalog);

  ASSERT_EQ(doors.size(), 2U);
  EXPECT_EQ(doors[0].kind, DoorKind::link);
  EXPECT_TRUE(matches(catalog.names, link, doors[0].intent));
  EXPECT_EQ(doors[1].kind, DoorKind::share);
  EXPECT_TRUE(matches(catalog.names, share, doors[1].intent));
}

TEST_F(StageTest, ActivitiesAreTwinsUntilATraitOrARouteTellsThemApart) {
  const ComponentId main = activity("Main", {.launcher = true});
  const ComponentId first = activity("First");
  const ComponentId second = activity("Second");
  const ComponentId routed = activity("Routed");
  const ComponentId forgetful = activity("Forgetful", {.exported = false, .no_history = true});
  declared.routes.push_back(
      {.app = kCheckedApp, .from = main, .start = {.intent = {.component = routed}}});

  const Stage stage(declared);

  EXPECT_THAT(stage.cast.leads(), testing::ElementsAre(main, first, routed, forgetful));
  EXPECT_EQ(stage.cast.twins_of(first).back(), second);
}

TEST_F(StageTest, RoutesOutweighANameThatSuggestsForwarding) {
  const ComponentId splash = activity("ui.SplashActivity", {.launcher = true});
  const ComponentId main = activity("ui.MainActivity");
  EXPECT_TRUE(Stage(declared).cast.forwards(splash));
  EXPECT_EQ(Stage(declared).cast.main_screen(), main);

  declared.routes.push_back(
      {.app = kCheckedApp, .from = splash, .start = {.intent = {.component = main}}});
  EXPECT_FALSE(Stage(declared).cast.forwards(splash));
}

TEST_F(StageTest, EachTraitCanBeGivenAndTakenAway) {
  activity("Main", {.launcher = true});
  const ComponentId id = activity("Note");
  const ActivityInfo plain = catalog[id];
  const CheckedApp app(catalog);
  for (const TraitInfo& info : all_traits()) {
    set_trait(app, catalog[id], info.trait, true, name("elsewhere"));
    for (const TraitInfo& other : all_traits()) {
      EXPECT_EQ(has_trait(app, id, other.trait), other.trait == info.trait) << info.attribute;
    }
    set_trait(app, catalog[id], info.trait, false);
    EXPECT_EQ(catalog[id], plain) << info.attribute;
  }
}

}  // namespace
}  // namespace launchcheck::apps
