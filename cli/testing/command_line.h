#pragma once

#include <iosfwd>
#include <string>
#include <vector>

namespace launchcheck {

struct CommandResult {
  int exit_code = 0;
  std::string out;
  std::string err;
};

/// Runs `launchcheck WORDS...` in this process, with `input` as its standard input. A test that
/// needs a process of its own finds the program at LAUNCHCHECK_PROGRAM.
CommandResult run_launchcheck(const std::vector<std::string>& words, const std::string& input = "");

std::ostream& operator<<(std::ostream& stream, const CommandResult& result);

}  // namespace launchcheck
