// What the two ends of the driver protocol share. docs/drivers.md describes the protocol.
#pragma once

#include <climits>
#include <functional>
#include <map>
#include <nlohmann/json_fwd.hpp>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "engine/packages/catalog.h"
#include "engine/step.h"

namespace launchcheck {

/// A message that is not what the protocol says.
class ProtocolError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// How messages name the apps, components and instances of a catalog.
class WireNames {
 public:
  WireNames() = default;
  explicit WireNames(const Catalog& catalog);

  [[nodiscard]] const std::string& name(AppId app) const { return packages_[app.index()]; }
  [[nodiscard]] const std::string& name(ComponentId id) const { return components_[id.index()]; }
  /// "package/Name#2", or "home".
  [[nodiscard]] std::string name(Instance instance) const;
  /// Also "shell" or "app:package".
  [[nodiscard]] std::string name(const Caller& caller) const;

  // These throw `ProtocolError` for a name that the catalog does not have.
  [[nodiscard]] AppId app(std::string_view name) const;
  [[nodiscard]] ComponentId component(std::string_view name) const;
  [[nodiscard]] Instance instance(std::string_view name) const;
  [[nodiscard]] Caller caller(std::string_view name) const;

 private:
  std::vector<std::string> packages_;
  std::vector<std::string> components_;
  std::vector<ComponentId> targets_;
  std::map<std::string, AppId, std::less<>> app_ids_;
  std::map<std::string, ComponentId, std::less<>> component_ids_;
};

namespace wire {

using Json = nlohmann::json;

/// Throws `ProtocolError` unless `line` is one JSON object.
Json parse_object(std::string_view line);
/// On one line, without a line end.
std::string to_line(const Json& message);
/// Null for none.
Json symbol_json(Symbol symbol, const Catalog& catalog);

/// Reads an object's members. A null one counts as absent, and one of the wrong type throws.
class Members {
 public:
  explicit Members(const Json& object);

  [[nodiscard]] const Json* find(std::string_view key) const;
  /// Null if absent.
  [[nodiscard]] const std::string* optional_text(std::string_view key) const;
  [[nodiscard]] const std::string& text(std::string_view key) const;
  [[nodiscard]] bool boolean(std::string_view key, bool otherwise) const;
  [[nodiscard]] std::int64_t number(std::string_view key, std::int64_t least = INT_MIN,
                                    std::int64_t most = INT_MAX) const;
  [[nodiscard]] int number_or(std::string_view key, int otherwise) const;
  /// Empty if absent.
  [[nodiscard]] const Json& list(std::string_view key) const;

 private:
  const Json* object_;
};

/// Throws unless `value` is a string. `key` is where it was found.
const std::string& text_of(const Json& value, std::string_view key);

}  // namespace wire
}  // namespace launchcheck
