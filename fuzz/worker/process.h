#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <system_error>
#include <vector>

namespace launchcheck::fuzz {

struct Invocation {
  std::vector<std::string> words;                ///< The first is looked up on PATH.
  std::map<std::string, std::string> variables;  ///< Added to this process's environment.
  std::filesystem::path folder;                  ///< Where it runs; by default here.
};

struct Ending {
  bool stopped = false;  ///< At our own wish.
  int exit_code = 0;
  int signal = 0;

  [[nodiscard]] bool succeeded() const { return !stopped && exit_code == 0 && signal == 0; }
  /// "exited with 1", "was killed by signal 9".
  [[nodiscard]] std::string describe() const;
};

class SpawnError : public std::system_error {
 public:
  using std::system_error::system_error;
};

using LineSink = std::function<void(std::string_view)>;
using StopCondition = std::function<bool()>;

/// Runs a program to its end or until `should_stop`, handing over each line of its standard output
/// and error. Neither it nor its descendants outlive the call, even if this process is killed.
/// Throws `SpawnError` if it cannot be started.
Ending run_process(const Invocation& invocation, const LineSink& take_line,
                   const StopCondition& should_stop);

}  // namespace launchcheck::fuzz
