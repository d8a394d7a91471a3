// Holds README.md and docs/ to what the command does. docs/developing.md gives the conventions.
#include <gmock/gmock.h>

#include <algorithm>
#include <cctype>
#include <filesystem>

#include "cli/commands.h"
#include "cli/testing/command_line.h"
#include "cli/testing/markdown.h"
#include "formats/text/file.h"
#include "testing/shell.h"
#include "testing/temp_folder.h"

namespace launchcheck {
namespace {

using ::testing::ElementsAre;

std::filesystem::path in_checkout(const std::string& name) {
  return std::filesystem::path(LAUNCHCHECK_SOURCE_DIR) / name;
}

std::vector<std::string> documentation_pages() {
  std::vector<std::string> pages;
  for (const std::string folder : {"", "docs/"}) {
    for (const auto& entry : std::filesystem::directory_iterator(in_checkout(folder))) {
      const std::filesystem::path name = entry.path().filename();
      if (name.extension() == ".md") pages.push_back(folder + name.string());
    }
  }
  std::ranges::sort(pages);
  return pages;
}

class DocumentationPage : public ::testing::TestWithParam<std::string> {
 protected:
  DocumentationPage() {
    for (const char* name : {"corpus", "docs"}) {
      std::filesystem::create_directory_symlink(in_checkout(name), folder_ / name);
    }
    std::filesystem::permissions(folder_.write("dev", R"([ "$1" = run ] || exit 3
        shift; exec launchcheck "$@")"),
                                 std::filesystem::perms::owner_all);
  }

  static std::string markdown() { return read_text_file(in_checkout(GetParam()), kMebibyte); }

  void check_block(const CodeBlock& block) {
    if (!block.file.empty()) {
      folder_.write(block.file, block.text);
    } else if (block.language == "launch") {
      const CommandResult result = run_launchcheck({"run", folder_.write(".launch", block.text)});
      EXPECT_EQ(result.exit_code, 0) << result;
    } else if (block.language == "console") {
      for (const ShownCommand& shown : commands_of_session(block.text)) check_command_shown(shown);
    } else if (block.language == "sh" || block.language == "yaml") {
      EXPECT_EQ(usage_errors_in(block.text), "");
    }
  }

 private:
  void check_command_shown(const ShownCommand& shown) {
    const ShellResult result = run_shell_with_launchcheck(shown.command, folder_.path());
    SCOPED_TRACE("$ " + shown.command + "\n" + result.output);
    const bool shows_error = std::ranges::any_of(
        shown.output, [](const std::string& line) { return line.starts_with("error:"); });
    EXPECT_THAT(result.exit_code, ::testing::AnyOf(0, 1, shows_error ? 2 : 0));
    if (const std::string* missing = first_line_missing(shown.output, result.output)) {
      ADD_FAILURE() << "The output lacks this line, or has it out of order:\n" << *missing;
    }
  }

  TempFolder folder_;
};

TEST_P(DocumentationPage, ExamplesWork) {
  for (const CodeBlock& block : code_blocks_of(markdown())) {
    SCOPED_TRACE(GetParam() + ":" + std::to_string(block.line));
    check_block(block);
  }
}

TEST_P(DocumentationPage, LinksLeadSomewhere) {
  const std::string text = markdown();
  for (auto at = text.find("]("); at != std::string::npos; at = text.find("](", at + 1)) {
    const std::string target = text.substr(at + 2, text.find_first_of(")#", at) - at - 2);
    if (target.find_first_of(":& ") != std::string::npos) continue;  // A URL, or a C++ lambda.
    EXPECT_TRUE(std::filesystem::exists(in_checkout(GetParam()).parent_path() / target)) << target;
  }
}

INSTANTIATE_TEST_SUITE_P(Docs, DocumentationPage, ::testing::ValuesIn(documentation_pages()),
                         [](const auto& page) {
                           std::string name = std::filesystem::path(page.param).stem();
                           std::ranges::replace_if(
                               name, [](unsigned char c) { return std::isalnum(c) == 0; }, '_');
                           return name;
                         });

TEST(Docs, EveryCommandsHelpHasExamplesThatParse) {
  for (const Command& command : all_commands()) {
    EXPECT_FALSE(command.examples.empty()) << command.name;
    for (const std::string& example : command.examples) {
      EXPECT_FALSE(launchcheck_calls_in(example).empty()) << example;
      EXPECT_EQ(usage_errors_in(example), "") << example;
    }
  }
}

TEST(Docs, AWrongExampleWouldBeNoticed) {
  EXPECT_THAT(launchcheck_calls_in("# launchcheck no\nA=1 ./dev run a 'b c' \\\n d >e | wc"),
              ElementsAre(ElementsAre("a", "b c", "d")));
  EXPECT_NE(usage_errors_in("launchcheck check --no-such-flag"), "");
  const std::vector<std::string> shown = {"a ... c", "d"};
  EXPECT_EQ(first_line_missing(shown, "x\na b c\ny\nd\n"), nullptr);
  EXPECT_EQ(first_line_missing(shown, "d\na b c\n"), &shown[1]);
  EXPECT_EQ(first_line_missing(shown, "a b c!\nd\n"), shown.data());
}

}  // namespace
}  // namespace launchcheck
