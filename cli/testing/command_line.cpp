#include "cli/testing/command_line.h"

#include <sstream>

#include "cli/commands.h"
#include "cli/frame/dispatch.h"

namespace launchcheck {

CommandResult run_launchcheck(const std::vector<std::string>& words, const std::string& input) {
  std::istringstream in(input);
  std::ostringstream out;
  std::ostringstream err;
  Console console{.in = in, .out = out, .err = err};
  const ExitCode code = dispatch(all_commands(), words, console);
  return {.exit_code = static_cast<int>(code), .out = out.str(), .err = err.str()};
}

std::ostream& operator<<(std::ostream& stream, const CommandResult& result) {
  return stream << "exit code " << result.exit_code << "\n--- output\n"
                << result.out << "--- errors\n"
                << result.err;
}

}  // namespace launchcheck
