#include "cli/frame/help.h"

#include <fmt/format.h>

#include <algorithm>

namespace launchcheck {
namespace {

constexpr std::size_t kHelpWidth = 80;

/// Lines of at most `kHelpWidth` columns, for a cursor that already stands at `indent`.
std::string fill_paragraph(std::string_view text, std::size_t indent) {
  std::string filled;
  while (text.size() > kHelpWidth - indent) {
    const std::size_t space = text.rfind(' ', kHelpWidth - indent);
    if (space == std::string_view::npos) break;
    filled += fmt::format("{}\n{:{}}", text.substr(0, space), "", indent);
    text.remove_prefix(space + 1);
  }
  return fmt::format("{}{}\n", filled, text);
}

std::string help_row(std::string_view term, std::string_view meaning, std::size_t column) {
  const std::string left = fmt::format("  {}  ", term);
  const std::string right = fill_paragraph(meaning, column);
  if (left.size() > column) return fmt::format("  {}\n{:{}}{}", term, "", column, right);
  return fmt::format("{:{}}{}", left, column, right);
}

}  // namespace

std::string operands_usage(const Operands& operands) {
  const std::string name = operands.at_most > 1 ? operands.name + "..." : operands.name;
  return operands.at_least > 0 ? name : fmt::format("[{}]", name);
}

std::string option_usage(const Option& option) {
  if (option.value.empty()) return option.name;
  if (option.choices.empty()) return fmt::format("{} {}", option.name, option.value);
  return fmt::format("{} {}", option.name, fmt::join(option.choices, "|"));
}

std::string command_usage(const Command& command) {
  std::string usage = "launchcheck " + command.name;
  for (const Option& option : command.options) {
    if (option.required) usage += " " + option_usage(option);
  }
  if (!std::ranges::all_of(command.options, &Option::required)) usage += " [OPTIONS]";
  if (!command.operands.name.empty()) usage += " " + operands_usage(command.operands);
  return usage;
}

std::string program_help(std::span<const Command> commands) {
  constexpr std::size_t kColumn = 14;
  std::string help = fmt::format("launchcheck: {}\n", kProgramSummary);
  help += "\nUsage: launchcheck COMMAND [OPTIONS]\n\nCommands:\n";
  for (const Command& command : commands) help += help_row(command.name, command.summary, kColumn);
  help += "\nOptions:\n";
  help += help_row("--help", "Show this. After a command, show its options.", kColumn);
  help += help_row("--version", "Show the version.", kColumn);
  help += "\nExamples:\n";
  for (const Command& command : commands) help += fmt::format("  {}\n", command.examples.at(0));
  help += "\nExit codes:\n";
  for (std::size_t code = 0; code < kExitCodeMeanings.size(); ++code) {
    help += fmt::format("  {}  {}\n", code, kExitCodeMeanings[code]);
  }
  return help;
}

std::string command_help(const Command& command) {
  constexpr std::size_t kColumn = 24;
  std::string help = fmt::format("Usage: {}\n\n", command_usage(command));
  help += fill_paragraph(command.summary + ".", 0);
  if (!command.description.empty()) help += "\n" + fill_paragraph(command.description, 0);
  if (!command.operands.name.empty()) {
    help += "\nArguments:\n" + help_row(command.operands.name, command.operands.help, kColumn);
  }
  help += "\nOptions:\n";
  for (const Option& option : command.options) {
    help += help_row(option_usage(option), option.help, kColumn);
  }
  help += help_row("--help", "Show this.", kColumn);
  help += "\nExamples:\n";
  for (const std::string& example : command.examples) help += fmt::format("  {}\n", example);
  return help;
}

}  // namespace launchcheck
