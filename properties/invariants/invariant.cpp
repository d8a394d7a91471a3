#include "properties/invariants/invariant.h"

#include <fmt/core.h>

#include <algorithm>

namespace launchcheck {

InvariantSet every_invariant() {
  InvariantSet all;
  for (const Invariant& invariant : all_invariants()) all.insert(invariant.id);
  return all;
}

const Invariant* find_invariant(std::string_view name) {
  const std::span<const Invariant> table = all_invariants();
  const auto found = std::ranges::find(table, name, &Invariant::name);
  return found != table.end() ? &*found : nullptr;
}

std::string describe(const Violation& violation, const Catalog& catalog) {
  const Instance instance = violation.activity;
  const std::string activity =
      instance
          ? fmt::format("{}#{}", catalog.names[catalog[instance.component].name], instance.number)
          : "an activity";
  return fmt::format(fmt::runtime(violation.what), fmt::arg("activity", activity),
                     fmt::arg("task", static_cast<std::uint32_t>(violation.task)));
}

std::string describe(LevelRange levels) {
  if (levels.first == levels.last) return std::to_string(number(levels.first));
  return fmt::format("{}-{}", number(levels.first), number(levels.last));
}

}  // namespace launchcheck
