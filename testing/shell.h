#pragma once

#include <filesystem>
#include <string>

namespace launchcheck {

struct ShellResult {
  int exit_code = 0;
  std::string output;  ///< Standard output and standard error, as they came.
};

/// Runs `script` with bash in `folder`, with nothing on its standard input.
ShellResult run_shell(const std::string& script, const std::filesystem::path& folder);

}  // namespace launchcheck
