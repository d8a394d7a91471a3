// Recognises Jetpack's own starts once R8 has renamed it, so that they are not taken for the app's.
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

/// Marks as plumbing AppCompatActivity's handling of the Up button.
void mark_up_buttons(const Program& program, const CallGraph& graph, Survey& survey);

}  // namespace launchcheck::dex
