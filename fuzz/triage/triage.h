#pragma once

#include <optional>
#include <set>
#include <string>

#include "fuzz/campaign/context.h"
#include "fuzz/store/findings.h"
#include "fuzz/triage/diagnosis.h"

namespace launchcheck::fuzz {

/// Turns one target's failing inputs into findings. Each stage is stored before the next begins, so
/// whatever is cut short is taken up by `catch_up` in the next session.
class Triage {
 public:
  Triage(Context& context, const Fuzzer& fuzzer, const Area& area);

  /// Sorts a file in `Folder::failing`, and removes it. `report` is what the fuzzer printed when it
  /// failed on it, if that is known.
  void sort(const fs::path& file, const std::string& report = "");
  /// Sorts what earlier sessions left, and marks the findings that no longer fail as fixed.
  void catch_up();

 private:
  struct Replayed {
    Ending ending;
    std::string report;
    std::optional<Diagnosis> diagnosis;
  };

  [[nodiscard]] Replayed run(const Invocation& invocation) const;
  [[nodiscard]] Replayed replay(std::string_view input, const CallSettings& settings,
                                Symbols symbols) const;
  [[nodiscard]] CallSettings settings_for(const std::string& api) const;
  [[nodiscard]] std::string replay_command(const StoredFinding& finding) const;

  void keep(const std::string& input, const Diagnosis& diagnosis, const std::string& report,
            bool recurs);
  void recheck(StoredFinding finding);
  void shrink(StoredFinding finding, const std::string& input);
  bool shrink_as_scenario(StoredFinding& finding) const;
  void shrink_by_cutting(StoredFinding& finding, const std::string& input) const;

  Context* context_;
  const Fuzzer* fuzzer_;
  fs::path scratch_;
  std::set<std::string> sorted_signatures_;
};

}  // namespace launchcheck::fuzz
