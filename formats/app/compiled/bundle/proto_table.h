#pragma once

#include <memory>
#include <string>
#include <vector>

#include "formats/app/manifest/resources.h"

namespace launchcheck::app_input {

struct ProtoTable {
  std::string file;
  std::string bytes;  ///< A `ResourceTable`.
};

/// The resources of all of a bundle's modules. Throws `InputError`, as its `find` may.
std::unique_ptr<Resources> parse_proto_tables(std::vector<ProtoTable> tables);

}  // namespace launchcheck::app_input
