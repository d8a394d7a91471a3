#include "formats/run/inputs.h"

#include <fnmatch.h>

#include <algorithm>
#include <array>
#include <filesystem>
#include <istream>
#include <iterator>
#include <vector>

#include "formats/cts/reader.h"
#include "formats/text/encoding.h"
#include "formats/text/input_error.h"

namespace launchcheck {
namespace inputs {
namespace {

namespace fs = std::filesystem;

bool name_ends_with(const fs::path& file, std::string_view ending) {
  return to_lower(file.filename().string()).ends_with(ending);
}

std::vector<fs::path> scenario_files_below(const fs::path& folder) {
  std::vector<fs::path> files;
  std::vector<fs::path> json_files;
  try {
    for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder)) {
      const fs::path& path = entry.path();
      if (!entry.is_regular_file()) continue;
      if (name_ends_with(path, ".launch") || name_ends_with(path, ".launch.xz")) {
        files.push_back(path);
      }
      if (name_ends_with(path, ".json")) json_files.push_back(path);
    }
  } catch (const fs::filesystem_error& error) {
    throw InputError({error.path1().empty() ? folder.string() : error.path1().string()},
                     "cannot read: " + error.code().message());
  }
  if (files.empty()) std::ranges::copy_if(json_files, std::back_inserter(files), is_cts_test);
  if (files.empty()) throw InputError({folder.string()}, "this folder holds no .launch file");
  std::ranges::sort(files);
  return files;
}

std::vector<fs::path> files_named_by(std::span<const std::string> paths) {
  std::vector<fs::path> files;
  for (const std::string& path : paths) {
    std::error_code error;
    const bool is_folder = path != "-" && fs::is_directory(path, error);
    if (error) throw InputError({path}, "cannot read: " + error.message());
    for (fs::path& file : is_folder ? scenario_files_below(path) : std::vector<fs::path>{path}) {
      files.push_back(std::move(file));
    }
  }
  return files;
}

std::string read_stream(std::istream& stream, const std::string& name) {
  std::string bytes;
  std::array<char, 65'536> chunk{};
  while (stream.read(chunk.data(), chunk.size()).gcount() > 0) {
    bytes.append(chunk.data(), stream.gcount());
    if (bytes.size() > kLargestScenarioFile) {
      throw InputError({name}, "larger than the limit of " + describe_size(kLargestScenarioFile));
    }
  }
  return decode_scenario_file(std::move(bytes), name);
}

}  // namespace
}  // namespace inputs

void for_each_scenario_in(std::span<const std::string> paths, std::istream& standard_input,
                          const ParseOptions& options,
                          const std::function<void(Scenario&)>& visit) {
  for (const std::filesystem::path& file : inputs::files_named_by(paths)) {
    if (file == "-") {
      for_each_scenario(inputs::read_stream(standard_input, "stdin"), "stdin", options, visit);
    } else if (inputs::name_ends_with(file, ".json")) {
      Scenario scenario = load_cts_test(file);
      visit(scenario);
    } else {
      for_each_scenario(read_scenario_file(file), file.string(), options, visit);
    }
  }
}

bool has_title(const Scenario& scenario, const std::string& pattern) {
  return scenario.title == pattern || ::fnmatch(pattern.c_str(), scenario.title.c_str(), 0) == 0;
}

ApiLevels levels_to_run(const Scenario& scenario, const ApiLevels& asked) {
  if (asked.empty()) return scenario.levels;
  if (scenario.any_level || scenario.expectations.empty()) return asked;
  ApiLevels both;
  std::ranges::set_intersection(scenario.levels, asked, std::back_inserter(both));
  return both;
}

}  // namespace launchcheck
