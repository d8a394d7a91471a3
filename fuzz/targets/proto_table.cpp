#include "formats/app/compiled/bundle/proto_table.h"
#include "fuzz/harness/app_inputs.h"
#include "fuzz/harness/target.h"

namespace launchcheck::fuzz {

Target proto_table_target() {
  return {.run = [](std::string_view input) {
    look_up_resources(*app_input::parse_proto_tables({{"input", std::string(input)}}));
  }};
}

}  // namespace launchcheck::fuzz
