#pragma once

#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "formats/scenario/parser.h"
#include "formats/scenario/reader/values.h"

namespace launchcheck::syntax {

/// Gathers declarations. Each scenario carries on from a copy of the file's reader.
class DeclarationReader {
 public:
  using Reading = void (DeclarationReader::*)(Statement&);
  /// Each declaration's keyword, and what reads the rest of its statement.
  static std::span<const Term<Reading>> keywords();

  explicit DeclarationReader(const ParseOptions& options);

  /// Lets a scenario's `api` line replace the file's.
  void begin_scenario() { has_own_levels_ = false; }
  /// Reads the routes, which may name activities that were declared after them.
  void finish(Statement& statement);

  [[nodiscard]] Scope scope(Statement& statement) { return {statement, declared_.catalog, names_}; }
  /// Moves the levels and declarations out.
  void give_to(Scenario& scenario);

 private:
  void read_version(Statement& statement);
  void read_api(Statement& statement);
  void read_device(Statement& statement);
  void read_app(Statement& statement);
  void read_activity(Statement& statement);
  void read_alias(Statement& statement);
  void read_filter(Statement& statement);
  void read_manifest(Statement& statement);
  void defer_route(Statement& statement);

  void read_app_key(Statement& statement, Attribute attribute);
  Symbol read_affinity(Word word);
  Symbol read_optional_symbol(Word word);
  Symbol read_new_component_name(Statement& statement);
  bool read_component_key(const Statement& statement, Attribute attribute, ActivityInfo& info);
  void read_activity_key(const Statement& statement, Attribute attribute, ActivityInfo& info);
  void begin_app(AppId app);
  /// `component` is none for the app itself, and `key` empty for the declaration as a whole.
  void note_source(const Statement& statement, Symbol component, Word key);

  const ParseOptions* options_;
  Declarations declared_;
  ComponentNames names_;
  std::optional<ApiLevels> levels_;
  bool has_own_levels_ = false;
  /// What the latest app's activities start from. Its `app` is none before the first.
  ActivityInfo app_defaults_;
  ComponentId latest_component_;
  std::vector<std::pair<Line, AppId>> deferred_routes_;
};

}  // namespace launchcheck::syntax
