#include "packaging/manual/manual.h"

#include <gmock/gmock.h>

#include "cli/commands.h"
#include "testing/shell.h"
#include "testing/temp_folder.h"

namespace launchcheck {
namespace {

using ::testing::HasSubstr;

std::vector<Command> manual_sample() {
  return {{.name = "check",
           .summary = "Check an app's tasks",
           .examples = {"launchcheck check --strict"},
           .operands = {.name = "APP", .help = ".launch files too."},
           .options = {{.name = "--format", .value = "KIND", .choices = {"text", "json", "junit"}},
                       {.name = "--save", .value = "DIR"},
                       {.name = "--seed", .value = "N"},
                       {.name = "--strict", .help = R"(Not C:\new.)"}}}};
}

TEST(BashCompletion, OffersWhatFitsEachPlace) {
  TempFolder folder;
  folder.write(".completion", bash_completion(manual_sample()));
  folder.write("my app/AndroidManifest.xml", "");
  folder.write("my.apk", "");
  const auto offers = [&](const std::string& words) {
    return run_shell("source .completion; COMP_WORDS=(launchcheck " + words + R"();
        COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
        _launchcheck launchcheck "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
        printf '%s\n' "${COMPREPLY[@]}" | LC_ALL=C sort)",
                     folder.path())
        .output;
  };
  EXPECT_EQ(offers("ch"), "check\n");
  EXPECT_EQ(offers("check --s"), "--save\n--seed\n--strict\n");
  EXPECT_EQ(offers("check --format j"), "json\njunit\n");
  EXPECT_EQ(offers("check --format = t"), "text\n");
  EXPECT_EQ(offers("check --save my"), "my app\n");
  EXPECT_EQ(offers("check --seed my"), "\n");
  EXPECT_EQ(offers("check --strict my"), "my app\nmy.apk\n");
}

TEST(ManPage, KeepsTextOutOfRoffsHands) {
  const std::string page = man_page(manual_sample());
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
