#pragma once

#include "formats/app/compiled/bundle/proto_message.h"
#include "formats/app/xml/element.h"

namespace launchcheck::app_input {

/// An `Item`, which is how attributes and resources alike hold a value. Empty for the kinds that no
/// launch depends on, such as colours.
Value read_proto_item(const ProtoMessage& item);

}  // namespace launchcheck::app_input
