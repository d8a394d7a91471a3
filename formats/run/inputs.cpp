#include "formats/run/inputs.h"

#include <algorithm>

#include "formats/text/encoding.h"
#include "formats/text/input_error.h"

namespace launchcheck {
namespace {

bool holds_scenarios(const std::filesystem::path& file) {
  const std::string name = to_lower(file.filename().string());
  return name.ends_with(".launch") || name.ends_with(".launch.xz");
}

std::vector<std::filesystem::path> scenario_files_below(const std::filesystem::path& folder) {
  std::vector<std::filesystem::path> files;
  try {
    for (const auto& entry : std::filesystem::recursive_directory_iterator(folder)) {
      if (entry.is_regular_file() && holds_scenarios(entry.path())) files.push_back(entry.path());
    }
  } catch (const std::filesystem::filesystem_error& error) {
    throw InputError({error.path1().empty() ? folder.string() : error.path1().string()},
                     "cannot read: " + error.code().message());
  }
  if (files.empty()) throw InputError({folder.string()}, "this folder holds no .launch file");
  std::ranges::sort(files);
  return files;
}

}  // namespace

std::vector<std::filesystem::path> find_scenario_files(std::span<const std::string> paths) {
  std::vector<std::filesystem::path> files;
  for (const std::string& path : paths) {
    std::error_code error;
    const bool is_folder = std::filesystem::is_directory(path, error);
    if (error) throw InputError({path}, "cannot read: " + error.message());
    for (auto& file : is_folder ? scenario_files_below(path) : decltype(files){path}) {
      files.push_back(std::move(file));
    }
  }
  return files;
}

void for_each_scenario_in(const std::filesystem::path& file, const ParseOptions& options,
                          const std::function<void(Scenario&)>& visit) {
  for_each_scenario(read_scenario_file(file), file.string(), options, visit);
}

}  // namespace launchcheck
