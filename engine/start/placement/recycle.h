// Android has had two algorithms for the middle of a start. They share their parts (reuse.h and
// place.h) but not their order, so each is written out by itself.
#pragma once

#include "engine/start/starter.h"

namespace launchcheck {

/// The older one: flags and launch modes act on a task that the lookup found; only then is the
/// activity given a new task, its source's, or inTask, each with rules of its own.
StartReply reuse_task_or_place(System& sys, Starter& start);

/// `Rule::unified_recycle`: one target task is fixed first, and everything acts on that.
StartReply recycle_target_task(System& sys, Starter& start);

}  // namespace launchcheck
