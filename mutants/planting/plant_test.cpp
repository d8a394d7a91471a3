#include "mutants/planting/plant.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <filesystem>
#include <set>
#include <stdexcept>
#include <string>
#include <vector>

#include "formats/text/file.h"

namespace launchcheck::mutants {
namespace {

using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

std::string planted_in(std::string_view source, const std::vector<Fault>& faults) {
  return plant("a.cpp", source, faults);
}

Fault fault_at(std::string_view original, std::string_view after = "") {
  return {"slip", "", "a.cpp", original, "wrong", after};
}

TEST(Planting, SwitchesAnExpressionWhateverItsWhiteSpace) {
  EXPECT_THAT(planted_in("return a &&\n  b;", {fault_at("a && b")}),
              HasSubstr("return (is_planted(0) ? (wrong) : (a &&\n  b));"));
}

TEST(Planting, SwitchesStatements) {
  EXPECT_THAT(planted_in("if (a) go();", {fault_at("go();")}),
              HasSubstr("if (a) { if (is_planted(0)) { wrong } else { go(); } }"));
}

TEST(Planting, TakesTheFirstMatchAfterItsAnchor) {
  EXPECT_THAT(planted_in("f(x); g(x, x);", {fault_at("x", "g(")}),
              HasSubstr("f(x); g((is_planted(0) ? (wrong) : (x)), x);"));
}

TEST(Planting, NamesTheFaultWhoseSnippetDoesNotFit) {
  EXPECT_THAT([] { planted_in("f(y);", {fault_at("x")}); },
              ThrowsMessage<std::runtime_error>(HasSubstr("slip: `x` is no longer in")));
  EXPECT_THAT([] { planted_in("f(x, x);", {fault_at("x")}); },
              ThrowsMessage<std::runtime_error>(HasSubstr("is more than once in")));
  EXPECT_THAT([] { planted_in("a + b + c", {fault_at("a + b"), fault_at("b + c")}); },
              ThrowsMessage<std::runtime_error>(HasSubstr("overlaps")));
}

TEST(PlantedFaults, AllStillMatchTheEngine) {
  const std::vector<Fault> faults = all_faults();
  const std::filesystem::path engine = LAUNCHCHECK_SOURCE_DIR "/engine";
  std::set<std::string_view> files;
  for (const Fault& fault : faults) files.insert(fault.file);
  for (const std::string_view file : files) {
    EXPECT_NO_THROW(plant(file, read_file(engine / file, kMebibyte), faults));
  }
}

TEST(PlantedFaults, HaveTheirOwnNamesAndAreInTheManual) {
  const std::string page = read_file(LAUNCHCHECK_SOURCE_DIR "/docs/planted-faults.md", kMebibyte);
  std::set<std::string_view> names;
  for (const Fault& fault : all_faults()) {
    EXPECT_TRUE(names.insert(fault.name).second) << fault.name;
    const std::string row = "| `" + std::string(fault.name) + "` | " + std::string(fault.mistake);
    EXPECT_TRUE(page.find(row) != std::string::npos) << "docs/planted-faults.md lacks " << row;
  }
}

}  // namespace
}  // namespace launchcheck::mutants
