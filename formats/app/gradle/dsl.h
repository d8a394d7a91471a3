// The part of the Android plugin's vocabulary that bears on the manifest.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "formats/app/gradle/build.h"

namespace launchcheck::gradle {

/// The block that a statement stands in.
struct Scope {
  enum class Kind : std::uint8_t {
    project,  ///< Or `android`.
    constants,
    configs,  ///< `productFlavors` or `buildTypes`.
    config,
    level,  ///< `minSdk { version = release(23) }`.
    placeholders,
    source_sets,
    source_set,
    manifest,
    resources,
    dependencies,
    plugins,
    other,
  };

  Kind kind = Kind::project;
  std::string name;  ///< Of the constants' prefix, the level's setting or the source set.
  Configs* configs = nullptr;
  Config* config = nullptr;
  bool is_certain = true;  ///< False under a condition that could not be worked out.
};

/// `name = value`, `name += value`, or the call `name(arguments)`, with or without parentheses.
struct Assignment {
  enum class Kind : std::uint8_t { replace, add, call };

  std::string_view name;
  Tokens value;
  Kind kind = Kind::call;
};

/// What a property or method of this name changes, if it bears on the manifest.
std::optional<Subject> subject_of(std::string_view name);

/// Records statements in a `Build`.
class Dsl {
 public:
  Dsl(Build& build, Evaluator& evaluator) : build_(build), evaluator_(evaluator) {}

  /// The scope within `scope` that `link` names.
  Scope enter(Scope scope, const Link& link);
  void apply(const Scope& scope, const Assignment& assignment);
  void define(const Scope& scope, const std::string& name, const Term& value);
  /// Records that the current statement is not followed.
  void skip(Subject subject);

 private:
  bool enter_android_block(Scope& scope, std::string_view name);
  void enter_member(Scope& scope, const Link& link);
  void apply_to_project(const Scope& scope, const Assignment& assignment);
  void apply_to_config(const Scope& scope, const Assignment& assignment);
  void apply_to_placeholders(const Scope& scope, const Assignment& assignment);
  void apply_to_source_set(const Scope& scope, const Assignment& assignment);
  void add_dependency(const Assignment& assignment);
  void note_plugin(Tokens tokens);
  void copy_config(const Scope& scope, Tokens source);
  void set(const Scope& scope, Config& config, const Assignment& assignment);
  std::vector<std::string> texts(Tokens tokens);

  Build& build_;
  Evaluator& evaluator_;
};

}  // namespace launchcheck::gradle
