#pragma once

#include <map>
#include <string>

#include "formats/app/xml/element.h"

namespace launchcheck::app_input {

using Placeholders = std::map<std::string, std::string>;

/// A manifest in text, with its values as written. Throws `InputError`.
Element parse_source_manifest(std::string bytes, const std::string& file);

/// Does to the values what a build does: fills in the `${placeholders}` that are known, and then
/// reads references and escapes. Throws `InputError` if they expand past the limit.
void compile_values(Element& manifest, const Placeholders& placeholders);

}  // namespace launchcheck::app_input
