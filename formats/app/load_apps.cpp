#include "formats/app/load_apps.h"

#include <algorithm>
#include <array>
#include <fstream>
#include <set>
#include <utility>

#include "formats/app/compiled/apk/binary_xml.h"
#include "formats/app/compiled/archive_app.h"
#include "formats/app/limits.h"
#include "formats/app/manifest/installer.h"
#include "formats/app/side_by_side.h"
#include "formats/app/source/identity.h"
#include "formats/app/source/source_app.h"
#include "formats/scenario/parser.h"
#include "formats/text/encoding.h"

namespace launchcheck {
namespace app_input {
namespace {

bool is_archive(const Path& path) {
  const std::string extension = to_lower(path.extension().string());
  if (extension == ".apk" || extension == ".aab") return true;
  std::array<char, 4> magic{};
  // A pipe can be read only once, and an archive cannot be read from one.
  if (is_file(path)) std::ifstream(path, std::ios::binary).read(magic.data(), magic.size());
  return std::string_view(magic.data(), magic.size()) == "PK\x03\x04";
}

/// Whether only a byte order mark and blanks, in any encoding, come before the first `<`.
bool may_be_xml(std::string_view bytes) {
  using std::string_view_literals::operator""sv;
  const std::size_t first = bytes.find_first_not_of("\0 \t\r\n\xEF\xBB\xBF\xFE\xFF"sv);
  return first == std::string_view::npos || bytes[first] == '<';
}

AppFiles read_app_files(const Path& path, const AppOptions& options, Notices& notices) {
  if (is_folder(path)) return read_folder_app(path, options, notices);
  const std::string name = path.filename().string();
  if (is_file(path) && (name.ends_with(".gradle") || name.ends_with(".gradle.kts"))) {
    return read_folder_app(below(path, ".."), options, notices);
  }
  if (is_file(path) && is_archive(path)) return read_archive_app(path);
  std::string bytes = read_file(path, kLargestXml);
  if (is_binary_xml(bytes)) {
    return {.manifest = parse_binary_xml(bytes, path.string()), .is_built = true};
  }
  if (!may_be_xml(bytes)) {
    throw InputError({path.string()},
                     "not a manifest, a Gradle folder, an APK, an AAB or a .launch file");
  }
  return read_manifest_app(path, std::move(bytes), options, notices);
}

void add_routes(AppFiles& files, Installed& installed, const Path& path, Declarations& declared,
                Notices& notices) {
  try {
    const StartSites sites = extract_routes(
        {installed.app, std::move(files.code), std::move(installed.classes)}, declared);
    for (const std::string& gap : describe_gaps(sites)) {
      notices.push_back(path.string() + ": " + gap);
    }
  } catch (const InputError& error) {
    files.code_damage = error.what();
  }
  if (!files.code_damage.empty()) {
    notices.push_back(files.code_damage + "; going on from the manifest alone");
  }
}

/// Installs apps one after another, and keeps the levels on which any of them changes.
class AppLoader {
 public:
  AppLoader(Declarations& declared, Notices& notices) : declared_(declared), notices_(notices) {}

  void load_all(std::span<const Path> paths, AppOptions options) {
    // Among several apps, these two flags are for the first one that does not name itself.
    AppOptions anonymous = options;
    anonymous.package.clear();
    anonymous.code_namespace.clear();
    for (const Path& path : paths) {
      if (is_scenario_path(path)) {
        const auto notice = [&](const std::string& text) { notices_.push_back(text); };
        install_beside(load_declarations(path, {.notice = notice}), path.string(), declared_);
      } else if (paths.size() > 1 && (options.package.empty() || names_itself(path, anonymous))) {
        load(path, anonymous);
      } else {
        load(path, std::exchange(options, anonymous));
      }
    }
    if (!paths.empty() && declared_.catalog.apps.size() == kBuiltInApps) {
      throw InputError({paths.front().string()}, "it declares no app");
    }
  }

  AppId load(const Path& path, const AppOptions& options) {
    AppFiles files = read_app_files(path, options, notices_);
    if (files.is_built && !options.package.empty() &&
        options.package != files.manifest.text_of("package", XmlNamespace::none)) {
      notices_.push_back(path.string() +
                         ": a built app keeps its package, whatever --package says");
    }
    Installed installed = install_manifest(files, options, declared_, notices_);
    changes_.merge(installed.changes);
    add_routes(files, installed, path, declared_, notices_);
    return installed.app;
  }

  [[nodiscard]] const std::set<ApiLevel>& changes() const { return changes_; }

 private:
  static bool names_itself(const Path& path, const AppOptions& options) {
    Notices unheard;
    return is_archive(path) ||
           read_app_files(path, options, unheard).manifest.text_of("package", XmlNamespace::none) !=
               kUnnamedApp;
  }

  Declarations& declared_;
  Notices& notices_;
  std::set<ApiLevel> changes_;
};

}  // namespace
}  // namespace app_input

bool is_scenario_path(const std::filesystem::path& path) {
  const std::string name = to_lower(path.filename().string());
  return (name.ends_with(".launch") || name.ends_with(".launch.xz")) && !app_input::is_folder(path);
}

Declarations load_apps(std::span<const std::filesystem::path> paths, const AppOptions& options,
                       Notices& notices) {
  Declarations declared;
  app_input::AppLoader(declared, notices).load_all(paths, options);
  return declared;
}

std::vector<AppsSince> load_apps_by_level(std::span<const std::filesystem::path> paths,
                                          AppOptions options, Notices& notices) {
  std::vector<AppsSince> forms;
  for (options.level = kNewestLevel;;) {
    AppsSince form;
    Notices heard;
    app_input::AppLoader loader(form.declared, heard);
    loader.load_all(paths, options);
    for (std::string& notice : heard) {
      if (std::ranges::count(notices, notice) == 0) notices.push_back(std::move(notice));
    }
    const auto later = loader.changes().upper_bound(*options.level);
    if (later != loader.changes().begin()) form.first_level = *std::prev(later);
    const auto first = std::ranges::find(supported_levels(), form.first_level);
    forms.insert(forms.begin(), std::move(form));
    if (first == supported_levels().begin()) return forms;
    options.level = *std::prev(first);
  }
}

AppId install_app(const std::filesystem::path& path, const AppOptions& options,
                  Declarations& declared, Notices& notices) {
  return app_input::AppLoader(declared, notices).load(path, options);
}

}  // namespace launchcheck
