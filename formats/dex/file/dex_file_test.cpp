#include "formats/dex/file/dex_file.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "formats/dex/file/checksum.h"
#include "formats/dex/testing/sample.h"
#include "formats/text/input_error.h"

namespace launchcheck::dex {
namespace {

void put_u32(std::string& bytes, std::size_t offset, std::size_t value) {
  for (std::size_t i = 0; i < 4; ++i) bytes[offset + i] = static_cast<char>(value >> (8 * i));
}

/// Empty if the bytes are accepted.
std::string refusal_of(const std::string& bytes) {
  SampleApp app("A Forwards AnyFlags Known");
  try {
    app.extract(bytes);
  } catch (const InputError& error) {
    EXPECT_TRUE(app.declared.routes.empty() && app.declared.fully_routed.empty());
    return error.what();
  }
  return "";
}

class DexFileTest : public testing::Test {
 protected:
  void SetUp() override {
    if (bytes.empty()) GTEST_SKIP() << "smali is not installed";
  }

  std::string bytes = sample_bytes("unresolved.dex");
};

TEST_F(DexFileTest, TakesTheVersionsItKnows) {
  for (const char* version : {"035", "037", "038", "039", "040"}) {
    EXPECT_EQ(refusal_of(bytes.replace(4, 3, version)), "");
  }
  EXPECT_EQ(refusal_of(bytes.replace(4, 3, "042")),
            "classes.dex: DEX version 042 is not supported (035 to 041 are)");
}

TEST_F(DexFileTest, ReadsEachFileOfAContainer) {
  // An empty file, whose space holds the data that the second file's offsets point back into.
  constexpr std::size_t kHeaderSize = 0x78;
  const std::size_t strings = Cursor("", bytes, 56).u32();
  std::string second = bytes.substr(0, 0x70).replace(4, 3, "041") + std::string(8, '\0') +
                       bytes.substr(0x70, 4 * strings);
  std::string first = bytes;
  first.replace(4, 3, "041").replace(56, 48, 48, '\0');
  put_u32(second, 32, second.size());
  put_u32(second, 60, first.size() + kHeaderSize);
  for (std::string* file : {&first, &second}) {
    put_u32(*file, 36, kHeaderSize);
    put_u32(*file, 0x70, first.size() + second.size());
    put_u32(*file, 0x74, file == &first ? 0 : first.size());
    repair_checksum(*file);
  }
  SampleApp app("A Forwards AnyFlags Known");
  app.extract(first + second);
  EXPECT_THAT(app.routes(), testing::Contains("Known A"));
  EXPECT_THAT(refusal_of(first), testing::HasSubstr("disagrees with its container"));
}

TEST_F(DexFileTest, SaysWhatIsWrong) {
  EXPECT_EQ(refusal_of(""), "classes.dex: damaged DEX: it is shorter than a DEX header");
  EXPECT_THAT(refusal_of(std::string(200, 'x')), testing::HasSubstr("not start with a DEX header"));
  EXPECT_THAT(refusal_of(bytes.substr(0, 500)), testing::HasSubstr("cut short, at 500 of"));
  put_u32(bytes, 56, 0x4000'0000);
  EXPECT_THAT(refusal_of(bytes), testing::HasSubstr("checksum"));
  repair_checksum(bytes);
  EXPECT_THAT(refusal_of(bytes), testing::HasSubstr("string table reaches past its end"));
}

TEST_F(DexFileTest, RefusesOrReadsAFileWithAnyOneByteChanged) {
  std::size_t refused = 0;
  for (std::size_t offset = 0; offset < bytes.size(); ++offset) {
    std::string changed = bytes;
    changed[offset] = static_cast<char>(~changed[offset]);
    repair_checksum(changed);
    refused += refusal_of(changed).empty() ? 0 : 1;
  }
  EXPECT_GT(refused, bytes.size() / 4);
}

}  // namespace
}  // namespace launchcheck::dex
