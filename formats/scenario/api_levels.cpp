#include "formats/scenario/api_levels.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <optional>

#include "formats/scenario/syntax/statement.h"
#include "formats/text/escape.h"
#include "formats/text/input_error.h"

namespace launchcheck {
namespace {

struct WrittenRange {
  ApiLevel first;
  std::optional<ApiLevel> last;  ///< None for "31-".
};

std::optional<ApiLevel> level_written_as(std::string_view text) {
  int value = 0;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), value);
  if (error != std::errc{} || end != text.end() || value < 1) return std::nullopt;
  return ApiLevel{value};
}

WrittenRange read_level_range(std::string_view text) {
  const std::size_t dash = text.find('-');
  const std::optional<ApiLevel> first = level_written_as(text.substr(0, dash));
  const bool open = dash != std::string_view::npos && dash + 1 == text.size();
  const std::optional<ApiLevel> last = level_written_as(text.substr(dash + 1));
  if (!first || (!last && !open)) {
    throw InputError(quote_for_message(text) +
                     " is not an API level or a range of them, such as 29, 23-34 or 31-");
  }
  if (last && *last < *first) {
    throw InputError(fmt::format("the range {} runs backwards; did you mean '{}-{}'?",
                                 quote_for_message(text), number(*last), number(*first)));
  }
  return {*first, last};
}

ApiLevels supported_between(ApiLevel first, ApiLevel last) {
  ApiLevels levels;
  for (const ApiLevel level : supported_levels()) {
    if (first <= level && level <= last) levels.push_back(level);
  }
  return levels;
}

}  // namespace

ApiLevels parse_api_range(std::string_view text) {
  const WrittenRange range = read_level_range(text);
  return supported_between(range.first, range.last.value_or(kNewestLevel));
}

void add_api_levels(ApiLevels& levels, const ApiLevels& more) {
  for (const ApiLevel level : more) {
    const auto place = std::ranges::lower_bound(levels, level);
    if (place == levels.end() || *place != level) levels.insert(place, level);
  }
}

ApiSelection parse_api_option(std::string_view text) {
  ApiSelection selection;
  for (const std::string_view part : syntax::split_unquoted(text, ", ")) {
    if (part.empty()) continue;
    const WrittenRange range = read_level_range(part);
    const ApiLevel last = range.last.value_or(std::max(range.first, kNewestLevel));
    if (last > kNewestLevel) {
      selection.notice = fmt::format("API {} is newer than any modelled release, and runs as {}",
                                     number(last), number(kNewestLevel));
    }
    const ApiLevels levels = supported_between(std::min(range.first, kNewestLevel), last);
    if (levels.empty()) {
      throw InputError(fmt::format("API {} is not supported; the levels are {} and 21 to {}", part,
                                   number(kOldestLevel), number(kNewestLevel)));
    }
    add_api_levels(selection.levels, levels);
  }
  if (selection.levels.empty()) throw InputError("no API level is given; try 29, 23-34 or 31-");
  return selection;
}

std::string print_api_levels(const ApiLevels& levels, std::string_view separator) {
  const auto follows = [](ApiLevel previous, ApiLevel level) {
    return supported_between(previous, level).size() == 2;
  };
  std::string text;
  for (std::size_t first = 0, last = 0; first < levels.size(); first = ++last) {
    while (last + 1 < levels.size() && follows(levels[last], levels[last + 1])) ++last;
    if (first > 0) text += separator;
    text += std::to_string(number(levels[first]));
    if (last > first) text += "-" + std::to_string(number(levels[last]));
  }
  return text;
}

}  // namespace launchcheck
