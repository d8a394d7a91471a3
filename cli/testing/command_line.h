#pragma once

#include <filesystem>
#include <iosfwd>
#include <string>
#include <string_view>
#include <vector>

#include "testing/shell.h"

namespace launchcheck {

struct CommandResult {
  int exit_code = 0;
  std::string out;
  std::string err;
};

/// Runs `launchcheck WORDS...` in this process, with `input` as its standard input. A test that
/// needs a process of its own finds the program at LAUNCHCHECK_PROGRAM.
CommandResult run_launchcheck(const std::vector<std::string>& words, const std::string& input = "");

/// `run_shell`, with the built program first on the PATH.
ShellResult run_shell_with_launchcheck(const std::string& script,
                                       const std::filesystem::path& folder);

/// What is wrong with the usage of each call of launchcheck in `script`. None of them is run.
std::string usage_errors_in(std::string_view script);

std::ostream& operator<<(std::ostream& stream, const CommandResult& result);

}  // namespace launchcheck
