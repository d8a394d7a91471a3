#include "formats/app/gradle/script.h"
#include "formats/app/project/property_files.h"
#include "formats/app/project/variant.h"
#include "fuzz/harness/target.h"

namespace launchcheck::fuzz {

Target gradle_target() {
  return {.run = [](std::string_view input) {
    const gradle::ScriptFinder itself = [&](const std::string& path) {
      return std::optional<gradle::Script>({path, std::string(input)});
    };
    gradle::Variables variables;
    gradle::read_properties(input, variables);
    gradle::read_version_catalog(input, variables);
    for (const auto role : {gradle::ScriptRole::settings, gradle::ScriptRole::convention,
                            gradle::ScriptRole::build}) {
      const gradle::Build build =
          gradle::read_script({"build.gradle", std::string(input)}, role, variables, itself);
      if (!gradle::choose_variant(build, "", "com.example")) {
        throw Failure("no-default-variant", gradle::describe_variants(build));
      }
    }
  }};
}

}  // namespace launchcheck::fuzz
