// How a command is declared. Parsing, --help, the man page and shell completion all read this.
#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <limits>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "cli/frame/console.h"

namespace launchcheck {

enum class ExitCode : std::uint8_t {
  success = 0,
  findings = 1,     ///< Or failed expectations.
  bad_input = 2,    ///< What an `InputError` that leaves a command becomes.
  own_failure = 3,  ///< What any other exception becomes.
};

struct Option {
  std::string name;   ///< "--seed".
  std::string value;  ///< "N"; empty for a switch. The shell completes FILE, DIR and COMMAND.
  std::string help;   ///< One sentence, which names the default.
  std::vector<std::string> choices;  ///< The only values allowed, if there are any.
  bool repeats = false;
  bool required = false;
};

/// What follows the options. All of them are paths, as far as shell completion knows.
struct Operands {
  static constexpr int kAny = std::numeric_limits<int>::max();

  std::string name;  ///< "FILE"; empty if the command takes none.
  std::string help;
  int at_least = 0;
  int at_most = kAny;
};

/// A parsed command line. A value that cannot be converted throws an `InputError` that names its
/// option; asking for an option that the command did not declare is a `std::logic_error`.
class Arguments {
 public:
  /// An entry for every declared option, empty if it was not given.
  using Values = std::map<std::string, std::vector<std::string>, std::less<>>;

  Arguments(Values values, std::vector<std::string> operands)
      : values_(std::move(values)), operands_(std::move(operands)) {}

  [[nodiscard]] const std::vector<std::string>& operands() const { return operands_; }
  [[nodiscard]] bool has(std::string_view option) const { return !all(option).empty(); }
  /// Every value of an option that repeats.
  [[nodiscard]] const std::vector<std::string>& all(std::string_view option) const;
  /// Every value, split at commas.
  [[nodiscard]] std::vector<std::string> list(std::string_view option) const;
  [[nodiscard]] std::optional<std::string> text(std::string_view option) const;
  [[nodiscard]] std::optional<std::uint64_t> number(
      std::string_view option, std::uint64_t least = 0,
      std::uint64_t most = std::numeric_limits<std::uint64_t>::max()) const;
  /// "250ms", "30s", "1.5m", "8h", "1h30m" or "2d"; a bare number is seconds. Never zero.
  [[nodiscard]] std::optional<std::chrono::milliseconds> duration(std::string_view option) const;

 private:
  Values values_;
  std::vector<std::string> operands_;
};

struct Command {
  std::string name;
  std::string summary;                ///< One line, with no full stop.
  std::string description;            ///< A paragraph for --help and the man page. May be empty.
  std::vector<std::string> examples;  ///< Whole command lines; at least one.
  Operands operands;
  std::vector<Option> options;
  ExitCode (*run)(const Arguments&, Console&) = nullptr;
};

}  // namespace launchcheck
