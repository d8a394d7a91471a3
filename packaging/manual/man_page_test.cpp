#include "packaging/manual/manual.h"

#include <gmock/gmock.h>

#include "cli/commands.h"
#include "testing/shell.h"
#include "testing/temp_folder.h"

namespace launchcheck {
namespace {

using ::testing::HasSubstr;

TEST(ManPage, KeepsTextOutOfRoffsHands) {
  const std::vector<Command> commands{
      {.name = "check",
       .summary = "Check an app's tasks",
       .examples = {"launchcheck check --strict"},
       .operands = {.name = "APP", .help = ".launch files too."},
       .options = {{.name = "--strict", .help = R"(Not C:\new.)"}}}};
  const std::string page = man_page(commands);
  EXPECT_THAT(page, HasSubstr("\n\\&.launch files too.\n"));
  EXPECT_THAT(page, HasSubstr("\\fB\\-\\-strict\\fR\nNot C:\\enew.\n"));
  EXPECT_THAT(page, HasSubstr("app\\(aqs"));
}

TEST(ManPage, IsTypesetWithoutAWarning) {
  TempFolder folder;
  if (run_shell("command -v groff", folder.path()).exit_code != 0) GTEST_SKIP() << "no groff";
  folder.write("page.1", man_page(all_commands()));
  EXPECT_EQ(run_shell("groff -man -Tutf8 -ww -z page.1", folder.path()).output, "");
}

}  // namespace
}  // namespace launchcheck
