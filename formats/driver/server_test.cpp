#include "formats/driver/server.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <sstream>

#include "formats/driver/protocol/request.h"
#include "formats/scenario/parser.h"
#include "properties/generator/generator.h"

namespace launchcheck::server_test {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

constexpr std::string_view kReset =
    R"({"op": "reset", "later": 1, "apps": [{"package": "com.one", "activities": [{"name": "A", "launchMode": "singleTop"}]}]})";

TEST(Server, AnswersAsTheProtocolSays) {
  Server server(Release(ApiLevel{29}));
  server.answer(kReset);
  server.answer(R"({"op": "tap", "component": "com.one/A"})");
  EXPECT_EQ(
      server.answer(R"({"op": "start", "component": "com.one/A", "flags": 0, "from": null})"),
      R"({"events":[{"kind":"new-intent","to":"com.one/A#1"}],"pending":0,"result":"START_DELIVERED_TO_TOP",)"
      R"("resumed":"com.one/A#1","tasks":[["com.one/A#1"],"home"]})");
}

TEST(Server, AnswersABadRequestWithAnErrorAndGoesOn) {
  Server server(Release(ApiLevel{19}));
  EXPECT_THAT(server.answer(R"({"op": "back"})"), HasSubstr("reset"));
  server.answer(kReset);
  for (const char* request :
       {"", "[]", "{", "{}", R"({"op": 1})", R"({"op": "tap"})",
        R"({"op": "tap", "component": "x/Y"})", R"({"op": "wait", "ms": -1})",
        R"({"op": "wait", "ms": 1e999})", R"({"op": "swipe", "instance": "com.one/A#1"})",
        R"({"op": "start", "flags": 18446744073709551615})"}) {
    EXPECT_THAT(server.answer(request), StartsWith(R"({"error":)")) << request;
  }
  EXPECT_THAT(server.answer(std::string(100'000, '[')), HasSubstr("nests"));
  EXPECT_THAT(server.answer(R"({"op": "fly"})"), StartsWith(R"({"error":"unsupported)"));
  EXPECT_THAT(server.answer(R"({"op": "lock-task"})"), StartsWith(R"({"error":"unsupported)"));
  EXPECT_THAT(server.answer(R"({"op": "back"})"), HasSubstr(R"("tasks":["home"])"));
}

TEST(Server, PassesOverBlankLinesAndAnswersAnUnendedOne) {
  std::istringstream in("\r\n" + std::string(kReset) + "\r\n\n" + R"({"op": "home"})");
  std::ostringstream out;
  Server(Release(kNewestLevel)).serve(in, out);
  EXPECT_EQ(std::ranges::count(out.str(), '\n'), 2);
  EXPECT_THAT(out.str(), testing::Not(HasSubstr("error")));
}

TEST(Server, ShowsWhatTheEngineDoesWithEveryMechanism) {
  Generator generator;
  for (std::uint64_t seed = 0; seed < 340; ++seed) {
    const ApiLevel level = supported_levels()[seed % supported_levels().size()];
    SeededChoices choices(seed);
    generator.begin_case(choices);
    const Catalog& catalog = generator.catalog();
    Device device(catalog, Release(level), generator.settings());
    Server server{Release(level)};
    server.answer(write_reset({catalog, generator.settings()}, level, /*with_filters=*/true));
    const WireNames names(catalog);
    while (!generator.case_is_over()) {
      const Step& step = generator.next_step(choices, device);
      device.apply(step);
      const std::string request = write_step(step, catalog, names);
      const std::string answer = server.answer(request);
      ASSERT_TRUE(parse_reply(answer, ReplyTo::step, catalog, names).seen == observe(device))
          << "seed " << seed << ": " << request << " gave " << answer;
    }
  }
}

TEST(Request, APlainOneHasNoOptionalKey) {
  const Scenario scenario =
      parse_scenarios("app p.q\nactivity A\nfilter action=X\nstart A flags=NEW_TASK\n").at(0);
  const Catalog& catalog = scenario.declared.catalog;
  EXPECT_EQ(
      write_reset(scenario.declared, ApiLevel{34}, /*with_filters=*/false),
      R"({"apps":[{"activities":[{"allowTaskReparenting":false,"alwaysRetainTaskState":false,)"
      R"("clearTaskOnLaunch":false,"documentLaunchMode":"none","excludeFromRecents":false,"exported":true,)"
      R"("finishOnTaskLaunch":false,"launchMode":"standard","launcher":false,"name":"A","noHistory":false,)"
      R"("relinquishTaskIdentity":false,"targetActivity":null,"taskAffinity":"p.q"}],"package":"p.q",)"
      R"("permissions":[],"sharedUserId":null,"targetSdk":34}],"op":"reset"})");
  EXPECT_EQ(
      write_step(scenario.steps.at(0), catalog, WireNames(catalog)),
      R"({"action":null,"categories":[],"component":"p.q/A","data":null,"flags":268435456,"from":null,)"
      R"("op":"start","request":-1})");
}

TEST(Reply, RubbishIsRefusedAndUnknownKeysAreNot) {
  const Catalog catalog = parse_scenarios("app p.q\nactivity A\n").at(0).declared.catalog;
  const auto parse = [&](const char* line) {
    return parse_reply(line, ReplyTo::step, catalog, WireNames(catalog));
  };
  for (const char* line :
       {"ok", "{}", R"({"tasks": 1})", R"({"tasks": [[]]})", R"({"tasks": [["p.q/A"]]})",
        R"({"tasks": [["p.q/B#1"]]})", R"({"tasks": [], "pending": -1})",
        R"({"tasks": [], "result": "FINE"})", R"({"tasks": [], "events": [1]})"}) {
    EXPECT_THROW(parse(line), ProtocolError) << line;
  }
  const Reply reply = parse(
      R"({"tasks": ["home"], "x": 1, "events": [{"kind": "x"}, {"kind": "new-intent", "to": "home"}]})");
  EXPECT_EQ(reply.seen.tasks, TaskList(1));
  EXPECT_TRUE(reply.seen.events.empty());
}

}  // namespace
}  // namespace launchcheck::server_test
