#pragma once

#include <span>
#include <string>
#include <string_view>

#include "mutants/faults/fault.h"

namespace launchcheck::mutants {

/// The text of engine/`file` with each of its faults behind `is_planted(N)`, where N is the fault's
/// position in `faults`. Throws `std::runtime_error`, naming the fault, if a snippet does not
/// match.
std::string plant(std::string_view file, std::string_view source, std::span<const Fault> faults);

}  // namespace launchcheck::mutants
