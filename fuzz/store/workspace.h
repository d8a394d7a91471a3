// Fuzzers write only to their session's workspace. What they leave enters the shared folders by
// renaming, so no one sees half a file, and the next session can salvage after a `kill -9`.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "fuzz/store/folder.h"

namespace launchcheck::fuzz {

/// Where one user of a workspace keeps one target's files.
struct Area {
  std::string target;
  fs::path root;

  /// Entries on their way to the corpus.
  [[nodiscard]] fs::path entries() const { return root / "entries"; }
  /// libFuzzer's artifacts.
  [[nodiscard]] fs::path failing() const { return root / "failing"; }
};

class Workspace {
 public:
  /// First salvages the workspaces of sessions that are dead.
  Workspace(Folder folder, const std::string& session_id);
  Workspace(const Workspace&) = delete;
  Workspace& operator=(const Workspace&) = delete;
  ~Workspace();

  /// Makes its folders if they are missing.
  [[nodiscard]] Area area(std::string_view user, const std::string& target) const;
  /// Empties `area` into the corpus and into `Folder::failing`, and returns the files put there.
  [[nodiscard]] std::vector<fs::path> collect(const Area& area) const;

  /// Adds the files in `seeds` to the corpus.
  void sow(const std::string& target, const fs::path& seeds) const;
  /// If `input` is in the corpus, keeps it out until the session ends: no fuzzer gets past it.
  void set_aside(const std::string& target, std::string_view input) const;

 private:
  void salvage(const fs::path& workspace) const;

  Folder folder_;
  fs::path root_;
  std::optional<FileLock> alive_;
};

/// A corpus entry's file name.
std::string entry_name(std::string_view target, std::string_view content);

/// Failing inputs that are not yet findings, in `Folder::failing` or in any workspace.
std::size_t count_unsorted(const Folder& folder);

}  // namespace launchcheck::fuzz
