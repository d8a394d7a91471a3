#include "formats/app/project/project.h"

#include <algorithm>
#include <cctype>
#include <set>
#include <utility>

#include "formats/app/limits.h"
#include "formats/app/project/property_files.h"
#include "formats/text/encoding.h"

namespace launchcheck::gradle {
namespace {

using app_input::below;
using app_input::folder_name;
using app_input::is_file;
using app_input::list_folder;
using app_input::walk_folders;

constexpr int kDeepestModule = 6;
constexpr int kDeepestSourceFolder = 16;

std::string read_build_file(const Path& path) {
  return is_file(path) ? read_text_file(path, app_input::kLargestBuildFile) : "";
}

/// NAME.gradle or NAME.gradle.kts.
std::optional<Path> find_script(const Path& folder, const std::string& name) {
  for (const char* extension : {".gradle", ".gradle.kts"}) {
    if (Path path = below(folder, name + extension); is_file(path)) return path;
  }
  return std::nullopt;
}

Path find_root(const Path& module) {
  Path folder = module;
  for (int up = 0; up <= kDeepestModule; ++up, folder = below(folder, "..")) {
    if (find_script(folder, "settings")) return folder;
  }
  const Path parent = below(module, "..");
  const bool parent_is_root = has_build_script(parent) || is_file(parent / "gradle.properties") ||
                              is_file(parent / "gradle/libs.versions.toml");
  return parent_is_root ? parent : module;
}

bool is_never_a_module(const Path& folder) {
  return is_one_of(folder.filename().string(), {"build", "src", "node_modules", "buildSrc"});
}

std::vector<Path> modules_under(const Path& root) {
  std::vector<Path> modules;
  walk_folders(root, kDeepestModule, [&](const Path& folder) {
    if (folder != root && is_never_a_module(folder)) return false;
    if (has_build_script(folder)) modules.push_back(folder);
    return true;
  });
  return modules;
}

/// The same for the folder core/data-test, the path ":core:data-test" and `projects.core.dataTest`.
std::string module_key(const std::string& path) {
  std::string key = to_lower(path);
  std::erase_if(key,
                [](unsigned char letter) { return letter < 0x80 && std::isalnum(letter) == 0; });
  return key;
}

std::vector<Path> convention_files(const Path& root) {
  std::vector<Path> files;
  for (const char* name : {"buildSrc", "build-logic", "build-plugin", "gradle/build-logic"}) {
    walk_folders(below(root, name), kDeepestSourceFolder, [&](const Path& folder) {
      if (is_one_of(folder.filename().string(), {"build", "test"})) return false;
      if (has_build_script(folder)) return true;
      for (const Path& path : list_folder(folder)) {
        if (is_one_of(path.extension().string(), {".kt", ".kts", ".gradle", ".groovy", ".java"})) {
          files.push_back(path);
        }
      }
      return true;
    });
  }
  return files;
}

std::optional<Setting> agreed_setting(const std::vector<Config>& configs, ConfigSetting setting) {
  std::optional<Setting> agreed;
  for (const Config& config : configs) {
    const std::optional<Setting>& stated = config.*setting;
    if (!stated || !stated->value) continue;
    if (agreed && agreed->value != stated->value) return std::nullopt;
    if (!agreed) agreed = stated;
  }
  return agreed;
}

std::string list_folders(const std::vector<Path>& folders) {
  constexpr std::size_t kMostListed = 10;
  std::string list;
  for (const Path& folder : std::span(folders).first(std::min(folders.size(), kMostListed))) {
    list += (list.empty() ? "" : ", ") + folder.string();
  }
  return folders.size() > kMostListed ? list + ", ..." : list;
}

}  // namespace

std::optional<Path> Module::manifest_of(const std::string& source_set) const {
  std::vector<Path> candidates;
  const auto moved = build.source_sets.find(source_set);
  if (moved != build.source_sets.end()) candidates.emplace_back(moved->second.manifest);
  candidates.push_back(Path("src") / source_set / "AndroidManifest.xml");
  if (source_set == "main") {  // Kotlin Multiplatform's layout, and Eclipse's.
    candidates.insert(candidates.end(),
                      {"src/androidMain/AndroidManifest.xml", "AndroidManifest.xml"});
  }
  for (const Path& candidate : candidates) {
    if (Path path = below(folder, candidate); is_file(path)) return path;
  }
  return std::nullopt;
}

std::vector<Path> Module::resource_folders_of(const std::string& source_set) const {
  std::vector<Path> folders{below(folder, Path("src") / source_set / "res")};
  if (const std::optional<Path> manifest = manifest_of(source_set)) {
    folders.push_back(below(manifest->parent_path(), "res"));
  }
  if (const auto moved = build.source_sets.find(source_set); moved != build.source_sets.end()) {
    for (const std::string& path : moved->second.resource_folders) {
      folders.push_back(below(folder, path));
    }
  }
  return folders;
}

bool has_build_script(const Path& folder) { return find_script(folder, "build").has_value(); }

Project::Project(const Path& folder) : root_(find_root(folder)) {
  variables_["rootDir"] = std::filesystem::absolute(root_).string();
  read_properties(read_build_file(below(root_, "gradle.properties")), variables_);
  for (const Path& path : list_folder(below(root_, "gradle"))) {
    if (path.extension() == ".toml") read_version_catalog(read_build_file(path), variables_);
  }
  read_conventions();
  conventions_.push_back(read_build(root_, ScriptRole::settings, variables_).defaults);
  if (root_ == folder) return;
  Build root = read_build(root_, ScriptRole::build, variables_);
  conventions_.push_back(std::move(root.defaults));
  skipped_in_root_ = std::move(root.skipped);
}

void Project::read_conventions() {
  std::vector<Script> scripts;
  for (const Path& path : convention_files(root_)) {
    if (scripts.size() < app_input::kMostAppliedScripts) {
      scripts.push_back({path.string(), read_build_file(path)});
    }
  }
  const ScriptFinder none = [](const std::string&) { return std::optional<Script>(); };
  // A constant may be defined in a later file than the one that uses it, so all are read twice.
  for (const Script& script : scripts) {
    read_script(script, ScriptRole::convention, variables_, none);
  }
  for (const Script& script : scripts) {
    Build build = read_script(script, ScriptRole::convention, variables_, none);
    const std::string name = to_lower(Path(script.file).filename().string());
    if (name.find("library") == std::string::npos && name.find("test") == std::string::npos) {
      conventions_.push_back(std::move(build.defaults));
    }
  }
}

Build Project::read_build(const Path& folder, ScriptRole role, Variables& variables) const {
  const ScriptFinder find_applied = [&](const std::string& written) -> std::optional<Script> {
    const Path path = below(folder, written);
    if (!is_file(path)) return std::nullopt;
    // Reports name files as the user would, so `$rootDir` must not make one absolute.
    const Path shown =
        root_.is_relative() ? path.lexically_proximate(std::filesystem::current_path()) : path;
    return Script{shown.string(), read_build_file(path)};
  };
  const std::optional<Path> path =
      find_script(folder, role == ScriptRole::settings ? "settings" : "build");
  if (!path) return {};
  variables["projectDir"] = std::filesystem::absolute(folder).string();
  return read_script({path->string(), read_build_file(*path)}, role, variables, find_applied);
}

Module Project::read_module(const Path& folder) const {
  Variables variables = variables_;
  read_properties(read_build_file(below(folder, "gradle.properties")), variables);
  return {folder, read_build(folder, ScriptRole::build, variables)};
}

Module Project::read_app_module(const Path& folder) const {
  Module module = read_module(folder);
  Config& defaults = module.build.defaults;
  for (const ConfigSetting setting :
       {&Config::code_namespace, &Config::application_id, &Config::min_sdk, &Config::target_sdk}) {
    if (!(defaults.*setting)) defaults.*setting = agreed_setting(conventions_, setting);
  }
  module.build.skipped.insert(skipped_in_root_.begin(), skipped_in_root_.end());
  return module;
}

std::vector<Module> Project::read_libraries(const Module& app, const Variant& variant,
                                            Notices& notices) {
  std::vector<Module> libraries;
  std::set<std::string> asked;
  std::set<Path> found{app.folder};
  std::vector<ProjectDependency> wanted = app.build.dependencies;
  std::vector<Path> missing;
  for (std::size_t next = 0; next < wanted.size(); ++next) {
    const ProjectDependency dependency = wanted[next];
    if (!variant.packages(dependency.configuration) || !asked.insert(dependency.path).second) {
      continue;
    }
    const std::optional<Path> folder = find_module(dependency.path);
    if (!folder) missing.emplace_back(dependency.path);
    if (!folder || !found.insert(*folder).second) continue;
    const Build& build = libraries.emplace_back(read_module(*folder)).build;
    wanted.insert(wanted.end(), build.dependencies.begin(), build.dependencies.end());
  }
  if (!missing.empty()) {
    notices.push_back(app.folder.string() + ": these modules were not found, so their activities " +
                      "are left out: " + list_folders(missing));
  }
  return libraries;
}

std::optional<Path> Project::find_module(const std::string& project_path) {
  if (modules_.empty()) {
    const std::vector<Path> folders = modules_under(root_);
    for (const Path& folder : folders) {
      modules_.emplace(module_key(folder.lexically_relative(root_).string()), folder);
    }
    // A settings script may put a module anywhere, but it nearly always keeps the folder's name.
    for (const Path& folder : folders) modules_.emplace(module_key(folder_name(folder)), folder);
  }
  const auto found = modules_.find(module_key(project_path));
  return found == modules_.end() ? std::nullopt : std::optional(found->second);
}

Path find_app_module(const Path& folder, Notices& notices) {
  if (Module{folder}.manifest_of("main")) return folder;
  std::vector<Path> modules = modules_under(folder);
  std::erase_if(modules, [&](const Path& each) { return !Module{each}.manifest_of("main"); });
  if (modules.empty()) {
    if (has_build_script(folder)) return folder;
    throw InputError({folder.string()}, "no AndroidManifest.xml or Android module in this folder");
  }
  if (modules.size() == 1) return modules.front();

  const Project project(modules.front());
  std::vector<Path> apps;
  for (const Path& module : modules) {
    const Build build = project.read_module(module).build;
    if (build.applies_application_plugin || build.defaults.application_id ||
        module.filename() == "app") {
      apps.push_back(module);
    }
  }
  if (apps.size() == 1) return apps.front();
  const auto usual = std::ranges::find(apps, Path("app"), &Path::filename);
  if (usual == apps.end()) {
    throw InputError({folder.string()}, "cannot tell which module is the app; give one of " +
                                            list_folders(apps.empty() ? modules : apps));
  }
  Path chosen = *usual;
  apps.erase(usual);
  notices.push_back("reading " + chosen.string() + "; to check another app module, give its " +
                    "folder: " + list_folders(apps));
  return chosen;
}

}  // namespace launchcheck::gradle
