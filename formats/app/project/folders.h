// Looking around a source tree. What cannot be read counts as absent.
#pragma once

#include <filesystem>
#include <functional>
#include <vector>

namespace launchcheck::app_input {

using Path = std::filesystem::path;

bool is_file(const Path& path);
bool is_folder(const Path& path);

/// `folder / relative`, as short as it can be written and never empty.
Path below(const Path& folder, const Path& relative);
/// The last part of the path, also for "." and "..".
std::string folder_name(const Path& folder);

/// Sorted, so that no result depends on the file system's order.
std::vector<Path> list_folder(const Path& folder);

/// Visits `root` and the folders under it, parents first, down to `depth`. Hidden folders, links
/// and those for which `visit` returns false are not entered. Throws `InputError` past the limit.
void walk_folders(const Path& root, int depth, const std::function<bool(const Path&)>& visit);

}  // namespace launchcheck::app_input
