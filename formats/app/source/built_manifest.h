// The merged manifests that a Gradle build leaves behind.
#pragma once

#include <optional>
#include <string>

#include "formats/app/project/folders.h"
#include "formats/app/xml/element.h"

namespace launchcheck::app_input {

struct BuiltManifest {
  Path path;
  std::string variant;
};

/// The one of the variant `wanted`, which may also be just a flavour or build type. With none
/// wanted, that of `usual`, else the newest.
std::optional<BuiltManifest> find_built_manifest(const Path& module, const std::string& wanted,
                                                 const std::string& usual);

/// The module that a manifest was built in, if it lies in a module's build folder.
std::optional<Path> module_that_built(const Path& manifest);

bool is_newer(const Path& file, const Path& other);

/// Points what `source` declares back to its lines there, since no one edits a built manifest.
void adopt_origins(Element& built, const Element& source);

}  // namespace launchcheck::app_input
