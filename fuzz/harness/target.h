// What a fuzz target is. docs/campaigns.md says how to add one.
#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace launchcheck::fuzz {

/// Thrown by a target when the code under test gave a wrong answer without crashing.
class Failure : public std::runtime_error {
 public:
  /// `cause` is a few words that every failure of this kind shares: "printed-form-differs".
  Failure(std::string cause, const std::string& message)
      : std::runtime_error(message), cause_(std::move(cause)) {}

  [[nodiscard]] const std::string& cause() const { return cause_; }

 private:
  std::string cause_;
};

/// A small `.launch` file that shows a failure, and the failure in that file's names.
struct ShrunkFailure {
  std::string scenario;
  std::string message;
};

/// fuzz/targets/NAME.cpp defines `Target NAME_target()`. Only `run` is required.
struct Target {
  /// Must take any bytes. An `InputError` is a proper refusal; any other exception is a finding.
  void (*run)(std::string_view input) = nullptr;
  /// Longer inputs are never made.
  std::size_t max_length = std::size_t{16} * 1024;
  /// Seeds beyond the files in corpus/fuzz/NAME/, made from the project's `corpus` folder.
  std::vector<std::string> (*seeds)(const std::filesystem::path& corpus) = nullptr;
  /// For an input on which `run` throws `Failure`.
  ShrunkFailure (*to_scenario)(std::string_view input) = nullptr;
};

struct NamedTarget {
  std::string_view name;
  Target target;
};

/// One for each file in fuzz/targets/, by name.
std::vector<NamedTarget> all_targets();

/// The files in `corpus`/fuzz/NAME/ and what the target's own `seeds` makes.
std::vector<std::string> seeds_of(const NamedTarget& named, const std::filesystem::path& corpus);

/// For targets whose parser takes bytes.
inline std::span<const std::uint8_t> as_bytes(std::string_view input) {
  // NOLINTNEXTLINE(cppcoreguidelines-pro-type-reinterpret-cast)
  return {reinterpret_cast<const std::uint8_t*>(input.data()), input.size()};
}

}  // namespace launchcheck::fuzz
