#include "fuzz/worker/fuzzer.h"

#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>
#include <stdexcept>

#include "formats/text/escape.h"
#include "formats/text/input_error.h"
#include "fuzz/harness/protocol.h"

namespace launchcheck::fuzz {
namespace {

std::string inherited_variable(const char* name) {
  const char* value = std::getenv(name);  // NOLINT(concurrency-mt-unsafe): nothing sets any.
  return value == nullptr ? "" : value;
}

std::vector<Fuzzer> fuzzers_in(const fs::path& folder) {
  std::vector<Fuzzer> fuzzers;
  for (const fs::path& file : list_folder(folder)) {
    if (fs::is_regular_file(file) && !file.has_extension()) {
      fuzzers.push_back({file.filename(), fs::absolute(file)});
    }
  }
  return fuzzers;
}

Invocation base_invocation(const fs::path& program, const CallSettings& settings, Symbols symbols) {
  // The user's own options come first, so that ours win.
  const std::string symbolize = symbols == Symbols::on ? ":symbolize=1" : ":symbolize=0";
  const std::string plain = symbolize + ":color=never:log_path=stderr:print_summary=1";
  return {.words = {program, fmt::format("-timeout={}", settings.timeout.count()),
                    "-report_slow_units=1000000"},
          .variables = {{"ASAN_OPTIONS", inherited_variable("ASAN_OPTIONS") + plain},
                        {"UBSAN_OPTIONS",
                         inherited_variable("UBSAN_OPTIONS") + plain + ":print_stacktrace=1"},
                        {kApiVariable, settings.api},
                        {kKnownVariable, ""}}};
}

}  // namespace

fs::path locate_fuzzers(const fs::path& launchcheck) {
  const fs::path named = inherited_variable(kFuzzersVariable);
  const fs::path bin = launchcheck.parent_path();
  const std::vector<fs::path> places =
      named.empty() ? std::vector{bin / "fuzzers", bin.parent_path() / "libexec" / "launchcheck"}
                    : std::vector{named};
  for (const fs::path& place : places) {
    if (!fuzzers_in(place).empty()) return fs::absolute(place);
  }
  throw std::runtime_error(fmt::format(
      "there are no fuzzers in {}. They are built with clang from launchcheck's source: there, run "
      "`./dev fuzz` instead, or install them with `cmake --preset fuzz && cmake --build build/fuzz "
      "--target fuzzers && cmake --install build/fuzz --component fuzzers --prefix {}`. {} names "
      "another folder",
      places.back().string(), quote_for_shell(bin.parent_path().string()), kFuzzersVariable));
}

std::vector<Fuzzer> choose_fuzzers(const fs::path& folder, const std::vector<std::string>& names) {
  std::vector<Fuzzer> fuzzers = fuzzers_in(folder);
  if (names.empty()) return fuzzers;
  for (const std::string& name : names) {
    if (std::ranges::count(fuzzers, name, &Fuzzer::target) != 0) continue;
    std::string known;
    for (const Fuzzer& fuzzer : fuzzers) known += (known.empty() ? "" : ", ") + fuzzer.target;
    throw InputError(fmt::format("no target {}; there are {}", quote_for_message(name), known));
  }
  std::erase_if(
      fuzzers, [&](const Fuzzer& fuzzer) { return std::ranges::count(names, fuzzer.target) == 0; });
  return fuzzers;
}

Invocation fuzz_invocation(const Fuzzer& fuzzer, const CallSettings& settings, const Area& area,
                           const fs::path& corpus, std::chrono::seconds length,
                           std::uint32_t seed) {
  // libFuzzer saves a failing input only after its report, which symbols would delay by seconds.
  Invocation call = base_invocation(fuzzer.program, settings, Symbols::off);
  call.variables[kProgressVariable] = "1";
  // Recording where each block was allocated takes a tenth of the time, and a replay has it anyway.
  call.variables["ASAN_OPTIONS"] += ":malloc_context_size=2";
  if (fs::exists(fuzzer.dictionary())) {
    call.words.push_back("-dict=" + fuzzer.dictionary().string());
  }
  call.words.insert(
      call.words.end(),
      {fmt::format("-seed={}", seed), fmt::format("-max_total_time={}", length.count()),
       "-reload=0", "-print_funcs=0", fmt::format("-artifact_prefix={}/", area.failing().string()),
       area.entries(), corpus});
  return call;
}

Invocation replay_invocation(const Fuzzer& fuzzer, const CallSettings& settings,
                             const fs::path& input, Symbols symbols) {
  Invocation call = base_invocation(fuzzer.program, settings, symbols);
  call.words.push_back(input);
  return call;
}

Invocation merge_invocation(const Fuzzer& fuzzer, std::chrono::seconds timeout, const Area& area,
                            const fs::path& corpus, const fs::path& kept) {
  for (const char* stale : {"fuzzer", "corpus", "control"}) fs::remove(area.root / stale);
  fs::create_symlink(fuzzer.program, area.root / "fuzzer");
  fs::create_symlink(corpus, area.root / "corpus");
  fs::remove_all(kept);
  fs::create_directory(kept);

  // Each entry is played at its own level, so that a session on a few levels loses nothing.
  Invocation call = base_invocation("./fuzzer", {.timeout = timeout}, Symbols::off);
  call.folder = area.root;
  call.variables[kKnownVariable] = kEveryCause;
  call.words.insert(call.words.end(),
                    {"-merge=1", "-merge_control_file=control",
                     fmt::format("-artifact_prefix={}/", area.failing().filename().string()),
                     kept.filename(), "corpus/"});
  return call;
}

}  // namespace launchcheck::fuzz
