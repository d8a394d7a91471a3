#include <gmock/gmock.h>
#include <gtest/gtest.h>
#include <lzma.h>

#include <array>
#include <filesystem>

#include "formats/text/encoding.h"
#include "formats/text/escape.h"
#include "formats/text/file.h"
#include "formats/text/input_error.h"
#include "formats/text/suggestion.h"
#include "formats/text/xz.h"
#include "testing/temp_folder.h"

namespace launchcheck::text_test {
namespace {

namespace fs = std::filesystem;
using namespace std::string_literals;
using testing::HasSubstr;
using testing::ThrowsMessage;

std::string compressed(const std::string& text) {
  std::string bytes(lzma_stream_buffer_bound(text.size()), '\0');
  std::size_t size = 0;
  EXPECT_EQ(lzma_easy_buffer_encode(
                0, LZMA_CHECK_CRC32, nullptr, reinterpret_cast<const std::uint8_t*>(text.data()),
                text.size(), reinterpret_cast<std::uint8_t*>(bytes.data()), &size, bytes.size()),
            LZMA_OK);
  return bytes.substr(0, size);
}

TEST(Encoding, EveryFormOfOneTextDecodesAlike) {
  for (const std::string& bytes : {"a\xC3\xA9\n"s,
                                   "\xEF\xBB\xBF"
                                   "a\xC3\xA9\r\n"s,
                                   "a\xE9\r"s,
                                   "\xFF\xFE"
                                   "a\0\xE9\0\r\0\n\0"s,
                                   "\xFE\xFF\0a\0\xE9\0\n"s, "a\0\xE9\0\n\0"s, "\0a\0\xE9\0\n"s,
                                   "\xFF\xFE\0\0a\0\0\0\xE9\0\0\0\n\0\0\0"s}) {
    EXPECT_EQ(decode_text(bytes, "f"), "a\xC3\xA9\n") << escape_for_terminal(bytes);
  }
}

TEST(Encoding, NamesTheLineWhereTextStopsBeingText) {
  EXPECT_THAT([] { decode_text("one\ntwo\x81", "f"); },
              ThrowsMessage<InputError>(HasSubstr("f:2: ")));
}

TEST(Encoding, KnowsOverlongFormsAndSurrogates) {
  for (const char* bad : {"\xC0\x80", "\xED\xA0\x80", "\xF4\x90\x80\x80", "\xE2\x82", "\x80"}) {
    EXPECT_FALSE(is_valid_utf8(bad));
  }
  for (const char32_t point : {U'\0', U'a', U'\u00E9', U'\u20AC', U'\U0001F600'}) {
    std::string text;
    append_utf8(text, point);
    EXPECT_EQ(first_code_point(text).value().value, point);
  }
}

TEST(Escape, TextStaysText) {
  EXPECT_EQ(escape_for_terminal("\x1b[2J\n\xFF\xC2\x9B\xC3\xA9"),
            "\\x1b[2J\\n\\xff\\u009b\xC3\xA9");
  EXPECT_EQ(escape_for_xml("<a b='&\"'>\x01\n"), "&lt;a b=&#39;&amp;&quot;&#39;&gt;\\x01\n");
  EXPECT_EQ(quote_for_shell("a/b.c"), "a/b.c");
  EXPECT_EQ(quote_for_shell(""), "''");
  EXPECT_EQ(quote_for_shell("it's $HOME"), "'it'\\''s $HOME'");
  EXPECT_EQ(quote_for_shell("a'\n"), "$'a\\'\\n'");
}

TEST(Suggestion, OffersOnlyWhatIsNear) {
  constexpr std::array<std::string_view, 3> kWords{"start", "finish", "singleInstance"};
  EXPECT_EQ(did_you_mean("strat", kWords), "; did you mean 'start'?");
  EXPECT_EQ(did_you_mean("single_instance", kWords), "; did you mean 'singleInstance'?");
  EXPECT_EQ(did_you_mean("launch", kWords), "");
}

TEST(File, RefusesWhatIsTooLargeOrMissing) {
  TempFolder folder;
  const std::string path = folder.write("five", "12345");
  EXPECT_EQ(read_file(path, 5), "12345");
  EXPECT_THAT([&] { read_file(path, 4); },
              ThrowsMessage<InputError>(HasSubstr("limit of 4 bytes")));
  EXPECT_THROW(read_file("/dev/zero", 100), InputError);
  EXPECT_THROW(read_file(folder / "none", 100), InputError);
  EXPECT_THROW(read_file(folder.path(), kMebibyte), InputError);
}

TEST(File, WritingKeepsLinksAndPermissionsAndLeavesNothingElse) {
  TempFolder folder;
  fs::permissions(folder.write("real", "old"), fs::perms::owner_all);
  fs::create_symlink("real", folder / "link");
  write_file_atomically(folder / "link", "new");
  EXPECT_EQ(folder.read("real"), "new");
  EXPECT_EQ(fs::status(folder / "real").permissions(), fs::perms::owner_all);
  EXPECT_EQ(std::distance(fs::directory_iterator(folder.path()), {}), 2);
  write_file_atomically(folder / "a/b/c", "deep");
  EXPECT_EQ(folder.read("a/b/c"), "deep");
  EXPECT_THROW(write_file_atomically(folder / "real/below", ""), InputError);
}

TEST(Xz, ReadsJoinedStreamsAndRefusesDamageAndBombs) {
  const std::string bytes = compressed("one") + compressed("two");
  EXPECT_TRUE(is_xz(bytes));
  EXPECT_EQ(decompress_xz(bytes, 6, "f"), "onetwo");
  EXPECT_THAT([&] { decompress_xz(bytes, 5, "f"); }, ThrowsMessage<InputError>(HasSubstr("limit")));
  EXPECT_THAT([&] { decompress_xz(bytes.substr(0, bytes.size() - 1), 6, "f"); },
              ThrowsMessage<InputError>(HasSubstr("damaged")));
}

}  // namespace
}  // namespace launchcheck::text_test
