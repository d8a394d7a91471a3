#include "formats/app/project/variant.h"

#include <algorithm>
#include <tuple>

#include "formats/text/encoding.h"

namespace launchcheck::gradle {
namespace {

using NamedConfig = Configs::value_type;
using Dimension = std::vector<const NamedConfig*>;

std::string text_of(const std::optional<Setting>& setting) {
  return setting ? setting->value.value_or("") : "";
}

std::string camel_join(const std::string& first, std::string second) {
  if (!first.empty() && second.front() >= 'a' && second.front() <= 'z') second.front() += 'A' - 'a';
  return first + second;
}

std::string with_leading_dot(const std::string& suffix) {
  return suffix.empty() || suffix.starts_with('.') ? suffix : "." + suffix;
}

/// The flavours of each dimension, all in the order of declaration.
std::vector<Dimension> dimensions_of(const Build& build) {
  std::map<std::size_t, Dimension> by_position;
  for (const NamedConfig& flavour : build.flavours) {
    const auto listed = std::ranges::find(build.dimensions, text_of(flavour.second.dimension));
    // With one dimension, a flavour need not name it.
    const auto position = listed == build.dimensions.end() ? 0 : listed - build.dimensions.begin();
    by_position[position].push_back(&flavour);
  }
  std::vector<Dimension> dimensions;
  dimensions.reserve(by_position.size());
  for (auto& [position, flavours] : by_position) dimensions.push_back(std::move(flavours));
  return dimensions;
}

const NamedConfig* usual_flavour(const Dimension& flavours, const Build& build,
                                 const std::string& code_namespace) {
  const std::string base =
      build.defaults.application_id ? text_of(build.defaults.application_id) : code_namespace;
  return *std::ranges::min_element(flavours, {}, [&](const NamedConfig* named) {
    const Config& flavour = named->second;
    const std::string id = (flavour.application_id ? text_of(flavour.application_id) : base) +
                           with_leading_dot(text_of(flavour.id_suffix));
    return std::tuple(id != base, id != code_namespace, text_of(flavour.is_default) != "true",
                      flavour.order);
  });
}

/// Takes the longest name that `wanted`, which is in lower case, starts with.
const NamedConfig* take_flavour(const Dimension& flavours, std::string& wanted) {
  const NamedConfig* best = nullptr;
  for (const NamedConfig* flavour : flavours) {
    if (!wanted.starts_with(to_lower(flavour->first))) continue;
    if (best == nullptr || flavour->first.size() > best->first.size()) best = flavour;
  }
  if (best != nullptr) wanted.erase(0, best->first.size());
  return best;
}

std::string list_names(const Configs& configs) {
  std::string names;
  for (const auto& [name, config] : configs) names += (names.empty() ? "" : ", ") + name;
  return names;
}

}  // namespace

const Setting* Variant::find(ConfigSetting setting) const {
  for (const Config* config : configs) {
    if (config->*setting) return &*(config->*setting);
  }
  return nullptr;
}

Setting Variant::id_suffix() const {
  // `defaultConfig` comes first and the build type last, with the flavours in their own order.
  std::vector<const Config*> in_order = configs;
  std::swap(in_order.front(), in_order.back());
  Setting whole{""};
  for (const Config* config : in_order) {
    if (!config->id_suffix) continue;
    if (!config->id_suffix->value) return *config->id_suffix;
    whole = {*whole.value + with_leading_dot(*config->id_suffix->value), config->id_suffix->origin};
  }
  return whole;
}

std::map<std::string, std::string> Variant::values(
    std::map<std::string, Known> Config::* kind) const {
  std::map<std::string, Known> merged;
  for (const Config* config : configs) {
    merged.insert((config->*kind).begin(), (config->*kind).end());
  }
  std::map<std::string, std::string> known;
  for (const auto& [key, value] : merged) {
    if (value) known.emplace(key, *value);
  }
  return known;
}

bool Variant::packages(const std::string& configuration) const {
  return std::ranges::any_of(source_sets, [&](const std::string& source_set) {
    const std::string prefix = source_set == "main" ? "" : source_set;
    return configuration.starts_with(prefix) &&
           is_one_of(to_lower(configuration.substr(prefix.size())),
                     {"implementation", "api", "runtimeonly", "compile"});
  });
}

std::optional<Variant> choose_variant(const Build& build, const std::string& wanted,
                                      const std::string& code_namespace) {
  std::string rest = to_lower(wanted);
  Variant variant;
  std::string flavour_names;
  for (const Dimension& dimension : dimensions_of(build)) {
    const NamedConfig* flavour = take_flavour(dimension, rest);
    if (flavour == nullptr) flavour = usual_flavour(dimension, build, code_namespace);
    variant.configs.push_back(&flavour->second);
    variant.source_sets.push_back(flavour->first);
    flavour_names = camel_join(flavour_names, flavour->first);
  }
  const auto type = std::ranges::find_if(build.build_types, [&](const NamedConfig& candidate) {
    return equal_ignoring_case(candidate.first, rest.empty() ? "release" : rest);
  });
  if (type == build.build_types.end()) return std::nullopt;

  variant.name = camel_join(flavour_names, type->first);
  std::vector<std::string>& sets = variant.source_sets;
  if (sets.size() > 1) sets.insert(sets.begin(), flavour_names);
  sets.insert(sets.begin(), type->first);
  if (!flavour_names.empty()) sets.insert(sets.begin(), variant.name);
  sets.emplace_back("main");
  variant.configs.insert(variant.configs.begin(), &type->second);
  variant.configs.push_back(&build.defaults);
  return variant;
}

Variant matching_variant(const Build& library, const Variant& app) {
  Variant variant{.name = app.name, .source_sets = app.source_sets};
  for (const std::string& name : app.source_sets) {
    for (const Configs* configs : {&library.build_types, &library.flavours}) {
      const auto found = configs->find(name);
      if (found != configs->end()) variant.configs.push_back(&found->second);
    }
  }
  variant.configs.push_back(&library.defaults);
  return variant;
}

std::string describe_variants(const Build& build) {
  std::string types = "the build types are " + list_names(build.build_types);
  if (build.flavours.empty()) return types;
  return "the flavours are " + list_names(build.flavours) + "; " + types;
}

}  // namespace launchcheck::gradle
