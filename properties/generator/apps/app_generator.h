#pragma once

#include <array>
#include <vector>

#include "engine/device.h"
#include "properties/generator/apps/vocabulary.h"
#include "properties/generator/deck.h"
#include "properties/generator/features.h"

namespace launchcheck {

/// Makes up the apps of one case after another, in one catalog.
class AppGenerator {
 public:
  explicit AppGenerator(const EnumSet<Trait>& allowed);

  /// Replaces the apps, drawing on the `needed` traits among others. Each app has an icon.
  void install(ChoiceSource& choices, const EnumSet<Trait>& needed);
  /// Replaces the apps by a copy of `apps`.
  void adopt(const Catalog& apps, const Settings& settings);

  [[nodiscard]] const Catalog& catalog() const { return catalog_; }
  [[nodiscard]] const Settings& settings() const { return settings_; }
  [[nodiscard]] const Vocabulary& vocabulary() const { return words_; }

 private:
  void uninstall();
  void deal_traits(ChoiceSource& choices, const EnumSet<Trait>& needed);
  AppId add_app(ChoiceSource& choices);
  void add_activity(ChoiceSource& choices, AppId app, bool is_first);
  void give(Trait trait, ActivityInfo& activity, ChoiceSource& choices) const;
  [[nodiscard]] Symbol other_affinity(ChoiceSource& choices) const;
  [[nodiscard]] ComponentId any_component(ChoiceSource& choices) const;
  void add_aliases(ChoiceSource& choices);
  void add_filters(ChoiceSource& choices);

  Catalog catalog_;
  Settings settings_;
  Vocabulary words_;
  EnumSet<Trait> allowed_;
  Deck<LaunchMode> all_modes_;
  Deck<Trait> all_attributes_;
  Deck<Trait> all_app_traits_;

  // This case's share of the above.
  Deck<LaunchMode> modes_;
  Deck<Trait> attributes_;
  EnumSet<Trait> app_traits_;

  // The lists of uninstalled apps, kept for their memory.
  std::array<std::vector<Symbol>, kMaxGeneratedApps> spare_permissions_;
  std::vector<IntentFilter> spare_filters_;
};

}  // namespace launchcheck
