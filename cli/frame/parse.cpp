// The one file that includes CLI11, which is slow to compile.
#include "cli/frame/parse.h"

#include <fmt/format.h>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>
#include <string_view>
#include <utility>
#include <vector>

#include "formats/text/escape.h"
#include "formats/text/input_error.h"
#include "formats/text/suggestion.h"

namespace launchcheck {
namespace {

void declare_option(CLI::App& parser, const Option& option) {
  if (option.value.empty()) {
    parser.add_flag(option.name)->disable_flag_override();
  } else {
    parser.add_option(option.name)->type_name(option.value)->take_all();
  }
}

void refuse_unknown_option(const Command& command, std::string_view word) {
  if (word.size() < 2 || !word.starts_with('-')) return;
  std::vector<std::string_view> names = {"--help"};
  for (const Option& option : command.options) names.emplace_back(option.name);
  const std::string_view name = word.substr(0, word.find('='));
  throw InputError(fmt::format("{} has no option {}{}", command.name, quote_for_message(name),
                               did_you_mean(name, names)));
}

void check_option_values(const Option& option, const std::vector<std::string>& values) {
  if (option.required && values.empty()) {
    throw InputError(fmt::format("{} {} is required", option.name, option.value));
  }
  if (values.size() > 1 && !option.repeats && !option.value.empty()) {
    throw InputError(fmt::format("{} is given more than once", option.name));
  }
  const std::vector<std::string_view> choices(option.choices.begin(), option.choices.end());
  for (const std::string& value : values) {
    if (choices.empty() || std::ranges::count(choices, value) > 0) continue;
    throw InputError(fmt::format("{} takes {}, not {}{}", option.name, fmt::join(choices, "|"),
                                 quote_for_message(value), did_you_mean(value, choices)));
  }
}

void check_operand_count(const Command& command, const std::vector<std::string>& operands) {
  const Operands& allowed = command.operands;
  if (std::cmp_less(operands.size(), allowed.at_least)) {
    throw InputError(fmt::format("{} needs {}", command.name, allowed.name));
  }
  const int most = allowed.name.empty() ? 0 : allowed.at_most;
  if (std::cmp_greater(operands.size(), most)) {
    throw InputError(fmt::format("unexpected argument {}", quote_for_message(operands[most])));
  }
}

}  // namespace

std::optional<Arguments> parse_arguments(const Command& command,
                                         std::span<const std::string> words) {
  CLI::App parser;
  // Operands are taken from what is left over, because CLI11 would read "[a,b]" as a list.
  parser.allow_extras();
  for (const Option& option : command.options) declare_option(parser, option);

  const auto options_end = std::ranges::find(words, "--");
  try {
    parser.parse(std::vector<std::string>(std::reverse_iterator(options_end), words.rend()));
  } catch (const CLI::CallForHelp&) {
    return std::nullopt;
  } catch (const CLI::ParseError& error) {
    throw InputError(error.what());
  }

  std::vector<std::string> operands = parser.remaining();
  for (const std::string& word : operands) refuse_unknown_option(command, word);
  if (options_end != words.end()) operands.insert(operands.end(), options_end + 1, words.end());

  Arguments::Values values;
  for (const Option& option : command.options) {
    values[option.name] = parser.get_option(option.name)->results();
    check_option_values(option, values[option.name]);
  }
  check_operand_count(command, operands);
  return Arguments(std::move(values), std::move(operands));
}

}  // namespace launchcheck
