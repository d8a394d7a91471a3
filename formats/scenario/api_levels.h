#pragma once

#include <string>
#include <string_view>

#include "properties/scenario.h"

namespace launchcheck {

struct ApiSelection {
  ApiLevels levels;    ///< Never empty.
  std::string notice;  ///< For the user, if a level newer than any modelled was asked for.
};

/// Reads an `--api` value: "29", "23-34", "31-", or several with commas or spaces between.
/// A level above the newest stands for the newest. Throws `InputError`.
ApiSelection parse_api_option(std::string_view text);

/// The supported levels in one range of an `api` line, which may be none. Throws `InputError`.
ApiLevels parse_api_range(std::string_view text);

/// Keeps `levels` in order and without repeats.
void add_api_levels(ApiLevels& levels, const ApiLevels& more);

/// "19-23 29". A range passes over unsupported levels.
std::string print_api_levels(const ApiLevels& levels, std::string_view separator = " ");

}  // namespace launchcheck
