#include "formats/app/manifest/filters.h"

#include <algorithm>
#include <array>
#include <set>
#include <utility>

namespace launchcheck::app_input {
namespace {

using FilterList = std::vector<Symbol> IntentFilter::*;

struct FilterField {
  std::string_view element;
  std::string_view attribute;
  FilterList list;
};

constexpr auto kFilterFields = std::to_array<FilterField>({
    {"action", "name", &IntentFilter::actions},
    {"category", "name", &IntentFilter::categories},
    {"data", "scheme", &IntentFilter::schemes},
    {"data", "host", &IntentFilter::hosts},
    {"data", "path", &IntentFilter::paths},
    {"data", "pathPrefix", &IntentFilter::path_prefixes},
    {"data", "pathSuffix", &IntentFilter::path_suffixes},
    {"data", "pathPattern", &IntentFilter::path_patterns},
    {"data", "mimeType", &IntentFilter::mime_types},
});

constexpr auto kUnmodelledDataAttributes =
    std::to_array<std::string_view>({"ssp", "sspPrefix", "sspSuffix", "sspPattern",
                                     "sspAdvancedPattern", "pathAdvancedPattern", "mimeGroup"});

void note_unmodelled_data(const Element& data, Values& values) {
  for (const std::string_view name : kUnmodelledDataAttributes) {
    if (const Attribute* attribute = data.find(name)) {
      values.notify(attribute->name, attribute->origin,
                    "android:" + attribute->name + " is not modelled: filters are read without it");
    }
  }
}

IntentFilter read_filter(const Element& element, Values& values, Names& names) {
  // Only a privileged app's activities may have a priority above 0.
  IntentFilter filter{.priority = std::min(values.integer(element, "priority").value_or(0), 0)};
  std::set<std::pair<const FilterField*, Symbol>> seen;
  for (const Element& child : element.children) {
    note_unmodelled_data(child, values);
    for (const FilterField& field : kFilterFields) {
      if (child.name != field.element) continue;
      std::optional<std::string> text = values.text(child, field.attribute);
      if (!text || text->empty()) continue;
      if (field.list == &IntentFilter::hosts) {
        if (const auto port = values.text(child, "port")) *text += ":" + *port;
      }
      const Symbol symbol = names.intern(*text);
      if (seen.emplace(&field, symbol).second) (filter.*field.list).push_back(symbol);
    }
  }
  return filter;
}

bool lists_symbol(const std::vector<Symbol>& list, Symbol symbol) {
  return std::ranges::find(list, symbol) != list.end();
}

/// The launcher asks with no data, which a filter with a scheme or type does not match.
bool gives_icon(const IntentFilter& filter) {
  return lists_symbol(filter.actions, symbols::kActionMain) &&
         lists_symbol(filter.categories, symbols::kCategoryLauncher) && filter.schemes.empty() &&
         filter.mime_types.empty();
}

/// Leaves what the filter offers besides the icon, and returns whether there is any such thing.
bool keep_beyond_icon(IntentFilter& filter) {
  std::erase(filter.categories, symbols::kCategoryLauncher);
  const bool takes_implicit_starts = lists_symbol(filter.categories, symbols::kCategoryDefault);
  return filter.actions.size() > 1 || (takes_implicit_starts && filter.categories.size() > 1);
}

}  // namespace

bool install_filters(const Element& component, ComponentId id, Values& values, Catalog& catalog) {
  bool has_filter = false;
  for (const Element& child : component.children) {
    if (child.name != "intent-filter") continue;
    IntentFilter filter = read_filter(child, values, catalog.names);
    if (filter.actions.empty()) continue;  // Android drops it.
    has_filter = true;
    if (gives_icon(filter)) {
      catalog[id].launcher = true;
      if (!keep_beyond_icon(filter)) continue;
    }
    filter.component = id;
    catalog.filters.push_back(std::move(filter));
  }
  return has_filter;
}

}  // namespace launchcheck::app_input
