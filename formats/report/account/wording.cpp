#include "formats/report/account/wording.h"
#include "formats/driver/findings.h"

#include <fmt/format.h>

#include <algorithm>

#include "formats/scenario/api_levels.h"
#include "properties/apps/app_invariants.h"
#include "properties/invariants/invariant.h"

namespace launchcheck {
namespace {

std::string counted_noun(std::uint64_t count, std::string_view noun) {
  return fmt::format("{} {}{}", with_thousands(count), noun, count == 1 ? "" : "s");
}

/// "a, b and c".
std::string join_with_and(const std::vector<std::string>& items) {
  if (items.size() < 2) return items.empty() ? "" : items.front();
  return fmt::format("{} and {}", fmt::join(items.begin(), items.end() - 1, ", "), items.back());
}

std::string join_tallies(const std::vector<Tally>& tallies) {
  std::vector<std::string> items;
  items.reserve(tallies.size());
  for (const Tally& tally : tallies) {
    items.push_back(fmt::format("{} ({})", tally.name, with_thousands(tally.count)));
  }
  return join_with_and(items);
}

std::string describe_work(const Report& report) {
  const std::string work = report.exhaustive ? counted_noun(report.exhaustive->states, "state")
                                             : counted_noun(report.cases, "case");
  return fmt::format("Checked {} on API {}: {} and {} in {:.2f} s{}.",
                     counted_noun(report.invariants.size(), "invariant"),
                     print_api_levels(report.api, ", "), work, counted_noun(report.steps, "step"),
                     report.seconds,
                     report.exhaustive ? "" : fmt::format(", with seed {}", report.seed));
}

std::string describe_bound(const Report& report) {
  const std::string_view stop = wording_of(report.stopped_by).sentence;
  if (!report.exhaustive) return std::string(stop);
  return fmt::format("{} It covered every sequence of up to {} in this universe: {}", stop,
                     counted_noun(report.exhaustive->depth, "step"), report.exhaustive->universe);
}

std::string describe_known_breaks(const std::vector<Tally>& known_breaks) {
  const std::vector<Tally> met = those_reached(known_breaks);
  if (met.empty()) return "";
  std::uint64_t times = 0;
  for (const Tally& tally : met) times += tally.count;
  return fmt::format("Met {} of real Android {}; --strict reports them as findings.",
                     counted_noun(met.size(), "known break"), counted_noun(times, "time"));
}

std::string describe_rarest(const std::vector<Tally>& reasons) {
  std::vector<Tally> rarest = those_reached(reasons);
  if (rarest.empty()) return "";
  const std::size_t reached = rarest.size();
  std::ranges::stable_sort(rarest, {}, &Tally::count);
  rarest.resize(std::min<std::size_t>(reached, 3));
  return fmt::format("Reached {} of {}; least often {}.", reached,
                     counted_noun(reasons.size(), "decision reason"), join_tallies(rarest));
}

}  // namespace

std::string_view name_of(Severity severity) {
  return severity == Severity::certain ? "certain" : "possible";
}

StopWording wording_of(StopReason reason) {
  switch (reason) {
    case StopReason::cases:
      return {"cases", "The run ended after its last case."};
    case StopReason::time:
      return {"time", "The run ended at its time limit."};
    case StopReason::interrupted:
      return {"interrupted", "The run was interrupted."};
    case StopReason::first_finding:
      return {"first-finding", "The run ended at its first finding."};
    case StopReason::driver_lost:
      return {"driver-lost", "The run ended because the driver could not go on."};
    case StopReason::depth:
      return {"depth", "The search ended at its depth limit."};
    case StopReason::all_states:
      return {"all-states", "The search ended because it had visited every state."};
    case StopReason::memory:
      return {"memory", "The search ended at its memory limit."};
  }
  return {};
}

std::string with_thousands(std::uint64_t number) {
  return fmt::format("{}", fmt::group_digits(number));
}

std::string describe_releases(const ApiLevels& levels) {
  const std::span<const ApiLevel> supported = supported_levels();
  const auto follows = [&](ApiLevel earlier, ApiLevel later) {
    return std::ranges::find(supported, later) - std::ranges::find(supported, earlier) == 1;
  };
  std::vector<std::string> runs;
  for (std::size_t first = 0, last = 0; first < levels.size(); first = ++last) {
    while (last + 1 < levels.size() && follows(levels[last], levels[last + 1])) ++last;
    runs.emplace_back(android_version(levels[first]));
    if (last > first) runs.back() += fmt::format(" to {}", android_version(levels[last]));
  }
  return fmt::format("Android {} (API {})", join_with_and(runs), print_api_levels(levels, ", "));
}

std::string describe_location(const SourceLocation& location) {
  return location.line > 0 ? fmt::format("{}:{}", location.file, location.line) : location.file;
}

std::string_view invariant_sentence(std::string_view name) {
  if (name == kMatchesModel) return "The system behind a driver does what the engine does.";
  if (name == kDriverAnswers) {
    return "A driver answers every request in time, as the protocol says.";
  }
  if (const Invariant* invariant = find_invariant(name)) return invariant->sentence;
  for (const AppInvariantInfo& invariant : all_app_invariants()) {
    if (invariant.id == name) return invariant.sentence;
  }
  return "";
}

std::string summary_headline(const Report& report, const ReportOptions& options) {
  const std::size_t total = report.findings.size();
  const std::string_view noun = options.accepted.empty() ? "finding" : "new finding";
  std::string headline = total == 0 ? fmt::format("No {}s", noun) : counted_noun(total, noun);
  const std::size_t possible =
      std::ranges::count(report.findings, Severity::possible, &Finding::severity);
  if (possible > 0) {
    headline += fmt::format(": {} certain, {} possible", total - possible, possible);
  }
  if (!options.accepted.empty()) {
    headline += fmt::format("; the baseline accepts {}", options.accepted.size());
  }
  if (fails_to_reach(report, options.fail_on)) headline += ", but the run left something untested";
  return headline + ".";
}

std::vector<std::string> summary_sentences(const Report& report, const ReportOptions& options) {
  const bool spares_possible =
      options.fail_on == FailOn::certain &&
      std::ranges::count(report.findings, Severity::possible, &Finding::severity) > 0;
  std::vector<std::string> sentences = {
      spares_possible ? "A possible finding rests on an assumption, and fails the run "
                        "only with --fail-on possible."
                      : "",
      describe_work(report),
      describe_bound(report),
      describe_known_breaks(report.known_breaks),
      describe_rarest(report.reasons),
      describe_unreached(report),
  };
  std::erase(sentences, "");
  return sentences;
}

std::string describe_unreached(const Report& report) {
  constexpr std::size_t kMostNamed = 8;
  std::vector<std::string> parts;
  const auto add = [&](std::string_view one, std::string_view several,
                       std::vector<std::string> names) {
    if (names.empty()) return;
    // A short run misses many, and none of them matters.
    if (const std::size_t count = names.size(); count > kMostNamed && !report.must_reach_all) {
      names.resize(kMostNamed - 1);
      names.push_back(fmt::format("{} more", count - names.size()));
    }
    parts.push_back(fmt::format("{} {}", names.size() == 1 ? one : several, join_with_and(names)));
  };
  add("the precondition of", "the preconditions of", never_reached(report.invariants));
  add("the reason", "the reasons", never_reached(report.reasons));
  return parts.empty() ? "" : fmt::format("Never reached: {}.", fmt::join(parts, "; "));
}

}  // namespace launchcheck
