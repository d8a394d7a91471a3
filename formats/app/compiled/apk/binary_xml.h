#pragma once

#include <string>
#include <string_view>

#include "formats/app/xml/element.h"

namespace launchcheck::app_input {

bool is_binary_xml(std::string_view bytes);

/// The form that XML has in an APK. Throws an `InputError` that names `file`.
Element parse_binary_xml(std::string_view bytes, const std::string& file);

}  // namespace launchcheck::app_input
