#pragma once

#include <string_view>
#include <vector>

#include "properties/generator/apps/vocabulary.h"
#include "properties/generator/steps/mix.h"
#include "properties/scenario.h"

namespace launchcheck {

/// The apps and steps that an exhaustive search covers.
class Universe {
 public:
  Universe();

  [[nodiscard]] static std::string_view description();
  [[nodiscard]] const Catalog& catalog() const { return catalog_; }
  /// Every step that the generator can draw on `device`, always in the same order.
  void list_steps(const Device& device, std::vector<Step>& steps) const;

 private:
  Catalog catalog_;
  Vocabulary words_;
  StepMix mix_;
};

}  // namespace launchcheck
