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
  settings,  ///< Its `android` block holds the levels of every module.
  /// Code in buildSrc or the like. Which of it runs cannot be told, so all of it is read.
  convention,
};

/// Reads a Groovy or Kotlin script from top to bottom, adding to `variables`. What it does not
/// understand it skips, and lists if that would have set something. Throws `InputError` past a
/// limit.
Build read_script(const Script& script, ScriptRole role, Variables& variables,
                  const ScriptFinder& find_script);

}  // namespace launchcheck::gradle
