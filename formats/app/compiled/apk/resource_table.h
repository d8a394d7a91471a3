#pragma once

#include <memory>
#include <string>

#include "formats/app/manifest/resources.h"

namespace launchcheck::app_input {

/// An APK's resources.arsc. Entries are decoded on demand, so `find`, like this function, throws an
/// `InputError` that names `file` if it meets damage.
std::unique_ptr<Resources> parse_resource_table(std::string bytes, const std::string& file);

}  // namespace launchcheck::app_input
