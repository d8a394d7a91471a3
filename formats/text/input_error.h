#pragma once

#include <stdexcept>
#include <string>

namespace launchcheck {

/// Bad input or usage, which ends a command with exit code 2.
class InputError : public std::runtime_error {
 public:
  struct Place {
    std::string file;
    int line = 0;    ///< From 1; 0 if the fault is not on one line.
    int column = 0;  ///< Likewise.
  };

  explicit InputError(const std::string& cause) : std::runtime_error(cause) {}
  /// Reads "file:line:column: cause", without the parts that are unknown.
  InputError(const Place& place, const std::string& cause);
};

}  // namespace launchcheck
