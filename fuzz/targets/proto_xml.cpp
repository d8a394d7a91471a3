#include "formats/app/compiled/bundle/proto_xml.h"
#include "fuzz/harness/app_inputs.h"
#include "fuzz/harness/target.h"

namespace launchcheck::fuzz {

Target proto_xml_target() {
  return {.run = [](std::string_view input) {
    install_and_reparse(app_input::parse_proto_xml(input, "input"));
  }};
}

}  // namespace launchcheck::fuzz
