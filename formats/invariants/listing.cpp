#include "formats/invariants/listing.h"

#include <fmt/core.h>

#include <algorithm>
#include <cstddef>
#include <nlohmann/json.hpp>
#include <string_view>

#include "properties/apps/app_invariants.h"
#include "properties/invariants/invariant.h"

namespace launchcheck {
namespace listing {
namespace {

constexpr std::size_t kLineWidth = 100;
constexpr int kJsonVersion = 1;

bool lets_through(const ListingFilter& filter, std::string_view id) {
  return filter.ids.empty() || std::ranges::find(filter.ids, id) != filter.ids.end();
}

bool lets_through(const ListingFilter& filter, LevelRange range) {
  return filter.levels.empty() ||
         std::ranges::any_of(filter.levels, [&](ApiLevel level) { return range.contains(level); });
}

std::vector<Invariant> platform_invariants(const ListingFilter& filter) {
  std::vector<Invariant> chosen;
  for (const Invariant& invariant : all_invariants()) {
    if (lets_through(filter, invariant.name) && lets_through(filter, invariant.levels)) {
      chosen.push_back(invariant);
    }
  }
  return chosen;
}

std::vector<KnownBreak> breaks_of(const Invariant& invariant, const ListingFilter& filter) {
  std::vector<KnownBreak> chosen;
  for (const KnownBreak& known : all_known_breaks()) {
    if (known.breaks(invariant.id) && lets_through(filter, known.levels)) {
      chosen.push_back(known);
    }
  }
  return chosen;
}

std::string paragraph(std::string_view text, std::size_t indent) {
  std::string lines;
  while (!text.empty()) {
    const std::size_t room = kLineWidth - indent;
    const std::size_t end = text.size() <= room ? text.size() : text.rfind(' ', room);
    lines.append(indent, ' ').append(text.substr(0, end)).append("\n");
    text.remove_prefix(end < text.size() ? end + 1 : text.size());
  }
  return lines;
}

std::vector<int> numbers_in(LevelRange range) {
  std::vector<int> numbers;
  for (const ApiLevel level : supported_levels()) {
    if (range.contains(level)) numbers.push_back(number(level));
  }
  return numbers;
}

}  // namespace
}  // namespace listing

std::string list_invariants_as_text(const ListingFilter& filter) {
  std::string platform;
  for (const Invariant& invariant : listing::platform_invariants(filter)) {
    platform += fmt::format("\n{} (API {})\n", invariant.name, describe(invariant.levels));
    platform += listing::paragraph(invariant.sentence, 2);
    platform += listing::paragraph(fmt::format("Precondition: {}", invariant.precondition), 2);
    for (const KnownBreak& known : listing::breaks_of(invariant, filter)) {
      platform += fmt::format("  Known break: {} (API {})\n", known.name, describe(known.levels));
      platform += listing::paragraph(known.sentence, 4);
    }
  }
  std::string apps;
  for (const AppInvariantInfo& invariant : all_app_invariants()) {
    if (!listing::lets_through(filter, invariant.id)) continue;
    apps += fmt::format("\n{}\n{}", invariant.id, listing::paragraph(invariant.sentence, 2));
  }
  if (!platform.empty()) platform.insert(0, "Of the platform, for `launchcheck check`:\n");
  if (!apps.empty()) apps.insert(0, "Of an app, for `launchcheck check APP`:\n");
  return platform + (platform.empty() || apps.empty() ? "" : "\n") + apps;
}

std::string list_invariants_as_json(const ListingFilter& filter) {
  using Json = nlohmann::ordered_json;
  Json invariants = Json::array();
  for (const Invariant& invariant : listing::platform_invariants(filter)) {
    Json breaks = Json::array();
    for (const KnownBreak& known : listing::breaks_of(invariant, filter)) {
      breaks.push_back({{"name", known.name},
                        {"api", listing::numbers_in(known.levels)},
                        {"sentence", known.sentence},
                        {"source", known.source}});
    }
    invariants.push_back({{"id", invariant.name},
                          {"of", "platform"},
                          {"sentence", invariant.sentence},
                          {"precondition", invariant.precondition},
                          {"api", listing::numbers_in(invariant.levels)},
                          {"known_breaks", breaks}});
  }
  for (const AppInvariantInfo& invariant : all_app_invariants()) {
    if (!listing::lets_through(filter, invariant.id)) continue;
    invariants.push_back({{"id", invariant.id}, {"of", "app"}, {"sentence", invariant.sentence}});
  }
  return Json{{"version", listing::kJsonVersion}, {"invariants", invariants}}.dump(2) + "\n";
}

std::string list_invariants_as_markdown(const ListingFilter& filter) {
  std::string invariants = "| Invariant | API | Says | Precondition |\n| --- | --- | --- | --- |\n";
  std::string breaks =
      "| Known break | Of | API | What Android does | In |\n| --- | --- | --- | --- | --- |\n";
  for (const Invariant& invariant : listing::platform_invariants(filter)) {
    invariants +=
        fmt::format("| `{}` | {} | {} | {} |\n", invariant.name, describe(invariant.levels),
                    invariant.sentence, invariant.precondition);
    for (const KnownBreak& known : listing::breaks_of(invariant, filter)) {
      if (known.invariant != invariant.id) continue;
      std::string broken = fmt::format("`{}`", invariant.name);
      known.also.for_each(
          [&](InvariantId id) { broken += fmt::format(", `{}`", info_of(id).name); });
      breaks += fmt::format("| `{}` | {} | {} | {} | `{}` |\n", known.name, broken,
                            describe(known.levels), known.sentence, known.source);
    }
  }
  return invariants + "\n" + breaks;
}

}  // namespace launchcheck
