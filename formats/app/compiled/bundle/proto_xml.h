#pragma once

#include <string>
#include <string_view>

#include "formats/app/xml/element.h"

namespace launchcheck::app_input {

/// The form that XML has in an app bundle: an `XmlNode`. Throws an `InputError` that names `file`.
Element parse_proto_xml(std::string_view bytes, const std::string& file);

}  // namespace launchcheck::app_input
