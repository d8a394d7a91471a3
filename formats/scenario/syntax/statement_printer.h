#pragma once

#include <string>

#include "formats/scenario/syntax/component_names.h"
#include "properties/replay/replay.h"

namespace launchcheck {

/// Prints the statements that name things in one catalog, which must outlive it.
class StatementPrinter {
 public:
  explicit StatementPrinter(const Catalog& catalog);

  [[nodiscard]] const Catalog& catalog() const { return *catalog_; }

  [[nodiscard]] std::string package(AppId app) const;
  /// The shortest name that means only this component.
  [[nodiscard]] std::string component(ComponentId id) const;
  [[nodiscard]] std::string instance(Instance instance) const;
  [[nodiscard]] std::string step(const Step& step) const;
  /// What follows the word `expect`.
  [[nodiscard]] std::string claim(const Claim& claim) const;
  /// `latest_app` is the app under which the line will stand.
  [[nodiscard]] std::string route(const Route& route, AppId latest_app) const;

  /// " key=value", or "" if `value` is none.
  [[nodiscard]] std::string attribute(std::string_view key, Symbol value) const;

 private:
  [[nodiscard]] std::string caller(const Caller& caller) const;
  [[nodiscard]] std::string start_keys(const Start& start) const;
  [[nodiscard]] std::string option_keys(const StartOptions& options) const;
  [[nodiscard]] std::string operands(const Step& step) const;

  const Catalog* catalog_;
  syntax::ComponentNames names_;
};

namespace syntax {

/// A package or class as a word that cannot be taken for punctuation or for a word like `home`.
std::string as_name(std::string_view name);

/// " key=value".
std::string key_value(std::string_view key, std::string_view value);
std::string key_value(std::string_view key, std::int64_t value);

}  // namespace syntax
}  // namespace launchcheck
