// libFuzzer's entry points, around whichever target a program is linked with.
#include <fmt/core.h>

#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <string>
#include <vector>

#include "formats/text/escape.h"
#include "formats/text/file.h"
#include "formats/text/input_error.h"
#include "fuzz/harness/protocol.h"
#include "fuzz/harness/target.h"
#include "fuzz/launch/feedback.h"

namespace launchcheck::fuzz {

Target LAUNCHCHECK_FUZZ_TARGET();

namespace {

std::string setting(const char* variable) {
  const char* value = std::getenv(variable);  // NOLINT(concurrency-mt-unsafe)
  return value == nullptr ? "" : value;
}

/// Tells a campaign what libFuzzer does not. Nothing here keeps memory, which would set off
/// libFuzzer's search for leaks.
class Progress {
 public:
  void count_execution() {
    ++executions_;
    if (reasons_reached() != reported_) report_reasons();
    const auto now = std::chrono::steady_clock::now();
    if (now < next_report_) return;
    next_report_ = now + std::chrono::milliseconds(kReportMillis);
    fmt::print(stderr, "{}{}\n", kExecutionsLine, executions_);
  }

 private:
  static constexpr int kReportMillis = 500;

  void report_reasons() {
    for (const ReasonInfo& info : all_reasons()) {
      if (reported_.empty()) fmt::print(stderr, "{}{}\n", kRuleLine, info.name);
      if (reasons_reached().contains(info.reason) && !reported_.contains(info.reason)) {
        fmt::print(stderr, "{}{}\n", kReachedLine, info.name);
      }
    }
    reported_ = reasons_reached();
  }

  std::uint64_t executions_ = 0;
  std::chrono::steady_clock::time_point next_report_;
  ReasonSet reported_;
};

bool is_known(const Failure& failure) {
  const std::string known = setting(kKnownVariable);
  return known == kEveryCause ||
         ("," + known + ",").find("," + failure.cause() + ",") != std::string::npos;
}

[[noreturn]] void die_of(const Failure& failure, const Target& target, std::string_view input) {
  const std::string scenario_file = setting(kScenarioVariable);
  std::string message = failure.what();
  if (!scenario_file.empty() && target.to_scenario != nullptr) {
    const ShrunkFailure shrunk = target.to_scenario(input);
    write_file_atomically(scenario_file, shrunk.scenario);
    message = shrunk.message;
  }
  fmt::print(stderr, "{}{}: {}\n", kFailureLine, failure.cause(), escape_for_terminal(message));
  std::abort();
}

int test_one_input(std::string_view input) {
  constexpr int kKeepOutOfCorpus = -1;
  static const Target target = LAUNCHCHECK_FUZZ_TARGET();
  static const bool shows_progress = !setting(kProgressVariable).empty();
  static Progress progress;
  // Other exceptions are not caught, so that their report has the stack that threw them.
  try {
    target.run(input);
  } catch (const InputError&) {  // NOLINT(bugprone-empty-catch): a proper refusal.
  } catch (const Failure& failure) {
    if (!is_known(failure)) die_of(failure, target, input);
    return kKeepOutOfCorpus;
  }
  if (shows_progress) progress.count_execution();
  return 0;
}

}  // namespace
}  // namespace launchcheck::fuzz

// NOLINTBEGIN(readability-identifier-naming)

/// Puts the target's own flags first, where the user's override them.
extern "C" int LLVMFuzzerInitialize(int* argc, char*** argv) {
  static std::vector<std::string> flags{
      fmt::format("-max_len={}", launchcheck::fuzz::LAUNCHCHECK_FUZZ_TARGET().max_length),
      "-entropic_scale_per_exec_time=1"};
  static std::vector<char*> words(*argv, *argv + *argc + 1);
  for (std::string& flag : flags) words.insert(words.begin() + 1, flag.data());
  *argc = static_cast<int>(words.size()) - 1;
  *argv = words.data();
  return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  return launchcheck::fuzz::test_one_input({data, size});
}

// NOLINTEND(readability-identifier-naming)
