#include "mutants/faults/fault.h"

namespace launchcheck::mutants {

std::vector<Fault> all_faults() {
  std::vector<Fault> all;
  for (const auto group :
       {lookup_faults, start_faults, gate_faults, task_faults, lifecycle_faults}) {
    const std::vector<Fault> faults = group();
    all.insert(all.end(), faults.begin(), faults.end());
  }
  return all;
}

}  // namespace launchcheck::mutants
