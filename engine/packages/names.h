#pragma once

#include <cstddef>
#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "engine/base/id.h"

namespace launchcheck {

/// An interned string: a package, class, affinity, action, category, URI, type or permission.
using Symbol = Id<struct SymbolTag>;
/// An interned set of categories. None is the empty set.
using CategorySet = Id<struct CategorySetTag>;

/// Every `Names` starts with these.
namespace symbols {
inline constexpr Symbol kActionMain{0};
inline constexpr Symbol kActionView{1};
inline constexpr Symbol kCategoryDefault{2};
inline constexpr Symbol kCategoryLauncher{3};
inline constexpr Symbol kCategoryHome{4};
inline constexpr Symbol kCategoryBrowsable{5};
inline constexpr Symbol kCategoryVoice{6};
inline constexpr CategorySet kOnlyLauncher{0};
inline constexpr CategorySet kOnlyHome{1};
}  // namespace symbols

/// Turns strings into numbers once, so that steps compare only numbers. It only ever grows.
class Names {
 public:
  Names();

  Symbol intern(std::string_view text);
  /// None if `text` was never interned.
  [[nodiscard]] Symbol find(std::string_view text) const;
  /// Empty for none. The view lasts until the next `intern`.
  [[nodiscard]] std::string_view operator[](Symbol symbol) const;
  [[nodiscard]] std::size_t size() const { return texts_.size(); }

  /// Order and repeats do not matter.
  CategorySet intern_categories(std::vector<Symbol> categories);
  [[nodiscard]] std::span<const Symbol> operator[](CategorySet set) const;

 private:
  std::vector<std::string> texts_;
  std::map<std::string, Symbol, std::less<>> symbols_;
  std::vector<std::vector<Symbol>> category_sets_;
  std::map<std::vector<Symbol>, CategorySet> category_set_ids_;
};

}  // namespace launchcheck
