#include "cli/frame/dispatch.h"

#include <fmt/core.h>

#include <exception>
#include <ostream>
#include <vector>

#include "cli/frame/help.h"
#include "cli/frame/parse.h"
#include "formats/report/version.h"
#include "formats/text/escape.h"
#include "formats/text/input_error.h"
#include "formats/text/suggestion.h"

namespace launchcheck {
namespace {

const Command& command_named(std::span<const Command> commands, std::string_view name) {
  std::vector<std::string_view> names = {"--help", "--version"};
  for (const Command& command : commands) {
    if (command.name == name) return command;
    names.emplace_back(command.name);
  }
  const std::string suggestion = did_you_mean(name, names);
  throw InputError(
      fmt::format("there is no command {}{}", quote_for_message(name),
                  suggestion.empty() ? "; launchcheck --help lists them" : suggestion));
}

ExitCode run_named_command(std::span<const Command> commands, std::span<const std::string> words,
                           Console& console) {
  if (words.empty()) {
    console.err << program_help(commands);
    return ExitCode::bad_input;
  }
  const std::string& first = words.front();
  if (first == "--version") {
    console.out << "launchcheck " << product_version() << '\n';
  } else if (first == "--help" || first == "-h" || first == "help") {
    console.out << (words.size() > 1 ? command_help(command_named(commands, words[1]))
                                     : program_help(commands));
  } else {
    const Command& command = command_named(commands, first);
    const std::optional<Arguments> arguments = parse_arguments(command, words.subspan(1));
    if (arguments) return command.run(*arguments, console);
    console.out << command_help(command);
  }
  return ExitCode::success;
}

}  // namespace

ExitCode dispatch(std::span<const Command> commands, std::span<const std::string> words,
                  Console& console) {
  try {
    const ExitCode code = run_named_command(commands, words, console);
    if (!console.out.flush()) throw InputError("cannot write to standard output");
    return code;
  } catch (const InputError& error) {
    console.err << "error: " << escape_lines_for_terminal(error.what()) << '\n';
    return ExitCode::bad_input;
  } catch (const std::exception& error) {
    console.err << "internal error: " << escape_lines_for_terminal(error.what()) << '\n';
    return ExitCode::own_failure;
  }
}

}  // namespace launchcheck
