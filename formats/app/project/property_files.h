// The files beside the scripts that only hold values.
#pragma once

#include <string_view>

#include "formats/app/gradle/evaluator.h"

namespace launchcheck::gradle {

/// Adds the `key=value` lines of a gradle.properties.
void read_properties(std::string_view text, Variables& variables);

/// Adds the `[versions]` table of a version catalog.
void read_version_catalog(std::string_view text, Variables& variables);

}  // namespace launchcheck::gradle
