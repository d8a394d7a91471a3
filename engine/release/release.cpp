#include "engine/release/release.h"

#include <algorithm>
#include <array>
#include <cstddef>

namespace launchcheck {
namespace {

constexpr std::array kLevels{ApiLevel{19}, ApiLevel{21}, ApiLevel{22}, ApiLevel{23}, ApiLevel{24},
                             ApiLevel{25}, ApiLevel{26}, ApiLevel{27}, ApiLevel{28}, ApiLevel{29},
                             ApiLevel{30}, ApiLevel{31}, ApiLevel{32}, ApiLevel{33}, ApiLevel{34},
                             ApiLevel{35}, ApiLevel{36}};
constexpr std::array<std::string_view, kLevels.size()> kVersions{
    "4.4", "5.0", "5.1", "6",   "7.0", "7.1", "8.0", "8.1", "9",
    "10",  "11",  "12",  "12L", "13",  "14",  "15",  "16"};

std::size_t position_of(ApiLevel level) {
  return std::ranges::find(kLevels, level) - kLevels.begin();
}

}  // namespace

std::span<const ApiLevel> supported_levels() { return kLevels; }

bool is_supported(ApiLevel level) { return position_of(level) < kLevels.size(); }

std::string_view android_version(ApiLevel level) { return kVersions.at(position_of(level)); }

Release Release::with(Rule rule, bool in_force) const {
  Release changed = *this;
  changed.rules_.set(rule, in_force);
  return changed;
}

}  // namespace launchcheck
