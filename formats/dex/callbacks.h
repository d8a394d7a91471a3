// Where the platform, or code that is not followed, enters an app's classes.
#pragma once

#include <vector>

#include "formats/dex/program/survey.h"

namespace launchcheck::dex {

/// The methods, own or inherited, that lead to a start and that others can call on an instance.
std::vector<MethodId> entry_points(const Program& program, const Survey& survey, ClassId type);

/// Whether a layout, a navigation graph or reflection may create it with no trace in the code.
bool can_be_inflated(const Program& program, const Survey& survey, ClassId type);

/// Whether it inherits from a type whose callers are out of sight, other than Object.
bool extends_platform(const Program& program, ClassId type);

/// Whether it keeps an instance of itself, made on first use, which all activities then share.
bool is_lazy_singleton(const Program& program, const Survey& survey, ClassId type);

bool overrides_something(const Program& program, MethodId method);

/// The nearest activity class around it, or the one that it binds, by its name. None if there is
/// none.
ClassId enclosing_activity(const Program& program, const Survey& survey, ClassId type);

}  // namespace launchcheck::dex
