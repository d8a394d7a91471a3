#include "formats/app/compiled/archive_app.h"

#include <fmt/core.h>

#include <utility>

#include "formats/app/compiled/apk/binary_xml.h"
#include "formats/app/compiled/apk/resource_table.h"
#include "formats/app/compiled/bundle/proto_table.h"
#include "formats/app/compiled/bundle/proto_xml.h"
#include "formats/app/compiled/zip_archive.h"
#include "formats/app/limits.h"
#include "formats/app/manifest/merger.h"

namespace launchcheck::app_input {
namespace {

/// The entries that are read, in the order of their priority.
struct ArchiveParts {
  std::vector<std::string> manifests;
  std::vector<std::string> tables;
  std::vector<std::string> code;
};

/// Android loads classes.dex, classes2.dex and so on, up to the first that is missing.
void list_dex_files(const ZipArchive& archive, const std::string& folder, ArchiveParts& parts) {
  for (int count = 1;; ++count) {
    std::string name =
        fmt::format("{}classes{}.dex", folder, count == 1 ? "" : std::to_string(count));
    if (!archive.has(name)) return;
    parts.code.push_back(std::move(name));
  }
}

ArchiveParts parts_of_apk(const ZipArchive& archive) {
  ArchiveParts parts{.manifests = {"AndroidManifest.xml"}};
  if (archive.has("resources.arsc")) parts.tables.emplace_back("resources.arsc");
  list_dex_files(archive, "", parts);
  return parts;
}

ArchiveParts parts_of_bundle(const ZipArchive& archive) {
  const std::string manifest = "/manifest/AndroidManifest.xml";
  std::vector<std::string> modules{"base"};
  for (const auto& [name, entry] : archive.entries()) {
    std::string module = name.substr(0, name.find('/'));
    if (module != "base" && name == module + manifest) modules.push_back(std::move(module));
  }
  ArchiveParts parts;
  for (const std::string& module : modules) {
    parts.manifests.push_back(module + manifest);
    if (archive.has(module + "/resources.pb")) parts.tables.push_back(module + "/resources.pb");
    list_dex_files(archive, module + "/dex/", parts);
  }
  return parts;
}

void limit_expansion(const ZipArchive& archive, const std::vector<std::string>& names,
                     std::size_t limit, std::string_view what) {
  std::size_t left = limit;
  for (const std::string& name : names) {
    const std::size_t size = archive.entries().at(name).size;
    if (size > left) {
      throw InputError({archive.describe(name)},
                       fmt::format("too large: it expands past the limit of {} for {}",
                                   describe_size(limit), what));
    }
    left -= size;
  }
}

void read_apk_parts(const ZipArchive& archive, const ArchiveParts& parts, AppFiles& app) {
  const std::string& name = parts.manifests.front();
  app.manifest = parse_binary_xml(archive.read(name), archive.describe(name));
  for (const std::string& table : parts.tables) {
    app.resources = parse_resource_table(archive.read(table), archive.describe(table));
  }
}

void read_bundle_parts(const ZipArchive& archive, const ArchiveParts& parts, AppFiles& app) {
  std::vector<Element> manifests;
  for (const std::string& name : parts.manifests) {
    Element manifest = parse_proto_xml(archive.read(name), archive.describe(name));
    qualify_class_names(manifest, std::string(manifest.text_of("package", XmlNamespace::none)));
    manifests.push_back(std::move(manifest));
  }
  app.manifest = merge_manifests(std::move(manifests));
  std::vector<ProtoTable> tables;
  tables.reserve(parts.tables.size());
  for (const std::string& name : parts.tables) {
    tables.push_back({archive.describe(name), archive.read(name)});
  }
  app.resources = parse_proto_tables(std::move(tables));
}

void read_code_parts(const ZipArchive& archive, const ArchiveParts& parts, AppFiles& app) {
  try {
    for (const std::string& name : parts.code) {
      app.code.push_back({archive.describe(name), archive.read(name)});
    }
  } catch (const InputError& error) {
    app.code.clear();
    app.code_damage = error.what();
  }
}

}  // namespace

AppFiles read_archive_app(const std::filesystem::path& path) {
  const ZipArchive archive(path);
  const bool is_bundle = archive.has("base/manifest/AndroidManifest.xml");
  if (!is_bundle && !archive.has("AndroidManifest.xml")) {
    throw InputError({path.string()}, "not an APK or AAB: the archive has no AndroidManifest.xml");
  }
  const ArchiveParts parts = is_bundle ? parts_of_bundle(archive) : parts_of_apk(archive);
  limit_expansion(archive, parts.manifests, kLargestXml, "manifests");
  limit_expansion(archive, parts.tables, kLargestResourceTables, "resource tables");
  limit_expansion(archive, parts.code, kLargestCode, "DEX files");

  AppFiles app{.is_built = true};
  if (is_bundle) {
    read_bundle_parts(archive, parts, app);
  } else {
    read_apk_parts(archive, parts, app);
  }
  read_code_parts(archive, parts, app);
  return app;
}

}  // namespace launchcheck::app_input
