#include "properties/generator/choices.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <array>
#include <string>

namespace launchcheck {
namespace {

using ::testing::ElementsAre;

std::vector<std::uint32_t> four_choices_below(std::size_t bound, ChoiceSource&& choices) {
  std::vector<std::uint32_t> drawn(4);
  for (std::uint32_t& value : drawn) value = choices.below(bound);
  return drawn;
}

TEST(SeededChoices, AreTheSameOnEveryCompiler) {
  EXPECT_THAT(four_choices_below(1000, SeededChoices(7, 3)), ElementsAre(5, 909, 831, 836));
}

TEST(SeededChoices, DifferBetweenSeedsAndStreams) {
  const auto first = four_choices_below(1000, SeededChoices(1, 2));
  EXPECT_NE(first, four_choices_below(1000, SeededChoices(2, 1)));
  EXPECT_NE(first, four_choices_below(1000, SeededChoices(1, 3)));
}

TEST(ByteChoices, TakeAsManyBytesAsTheBoundNeedsAndThenGiveZeros) {
  const std::array<std::uint8_t, 4> bytes{13, 255, 1, 4};
  ByteChoices choices(bytes);
  EXPECT_EQ(choices.below(1), 0U);
  EXPECT_EQ(choices.below(10), 3U);
  EXPECT_EQ(choices.below(256), 255U);
  EXPECT_EQ(choices.below(1000), 260U);
  EXPECT_EQ(choices.remaining(), 0U);
  EXPECT_EQ(choices.below(10), 0U);
  EXPECT_FALSE(choices.one_in(2));
}

TEST(EveryChoice, VisitsEachBranchOnce) {
  std::vector<std::string> seen;
  EveryChoice choices;
  do {
    const std::uint32_t first = choices.below(3);
    seen.push_back(std::to_string(first));
    if (first != 1) seen.back() += std::to_string(choices.below(first + 1));
  } while (choices.advance());
  EXPECT_THAT(seen, ElementsAre("00", "1", "20", "21", "22"));
}

}  // namespace
}  // namespace launchcheck
