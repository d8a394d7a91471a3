#pragma once

#include <string>

#include "formats/app/xml/element.h"

namespace launchcheck::app_input {

struct TextXml {
  Element root;  ///< Its values are as written: `Value::compile` has not seen them.
  bool declares_entities = false;  ///< They are never expanded, so `&name;` stays as it is.
};

/// Takes any encoding that a byte order mark or the XML declaration names. Throws `InputError`.
TextXml parse_text_xml(std::string bytes, const std::string& file);

}  // namespace launchcheck::app_input
