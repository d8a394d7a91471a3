#include "fuzz/harness/app_inputs.h"

#include <utility>

#include "formats/app/manifest/installer.h"
#include "formats/scenario/parser.h"
#include "formats/scenario/printer.h"
#include "fuzz/harness/target.h"

namespace launchcheck::fuzz {

void install_and_reparse(app_input::Element manifest) {
  Declarations declared;
  Notices notices;
  app_input::install_manifest({.manifest = std::move(manifest)}, {}, declared, notices);
  try {
    parse_scenarios(print_declarations(declared), "import", {.reads_manifests = false});
  } catch (const InputError& error) {
    throw Failure("import-does-not-parse", error.what());
  }
}

void look_up_resources(app_input::Resources& resources) {
  constexpr std::uint32_t kAppPackage = 0x7f000000;
  constexpr std::uint32_t kFew = 6;
  for (std::uint32_t type = 1; type < kFew; ++type) {
    for (std::uint32_t entry = 0; entry < kFew; ++entry) {
      resources.find(app_input::Value::reference_to(kAppPackage | (type << 16U) | entry).text);
    }
  }
}

}  // namespace launchcheck::fuzz
