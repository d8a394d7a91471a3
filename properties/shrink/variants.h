// The values that the shrinker tries in place of a step, an activity or an app.
#pragma once

#include <vector>

#include "engine/packages/catalog.h"
#include "engine/step.h"

namespace launchcheck {

// Each of these is one change nearer the default, so repeating them comes to an end.

std::vector<Step> plainer_steps(const Step& step);
/// An alias keeps the attributes that it has from its target.
std::vector<ActivityInfo> plainer_activities(const ActivityInfo& activity, const Catalog& catalog);
std::vector<AppInfo> plainer_apps(const AppInfo& app);

// These are no plainer, but may do the work of a step that is dropped.

std::vector<Step> rewritten_steps(const Step& step, const Step& dropped, const Catalog& catalog);
std::vector<ActivityInfo> rewritten_activities(const ActivityInfo& activity,
                                               const Catalog& catalog);

}  // namespace launchcheck
