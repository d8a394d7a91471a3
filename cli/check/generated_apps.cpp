#include <fmt/core.h>

#include "cli/check/request.h"
#include "formats/text/file.h"
#include "properties/exhaustive/exhaustive.h"
#include "properties/runner/runner.h"

namespace launchcheck {
namespace {

constexpr std::uint64_t kMostSearchMebibytes = 1U << 24U;

InvariantSet chosen_platform_invariants(const Arguments& arguments) {
  if (!arguments.has("--only")) return every_invariant();
  InvariantSet chosen;
  for (const std::string& name : arguments.list("--only")) {
    const Invariant* invariant = find_invariant(name);
    if (invariant == nullptr) refuse_invariant_name(name);
    chosen.insert(invariant->id);
  }
  return chosen;
}

std::string describe_search_progress(const SearchProgress& progress) {
  const double seconds = progress.elapsed.count();
  const double million_steps = static_cast<double>(progress.steps) / 1e6;
  const std::string covered =
      progress.depth > 0 ? fmt::format("depth {}, {} states", progress.depth, progress.cases)
                         : fmt::format("{} cases", progress.cases);
  return fmt::format("{:.0f} s: {}, {:.1f}M steps ({:.1f}M/s), {}", seconds, covered, million_steps,
                     million_steps / seconds,
                     progress.has_findings ? "with findings" : "nothing found yet");
}

}  // namespace

Report check_generated_apps(const CheckRequest& request, const Arguments& arguments,
                            Console& console) {
  ProgressLine line(console);
  SearchOptions options{
      .invariants = chosen_platform_invariants(arguments),
      .strictness = arguments.has("--strict") ? Strictness::strict : Strictness::allow_known_breaks,
      .fail_fast = arguments.has("--fail-fast"),
      .jobs = request.jobs,
      .time = request.time,
      .stop = request.stop,
      .on_progress = [&](const SearchProgress& now) { line.show(describe_search_progress(now)); }};
  if (!request.levels.empty()) options.levels = request.levels;

  if (request.exhaustive_depth) {
    note_unused_options(arguments, console, {"--seed", "--cases"}, "with --exhaustive");
    ExhaustiveSearch search{.depth = *request.exhaustive_depth};
    if (const auto limit = arguments.number("--memory", 1, kMostSearchMebibytes)) {
      search.memory_bytes = *limit * kMebibyte;
    }
    return check_exhaustively(search, options);
  }
  note_unused_options(arguments, console, {"--memory"}, "without --exhaustive");
  if (!request.cases && !request.time) options.time = kDefaultCheckTime;
  return check_platform({.seed = request.seed, .cases = request.cases}, options);
}

}  // namespace launchcheck
