// The field numbers of aapt2's Resources.proto and Configuration.proto, grouped by message.
#pragma once

#include "formats/app/compiled/bundle/proto_message.h"

namespace launchcheck::app_input::pb {

inline constexpr FieldNumber kNodeElement{1}, kNodeSource{3};
inline constexpr FieldNumber kElementName{3}, kElementAttribute{4}, kElementChild{5};
inline constexpr FieldNumber kAttributeUri{1}, kAttributeName{2}, kAttributeValue{3},
    kAttributeId{5}, kAttributeItem{6};

inline constexpr FieldNumber kItemReference{1}, kItemString{2}, kItemRaw{3}, kItemStyled{4},
    kItemPrimitive{7};
inline constexpr FieldNumber kReferenceId{2};
inline constexpr FieldNumber kPrimitiveNull{1}, kPrimitiveDecimal{6}, kPrimitiveHex{7},
    kPrimitiveBoolean{8};

inline constexpr FieldNumber kTablePackage{2};
inline constexpr FieldNumber kPackageType{3};
inline constexpr FieldNumber kTypeEntry{3};
inline constexpr FieldNumber kEntryValue{6};
inline constexpr FieldNumber kConfiguration{1}, kConfiguredValue{2};
inline constexpr FieldNumber kConfigurationLevel{24};
inline constexpr FieldNumber kValueItem{4}, kValueCompound{5};
inline constexpr FieldNumber kCompoundStyle{2};
inline constexpr FieldNumber kStyleParent{1}, kStyleEntry{3};
inline constexpr FieldNumber kStyleKey{3}, kStyleItem{4};

/// The id of a package, type or entry, and the one field of a wrapped id, string or line.
inline constexpr FieldNumber kFirst{1};

}  // namespace launchcheck::app_input::pb
