// The layout of a campaign folder, which docs/campaigns.md describes.
#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "formats/text/file.h"
#include "fuzz/store/file_lock.h"

namespace launchcheck::fuzz {

namespace fs = std::filesystem;

inline constexpr int kCampaignFormatVersion = 1;
inline constexpr std::uintmax_t kDiskReserve = 16 * kMebibyte;

class Folder {
 public:
  /// Throws `InputError` unless `root` holds a campaign in a format that this release knows.
  static Folder open(const fs::path& root);
  /// The same, but a missing or empty folder becomes a new campaign.
  static Folder open_or_create(const fs::path& root);

  /// Absolute.
  [[nodiscard]] const fs::path& root() const { return root_; }
  [[nodiscard]] fs::path corpus(std::string_view target) const { return root_ / "corpus" / target; }
  /// Inputs that failed and have not yet been sorted into findings, in a folder for each target.
  [[nodiscard]] fs::path failing() const { return root_ / "failing"; }
  [[nodiscard]] fs::path findings() const { return root_ / "findings"; }
  [[nodiscard]] fs::path sessions() const { return root_ / "sessions"; }
  [[nodiscard]] fs::path work() const { return root_ / "work"; }
  [[nodiscard]] fs::path page() const { return root_ / "report.html"; }

  /// Held, briefly, for each change that takes more than one rename.
  [[nodiscard]] FileLock lock() const { return FileLock::wait_for(root_ / "lock"); }
  /// Throws if less than `reserve` bytes are free. libFuzzer does not notice a failed write, so a
  /// campaign has to stop before the disk is quite full.
  void require_space(std::uintmax_t reserve) const;

 private:
  explicit Folder(fs::path root) : root_(std::move(root)) {}

  fs::path root_;
};

// Several campaigns may share a folder, so any file can vanish between a listing and its use.

/// Sorted, and without hidden files. Empty if `folder` is missing.
std::vector<fs::path> list_folder(const fs::path& folder);
std::optional<std::string> read_if_present(const fs::path& file);

/// Sixteen hex digits that depend only on `content`.
std::string digest(std::string_view content);

}  // namespace launchcheck::fuzz
