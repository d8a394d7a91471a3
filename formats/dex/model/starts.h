#pragma once

#include <vector>

#include "formats/dex/model/platform_call.h"

namespace launchcheck::dex {

/// The starts that a call of an API for which `starts_activity` holds makes: one for each intent.
std::vector<FoundStart> starts_of(Api api, const PlatformCall& call);

}  // namespace launchcheck::dex
