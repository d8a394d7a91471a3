// A Gradle project on disk. Gradle is never run.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "formats/app/app_options.h"
#include "formats/app/gradle/script.h"
#include "formats/app/project/folders.h"
#include "formats/app/project/variant.h"

namespace launchcheck::gradle {

using app_input::Path;

struct Module {
  Path folder;
  Build build;

  [[nodiscard]] std::optional<Path> manifest_of(const std::string& source_set) const;
  [[nodiscard]] std::vector<Path> resource_folders_of(const std::string& source_set) const;
};

bool has_build_script(const Path& folder);

class Project {
 public:
  /// The project that `folder` is in, with its properties, catalogs, root script and conventions.
  explicit Project(const Path& folder);

  [[nodiscard]] Module read_module(const Path& folder) const;
  /// The same, but what its scripts leave out is filled in where all of the project's conventions
  /// agree on it.
  [[nodiscard]] Module read_app_module(const Path& folder) const;
  /// The modules that go into the app with it, nearest first.
  std::vector<Module> read_libraries(const Module& app, const Variant& variant, Notices& notices);

 private:
  void read_conventions();
  Build read_build(const Path& folder, ScriptRole role, Variables& variables) const;
  std::optional<Path> find_module(const std::string& project_path);

  Path root_;
  Variables variables_;
  std::vector<Config> conventions_;
  std::map<Subject, Origin> skipped_in_root_;
  /// By their paths and by their names, in letters and digits only. Filled when first needed.
  std::map<std::string, Path> modules_;
};

/// `folder` if it is a module, else the app module under it. Throws `InputError` if there is none,
/// or no telling which is meant.
Path find_app_module(const Path& folder, Notices& notices);

}  // namespace launchcheck::gradle
