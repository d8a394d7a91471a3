// The one reader of manifests. It follows Android's ParsingPackageUtils and ParsedActivityUtils.
#pragma once

#include <map>
#include <set>
#include <string>

#include "formats/app/app_files.h"
#include "formats/app/app_options.h"
#include "properties/scenario.h"

namespace launchcheck::app_input {

struct Installed {
  AppId app;
  std::map<std::string, ComponentId, std::less<>> classes;  ///< By their full names.
  /// The levels on which the manifest reads differently from the level before.
  std::set<ApiLevel> changes;
};

/// Throws `InputError` unless `root` is a `<manifest>`.
void require_manifest(const Element& root);

/// Adds the app, its activities and their filters to `declared`. Throws `InputError`.
Installed install_manifest(const AppFiles& files, const AppOptions& options, Declarations& declared,
                           Notices& notices);

}  // namespace launchcheck::app_input
