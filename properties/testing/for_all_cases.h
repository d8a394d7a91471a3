// RapidCheck as a source of the generator's choices.
#pragma once

#include <gtest/gtest.h>

#include <functional>
#include <string>

#include "properties/generator/generator.h"

namespace launchcheck {

/// Says what went wrong, or nothing.
using CaseProperty = std::function<std::string(ChoiceSource&, ApiLevel)>;

/// Has RapidCheck try `property` on `cases` cases from a fixed seed. RC_PARAMS, such as
/// "seed=7 max_success=100000", replaces both.
::testing::AssertionResult for_all_cases(int cases, const CaseProperty& property);

/// A whole case from `generator`, without judging it.
Scenario generate_case(Generator& generator, ChoiceSource& choices, ApiLevel level);

}  // namespace launchcheck
