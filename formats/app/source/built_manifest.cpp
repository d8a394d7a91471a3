#include "formats/app/source/built_manifest.h"

#include <algorithm>
#include <map>
#include <system_error>
#include <utility>
#include <vector>

#include "formats/text/encoding.h"

namespace launchcheck::app_input {
namespace {

/// From a variant's folder down to its manifest there may be a task's and a split's folder.
constexpr int kDeepestBuiltManifest = 2;

/// Each version of the Android plugin has moved them.
std::vector<BuiltManifest> list_built_manifests(const Path& module) {
  std::vector<BuiltManifest> found;
  for (const char* kind :
       {"merged_manifests", "merged_manifest", "packaged_manifests", "manifests/full"}) {
    for (const Path& variant : list_folder(below(module, "build/intermediates") / kind)) {
      const std::string name = variant.filename().string();
      if (name.ends_with("Test")) continue;
      walk_folders(variant, kDeepestBuiltManifest, [&](const Path& folder) {
        if (Path path = folder / "AndroidManifest.xml"; is_file(path)) {
          found.push_back({std::move(path), name});
        }
        return true;
      });
    }
  }
  return found;
}

}  // namespace

std::optional<BuiltManifest> find_built_manifest(const Path& module, const std::string& wanted,
                                                 const std::string& usual) {
  const std::string part = to_lower(wanted);
  std::optional<BuiltManifest> newest;
  for (BuiltManifest& built : list_built_manifests(module)) {
    const std::string name = to_lower(built.variant);
    if (built.variant == usual || name == part) return std::move(built);
    if (!name.starts_with(part) && !name.ends_with(part)) continue;
    if (!newest || is_newer(built.path, newest->path)) newest = std::move(built);
  }
  return newest;
}

std::optional<Path> module_that_built(const Path& manifest) {
  constexpr int kFoldersAboveVariant = 4;
  Path folder = below(manifest, "..");
  for (int up = 0; up < kDeepestBuiltManifest + kFoldersAboveVariant; ++up) {
    if (folder_name(folder) == "intermediates") return below(folder, "../..");
    folder = below(folder, "..");
  }
  return std::nullopt;
}

bool is_newer(const Path& file, const Path& other) {
  std::error_code error;
  return last_write_time(file, error) > last_write_time(other, error);
}

void adopt_origins(Element& built, const Element& source) {
  built.origin = source.origin;
  for (Attribute& attribute : built.attributes) {
    const Attribute* written = source.find(attribute.name, attribute.space);
    if (written != nullptr && written->value == attribute.value) attribute.origin = written->origin;
  }
  const auto key_of = [](const Element& element) {
    return std::pair(std::string_view(element.name),
                     element.name == "application" ? "" : element.text_of("name"));
  };
  std::map<std::pair<std::string_view, std::string_view>, const Element*> written;
  for (const Element& child : source.children) written.emplace(key_of(child), &child);
  for (Element& child : built.children) {
    const auto match = written.find(key_of(child));
    if (match != written.end() && child.name != "intent-filter") {
      adopt_origins(child, *match->second);
    }
  }
}

}  // namespace launchcheck::app_input
