// The second stage of a start: resolve it, link its result, permit it, and take it to the gate.
#pragma once

#include "engine/start/call.h"

namespace launchcheck {

/// Android's `ActivityStarter.executeRequest`.
StartReply execute_request(System& sys, const StartCall& call);

/// The link by which the call's source awaits its result.
ResultLink request_result(System& sys, const StartCall& call);

}  // namespace launchcheck
