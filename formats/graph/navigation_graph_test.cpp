#include "formats/graph/navigation_graph.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <pugixml.hpp>

#include "formats/scenario/parser.h"

namespace launchcheck::graph {
namespace {

using testing::HasSubstr;
using testing::Not;

Declarations app_with_routes() {
  return parse_scenarios(R"(app com.example
activity Main launcher launchMode=singleTask
activity Detail
activity Help
route Main Detail request=1
route Detail Main flags=CLEAR_TOP finish=true
route Detail * origin=assumed
route Main Help origin=assumed
route Detail Help origin=assumed
route Help Help origin=assumed
route app Detail flags=NEW_TASK
)")
      .front()
      .declared;
}

TEST(NavigationGraph, LabelsEachRouteInDot) {
  const std::string dot = navigation_dot(app_with_routes());
  EXPECT_THAT(dot, HasSubstr(R"("Main" [label="Main\nlauncher, singleTask", penwidth=2])"));
  EXPECT_THAT(dot, HasSubstr(R"("Main" -> "Detail" [label="for result"])"));
  EXPECT_THAT(dot, HasSubstr(R"("Detail" -> "Main" [label="CLEAR_TOP, finish"])"));
  EXPECT_THAT(dot, HasSubstr("\"(app)\" -> \"Detail\" [label=\"NEW_TASK\"]"));
  EXPECT_THAT(dot, HasSubstr("\"Detail\" -> \"(any screen)\" [label=\"\", style=dashed]"));
}

TEST(NavigationGraph, DrawsWhatIsAssumedOfEveryScreenOnce) {
  const std::string dot = navigation_dot(app_with_routes());
  EXPECT_THAT(dot, HasSubstr("\"(any screen)\" -> \"Help\""));
  EXPECT_THAT(dot, Not(HasSubstr(R"("Main" -> "Help")")));
}

TEST(NavigationGraph, KeepsNamesAsText) {
  Declarations declared = app_with_routes();
  declared.catalog.activities.back().name = declared.catalog.names.intern("<script>&");
  EXPECT_THAT(navigation_dot(declared), HasSubstr("<script>&amp;"));

  pugi::xml_document svg;
  ASSERT_TRUE(svg.load_string(navigation_svg(declared).c_str()));
  EXPECT_EQ(svg.select_nodes("//rect").size(), 5U);
  EXPECT_EQ(svg.select_nodes("//title").size(), 5U);
  EXPECT_EQ(svg.select_nodes("//text[.='from Detail: CLEAR_TOP, finish']").size(), 1U);
  EXPECT_TRUE(svg.select_nodes("//script").empty());
}

TEST(NavigationGraph, HasNoPictureWithoutRoutes) { EXPECT_EQ(navigation_svg({}), ""); }

}  // namespace
}  // namespace launchcheck::graph
