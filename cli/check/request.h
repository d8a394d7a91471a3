#pragma once

#include <atomic>
#include <chrono>
#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>

#include "cli/frame/command.h"
#include "properties/report.h"

namespace launchcheck {

inline constexpr std::chrono::seconds kDefaultCheckTime{10};

/// The options that every kind of check takes.
struct CheckRequest {
  ApiLevels levels;  ///< Empty if none were given.
  std::uint64_t seed = 1;
  std::optional<std::uint64_t> cases;
  std::optional<std::chrono::milliseconds> time;
  std::optional<int> exhaustive_depth;
  unsigned jobs = 1;
  const std::atomic<bool>* stop = nullptr;
};

CheckRequest read_check_request(const Arguments& arguments, const Console& console);

/// Gives a notice for each of `options` that was given: "--strict has no effect `when`".
void note_unused_options(const Arguments& arguments, const Console& console,
                         std::initializer_list<std::string_view> options, std::string_view when);

/// Throws the `InputError` for an `--only` name that this kind of check does not have.
[[noreturn]] void refuse_invariant_name(const std::string& name);

// The kinds of check, each in the file of its name.

Report check_generated_apps(const CheckRequest& request, const Arguments& arguments,
                            Console& console);
Report check_against_driver(const CheckRequest& request, const Arguments& arguments,
                            Console& console);
Report check_real_apps(const CheckRequest& request, const Arguments& arguments, Console& console);

}  // namespace launchcheck
