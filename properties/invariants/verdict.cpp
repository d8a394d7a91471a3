#include "properties/invariants/verdict.h"

#include <stdexcept>
#include <string>

#include "properties/apps/app_invariants.h"
#include "properties/invariants/judge.h"

namespace launchcheck {

std::vector<std::string_view> invariant_names() {
  std::vector<std::string_view> names;
  for (const Invariant& invariant : all_invariants()) names.push_back(invariant.name);
  for (const AppInvariantInfo& invariant : all_app_invariants()) names.push_back(invariant.id);
  return names;
}

bool breaks_invariant(const Declarations& declared, ApiLevel level, std::span<const Step> steps,
                      std::string_view name) {
  if (const Invariant* invariant = find_invariant(name)) {
    return !violations_of(declared, level, steps, {invariant->id}).empty();
  }
  if (const auto invariant = find_app_invariant(name)) {
    return breaks_app_invariant(*invariant, declared, steps, Release(level));
  }
  throw std::invalid_argument("there is no invariant named " + std::string(name));
}

std::vector<Violation> violations_of(const Declarations& declared, ApiLevel level,
                                     std::span<const Step> steps, InvariantSet chosen) {
  Device device(declared.catalog, Release(level), declared.settings);
  Judge judge(chosen, Scrutiny::full);
  std::vector<Violation> all;
  const auto keep = [&](std::span<const Violation> found) {
    all.insert(all.end(), found.begin(), found.end());
  };
  judge.begin(device);
  for (const Step& step : steps) keep(judge.play(device, step));
  keep(judge.conclude(device));
  return all;
}

}  // namespace launchcheck
