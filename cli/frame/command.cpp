#include "cli/frame/command.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <stdexcept>

#include "formats/text/input_error.h"

namespace launchcheck {
namespace {

struct DurationUnit {
  std::string_view suffix;
  std::chrono::milliseconds length;
};

// "ms" comes before "m", which is its prefix.
constexpr std::array kDurationUnits = {
    DurationUnit{"ms", std::chrono::milliseconds(1)}, DurationUnit{"s", std::chrono::seconds(1)},
    DurationUnit{"m", std::chrono::minutes(1)}, DurationUnit{"h", std::chrono::hours(1)},
    DurationUnit{"d", std::chrono::days(1)}};

// Leaves room to add a duration to any clock's nanoseconds.
constexpr std::chrono::milliseconds kLongestDuration = std::chrono::days(3650);

std::optional<double> sum_of_milliseconds(std::string_view text) {
  double total = 0;
  for (bool first = true; !text.empty(); first = false) {
    double amount = 0;
    const char* end = text.data() + text.size();
    const auto [rest, error] = std::from_chars(text.data(), end, amount, std::chars_format::fixed);
    if (error != std::errc{} || !std::isfinite(amount) || amount < 0) return std::nullopt;
    text = {rest, end};
    if (first && text.empty()) return amount * 1000;
    const auto* unit = std::ranges::find_if(
        kDurationUnits, [&](const DurationUnit& known) { return text.starts_with(known.suffix); });
    if (unit == kDurationUnits.end()) return std::nullopt;
    total += amount * static_cast<double>(unit->length.count());
    text.remove_prefix(unit->suffix.size());
  }
  return total;
}

}  // namespace

const std::vector<std::string>& Arguments::all(std::string_view option) const {
  const auto found = values_.find(option);
  if (found == values_.end()) throw std::logic_error(fmt::format("{} is not declared", option));
  return found->second;
}

std::vector<std::string> Arguments::list(std::string_view option) const {
  std::vector<std::string> items;
  for (const std::string& value : all(option)) {
    for (std::size_t begin = 0; begin <= value.size();) {
      const std::size_t end = std::min(value.find(',', begin), value.size());
      if (end == begin) throw InputError(fmt::format("{}: '{}' has an empty item", option, value));
      items.push_back(value.substr(begin, end - begin));
      begin = end + 1;
    }
  }
  return items;
}

std::optional<std::string> Arguments::text(std::string_view option) const {
  if (!has(option)) return std::nullopt;
  return all(option).back();
}

std::optional<std::uint64_t> Arguments::number(std::string_view option, std::uint64_t least,
                                               std::uint64_t most) const {
  if (!has(option)) return std::nullopt;
  const std::string& digits = all(option).back();
  std::uint64_t value = 0;
  const char* end = digits.data() + digits.size();
  const auto [rest, error] = std::from_chars(digits.data(), end, value);
  if (error == std::errc{} && rest == end && least <= value && value <= most) return value;
  const bool has_useful_limit =
      most < std::numeric_limits<std::uint64_t>::max() || error == std::errc::result_out_of_range;
  const std::string range = has_useful_limit ? fmt::format("from {} to {}", least, most)
                                             : fmt::format("of at least {}", least);
  throw InputError(fmt::format("{} takes a whole number {}, not '{}'", option, range, digits));
}

std::optional<std::chrono::milliseconds> Arguments::duration(std::string_view option) const {
  if (!has(option)) return std::nullopt;
  const std::string& written = all(option).back();
  const double total = sum_of_milliseconds(written).value_or(0);
  if (total < 1 || total > static_cast<double>(kLongestDuration.count())) {
    throw InputError(
        fmt::format("{} takes a duration from 1ms to 3650d, such as 30s, 10m or 8h, not '{}'",
                    option, written));
  }
  return std::chrono::milliseconds(std::llround(total));
}

}  // namespace launchcheck
