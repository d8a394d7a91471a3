#include "fuzz/store/workspace.h"

#include <exception>

#include "fuzz/harness/protocol.h"

namespace launchcheck::fuzz {
namespace {

constexpr std::string_view kAliveFile = "alive";

std::vector<Area> areas_in(const fs::path& workspace) {
  std::vector<Area> areas;
  for (const fs::path& user : list_folder(workspace)) {
    for (const fs::path& root : list_folder(user)) areas.push_back({root.filename(), root});
  }
  return areas;
}

/// Names the files by their content, and returns their new paths.
std::vector<fs::path> move_files(const fs::path& from, const fs::path& to,
                                 const std::string& target) {
  std::vector<fs::path> moved;
  for (const fs::path& file : list_folder(from)) {
    const std::optional<std::string> content = read_if_present(file);
    if (!content) continue;
    if (moved.empty()) fs::create_directories(to);
    moved.push_back(to / entry_name(target, *content));
    fs::rename(file, moved.back());
  }
  return moved;
}

}  // namespace

Workspace::Workspace(Folder folder, const std::string& session_id)
    : folder_(std::move(folder)), root_(folder_.work() / session_id) {
  const FileLock lock = folder_.lock();
  for (const fs::path& other : list_folder(folder_.work())) {
    if (fs::is_directory(other) && FileLock::try_for(other / kAliveFile)) salvage(other);
  }
  fs::create_directories(root_);
  alive_ = FileLock::wait_for(root_ / kAliveFile);
}

Workspace::~Workspace() {
  try {
    const FileLock lock = folder_.lock();
    alive_.reset();
    salvage(root_);
  } catch (const std::exception&) {  // NOLINT(bugprone-empty-catch): left to the next session.
  }
}

void Workspace::salvage(const fs::path& workspace) const {
  for (const Area& area : areas_in(workspace)) static_cast<void>(collect(area));
  std::error_code still_written_to;
  fs::remove_all(workspace, still_written_to);
}

Area Workspace::area(std::string_view user, const std::string& target) const {
  Area area{target, root_ / user / target};
  fs::create_directories(area.entries());
  fs::create_directories(area.failing());
  return area;
}

std::vector<fs::path> Workspace::collect(const Area& area) const {
  move_files(area.entries(), folder_.corpus(area.target), area.target);
  return move_files(area.failing(), folder_.failing() / area.target, area.target);
}

void Workspace::sow(const std::string& target, const fs::path& seeds) const {
  const Area staging = area("seeds", target);
  fs::create_directories(folder_.corpus(target));
  for (const fs::path& seed : list_folder(seeds)) {
    const std::optional<std::string> content = read_if_present(seed);
    if (!content) continue;
    const fs::path entry = folder_.corpus(target) / entry_name(target, *content);
    if (fs::exists(entry)) continue;
    fs::copy_file(seed, staging.root / "seed");
    fs::rename(staging.root / "seed", entry);
  }
}

void Workspace::set_aside(const std::string& target, std::string_view input) const {
  const fs::path aside = area("aside", target).entries();
  const std::string name = entry_name(target, input);
  std::error_code not_there;
  fs::rename(folder_.corpus(target) / name, aside / name, not_there);
  if (!not_there) return;
  // A file that someone added by hand has a name of its own.
  for (const fs::path& entry : list_folder(folder_.corpus(target))) {
    if (fs::file_size(entry, not_there) == input.size() && read_if_present(entry) == input) {
      fs::rename(entry, aside / name, not_there);
    }
  }
}

std::string entry_name(std::string_view target, std::string_view content) {
  return digest(content) + (target == kLaunchTarget ? ".launch" : "");
}

std::size_t count_unsorted(const Folder& folder) {
  std::size_t count = 0;
  for (const fs::path& target : list_folder(folder.failing())) count += list_folder(target).size();
  for (const fs::path& workspace : list_folder(folder.work())) {
    for (const Area& area : areas_in(workspace)) count += list_folder(area.failing()).size();
  }
  return count;
}

}  // namespace launchcheck::fuzz
