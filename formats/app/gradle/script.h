#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>

#include "formats/app/gradle/build.h"

namespace launchcheck::gradle {

struct Script {
  std::string file;
  std::string text;
};

/// Finds the script of an `apply from`.
using ScriptFinder = std::function<std::optional<Script>(const std::string& path)>;

enum class ScriptRole : std::uint8_t {
  build,
  /// Code in buildSrc or the like. Which of it runs cannot be told, so all of it is read.
  convention,
};

/// Reads a Groovy or Kotlin script from top to bottom, adding to `variables`. What it does not
/// understand it skips. Throws `InputError` past a limit.
Build read_script(const Script& script, ScriptRole role, Variables& variables,
                  const ScriptFinder& find_script);

/// Adds the `key=value` lines of a gradle.properties.
void read_properties(std::string_view text, Variables& variables);

/// Adds the `[versions]` table of a version catalog.
void read_version_catalog(std::string_view text, Variables& variables);

}  // namespace launchcheck::gradle
