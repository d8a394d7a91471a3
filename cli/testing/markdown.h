// What the tests of the documentation need to know about Markdown and the shell.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace launchcheck {

struct CodeBlock {
  int line = 0;          ///< Of its opening fence.
  std::string language;  ///< The word after the fence.
  std::string file;      ///< The NAME of a `file=NAME` after that.
  std::string text;
};

std::vector<CodeBlock> code_blocks_of(const std::string& markdown);

struct ShownCommand {
  std::string command;
  std::vector<std::string> output;
};

/// Splits a terminal session at its lines that start with "$ ".
std::vector<ShownCommand> commands_of_session(const std::string& session);

/// The first of the `shown` lines that `output` does not have in that order, or null. In a shown
/// line "..." stands for any text.
const std::string* first_line_missing(const std::vector<std::string>& shown,
                                      const std::string& output);

/// The arguments of each call of launchcheck in a script, whether direct or through ./dev.
std::vector<std::vector<std::string>> launchcheck_calls_in(std::string_view script);

}  // namespace launchcheck
