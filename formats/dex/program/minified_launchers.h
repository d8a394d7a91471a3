#pragma once

#include <set>
#include <vector>

#include "formats/dex/program/call_graph.h"
#include "formats/dex/program/survey.h"

namespace launchcheck::dex {

/// Finds `ActivityResultLauncher` under any name: it is whatever hands its input to one of the
/// `registries`' methods. Makes calls of it `Api::launch`, and returns the methods that have one.
std::vector<MethodId> mark_minified_launchers(const Program& program, const CallGraph& graph,
                                              const std::set<MethodId>& registries, Survey& survey);

}  // namespace launchcheck::dex
