#include "engine/release/rules.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <cstddef>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <set>
#include <string>
#include <string_view>

#include "engine/outcome.h"

namespace launchcheck {
namespace {

const std::filesystem::path kSourceRoot = LAUNCHCHECK_SOURCE_DIR;

std::string text_of(const std::filesystem::path& path) {
  std::ifstream file(path);
  return {std::istreambuf_iterator<char>(file), {}};
}

/// The engine's logic: everything but its tests and its tables.
std::string engine_logic() {
  std::string logic;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(kSourceRoot / "engine")) {
    const std::string name = entry.path().filename();
    const bool is_table =
        entry.path().parent_path().filename() == "release" || name == "reasons.cpp";
    if (entry.is_regular_file() && !is_table && !name.ends_with("_test.cpp")) {
      logic += text_of(entry.path());
    }
  }
  return logic;
}

std::string enumerator_for(std::string_view name) {
  std::string enumerator(name);
  std::ranges::replace(enumerator, '-', '_');
  return enumerator;
}

/// "19, 24-25", or "30+" for a rule that is still in force.
std::string levels_with(Rule rule) {
  const auto levels = supported_levels();
  const auto has = [&](std::size_t at) {
    return at < levels.size() && Release(levels[at]).has(rule);
  };
  std::string text;
  for (std::size_t first = 0; first < levels.size(); ++first) {
    if (!has(first)) continue;
    std::size_t last = first;
    while (has(last + 1)) ++last;
    text += (text.empty() ? "" : ", ") + std::to_string(number(levels[first]));
    if (last + 1 == levels.size()) {
      text += "+";
    } else if (last > first) {
      text += "-" + std::to_string(number(levels[last]));
    }
    first = last;
  }
  return text;
}

TEST(Rules, EachHasOneRowAndTellsReleasesApart) {
  std::set<std::string_view> names;
  for (const RuleInfo& info : all_rules()) {
    EXPECT_EQ(static_cast<std::size_t>(info.rule), names.size()) << info.name;
    EXPECT_TRUE(names.insert(info.name).second) << info.name;
    EXPECT_THAT(levels_with(info.rule), testing::Not(testing::AnyOf("", "19+"))) << info.name;
  }
}

TEST(Rules, TheLogicAsksForEachRuleAndGivesEachReason) {
  const std::string logic = engine_logic();
  for (const RuleInfo& info : all_rules()) {
    EXPECT_NE(logic.find("Rule::" + enumerator_for(info.name)), std::string::npos) << info.name;
  }
  std::size_t position = 0;
  for (const ReasonInfo& info : all_reasons()) {
    EXPECT_EQ(static_cast<std::size_t>(info.reason), position++) << info.name;
    EXPECT_NE(logic.find("Reason::" + enumerator_for(info.name)), std::string::npos) << info.name;
  }
}

TEST(Rules, TheLogicNamesNoLevel) {
  const std::string logic = engine_logic();
  for (const char* level : {"ApiLevel{", "kOldestLevel", "kNewestLevel", "level() <", "level() >",
                            "level() =", "level() !", "number(sys"}) {
    EXPECT_EQ(logic.find(level), std::string::npos) << level;
  }
}

TEST(Rules, TheDocsListEachWithItsLevels) {
  const std::string page = text_of(kSourceRoot / "docs/releases.md");
  for (const RuleInfo& info : all_rules()) {
    const std::string row = "| `" + std::string(info.name) + "` | " + levels_with(info.rule) +
                            " | " + std::string(info.summary) + " |\n";
    EXPECT_NE(page.find(row), std::string::npos) << "docs/releases.md lacks this row:\n" << row;
  }
}

TEST(Rules, OneCanBeChangedAlone) {
  const Release ten(ApiLevel{29});
  EXPECT_TRUE(ten.with(Rule::uid_affinity, true).has(Rule::uid_affinity));
  EXPECT_EQ(ten.with(Rule::uid_affinity, true).with(Rule::uid_affinity, false), ten);
}

}  // namespace
}  // namespace launchcheck
