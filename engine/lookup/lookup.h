#pragma once

#include "engine/lookup/query.h"
#include "engine/state/system.h"

namespace launchcheck {

/// The task that a NEW_TASK start reuses. Android's `findTask`.
TaskMatch find_task(const System& sys, const LookupQuery& query, Lookup lookup);

/// The frontmost running instance of the query's activity. Android's `findActivity`.
ActivityId find_activity(const System& sys, const LookupQuery& query, Lookup lookup);

/// The query for starting `activity`.
LookupQuery query_for(const ActivityRecord& activity, DisplayId preferred_display);

}  // namespace launchcheck
