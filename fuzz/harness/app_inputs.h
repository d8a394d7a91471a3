// What the targets for manifests and resource tables do with whatever their parser accepts.
#pragma once

#include "formats/app/app_files.h"

namespace launchcheck::fuzz {

/// Installs the manifest, and requires that its printed declarations parse again.
void install_and_reparse(app_input::Element manifest);

/// Asks for the first few entries of the first few types.
void look_up_resources(app_input::Resources& resources);

}  // namespace launchcheck::fuzz
