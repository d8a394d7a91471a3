// A target's libFuzzer program: where it is, and how to call it.
#pragma once

#include <chrono>
#include <cstdint>
#include <string>
#include <vector>

#include "fuzz/store/workspace.h"
#include "fuzz/worker/process.h"

namespace launchcheck::fuzz {

/// Names the folder of fuzzers. Without it they are looked for near the running program.
inline constexpr const char* kFuzzersVariable = "LAUNCHCHECK_FUZZERS";

struct Fuzzer {
  std::string target;
  fs::path program;

  // OSS-Fuzz's names for what lies beside a fuzzer.
  [[nodiscard]] fs::path seeds() const { return program.string() + "_seed_corpus"; }
  [[nodiscard]] fs::path dictionary() const { return program.string() + ".dict"; }
};

/// Throws `std::runtime_error`, saying how to get them, if there are none.
fs::path locate_fuzzers(const fs::path& launchcheck);
/// Those named, or with no names all. An unknown name is an `InputError`.
std::vector<Fuzzer> choose_fuzzers(const fs::path& folder, const std::vector<std::string>& names);

/// What every call of a fuzzer is told.
struct CallSettings {
  std::string api;
  std::chrono::seconds timeout{0};  ///< For one input.
};

enum class Symbols : std::uint8_t { off, on };

Invocation fuzz_invocation(const Fuzzer& fuzzer, const CallSettings& settings, const Area& area,
                           const fs::path& corpus, std::chrono::seconds length, std::uint32_t seed);
/// Plays one file.
Invocation replay_invocation(const Fuzzer& fuzzer, const CallSettings& settings,
                             const fs::path& input, Symbols symbols);
/// Copies the entries that are needed to keep all coverage to `kept`, a new folder in `area`.
/// libFuzzer passes this command through a shell unquoted, so its paths are links that this makes.
Invocation merge_invocation(const Fuzzer& fuzzer, std::chrono::seconds timeout, const Area& area,
                            const fs::path& corpus, const fs::path& kept);

}  // namespace launchcheck::fuzz
