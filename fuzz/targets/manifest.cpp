#include "formats/app/manifest/merger.h"
#include "formats/app/source/source_manifest.h"
#include "fuzz/harness/app_inputs.h"
#include "fuzz/harness/target.h"

namespace launchcheck::fuzz {

Target manifest_target() {
  return {.run = [](std::string_view input) {
    app_input::Element manifest = app_input::parse_source_manifest(std::string(input), "input");
    app_input::compile_values(manifest, {{"applicationId", "com.example"}});
    app_input::qualify_class_names(manifest, "com.example");
    // As its own library, it meets every marker that it has.
    install_and_reparse(app_input::merge_manifests({manifest, manifest}));
  }};
}

}  // namespace launchcheck::fuzz
