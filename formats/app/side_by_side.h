#pragma once

#include <string>

#include "properties/scenario.h"

namespace launchcheck::app_input {

/// Installs the apps and routes of `other`, which came from `file`, beside those of `declared`.
/// Throws `InputError` if a package is in both.
void install_beside(const Declarations& other, const std::string& file, Declarations& declared);

}  // namespace launchcheck::app_input
