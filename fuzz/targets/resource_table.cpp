#include "formats/app/compiled/apk/resource_table.h"
#include "fuzz/harness/app_inputs.h"
#include "fuzz/harness/target.h"

namespace launchcheck::fuzz {

Target resource_table_target() {
  return {.run = [](std::string_view input) {
    look_up_resources(*app_input::parse_resource_table(std::string(input), "input"));
  }};
}

}  // namespace launchcheck::fuzz
