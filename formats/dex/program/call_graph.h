#pragma once

#include "formats/dex/program/program.h"

namespace launchcheck::dex {

/// Who calls the app's own methods.
struct CallGraph {
  Relation<CallId, MethodId> callers;
  Relation<MethodId, CallId> calls_to;  ///< Those that the analysis can follow.
  Relation<MethodId, CallId> possible_calls_to;

  void seal() {
    callers.seal();
    calls_to.seal();
    possible_calls_to.seal();
  }
};

}  // namespace launchcheck::dex
