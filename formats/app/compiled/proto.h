// The protocol buffers of an app bundle, as aapt2's Resources.proto defines them.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "formats/app/manifest/resources.h"
#include "formats/app/xml/element.h"

namespace launchcheck::app_input {

/// An `XmlNode`. Throws an `InputError` that names `file`.
Element parse_proto_xml(std::string_view bytes, const std::string& file);

struct ProtoTable {
  std::string file;
  std::string bytes;  ///< A `ResourceTable`.
};

/// The resources of all of a bundle's modules. Throws `InputError`, as its `find` may.
std::unique_ptr<Resources> parse_proto_tables(std::vector<ProtoTable> tables);

}  // namespace launchcheck::app_input
