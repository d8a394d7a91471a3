#include "cli/app_arguments.h"

#include <fmt/core.h>

#include <map>
#include <string>

#include "formats/text/escape.h"
#include "formats/text/input_error.h"

namespace launchcheck {
namespace {

std::map<std::string, std::string> named_values(const Arguments& arguments,
                                                std::string_view option) {
  std::map<std::string, std::string> values;
  for (const std::string& pair : arguments.all(option)) {
    const std::size_t equals = pair.find('=');
    if (equals == 0 || equals == std::string::npos) {
      throw InputError(fmt::format("{} takes NAME=VALUE, not {}", option, quote_for_message(pair)));
    }
    values[pair.substr(0, equals)] = pair.substr(equals + 1);
  }
  return values;
}

std::map<std::string, std::string> resource_values(const Arguments& arguments) {
  std::map<std::string, std::string> values;
  for (const auto& [name, value] : named_values(arguments, "--resource")) {
    if (name.find('/') == std::string::npos && !name.starts_with("0x")) {
      throw InputError("--resource takes a name with its type, as in string/scheme, not " +
                       quote_for_message(name));
    }
    values[name.substr(name.starts_with('@') ? 1 : 0)] = value;
  }
  return values;
}

std::optional<ApiLevel> sdk_level(const Arguments& arguments, std::string_view option) {
  constexpr std::uint64_t kDevelopmentLevel = 10'000;  // Build.VERSION_CODES.CUR_DEVELOPMENT.
  const std::optional<std::uint64_t> level = arguments.number(option, 1, kDevelopmentLevel);
  return level ? std::optional(ApiLevel{static_cast<int>(*level)}) : std::nullopt;
}

}  // namespace

std::vector<Option> with_app_options(std::vector<Option> options) {
  options.insert(
      options.end(),
      {{"--package", "NAME", "The application id. Default: what the app's files state."},
       {"--namespace", "NAME", "What .Name classes are relative to. Default: likewise."},
       {"--variant", "NAME", "A Gradle variant, flavour or build type. Default: release."},
       {"--min-sdk", "N", "The app's minSdk. Default: what its files state."},
       {"--target-sdk", "N", "The app's targetSdk. Default: likewise."},
       {.name = "--placeholder",
        .value = "NAME=VALUE",
        .help = "The value of a ${NAME} in the manifest.",
        .repeats = true},
       {.name = "--resource",
        .value = "TYPE/NAME=VALUE",
        .help = "The value of a @TYPE/NAME in the manifest.",
        .repeats = true}});
  return options;
}

AppOptions read_app_options(const Arguments& arguments) {
  return {.package = arguments.text("--package").value_or(""),
          .code_namespace = arguments.text("--namespace").value_or(""),
          .variant = arguments.text("--variant").value_or(""),
          .min_sdk = sdk_level(arguments, "--min-sdk"),
          .target_sdk = sdk_level(arguments, "--target-sdk"),
          .placeholders = named_values(arguments, "--placeholder"),
          .resources = resource_values(arguments)};
}

std::vector<std::filesystem::path> app_paths(const Arguments& arguments) {
  return {arguments.operands().begin(), arguments.operands().end()};
}

}  // namespace launchcheck
