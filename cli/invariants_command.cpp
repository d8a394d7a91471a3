#include <algorithm>
#include <ostream>
#include <string>
#include <string_view>
#include <vector>

#include "cli/commands.h"
#include "formats/invariants/listing.h"
#include "formats/scenario/api_levels.h"
#include "formats/text/escape.h"
#include "formats/text/input_error.h"
#include "formats/text/suggestion.h"
#include "properties/invariants/verdict.h"

namespace launchcheck {
namespace {

ListingFilter listing_filter(const Arguments& arguments, const Console& console) {
  ListingFilter filter{.ids = arguments.list("--only")};
  const std::vector<std::string_view> names = invariant_names();
  for (const std::string& id : filter.ids) {
    if (std::ranges::find(names, id) != names.end()) continue;
    throw InputError("--only: there is no invariant " + quote_for_message(id) +
                     did_you_mean(id, names));
  }
  if (const auto text = arguments.text("--api")) {
    const ApiSelection selection = parse_api_option(*text);
    if (!selection.notice.empty()) console.notice(selection.notice);
    filter.levels = selection.levels;
  }
  return filter;
}

ExitCode list_invariants(const Arguments& arguments, Console& console) {
  const ListingFilter filter = listing_filter(arguments, console);
  const std::string format = arguments.text("--format").value_or("text");
  if (format == "json") {
    console.out << list_invariants_as_json(filter);
  } else if (format == "markdown") {
    console.out << list_invariants_as_markdown(filter);
  } else {
    console.out << list_invariants_as_text(filter);
  }
  return ExitCode::success;
}

}  // namespace

Command invariants_command() {
  return {
      .name = "invariants",
      .summary = "List the invariants, with their known breaks",
      .description =
          "A known break is a situation in which real Android breaks an invariant. `check` counts "
          "those, and `check --strict` reports them.",
      .examples = {"launchcheck invariants", "launchcheck invariants --api 34 --only one-result"},
      .options =
          {
              {"--api", "LEVELS", "Only what applies to these levels. Default: all."},
              {.name = "--only",
               .value = "ID[,ID]",
               .help = "Only these invariants. Default: all.",
               .repeats = true},
              {"--format",
               "FORMAT",
               "The form of the list. Default: text.",
               {"text", "json", "markdown"}},
          },
      .run = list_invariants,
  };
}

}  // namespace launchcheck
