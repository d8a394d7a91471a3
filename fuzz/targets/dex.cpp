#include <string>
#include <utility>

#include "formats/dex/file/checksum.h"
#include "formats/dex/routes.h"
#include "fuzz/harness/target.h"

namespace launchcheck::fuzz {
namespace {

/// Reads the input as the code of an app with the activities of the seeds, which are assembled from
/// formats/dex/testing/smali.
void extract_from_dex(std::string_view input) {
  Declarations declared;
  Catalog& catalog = declared.catalog;
  AppCode code{.app = catalog.add(AppInfo{.package = catalog.names.intern("app")})};
  for (const std::string name :
       {"A",      "B",      "Names",  "Actions", "Branches", "Switches", "Catches",  "Several",
        "Stacks", "Kotlin", "Stored", "Builds",  "Menu",     "Recurses", "Lambdas",  "Phone",
        "Tablet", "First",  "Wraps",  "Layout",  "Left",     "Launches", "Contracts"}) {
    code.activities["app." + name] =
        catalog.add(ActivityInfo{.app = code.app, .name = catalog.names.intern(name)});
  }
  std::string bytes(input);
  dex::repair_checksum(bytes);
  code.files.push_back({"classes.dex", std::move(bytes)});
  extract_routes(code, declared);
}

}  // namespace

Target dex_target() { return {.run = extract_from_dex}; }

}  // namespace launchcheck::fuzz
