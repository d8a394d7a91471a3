#pragma once

#include <map>
#include <string>

#include "fuzz/campaign/context.h"
#include "fuzz/triage/triage.h"
#include "fuzz/worker/output.h"

namespace launchcheck::fuzz {

/// One of a session's `--jobs`: a thread that keeps one fuzzer running at a time.
class Job {
 public:
  Job(Context& context, unsigned index) : context_(&context), index_(index) {}

  void run();

 private:
  struct Played {
    Ending ending;
    FuzzerOutput output;
  };

  [[nodiscard]] Area area_for(const Fuzzer& fuzzer) const;
  Triage& triage_for(const Fuzzer& fuzzer);
  /// Runs `work`, and gives the fuzzer up if its program cannot be started.
  void attempt(const Fuzzer& fuzzer, const std::function<void()>& work);

  void play(const Round& round);
  Played watch(const Round& round, const Invocation& invocation);
  void judge_ending(const Fuzzer& fuzzer, const Played& played);
  void tidy(const Fuzzer& fuzzer);
  [[nodiscard]] bool time_is_up() const;

  Context* context_;
  unsigned index_;
  std::map<std::string, Triage> triages_;
  std::map<std::string, int> deaths_in_a_row_;
};

}  // namespace launchcheck::fuzz
