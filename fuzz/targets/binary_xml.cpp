#include "formats/app/compiled/apk/binary_xml.h"
#include "fuzz/harness/app_inputs.h"
#include "fuzz/harness/target.h"

namespace launchcheck::fuzz {

Target binary_xml_target() {
  return {.run = [](std::string_view input) {
    install_and_reparse(app_input::parse_binary_xml(input, "input"));
  }};
}

}  // namespace launchcheck::fuzz
