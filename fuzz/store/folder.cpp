#include "fuzz/store/folder.h"

#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>

#include "formats/text/file.h"
#include "formats/text/input_error.h"
#include "fuzz/store/json.h"

namespace launchcheck::fuzz {
namespace {

constexpr std::string_view kMarkerFile = "campaign.json";

bool holds_other_files(const fs::path& root) {
  return std::ranges::any_of(list_folder(root), [](const fs::path& entry) {
    return entry.filename() != "lock" && entry.filename() != "lost+found";
  });
}

}  // namespace

Folder Folder::open(const fs::path& root) {
  const fs::path marker = root / kMarkerFile;
  std::error_code unreadable;
  if (!fs::exists(marker, unreadable)) {
    throw InputError({root.string()}, fmt::format("not a campaign: it has no {}", kMarkerFile));
  }
  const int version = read_format_version(marker);
  if (version > kCampaignFormatVersion) {
    throw InputError({marker.string()},
                     fmt::format("format version {} needs a newer launchcheck; this one reads {}",
                                 version, kCampaignFormatVersion));
  }
  return Folder(fs::canonical(root));
}

Folder Folder::open_or_create(const fs::path& root) {
  std::error_code error;
  fs::create_directories(root, error);
  if (error) throw InputError({root.string()}, "cannot make this folder: " + error.message());
  // In this order, since a campaign that starts at the same moment writes the marker first.
  const bool occupied = holds_other_files(root);
  if (fs::exists(root / kMarkerFile, error)) return open(root);
  if (occupied) {
    throw InputError({root.string()}, "neither empty nor a campaign; choose another --dir");
  }
  const Folder empty(root);
  empty.require_space(kDiskReserve);
  const FileLock lock = empty.lock();
  write_format_version(root / kMarkerFile, kCampaignFormatVersion);
  return open(root);
}

void Folder::require_space(std::uintmax_t reserve) const {
  const std::uintmax_t available = fs::space(root_).available;
  if (available >= reserve) return;
  throw std::runtime_error(
      fmt::format("{}: the disk is full ({} free, and a campaign needs {}). What was found is "
                  "kept: make room, and the same command resumes",
                  root_.string(), describe_size(available), describe_size(reserve)));
}

std::vector<fs::path> list_folder(const fs::path& folder) {
  std::vector<fs::path> entries;
  std::error_code missing;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder, missing)) {
    if (!entry.path().filename().native().starts_with('.')) entries.push_back(entry.path());
  }
  std::ranges::sort(entries, {}, [](const fs::path& path) -> auto& { return path.native(); });
  return entries;
}

std::optional<std::string> read_if_present(const fs::path& file) {
  constexpr std::size_t kLargestStoredFile = 64 * kMebibyte;
  if (!fs::is_regular_file(file)) return std::nullopt;
  try {
    return read_file(file, kLargestStoredFile);
  } catch (const InputError&) {
    if (fs::exists(file)) throw;
    return std::nullopt;
  }
}

std::string digest(std::string_view content) {
  // FNV-1a. File names are made of this, so it is part of the format.
  constexpr std::uint64_t kOffsetBasis = 0xcbf2'9ce4'8422'2325;
  constexpr std::uint64_t kPrime = 0x100'0000'01b3;
  std::uint64_t hash = kOffsetBasis;
  for (const char byte : content) hash = (hash ^ static_cast<unsigned char>(byte)) * kPrime;
  return fmt::format("{:016x}", hash);
}

}  // namespace launchcheck::fuzz
