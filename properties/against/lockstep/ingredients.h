// What a case is made of, in the generator's terms: kinds of step, traits, twists and flags.
#pragma once

#include <bitset>
#include <cstddef>

#include "properties/generator/features.h"
#include "properties/scenario.h"

namespace launchcheck {

/// Kinds of step have the lowest positions.
using Ingredients = std::bitset<128>;

Ingredients ingredients_of(const Step& step);
Ingredients ingredients_of(const Declarations& declared);
Ingredients ingredients_of(const Scenario& scenario);
Ingredients ingredients_of(const Features& features);

/// `features` without the `banned` ones.
Features without(Features features, const Ingredients& banned);

inline bool is_part_of(const Ingredients& part, const Ingredients& whole) {
  return (part & ~whole).none();
}

}  // namespace launchcheck
