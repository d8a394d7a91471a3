// What `launchcheck invariants` prints.
#pragma once

#include <string>
#include <vector>

#include "properties/scenario.h"

namespace launchcheck {

struct ListingFilter {
  std::vector<std::string> ids;  ///< Empty for all.
  ApiLevels levels;              ///< Leaves out what applies to none of these. Empty for all.
};

std::string list_invariants_as_text(const ListingFilter& filter);
std::string list_invariants_as_json(const ListingFilter& filter);
/// The two tables of docs/invariants.md: the platform's invariants, and the known breaks.
std::string list_invariants_as_markdown(const ListingFilter& filter);

}  // namespace launchcheck
