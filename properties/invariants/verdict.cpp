#include "properties/invariants/verdict.h"

#include <stdexcept>
#include <string>

#include "properties/apps/app_inquest.h"
#include "properties/invariants/judge.h"

namespace launchcheck {
namespace {

class PlatformInquest final : public Inquest {
 public:
  PlatformInquest(InvariantId invariant, const Declarations& declared, Release release)
      : device_(declared.catalog, release, declared.settings), judge_({invariant}, Scrutiny::full) {
    judge_.begin(device_);
  }

  bool is_broken_by(std::span<const Step> steps) override {
    for (; !is_broken_ && played_ < steps.size(); ++played_) {
      is_broken_ = !judge_.play(device_, steps[played_]).empty();
    }
    return is_broken_ || !judge_.conclude(device_).empty();
  }

 private:
  Device device_;
  Judge judge_;
  std::size_t played_ = 0;
  bool is_broken_ = false;
};

}  // namespace

std::vector<std::string_view> invariant_names() {
  std::vector<std::string_view> names;
  for (const Invariant& invariant : all_invariants()) names.push_back(invariant.name);
  for (const AppInvariantInfo& invariant : all_app_invariants()) names.push_back(invariant.id);
  return names;
}

std::unique_ptr<Inquest> open_inquest(std::string_view name, const Declarations& declared,
                                      ApiLevel level) {
  if (const Invariant* invariant = find_invariant(name)) {
    return std::make_unique<PlatformInquest>(invariant->id, declared, Release(level));
  }
  if (const auto invariant = find_app_invariant(name)) {
    return open_inquest(*invariant, declared, Release(level));
  }
  throw std::invalid_argument("there is no invariant named " + std::string(name));
}

bool breaks_invariant(const Declarations& declared, ApiLevel level, std::span<const Step> steps,
                      std::string_view name) {
  return open_inquest(name, declared, level)->is_broken_by(steps);
}

std::vector<Violation> violations_of(const Declarations& declared, ApiLevel level,
                                     std::span<const Step> steps) {
  Device device(declared.catalog, Release(level), declared.settings);
  Judge judge(every_invariant(), Scrutiny::full);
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
