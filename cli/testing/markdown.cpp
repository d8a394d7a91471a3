#include "cli/testing/markdown.h"

#include <algorithm>
#include <optional>
#include <sstream>
#include <utility>

namespace launchcheck {
namespace {

using ShellWords = std::vector<std::string>;

std::string_view without_trailing_spaces(std::string_view line) {
  return line.substr(0, line.find_last_not_of(' ') + 1);
}

bool matches_shown_line(std::string_view shown, std::string_view line) {
  const std::size_t gap = shown.find("...");
  if (gap == std::string_view::npos) return shown == line;
  if (!line.starts_with(shown.substr(0, gap))) return false;
  for (std::size_t rest = gap; rest <= line.size(); ++rest) {
    if (matches_shown_line(shown.substr(gap + 3), line.substr(rest))) return true;
  }
  return false;
}

/// Knows quotes, comments, continued lines and what ends a command, and expands nothing.
std::vector<ShellWords> split_shell_commands(std::string_view script) {
  std::vector<ShellWords> commands(1);
  bool in_word = false;
  const auto word = [&]() -> std::string& {
    return std::exchange(in_word, true) ? commands.back().back() : commands.back().emplace_back();
  };
  const auto end_of = [&](char closer, std::size_t from) {
    return std::min(script.find(closer, from), script.size());
  };
  for (std::size_t at = 0; at < script.size(); ++at) {
    const char next = script[at];
    if (next == '"' || next == '\'') {
      const std::size_t end = end_of(next, at + 1);
      word() += script.substr(at + 1, end - at - 1);
      at = end;
    } else if (next == '\\' && at + 1 < script.size()) {
      if (script[++at] != '\n') word() += script[at];
    } else if (next == '#' && !in_word) {
      at = end_of('\n', at) - 1;
    } else if (std::string_view("\n|&;<>()").find(next) != std::string_view::npos) {
      commands.emplace_back();
      in_word = false;
    } else if (next == ' ') {
      in_word = false;
    } else {
      word() += next;
    }
  }
  return commands;
}

std::optional<ShellWords> launchcheck_arguments(const ShellWords& words) {
  const auto program = std::ranges::find_if_not(words, [](const std::string& word) {
    return word.find('=') != std::string::npos || word == "-" || word == "run:" || word == "exec";
  });
  if (program == words.end()) return std::nullopt;
  ShellWords rest(program + 1, words.end());
  if (*program == "launchcheck" || program->ends_with("/launchcheck")) return rest;
  if (!program->ends_with("/dev") || rest.empty()) return std::nullopt;
  if (rest.front() == "run") return ShellWords(rest.begin() + 1, rest.end());
  return rest.front() == "fuzz" ? std::optional(rest) : std::nullopt;
}

}  // namespace

std::vector<CodeBlock> code_blocks_of(const std::string& markdown) {
  std::vector<CodeBlock> blocks;
  std::istringstream lines(markdown);
  bool inside = false;
  int number = 0;
  for (std::string line; std::getline(lines, line);) {
    ++number;
    const std::size_t indent = line.find_first_not_of(' ');
    if (indent == std::string::npos || line.compare(indent, 3, "```") != 0) {
      if (inside) blocks.back().text += line + "\n";
      continue;
    }
    inside = !inside;
    if (!inside) continue;
    CodeBlock& block = blocks.emplace_back(CodeBlock{.line = number});
    std::string attribute;
    std::istringstream(line.substr(indent + 3)) >> block.language >> attribute;
    if (attribute.starts_with("file=")) block.file = attribute.substr(5);
  }
  return blocks;
}

std::vector<ShownCommand> commands_of_session(const std::string& session) {
  std::vector<ShownCommand> commands;
  std::istringstream lines(session);
  for (std::string line; std::getline(lines, line);) {
    const std::size_t indent = line.find_first_not_of(' ');
    if (indent == std::string::npos) continue;
    if (line.compare(indent, 2, "$ ") == 0) {
      commands.push_back({.command = line.substr(indent + 2)});
    } else if (!commands.empty() && commands.back().command.ends_with('\\')) {
      commands.back().command += "\n" + line;
    } else if (!commands.empty() && line.substr(indent) != "...") {
      commands.back().output.emplace_back(without_trailing_spaces(line));
    }
  }
  return commands;
}

const std::string* first_line_missing(const std::vector<std::string>& shown,
                                      const std::string& output) {
  std::istringstream lines(output);
  auto wanted = shown.begin();
  for (std::string line; wanted != shown.end() && std::getline(lines, line);) {
    if (matches_shown_line(*wanted, without_trailing_spaces(line))) ++wanted;
  }
  return wanted == shown.end() ? nullptr : &*wanted;
}

std::vector<std::vector<std::string>> launchcheck_calls_in(std::string_view script) {
  std::vector<ShellWords> calls;
  for (const ShellWords& words : split_shell_commands(script)) {
    if (const auto arguments = launchcheck_arguments(words)) calls.push_back(*arguments);
  }
  return calls;
}

}  // namespace launchcheck
