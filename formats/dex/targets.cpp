#include "formats/dex/targets.h"

#include <algorithm>

#include "engine/packages/resolver.h"

namespace launchcheck::dex {
namespace {

class TargetFinder {
 public:
  TargetFinder(const Values& values, ValueId intent, const AppCode& code, Catalog& catalog)
      : values_(values), value_(values[intent]), code_(code), catalog_(catalog) {}

  Targets run() && {
    read_intent();
    const auto package = values_.text_of(value_.part(Part::package));
    if (const auto name = values_.text_of(value_.part(Part::class_name))) {
      find_explicit(*name, package);
    } else if (package && !is_own(*package)) {
      return {};
    } else if (is_unknown(Part::class_name) || is_unknown(Part::action) || has_unknown_category_) {
      targets_.is_any = true;
      targets_.is_certain = false;
    } else {
      find_implicit(package.has_value());
    }
    if (value_.part(Part::other_flags)) targets_.is_certain = false;
    return std::move(targets_);
  }

 private:
  [[nodiscard]] bool is_own(std::string_view package) const {
    return package == catalog_.names[catalog_[code_.app].package];
  }
  [[nodiscard]] bool is_unknown(Part part) const {
    return value_.part(part) && !values_.text_of(value_.part(part));
  }
  Symbol symbol(ValueId id) {
    const auto text = values_.text_of(id);
    return text && !text->empty() ? catalog_.names.intern(*text) : Symbol();
  }

  void read_intent() {
    std::vector<Symbol> categories;
    for (const Member& member : value_.members) {
      if (member.key < static_cast<std::uint32_t>(Part::first_category)) continue;
      if (const Symbol category = symbol(member.value)) {
        categories.push_back(category);
      } else {
        has_unknown_category_ = true;
      }
    }
    targets_.intent = {.flags = Flags(value_.scalar),
                       .action = symbol(value_.part(Part::action)),
                       .categories = catalog_.names.intern_categories(std::move(categories)),
                       .data = symbol(value_.part(Part::data)),
                       .type = symbol(value_.part(Part::type))};
  }

  void find_explicit(std::string_view name, std::optional<std::string_view> package) {
    const auto found = code_.activities.find(name);
    if (found == code_.activities.end() || (package && !is_own(*package))) return;
    targets_.components.push_back(found->second);
  }

  void find_implicit(bool names_own_package) {
    const Intent& intent = targets_.intent;
    const bool lacks_data = is_unknown(Part::data) || is_unknown(Part::type);
    if (!intent.action && !intent.data && !lacks_data) return;
    if (intent.action == symbols::kActionMain && intent.categories == symbols::kOnlyLauncher &&
        value_.part(Part::package)) {
      add_launcher_activity();
    }
    for (const IntentFilter& filter : catalog_.filters) {
      if (is_installed(filter.component) && may_match(filter) &&
          std::ranges::find(targets_.components, filter.component) == targets_.components.end()) {
        targets_.components.push_back(filter.component);
      }
    }
    // Other apps take the platform's actions too, and then the user chooses.
    const bool is_shared =
        !names_own_package && !intent.data && catalog_.names[intent.action].starts_with("android.");
    targets_.is_certain = !lacks_data && !is_unknown(Part::package) && !is_shared;
  }

  [[nodiscard]] bool is_installed(ComponentId id) const {
    return catalog_[id].app == code_.app && catalog_[id].enabled;
  }

  /// `getLaunchIntentForPackage` takes the first.
  void add_launcher_activity() {
    for (std::size_t i = 0; i < catalog_.activities.size(); ++i) {
      if (!is_installed(ComponentId(i)) || !catalog_.activities[i].launcher) continue;
      targets_.components.emplace_back(i);
      return;
    }
  }

  [[nodiscard]] bool may_match(const IntentFilter& filter) const {
    if (std::ranges::find(filter.categories, symbols::kCategoryDefault) ==
        filter.categories.end()) {
      return false;
    }
    if (!is_unknown(Part::data) && !is_unknown(Part::type)) {
      return matches(catalog_.names, filter, targets_.intent);
    }
    const Intent rest{.action = targets_.intent.action, .categories = targets_.intent.categories};
    const bool takes_data = !filter.schemes.empty() || !filter.mime_types.empty();
    return takes_data &&
           matches(catalog_.names, {.actions = filter.actions, .categories = filter.categories},
                   rest);
  }

  const Values& values_;
  const Value& value_;
  const AppCode& code_;
  Catalog& catalog_;
  Targets targets_;
  bool has_unknown_category_ = false;
};

}  // namespace

Targets find_targets(const Values& values, ValueId intent, const AppCode& code, Catalog& catalog) {
  return TargetFinder(values, intent, code, catalog).run();
}

}  // namespace launchcheck::dex
