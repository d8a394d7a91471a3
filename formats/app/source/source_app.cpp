#include "formats/app/source/source_app.h"

#include <fmt/core.h>

#include <utility>

#include "formats/app/limits.h"
#include "formats/app/manifest/merger.h"
#include "formats/app/project/project.h"
#include "formats/app/source/built_manifest.h"
#include "formats/app/source/identity.h"
#include "formats/app/source/source_resources.h"
#include "formats/text/escape.h"

namespace launchcheck::app_input {
namespace {

using gradle::Module;
using gradle::Variant;

Element read_source_manifest(const Path& path) {
  return parse_source_manifest(read_file(path, kLargestXml), path.string());
}

/// The module whose source a manifest is: MODULE/src/SET/ or MODULE/ holds it.
std::optional<Path> module_around(const Path& manifest) {
  if (!is_file(manifest)) return std::nullopt;
  Path folder = below(manifest, "..");
  if (gradle::has_build_script(folder)) return folder;
  const Path module = below(folder, "../..");
  const bool is_source_set = folder_name(below(folder, "..")) == "src";
  return is_source_set && gradle::has_build_script(module) ? std::optional(module) : std::nullopt;
}

/// One app module in one variant.
class SourceApp {
 public:
  SourceApp(Module module, const AppOptions& options, Notices& notices)
      : module_(std::move(module)),
        options_(options),
        notices_(notices),
        resources_(std::make_unique<SourceResources>(notices)) {}

  AppFiles from_manifest(const Path& path, Element manifest) {
    read_build(manifest);
    resources_->add_folder(below(path, "../res"));
    std::vector<Element> manifests;
    manifests.push_back(prepare_own(std::move(manifest)));
    return finish(std::move(manifests));
  }

  /// A built manifest states its id and levels itself.
  AppFiles from_built_manifest(Element manifest, const std::string& variant_name) {
    if (!choose_variant(manifest, variant_name)) choose_variant(manifest, "");
    add_resources(module_, variant_, *resources_);
    const std::string package(manifest.text_of("package", XmlNamespace::none));
    identity_ = {options_.package.empty() ? package : options_.package, package};
    manifest = prepare_own(std::move(manifest));
    stamp_manifest(manifest, identity_, {});
    return {.manifest = std::move(manifest), .resources = std::move(resources_)};
  }

  AppFiles from_module(gradle::Project& project) {
    const std::optional<Path> main_path = module_.manifest_of("main");
    Element main = main_path ? read_source_manifest(*main_path) : Element{};
    const bool has_variant = choose_variant(main, options_.variant);
    const std::optional<BuiltManifest> built =
        find_built_manifest(module_.folder, options_.variant, has_variant ? variant_.name : "");
    if (built) return from_build(project, *built, main_path, std::move(main));
    if (!main_path) {
      throw InputError({module_.folder.string()}, "the module has no src/main/AndroidManifest.xml");
    }
    read_build(main);

    // The main manifest stands for the app in reports, though the others have priority over it.
    const Origin origin = main.origin;
    std::vector<Element> manifests;
    for (const std::string& source_set : variant_.source_sets) {
      const std::optional<Path> path = module_.manifest_of(source_set);
      if (path && path != main_path) manifests.push_back(prepare_own(read_source_manifest(*path)));
    }
    manifests.push_back(prepare_own(std::move(main)));
    manifests.front().origin = origin;
    for (const Module& library : project.read_libraries(module_, variant_, notices_)) {
      add_library(library, manifests);
    }
    if (gradle::has_build_script(module_.folder)) {
      notices_.push_back(module_.folder.string() +
                         ": no merged manifest is built, so activities of external libraries are "
                         "left out");
    }
    return finish(std::move(manifests));
  }

 private:
  /// Takes the variant, the identity and the resources from the module's scripts.
  void read_build(const Element& main) {
    require_variant(main);
    note_variant();
    note_skipped(module_.build, main, options_, notices_);
    identity_ = identify(main, variant_, options_, notices_);
    add_resources(module_, variant_, *resources_);
  }

  AppFiles from_build(gradle::Project& project, const BuiltManifest& built,
                      const std::optional<Path>& main_path, Element main) {
    const bool is_stale = main_path && is_newer(*main_path, built.path);
    notices_.push_back(fmt::format(
        "{}: reading the merged manifest of {}{}; --variant chooses another", built.path.string(),
        built.variant, is_stale ? ", which is older than its source: build again" : ""));
    SourceResources& resources = *resources_;
    AppFiles app = from_built_manifest(read_source_manifest(built.path), built.variant);
    for (const Module& library : project.read_libraries(module_, variant_, notices_)) {
      add_resources(library, gradle::matching_variant(library.build, variant_), resources);
    }
    if (main_path) {
      identity_.code_namespace = stated_namespace(main, module_.build.defaults);
      adopt_origins(app.manifest, prepare_own(std::move(main)));
    }
    return app;
  }

  bool choose_variant(const Element& manifest, const std::string& wanted) {
    std::optional<Variant> chosen = gradle::choose_variant(
        module_.build, wanted, stated_namespace(manifest, module_.build.defaults));
    if (chosen) variant_ = std::move(*chosen);
    return chosen.has_value();
  }

  void require_variant(const Element& manifest) {
    if (choose_variant(manifest, options_.variant)) return;
    if (module_.folder.empty()) {
      throw manifest.origin.at(0).error(
          "--variant needs a build script, and none is beside this manifest");
    }
    throw InputError({module_.folder.string()},
                     fmt::format("no variant {}: {}", quote_for_message(options_.variant),
                                 gradle::describe_variants(module_.build)));
  }

  void note_variant() {
    if (module_.build.flavours.size() < 2 || variant_.name == options_.variant) return;
    notices_.push_back(fmt::format("{}: reading the variant {}; --variant chooses another ({})",
                                   module_.folder.string(), variant_.name,
                                   gradle::describe_variants(module_.build)));
  }

  static void add_resources(const Module& module, const Variant& variant,
                            SourceResources& resources) {
    if (module.folder.empty()) return;
    resources.add_values(variant.values(&gradle::Config::resources));
    for (const std::string& source_set : variant.source_sets) {
      for (const Path& folder : module.resource_folders_of(source_set)) {
        resources.add_folder(folder);
      }
    }
  }

  /// A library's own values come before the app's, and the user's before both.
  [[nodiscard]] Placeholders placeholders_for(const Variant& variant) const {
    Placeholders placeholders = options_.placeholders;
    placeholders.merge(variant.values(&gradle::Config::placeholders));
    placeholders.merge(variant_.values(&gradle::Config::placeholders));
    placeholders.emplace("applicationId", identity_.application_id);
    placeholders.emplace("packageName", identity_.application_id);
    return placeholders;
  }

  Element prepare_own(Element manifest) {
    compile_values(manifest, placeholders_for(variant_));
    const bool has_relative_names = qualify_class_names(manifest, identity_.code_namespace);
    if (has_relative_names && std::exchange(identity_.namespace_is_assumed, false)) {
      notices_.push_back(manifest.origin.says(fmt::format(
          "class names are taken as relative to {}; if the namespace differs, supply it with "
          "--namespace",
          identity_.code_namespace)));
    }
    return manifest;
  }

  void add_library(const Module& library, std::vector<Element>& manifests) {
    const Variant variant = gradle::matching_variant(library.build, variant_);
    add_resources(library, variant, *resources_);
    const std::size_t first = manifests.size();
    for (const std::string& source_set : variant.source_sets) {
      if (const std::optional<Path> path = library.manifest_of(source_set)) {
        manifests.push_back(read_source_manifest(*path));
      }
    }
    const std::string code_namespace =
        first == manifests.size() ? "" : stated_namespace(manifests.back(), library.build.defaults);
    for (Element& manifest : std::span(manifests).subspan(first)) {
      std::erase_if(manifest.children,
                    [](const Element& child) { return child.name == "uses-sdk"; });
      compile_values(manifest, placeholders_for(variant));
      const std::string stand_in = folder_name(library.folder);
      if (qualify_class_names(manifest, code_namespace.empty() ? stand_in : code_namespace) &&
          code_namespace.empty()) {
        notices_.push_back(manifest.origin.says(
            "the module's namespace is computed, so its classes are put in " + stand_in));
      }
    }
  }

  AppFiles finish(std::vector<Element> manifests) {
    Element merged = merge_manifests(std::move(manifests));
    stamp_manifest(merged, identity_, variant_);
    return {.manifest = std::move(merged), .resources = std::move(resources_)};
  }

  Module module_;
  const AppOptions& options_;
  Notices& notices_;
  std::unique_ptr<SourceResources> resources_;
  Variant variant_;
  Identity identity_;
};

}  // namespace

AppFiles read_manifest_app(const Path& path, std::string bytes, const AppOptions& options,
                           Notices& notices) {
  Element manifest = parse_source_manifest(std::move(bytes), path.string());
  const bool has_package = manifest.find("package", XmlNamespace::none) != nullptr;
  const std::optional<Path> builder = has_package ? module_that_built(path) : std::nullopt;
  const std::optional<Path> folder = builder ? builder : module_around(path);
  SourceApp app(folder ? gradle::Project(*folder).read_app_module(*folder) : Module{}, options,
                notices);
  if (builder) return app.from_built_manifest(std::move(manifest), options.variant);
  return app.from_manifest(path, std::move(manifest));
}

AppFiles read_folder_app(const Path& folder, const AppOptions& options, Notices& notices) {
  const Path module = gradle::find_app_module(below(folder, "."), notices);
  // A source set's folder, or any other that holds a manifest and no build script.
  if (const Path path = below(module, "AndroidManifest.xml");
      is_file(path) && !gradle::has_build_script(module)) {
    return read_manifest_app(path, read_file(path, kLargestXml), options, notices);
  }
  gradle::Project project(module);
  return SourceApp(project.read_app_module(module), options, notices).from_module(project);
}

}  // namespace launchcheck::app_input
