#include "fuzz/campaign/job.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "fuzz/campaign/minimize.h"
#include "fuzz/harness/protocol.h"

namespace launchcheck::fuzz {
namespace {

/// A fuzzer that is killed from outside, as for want of memory, gets this many tries.
constexpr int kDeathsAllowed = 3;
/// How long a fuzzer may outstay its round, beyond the time limit of the input in hand.
constexpr Seconds kOverstay{30};

std::string known_causes(const Folder& folder) {
  std::string causes;
  for (const StoredFinding& finding : load_findings(folder)) {
    if (finding.kind == FaultKind::failure && !finding.fixed) causes += finding.cause + ",";
  }
  return causes;
}

std::string last_words(const FuzzerOutput& output) {
  constexpr std::size_t kLines = 5;
  std::string words;
  const std::size_t count = output.other_lines.size();
  for (std::size_t i = count - std::min(count, kLines); i < count; ++i) {
    words += "\n  " + output.other_lines[i];
  }
  return words;
}

}  // namespace

void Job::run() {
  const CampaignOptions& options = context_->options();
  for (std::size_t i = index_; i < options.fuzzers.size(); i += options.jobs) {
    const Fuzzer& fuzzer = options.fuzzers[i];
    attempt(fuzzer, [&] {
      triage_for(fuzzer).catch_up();
      if (options.minimize_only) tidy(fuzzer);
    });
  }
  while (!options.minimize_only && !context_->stopping()) {
    const std::optional<Round> round = context_->schedule().next(context_->elapsed());
    if (!round) return;
    attempt(*round->fuzzer, [&] { play(*round); });
  }
}

Area Job::area_for(const Fuzzer& fuzzer) const {
  return context_->workspace().area(fmt::format("job{}", index_), fuzzer.target);
}

Triage& Job::triage_for(const Fuzzer& fuzzer) {
  return triages_.try_emplace(fuzzer.target, *context_, fuzzer, area_for(fuzzer)).first->second;
}

void Job::attempt(const Fuzzer& fuzzer, const std::function<void()>& work) {
  try {
    work();
  } catch (const SpawnError& error) {
    context_->give_up(fuzzer, error.what());
  }
}

bool Job::time_is_up() const {
  const std::optional<Seconds> time = context_->options().time;
  return time && context_->elapsed() >= *time;
}

void Job::play(const Round& round) {
  const Fuzzer& fuzzer = *round.fuzzer;
  const CampaignOptions& options = context_->options();
  const Area area = area_for(fuzzer);
  Invocation call =
      fuzz_invocation(fuzzer, {options.api, options.timeout}, area,
                      context_->folder().corpus(fuzzer.target), round.length, round.seed);
  call.variables[kKnownVariable] = known_causes(context_->folder());
  const Played played = watch(round, call);

  // A failing input is a finding whatever the exit code says.
  const std::vector<fs::path> failing = context_->workspace().collect(area);
  for (const fs::path& file : failing) {
    if (read_if_present(file) == "" && context_->schedule().retire(fuzzer)) {
      context_->notice(fmt::format("target {} fails even on an empty input", fuzzer.target));
    }
    triage_for(fuzzer).sort(file, played.output.report());
  }
  if (context_->stopping()) return;
  if (failing.empty()) judge_ending(fuzzer, played);
  if (played.ending.succeeded() && !time_is_up() &&
      needs_minimizing(context_->folder(), fuzzer.target)) {
    tidy(fuzzer);
  }
}

Job::Played Job::watch(const Round& round, const Invocation& invocation) {
  const Seconds start = context_->elapsed();
  const Seconds allowance = round.length + 2 * context_->options().timeout + kOverstay;
  std::optional<Seconds> loading;
  FuzzerOutput output;
  std::uint64_t counted = 0;
  Seconds counted_until = start;
  const auto record_progress = [&](TargetRecord& target) {
    const Seconds now = context_->elapsed();
    target.executions += output.executions - std::exchange(counted, output.executions);
    target.worked += now - std::exchange(counted_until, now);
    target.rules.merge(output.rules);
    target.reached.merge(output.reached);
    if (output.coverage) add_sample(target.samples, {now, *output.coverage});
  };
  const auto take_line = [&](std::string_view line) {
    output.take(line);
    context_->record(round.fuzzer->target, record_progress);
    if (output.coverage && !loading) loading = counted_until - start;
  };
  // While it plays the corpus libFuzzer ignores its time limit, but it does show progress.
  const auto should_stop = [&] {
    const Seconds now = context_->elapsed();
    const Seconds since = loading ? start + *loading : time_is_up() ? start : counted_until;
    return context_->stopping() || now > since + allowance;
  };
  const Ending ending = run_process(invocation, take_line, should_stop);
  context_->schedule().finish(round, context_->elapsed() - start, loading.value_or(Seconds{0}));
  return {ending, std::move(output)};
}

void Job::judge_ending(const Fuzzer& fuzzer, const Played& played) {
  int& deaths = deaths_in_a_row_[fuzzer.target];
  const bool fuzzed = played.output.coverage.has_value();
  const bool still_loading = played.ending.stopped && played.output.executions > 0 && !fuzzed;
  if ((played.ending.succeeded() && fuzzed) || (still_loading && time_is_up())) {
    deaths = 0;
    return;
  }
  const std::string why =
      fmt::format("{} {}{}{}", fuzzer.program.string(),
                  played.ending.stopped ? "stopped answering" : played.ending.describe(),
                  fuzzed ? "" : " before it began to fuzz", last_words(played.output));
  if (played.ending.signal == 0 || ++deaths == kDeathsAllowed || time_is_up()) {
    context_->give_up(fuzzer, why);
  } else {
    context_->notice(why);
  }
}

void Job::tidy(const Fuzzer& fuzzer) {
  const Area area = area_for(fuzzer);
  minimize(*context_, fuzzer, area, [&] { return context_->stopping() || time_is_up(); });
  for (const fs::path& file : context_->workspace().collect(area)) triage_for(fuzzer).sort(file);
}

}  // namespace launchcheck::fuzz
