#include "engine/packages/names.h"

#include <algorithm>
#include <utility>

namespace launchcheck {

Names::Names() {
  // In the order of the constants in `symbols`.
  for (const std::string_view text :
       {"android.intent.action.MAIN", "android.intent.action.VIEW",
        "android.intent.category.DEFAULT", "android.intent.category.LAUNCHER",
        "android.intent.category.HOME", "android.intent.category.BROWSABLE",
        "android.intent.category.VOICE"}) {
    intern(text);
  }
  intern_categories({symbols::kCategoryLauncher});
  intern_categories({symbols::kCategoryHome});
}

Symbol Names::intern(std::string_view text) {
  if (const Symbol known = find(text)) return known;
  const Symbol symbol(texts_.size());
  // `text` may be a view of one of our own strings, which growing `texts_` would move.
  texts_.push_back(symbols_.emplace(text, symbol).first->first);
  return symbol;
}

Symbol Names::find(std::string_view text) const {
  const auto found = symbols_.find(text);
  return found == symbols_.end() ? Symbol{} : found->second;
}

std::string_view Names::operator[](Symbol symbol) const {
  return symbol ? std::string_view(texts_[symbol.index()]) : std::string_view{};
}

CategorySet Names::intern_categories(std::vector<Symbol> categories) {
  if (categories.empty()) return {};
  std::ranges::sort(categories);
  categories.erase(std::ranges::unique(categories).begin(), categories.end());
  const auto [entry, is_new] = category_set_ids_.emplace(categories, category_sets_.size());
  if (is_new) category_sets_.push_back(std::move(categories));
  return entry->second;
}

std::span<const Symbol> Names::operator[](CategorySet set) const {
  if (!set) return {};
  return category_sets_[set.index()];
}

}  // namespace launchcheck
