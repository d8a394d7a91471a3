#include <benchmark/benchmark.h>
#include <fmt/core.h>

#include <cstdio>
#include <iostream>
#include <string>
#include <vector>

#include "bench/cases/cases.h"
#include "bench/results/compare.h"
#include "bench/results/plot.h"
#include "bench/results/ratios.h"
#include "formats/scenario/parser.h"
#include "formats/text/escape.h"
#include "formats/text/input_error.h"

namespace launchcheck {
namespace {

using Arguments = std::vector<std::string>;

void print_usage() {
  fmt::print(
      R"(Usage: ./dev bench                       Run everything, and print the table of ratios.
       ./dev bench FLAGS...              Pass FLAGS to Google Benchmark.
       ./dev bench scenario FILE FLAGS...
                                         Time lookups on the device that FILE's steps build.
       ./dev bench compare OLD NEW       Exit 1 if NEW is really slower than OLD.
       ./dev bench ratios RESULT         Print the table of ratios.
       ./dev bench plot RESULT           Print an SVG of lookup time against tasks.
OLD, NEW and RESULT are files written by --benchmark_out=FILE. FLAGS are:
)");
  benchmark::PrintDefaultHelp();
}

/// Passes runs on to another reporter, and keeps their timings and whether any failed.
class Recorder final : public benchmark::BenchmarkReporter {
 public:
  explicit Recorder(benchmark::BenchmarkReporter& shown) : shown_(shown) {}

  bool ReportContext(const Context& context) override { return shown_.ReportContext(context); }
  void ReportRuns(const std::vector<Run>& runs) override {
    shown_.ReportRuns(runs);
    for (const Run& run : runs) {
      failed_ |= run.error_occurred;
      const auto rate = run.counters.find("items_per_second");
      if (run.run_type == Run::RT_Iteration && rate != run.counters.end()) {
        timings_.add(run.benchmark_name(), rate->second);
      }
    }
  }
  void Finalize() override { shown_.Finalize(); }

  [[nodiscard]] const Timings& timings() const { return timings_; }
  /// A benchmark fails when it finds that it did not do the work that its name says.
  [[nodiscard]] int exit_code() const { return failed_ ? 3 : 0; }

 private:
  benchmark::BenchmarkReporter& shown_;
  Timings timings_;
  bool failed_ = false;
};

void take_flags(Arguments flags) {
  static char program[] = "launchcheck-bench";  // NOLINT(modernize-avoid-c-arrays): it keeps this.
  std::vector<char*> words{program};
  for (std::string& flag : flags) words.push_back(flag.data());
  int count = static_cast<int>(words.size());
  benchmark::Initialize(&count, words.data(), print_usage);
  if (count > 1) throw InputError(fmt::format("unexpected argument {}; try --help", words[1]));
}

int run_with_flags(const Arguments& flags) {
  take_flags(flags);
  Recorder recorder(*benchmark::CreateDefaultDisplayReporter());
  if (benchmark::RunSpecifiedBenchmarks(&recorder) == 0) throw InputError("no benchmark to run");
  return recorder.exit_code();
}

int run_for_ratios() {
  // Interleaving spreads a disturbance over both sides of a ratio.
  take_flags({"--benchmark_repetitions=5", "--benchmark_min_time=0.05",
              "--benchmark_enable_random_interleaving=true"});
  benchmark::ConsoleReporter progress(benchmark::ConsoleReporter::OO_None);
  progress.SetOutputStream(&std::cerr);
  Recorder recorder(progress);
  benchmark::RunSpecifiedBenchmarks(&recorder);
  fmt::print("{}", ratio_table(recorder.timings()));
  return recorder.exit_code();
}

int compare_runs(const std::string& before, const std::string& after) {
  const auto regressions = find_regressions(read_timings(before), read_timings(after));
  for (const Regression& slower : regressions) {
    fmt::print("{}: {:.1f} ns, was {:.1f} ns\n", escape_for_terminal(slower.name), slower.after_ns,
               slower.before_ns);
  }
  if (regressions.empty()) fmt::print("No regression.\n");
  return regressions.empty() ? 0 : 1;
}

int run_bench(const Arguments& words) {
  const std::string command = words.empty() ? "" : words.front();
  if (command == "compare" && words.size() == 3) return compare_runs(words[1], words[2]);
  if ((command == "ratios" || command == "plot") && words.size() == 2) {
    const Timings timings = read_timings(words[1]);
    fmt::print("{}", command == "plot" ? lookup_plot(timings) : ratio_table(timings));
    return 0;
  }
  if (command == "scenario" && words.size() >= 2) {
    register_lookup_benchmarks(load_scenarios(words[1]).front());
    return run_with_flags({words.begin() + 2, words.end()});
  }
  register_lookup_benchmarks();
  register_step_benchmarks();
  register_checker_benchmarks();
  register_state_machine_baseline();
  return words.empty() ? run_for_ratios() : run_with_flags(words);
}

}  // namespace
}  // namespace launchcheck

// NOLINTNEXTLINE(bugprone-exception-escape): anything but bad input should end in a stack trace.
int main(int argc, char** argv) {
  try {
    return launchcheck::run_bench({argv + 1, argv + argc});
  } catch (const launchcheck::InputError& error) {
    fmt::print(stderr, "error: {}\n", launchcheck::escape_for_terminal(error.what()));
    return 2;
  }
}
