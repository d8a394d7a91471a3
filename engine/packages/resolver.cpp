#include "engine/packages/resolver.h"

#include <algorithm>
#include <string_view>
#include <vector>

#include "engine/packages/uri.h"

namespace launchcheck {
namespace {

bool lists(const std::vector<Symbol>& symbols, Symbol symbol) {
  return std::ranges::find(symbols, symbol) != symbols.end();
}

template <typename Accepts>
bool any_accepts(const Names& names, const std::vector<Symbol>& symbols, Accepts accepts) {
  return std::ranges::any_of(symbols, [&](Symbol symbol) { return accepts(names[symbol]); });
}

bool accepts_path(const Names& names, const IntentFilter& filter, std::string_view path) {
  using Text = std::string_view;
  if (filter.paths.empty() && filter.path_prefixes.empty() && filter.path_suffixes.empty() &&
      filter.path_patterns.empty()) {
    return true;
  }
  return any_accepts(names, filter.paths, [&](Text text) { return path == text; }) ||
         any_accepts(names, filter.path_prefixes,
                     [&](Text text) { return path.starts_with(text); }) ||
         any_accepts(names, filter.path_suffixes,
                     [&](Text text) { return path.ends_with(text); }) ||
         any_accepts(names, filter.path_patterns,
                     [&](Text text) { return glob_matches(text, path); });
}

// A host counts only with a scheme, and a path only with a host.
bool accepts_data(const Names& names, const IntentFilter& filter, Symbol data) {
  if (filter.schemes.empty() && filter.mime_types.empty()) return !data;
  const Uri uri = split_uri(names[data]);
  if (filter.schemes.empty()) {
    return uri.scheme.empty() || uri.scheme == "content" || uri.scheme == "file";
  }
  const auto same_scheme = [&](std::string_view scheme) { return scheme == uri.scheme; };
  if (!any_accepts(names, filter.schemes, same_scheme)) return false;
  if (filter.hosts.empty()) return true;
  const auto same_host = [&](std::string_view host) { return authority_matches(host, uri); };
  return any_accepts(names, filter.hosts, same_host) && accepts_path(names, filter, uri.path);
}

bool mime_types_overlap(std::string_view left, std::string_view right) {
  if (left == right || left == "*/*" || right == "*/*") return true;
  const auto major = [](std::string_view type) { return type.substr(0, type.find('/')); };
  return (left.ends_with("/*") || right.ends_with("/*")) && major(left) == major(right);
}

bool accepts_type(const Names& names, const IntentFilter& filter, Symbol type) {
  if (filter.mime_types.empty() || !type) return filter.mime_types.empty() && !type;
  return any_accepts(names, filter.mime_types, [&](std::string_view listed) {
    return mime_types_overlap(listed, names[type]);
  });
}

// The package manager finds candidates by action, scheme or type, so an intent needs one of them.
bool can_be_looked_up(const Intent& intent) { return intent.action || intent.data || intent.type; }

bool asks_for_home(const Intent& intent) {
  return intent.asks_the_same_as(
      {.action = symbols::kActionMain, .categories = symbols::kOnlyHome});
}

}  // namespace

bool matches(const Names& names, const IntentFilter& filter, const Intent& intent) {
  const auto is_listed = [&](Symbol category) { return lists(filter.categories, category); };
  return (!intent.action || lists(filter.actions, intent.action)) &&
         std::ranges::all_of(names[intent.categories], is_listed) &&
         accepts_data(names, filter, intent.data) && accepts_type(names, filter, intent.type);
}

ComponentId resolve_implicit(const Catalog& catalog, const Intent& intent) {
  // The built-in launcher is the user's saved choice.
  if (asks_for_home(intent)) return kHomeActivity;
  if (!can_be_looked_up(intent)) return {};

  const IntentFilter* best = nullptr;
  bool tied = false;
  for (const IntentFilter& filter : catalog.filters) {
    if (!catalog[filter.component].enabled ||
        !lists(filter.categories, symbols::kCategoryDefault) ||
        !matches(catalog.names, filter, intent)) {
      continue;
    }
    if (best == nullptr || filter.priority > best->priority) {
      best = &filter;
      tied = false;
    } else if (filter.priority == best->priority && filter.component != best->component) {
      tied = true;
    }
  }
  if (best == nullptr) return {};
  return tied ? kResolverActivity : best->component;
}

bool supports_voice(const Catalog& catalog, const Intent& intent) {
  return std::ranges::any_of(catalog.filters, [&](const IntentFilter& filter) {
    return filter.component == intent.component &&
           lists(filter.categories, symbols::kCategoryVoice) &&
           matches(catalog.names, filter, intent);
  });
}

}  // namespace launchcheck
