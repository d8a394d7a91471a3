#include "formats/report/version.h"

#include "version_number.h"

namespace launchcheck {

std::string_view product_version() { return kVersionNumber; }

}  // namespace launchcheck
