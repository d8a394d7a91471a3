// Reads `.launch` files, which docs/scenario-format.md describes. Bad input throws `InputError`.
#pragma once

#include <cstddef>
#include <filesystem>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/text/file.h"
#include "properties/scenario.h"

namespace launchcheck {

inline constexpr int kScenarioFormatVersion = 1;
inline constexpr std::size_t kLargestScenarioFile = 64 * kMebibyte;
/// Statements in one scenario.
inline constexpr std::size_t kLongestScenario = 1'000'000;
inline constexpr std::size_t kLongestScenarioLine = kMebibyte;

struct ParseOptions {
  /// Without this a `manifest` statement is an error, and parsing touches no file.
  bool reads_manifests = true;
  /// Whether to fill in `Declarations::sources`, which only a check of the apps needs.
  bool keeps_sources = true;
  /// Takes what the loader has to say about a manifest. May be empty.
  std::function<void(const std::string&)> notice;
};

/// Hands over each scenario as soon as it has been read. `text` is what `decode_text` returns, and
/// `file` is its name in messages. There is always at least one scenario.
void for_each_scenario(std::string_view text, const std::string& file, const ParseOptions& options,
                       const std::function<void(Scenario&)>& visit);

std::vector<Scenario> parse_scenarios(std::string_view text, const std::string& file = "scenario",
                                      const ParseOptions& options = {});

/// The decoded text of a file, which may be compressed with xz.
std::string decode_scenario_file(std::string bytes, const std::string& file);
std::string read_scenario_file(const std::filesystem::path& path);

std::vector<Scenario> load_scenarios(const std::filesystem::path& path,
                                     const ParseOptions& options = {});

/// The apps and routes of a file's first scenario.
Declarations load_declarations(const std::filesystem::path& path, const ParseOptions& options = {});

}  // namespace launchcheck
