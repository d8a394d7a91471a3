#pragma once

#include <memory>
#include <string>
#include <vector>

#include "formats/app/manifest/resources.h"
#include "formats/app/xml/element.h"
#include "formats/dex/routes.h"

namespace launchcheck::app_input {

/// An app as a device would receive it, whichever form it came in.
struct AppFiles {
  Element manifest;  ///< Merged. Its `package` is the application id.
  std::unique_ptr<Resources> resources = std::make_unique<Resources>();
  std::vector<DexInput> code;
  std::string code_damage;  ///< Why `code` is empty, if the app has some.
  /// A built manifest without `<uses-sdk>` means level 1. In a source, it means that we do not
  /// know.
  bool is_built = false;
};

}  // namespace launchcheck::app_input
