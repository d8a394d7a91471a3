// Mutations of a scenario's declarations. None changes an id, so the steps keep their meaning.
#pragma once

#include "properties/generator/choices.h"
#include "properties/scenario.h"

namespace launchcheck::fuzz {

/// An activity or alias that is not the platform's. `catalog` must have one.
ComponentId any_declared(ChoiceSource& choices, const Catalog& catalog);

/// Changes one attribute of an activity, an app or the device.
void change_attribute(ChoiceSource& choices, Declarations& declared);

/// Adds an app, an activity, an alias or a filter, unless there are plenty already.
void add_declaration(ChoiceSource& choices, Catalog& catalog);

}  // namespace launchcheck::fuzz
