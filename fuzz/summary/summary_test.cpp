#include "fuzz/summary/summary.h"

#include <gmock/gmock.h>

#include "fuzz/store/json.h"
#include "fuzz/summary/wording.h"
#include "testing/temp_folder.h"

namespace launchcheck::fuzz {
namespace {

using testing::HasSubstr;
using testing::Not;

Session session_at(double started, std::uint64_t edges) {
  const TargetRecord record{.executions = 1000, .samples = {{Seconds{5}, {edges, edges}}}};
  return {.started = Seconds{started}, .length = Seconds{10}, .targets = {{"launch", record}}};
}

TEST(Summary, JoinsSessionsThatOverlapAndLeavesOutThePauses) {
  const TempFolder temp;
  const Folder folder = Folder::open_or_create(temp.path());
  write_session(folder.sessions() / "a.json", session_at(100, 50));
  write_session(folder.sessions() / "b.json", session_at(102, 40));
  write_session(folder.sessions() / "c.json", session_at(9000, 30));

  const Summary summary = summarize(folder);
  EXPECT_EQ(summary.length, Seconds{22});
  EXPECT_EQ(summary.executions(), 3000);
  // The second is only a slower worker; the third may be another build.
  const std::vector<Sample>& history = summary.targets.at(0).history;
  ASSERT_EQ(history.size(), 2);
  EXPECT_EQ(history[0].coverage.edges, 50);
  EXPECT_EQ(history[1].coverage.edges, 30);
  EXPECT_EQ(history[1].time, Seconds{17});
}

TEST(Summary, AWeeksSamplesStayFewAndEndAtTheBest) {
  std::vector<Sample> samples;
  for (std::uint64_t second = 1; second <= 604'800; second += 7) {
    add_sample(samples, {Seconds(second), {second, second}});
  }
  EXPECT_THAT(samples.size(), testing::AllOf(testing::Gt(100), testing::Lt(500)));
  EXPECT_EQ(samples.back().coverage.edges, 604'794);
}

TEST(Summary, AFuzzersOutputStaysText) {
  const std::string hostile = "<script>\x1b[2J";
  const Summary summary{.root = hostile,
                        .targets = {{.name = hostile, .rules = {hostile}, .error = hostile}},
                        .open = {{{.cause = hostile, .message = hostile, .replay = hostile},
                                  hostile,
                                  hostile,
                                  hostile}},
                        .fixed = {hostile}};
  EXPECT_THAT(print_page(summary),
              testing::AllOf(Not(HasSubstr("<script")), HasSubstr("&lt;script")));
  EXPECT_THAT(print_summary(summary), Not(HasSubstr("\x1b")));
}

TEST(Summary, TheStatusLineSaysHowFarItIs) {
  Session session = session_at(0, 12'345);
  session.targets["launch"].rules = {"a", "b"};
  session.targets["launch"].reached = {"a"};
  EXPECT_EQ(status_line(session, std::chrono::hours(8), 1),
            "0:10/8:00:00  1k runs  100/s  12.3k edges  1/2 rules  1 finding");
  EXPECT_EQ(with_commas(1'234'567), "1,234,567");
}

}  // namespace
}  // namespace launchcheck::fuzz
