// Finds what a piece of script would change, without working out whether it runs.
#pragma once

#include <cstdint>
#include <functional>
#include <string_view>

#include "formats/app/gradle/syntax.h"

namespace launchcheck::gradle {

enum class WriteKind : std::uint8_t {
  variable,  ///< `name = 1`, `ext.name += 1`.
  property,  ///< `a.name = 1`, `name 1`, `name(1)`, `name.set(1)`, `name["key"] = 1`.
};

using WriteVisitor = std::function<void(const Token& name, WriteKind kind)>;

/// Visits the name in each statement that sets something, at any depth. Declarations, named
/// arguments and the blocks that configure tests, lint or tasks are passed over.
void for_each_write(Tokens statements, const WriteVisitor& visit);

/// Whether the first token is `def`, `val`, a type or the like. A name must follow, since a flavour
/// may well be called `internal`.
bool starts_with_modifier(Tokens tokens);

/// Whether the block of this name has properties of its own that are named like the app's.
bool configures_tooling(std::string_view block);

}  // namespace launchcheck::gradle
