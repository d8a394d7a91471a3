#include "formats/app/project/folders.h"

#include <algorithm>
#include <deque>
#include <system_error>
#include <utility>

#include "formats/app/limits.h"
#include "formats/text/input_error.h"

namespace launchcheck::app_input {

bool is_file(const Path& path) {
  std::error_code error;
  return std::filesystem::is_regular_file(path, error);
}

bool is_folder(const Path& path) {
  std::error_code error;
  return std::filesystem::is_directory(path, error);
}

Path below(const Path& folder, const Path& relative) {
  const Path path = (folder / relative).lexically_normal();
  if (path.empty()) return ".";
  return path.has_filename() ? path : path.parent_path();
}

std::string folder_name(const Path& folder) {
  std::error_code error;
  return below(std::filesystem::absolute(folder, error), ".").filename().string();
}

std::vector<Path> list_folder(const Path& folder) {
  std::vector<Path> paths;
  std::error_code error;
  for (std::filesystem::directory_iterator entry(folder, error), end; !error && entry != end;
       entry.increment(error)) {
    paths.push_back(entry->path().lexically_normal());
  }
  std::ranges::sort(paths);
  return paths;
}

void walk_folders(const Path& root, int depth, const std::function<bool(const Path&)>& visit) {
  std::deque<std::pair<Path, int>> queue{{root, depth}};
  for (std::size_t visited = 0; !queue.empty(); queue.pop_front()) {
    const auto& [folder, depth_left] = queue.front();
    if (++visited > kMostFolders) {
      throw InputError({root.string()},
                       "too many folders to search: the limit is " + std::to_string(kMostFolders));
    }
    if (!visit(folder) || depth_left == 0) continue;
    for (Path& path : list_folder(folder)) {
      std::error_code error;
      const bool is_plain = is_directory(std::filesystem::symlink_status(path, error));
      if (is_plain && !path.filename().string().starts_with('.')) {
        queue.emplace_back(std::move(path), depth_left - 1);
      }
    }
  }
}

}  // namespace launchcheck::app_input
