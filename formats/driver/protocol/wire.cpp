#include "formats/driver/protocol/wire.h"

#include <fmt/core.h>

#include <charconv>
#include <nlohmann/json.hpp>

#include "formats/text/escape.h"

namespace launchcheck {

WireNames::WireNames(const Catalog& catalog) {
  for (const AppInfo& app : catalog.apps) {
    const AppId id(packages_.size());
    app_ids_[packages_.emplace_back(catalog.names[app.package])] = id;
  }
  for (std::size_t i = 0; i < catalog.activities.size(); ++i) {
    const ComponentId id(i);
    component_ids_[components_.emplace_back(catalog.full_name(id))] = id;
    targets_.push_back(catalog.target_of(id));
  }
}

std::string WireNames::name(Instance instance) const {
  if (instance == Instance{kHomeActivity}) return "home";
  if (instance.number == 0) return name(instance.component);
  return name(instance.component) + "#" + std::to_string(instance.number);
}

std::string WireNames::name(const Caller& caller) const {
  if (caller.kind == Caller::Kind::shell) return "shell";
  return caller.kind == Caller::Kind::app ? "app:" + name(caller.app) : name(caller.instance);
}

AppId WireNames::app(std::string_view name) const {
  const auto found = app_ids_.find(name);
  if (found == app_ids_.end()) throw ProtocolError(quote_for_message(name) + " is not installed");
  return found->second;
}

ComponentId WireNames::component(std::string_view name) const {
  const auto found = component_ids_.find(name);
  if (found == component_ids_.end()) {
    throw ProtocolError(quote_for_message(name) + " is no installed activity");
  }
  return found->second;
}

Instance WireNames::instance(std::string_view name) const {
  if (name == "home") return {kHomeActivity};
  std::uint32_t number = 0;
  if (const std::size_t hash = name.rfind('#'); hash != std::string_view::npos) {
    const std::string_view digits = name.substr(hash + 1);
    const auto [end, error] = std::from_chars(digits.begin(), digits.end(), number);
    if (error != std::errc{} || end != digits.end() || number > INT_MAX) number = 0;
    if (number != 0) name = name.substr(0, hash);
  }
  return {targets_[component(name).index()], number};
}

Caller WireNames::caller(std::string_view name) const {
  constexpr std::string_view kAppPrefix = "app:";
  if (name == "shell") return {.kind = Caller::Kind::shell};
  if (!name.starts_with(kAppPrefix)) return {.instance = instance(name)};
  return {.kind = Caller::Kind::app, .app = app(name.substr(kAppPrefix.size()))};
}

namespace wire {
namespace {

constexpr int kDeepestNesting = 64;

ProtocolError wrong_type(std::string_view key, std::string_view wanted) {
  return ProtocolError{fmt::format("\"{}\" must be {}", key, wanted)};
}

bool nests_too_deep(std::string_view json) {
  int depth = 0;
  bool in_text = false;
  for (std::size_t i = 0; i < json.size() && depth <= kDeepestNesting; ++i) {
    if (json[i] == '\\') {
      ++i;
    } else if (json[i] == '"') {
      in_text = !in_text;
    } else if (!in_text) {
      if (json[i] == '[' || json[i] == '{') ++depth;
      if (json[i] == ']' || json[i] == '}') --depth;
    }
  }
  return depth > kDeepestNesting;
}

}  // namespace

Json parse_object(std::string_view line) {
  if (nests_too_deep(line)) {
    throw ProtocolError(fmt::format("it nests more than {} deep", kDeepestNesting));
  }
  Json message = Json::parse(line, nullptr, /*allow_exceptions=*/false);
  if (!message.is_object()) throw ProtocolError("it is not a JSON object");
  return message;
}

std::string to_line(const Json& message) {
  return message.dump(-1, ' ', false, Json::error_handler_t::replace);
}

Json symbol_json(Symbol symbol, const Catalog& catalog) {
  return symbol ? Json(catalog.names[symbol]) : Json();
}

const std::string& text_of(const Json& value, std::string_view key) {
  if (!value.is_string()) throw wrong_type(key, "text");
  return value.get_ref<const std::string&>();
}

Members::Members(const Json& object) : object_(&object) {
  if (!object.is_object()) {
    throw ProtocolError(fmt::format("a JSON {} stands where an object should", object.type_name()));
  }
}

const Json* Members::find(std::string_view key) const {
  const auto found = object_->find(key);
  return found == object_->end() || found->is_null() ? nullptr : &*found;
}

const std::string* Members::optional_text(std::string_view key) const {
  const Json* value = find(key);
  return value == nullptr ? nullptr : &text_of(*value, key);
}

const std::string& Members::text(std::string_view key) const {
  const std::string* value = optional_text(key);
  if (value == nullptr) throw ProtocolError(fmt::format("\"{}\" is missing", key));
  return *value;
}

bool Members::boolean(std::string_view key, bool otherwise) const {
  const Json* value = find(key);
  if (value != nullptr && !value->is_boolean()) throw wrong_type(key, "true or false");
  return value == nullptr ? otherwise : value->get<bool>();
}

std::int64_t Members::number(std::string_view key, std::int64_t least, std::int64_t most) const {
  const Json* value = find(key);
  const bool in_range = value != nullptr && value->is_number_integer() &&
                        value->get<double>() >= static_cast<double>(least) &&
                        value->get<double>() <= static_cast<double>(most);
  if (!in_range) throw wrong_type(key, fmt::format("a whole number from {} to {}", least, most));
  return value->get<std::int64_t>();
}

int Members::number_or(std::string_view key, int otherwise) const {
  return find(key) == nullptr ? otherwise : static_cast<int>(number(key));
}

const Json& Members::list(std::string_view key) const {
  static const Json kEmpty = Json::array();
  const Json* value = find(key);
  if (value != nullptr && !value->is_array()) throw wrong_type(key, "a list");
  return value == nullptr ? kEmpty : *value;
}

}  // namespace wire
}  // namespace launchcheck
