#include <gmock/gmock.h>
#include <zip.h>

#include <map>

#include "formats/app/compiled/apk/binary_xml.h"
#include "formats/app/compiled/apk/resource_table.h"
#include "formats/app/testing/imported.h"
#include "formats/text/file.h"
#include "testing/shell.h"
#include "testing/temp_folder.h"

namespace launchcheck {
namespace {

using testing::Contains;
using testing::HasSubstr;

/// The seeds are manifest/links.xml and the resources below, as aapt2 compiles them.
std::string links_seed(const std::string& name) {
  return read_file(LAUNCHCHECK_SOURCE_DIR "/corpus/fuzz/" + name, kMebibyte);
}

class Archive : public testing::Test {
 protected:
  Archive() {
    source = folder.write("AndroidManifest.xml", links_seed("manifest/links.xml"));
    folder.write("res/values/v.xml", R"(<resources>
        <integer name="mode">2</integer> <bool name="yes">true</bool>
        <string name="scheme">@string/https</string> <string name="https">https</string>
        <style name="Hidden"><item name="android:windowNoDisplay">true</item></style>
        <style name="Hidden.Too"/></resources>)");
    folder.write("res/values-v30/v.xml",
                 R"(<resources><integer name="mode">1</integer></resources>)");
    folder.write("res/values-de/v.xml",
                 R"(<resources><string name="https">nein</string></resources>)");
  }

  std::string pack(const std::string& name, const std::map<std::string, std::string>& entries) {
    zip_t* archive = zip_open((folder / name).c_str(), ZIP_CREATE | ZIP_TRUNCATE, nullptr);
    for (const auto& [entry, bytes] : entries) {
      zip_file_add(archive, entry.c_str(),
                   zip_source_buffer(archive, bytes.data(), bytes.size(), 0), 0);
    }
    zip_close(archive);
    return folder / name;
  }

  void expect_same_as_source(const std::string& path) {
    for (const ApiLevel level : {ApiLevel{29}, ApiLevel{30}}) {
      EXPECT_EQ(Imported({path}, {.level = level}).printed(),
                Imported({source}, {.level = level}).printed());
    }
  }

  TempFolder folder;
  std::string source;
  std::map<std::string, std::string> apk = {
      {"AndroidManifest.xml", links_seed("binary_xml/links.bin")},
      {"resources.arsc", links_seed("resource_table/links.arsc")}};
};

TEST_F(Archive, AnApkReadsAsItsSourceDoes) {
  const Imported app({pack("app.apk", apk)});
  EXPECT_EQ(app["Main"].launch_mode, LaunchMode::single_top);
  EXPECT_TRUE(app["Línk"].no_display);
  EXPECT_TRUE(app["Línk"].no_history);
  const IntentFilter& filter = app.declared.catalog.filters.at(0);
  EXPECT_EQ(app.text(filter.schemes.at(0)), "https");
  EXPECT_EQ(app.text(filter.hosts.at(0)), "example.com:8080");
  EXPECT_EQ(app.text(filter.path_patterns.at(0)), R"(.*\.pdf)");
  expect_same_as_source(folder / "app.apk");
}

TEST_F(Archive, ABundleReadsAsItsSourceDoes) {
  const std::string manifest = links_seed("proto_xml/links.pb");
  expect_same_as_source(
      pack("app.aab", {{"base/manifest/AndroidManifest.xml", manifest},
                       {"feature/manifest/AndroidManifest.xml", manifest},
                       {"base/resources.pb", links_seed("proto_table/links.pb")}}));
}

TEST_F(Archive, AnApkFromTheOlderCompilerReadsAlike) {
  const std::string framework = "/usr/share/android-framework-res/framework-res.apk";
  if (!std::filesystem::exists(framework) || !std::filesystem::exists("/usr/bin/aapt")) {
    GTEST_SKIP() << "needs aapt and android-framework-res";
  }
  std::string ascii = folder.read("AndroidManifest.xml");
  folder.write("AndroidManifest.xml", ascii.replace(ascii.find("í"), 2, "i"));
  const ShellResult aapt = run_shell(
      "aapt package -M AndroidManifest.xml -S res -F old.apk -I " + framework, folder.path());
  ASSERT_EQ(aapt.exit_code, 0) << aapt.output;
  expect_same_as_source(folder / "old.apk");
}

TEST_F(Archive, DamagedCodeOnlyGivesANotice) {
  apk["classes.dex"] = "dex\n035 and then nothing";
  const Imported app({pack("app.apk", apk)});
  EXPECT_EQ(app.activity_names().size(), 3U);
  EXPECT_THAT(app.notices, Contains(testing::AllOf(HasSubstr("app.apk!classes.dex"),
                                                   HasSubstr("from the manifest alone"))));
}

TEST_F(Archive, IsRefusedIfTruncatedOrOfAnotherKind) {
  pack("app.apk", apk);
  const std::string whole = folder.read("app.apk");
  EXPECT_THAT(refusal_of(folder.write("cut.apk", whole.substr(0, whole.size() / 2))),
              HasSubstr("truncated"));
  EXPECT_THAT(refusal_of(pack("photos.zip", {{"a.png", "x"}})), HasSubstr("not an APK or AAB"));
  EXPECT_THAT(refusal_of(pack("library.aar", {{"AndroidManifest.xml", manifest_with("")}})),
              HasSubstr("not Android's binary XML"));
}

TEST_F(Archive, IsRefusedIfItExpandsPastTheLimitOrItsStatedSize) {
  pack("big.apk", {{"AndroidManifest.xml", std::string(100'000, ' ')}});
  std::string bytes = folder.read("big.apk");
  const std::size_t stated_size = bytes.rfind("PK\x01\x02") + 24;
  EXPECT_THAT(
      refusal_of(folder.write("big.apk", bytes.replace(stated_size, 4, "\x7f\x7f\x7f\x7f"))),
      HasSubstr("past the limit of 16 MiB"));
  EXPECT_THAT(refusal_of(folder.write("big.apk", bytes.replace(stated_size, 4, "\x10\0\0\0", 4))),
              HasSubstr("past the size that the archive states"));
}

TEST(BinaryXml, KnowsAnAttributeByItsIdWhateverItsName) {
  std::string bytes = links_seed("binary_xml/links.bin");
  bytes.replace(bytes.find(std::string("t\0a\0s\0k\0A", 9)), 1, "x");
  const app_input::Element manifest = app_input::parse_binary_xml(bytes, "input");
  EXPECT_EQ(manifest.child("application")->text_of("taskAffinity"), ":shared");
}

std::string little_endian(std::initializer_list<std::uint32_t> words) {
  std::string bytes;
  for (const std::uint32_t word : words) {
    for (unsigned shift = 0; shift < 32; shift += 8) bytes += static_cast<char>(word >> shift);
  }
  return bytes;
}

std::string table_chunk(std::uint32_t type, const std::string& header, const std::string& body) {
  const auto size = static_cast<std::uint32_t>(8 + header.size());
  return little_endian({type | (size << 16U), size + static_cast<std::uint32_t>(body.size())}) +
         header + body;
}

TEST(ResourceTable, ReadsTheLayoutsThatNewerCompilersWrite) {
  // Each has the entry 1 and no other: a compact one, for the integer 7.
  const std::string entry = little_endian({0x1008'0000, 7});
  const std::string sparse =
      table_chunk(0x0201, little_endian({0x0101, 1, 28, 4}), little_endian({0x0000'0001}) + entry);
  const std::string short_offsets =
      table_chunk(0x0201, little_endian({0x0202, 2, 28, 4}), little_endian({0x0000'ffff}) + entry);
  const auto table = app_input::parse_resource_table(
      table_chunk(0x0002, little_endian({1}),
                  table_chunk(0x0001, little_endian({0, 0, 0, 28, 0}), "") +
                      table_chunk(0x0200, little_endian({0x7f}), sparse + short_offsets)),
      "input");
  EXPECT_EQ(table->find("0x7f010001").at(0).value.text, "7");
  EXPECT_EQ(table->find("0x7f020001").at(0).value.text, "7");
  EXPECT_TRUE(table->find("0x7f010000").empty());
  EXPECT_TRUE(table->find("0x7f020000").empty());
}

}  // namespace
}  // namespace launchcheck
