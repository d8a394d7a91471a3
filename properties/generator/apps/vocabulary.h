#pragma once

#include <array>
#include <cstddef>
#include <vector>

#include "engine/packages/catalog.h"

namespace launchcheck {

inline constexpr std::size_t kMaxGeneratedApps = 3;
inline constexpr std::size_t kMaxGeneratedActivities = 7;
inline constexpr std::size_t kMaxGeneratedAliases = 2;

/// Every name that a generated case uses, interned once. There are few of each kind, so that two
/// draws often collide.
struct Vocabulary {
  explicit Vocabulary(Names& names);

  std::array<Symbol, kMaxGeneratedApps> packages;
  std::array<Symbol, kMaxGeneratedActivities> activities;
  std::array<Symbol, kMaxGeneratedAliases> aliases;
  std::array<Symbol, 2> affinities;
  Symbol shared_user_id;
  Symbol guard;                     ///< The permission that an activity may demand.
  std::vector<Symbol> permissions;  ///< Those that an app may hold.
  std::array<Symbol, 2> actions;
  std::array<Symbol, 3> uris;
  std::array<Symbol, 2> types;
  std::array<Symbol, 2> children;
  CategorySet browsable;
  std::vector<IntentFilter> filters;     ///< Without their components.
  std::vector<Intent> implicit_intents;  ///< Each matches some of `filters`, or the home activity.
};

/// Gives a shrunk case's apps and activities the vocabulary's first names, in order.
void tidy_generated_names(Catalog& catalog);

}  // namespace launchcheck
