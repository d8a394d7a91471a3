#include "cli/testing/command_line.h"

#include <sstream>

#include "cli/commands.h"
#include "cli/frame/dispatch.h"
#include "cli/testing/markdown.h"

namespace launchcheck {

CommandResult run_launchcheck(const std::vector<std::string>& words, const std::string& input) {
  std::istringstream in(input);
  std::ostringstream out;
  std::ostringstream err;
  Console console{.in = in, .out = out, .err = err};
  const ExitCode code = dispatch(all_commands(), words, console);
  return {.exit_code = static_cast<int>(code), .out = out.str(), .err = err.str()};
}

ShellResult run_shell_with_launchcheck(const std::string& script,
                                       const std::filesystem::path& folder) {
  return run_shell("PATH=$(dirname '" LAUNCHCHECK_PROGRAM "'):$PATH\n" + script, folder);
}

std::string usage_errors_in(std::string_view script) {
  std::vector<Command> commands = all_commands();
  for (Command& command : commands) {
    command.run = [](const Arguments&, Console&) { return ExitCode::success; };
  }
  std::stringstream ignored;
  std::ostringstream errors;
  Console console{.in = ignored, .out = ignored, .err = errors};
  for (const auto& words : launchcheck_calls_in(script)) dispatch(commands, words, console);
  return errors.str();
}

std::ostream& operator<<(std::ostream& stream, const CommandResult& result) {
  return stream << "exit code " << result.exit_code << "\n--- output\n"
                << result.out << "--- errors\n"
                << result.err;
}

}  // namespace launchcheck
