#include <gtest/gtest.h>

#include <algorithm>
#include <cstddef>
#include <filesystem>
#include <iterator>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "formats/scenario/parser.h"
#include "properties/invariants/invariant.h"
#include "properties/invariants/verdict.h"

namespace launchcheck {
namespace {

TEST(InvariantTable, RowsAreInTheOrderOfTheirIdsAndHaveTheirOwnNames) {
  for (std::size_t i = 0; i < all_invariants().size(); ++i) {
    EXPECT_EQ(index_of(all_invariants()[i].id), i);
  }
  for (std::size_t i = 0; i < all_known_breaks().size(); ++i) {
    EXPECT_EQ(index_of(all_known_breaks()[i].id), i);
  }
  const std::vector<std::string_view> names = invariant_names();
  EXPECT_EQ(std::set(names.begin(), names.end()).size(), names.size());
}

bool shows(const Scenario& scenario, ApiLevel level, const KnownBreak& known) {
  const std::vector<Violation> found = violations_of(scenario.declared, level, scenario.steps);
  for (const Violation& violation : found) {
    EXPECT_TRUE(violation.known_break) << describe(violation, scenario.declared.catalog);
  }
  return std::ranges::find(found, known.id, &Violation::known_break) != found.end();
}

TEST(KnownBreaks, EachHasAScenarioThatShowsItOnEveryLevelThatItNames) {
  const std::filesystem::path folder = LAUNCHCHECK_SOURCE_DIR "/corpus/known-breaks";
  for (const KnownBreak& known : all_known_breaks()) {
    for (const Scenario& scenario :
         load_scenarios(folder / (std::string(known.name) + ".launch"))) {
      for (const ApiLevel level : scenario.levels) {
        EXPECT_TRUE(shows(scenario, level, known)) << known.name << " on API " << number(level);
      }
    }
  }
}

}  // namespace
}  // namespace launchcheck
