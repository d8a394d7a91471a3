#include "formats/app/compiled/bundle/proto_item.h"

#include "formats/app/compiled/bundle/fields.h"

namespace launchcheck::app_input {

Value read_proto_item(const ProtoMessage& item) {
  if (const auto reference = item.find(pb::kItemReference)) {
    return Value::reference_to(reference->number(pb::kReferenceId));
  }
  for (const FieldNumber field : {pb::kItemString, pb::kItemRaw, pb::kItemStyled}) {
    if (const auto string = item.find(field)) return {std::string(string->text(pb::kFirst))};
  }
  const ProtoMessage primitive = item[pb::kItemPrimitive];
  if (primitive.find(pb::kPrimitiveNull)) return Value::reference_to(0);
  if (const auto truth = primitive.find_number(pb::kPrimitiveBoolean)) {
    return {*truth == 0 ? "false" : "true"};
  }
  for (const FieldNumber field : {pb::kPrimitiveDecimal, pb::kPrimitiveHex}) {
    if (const auto integer = primitive.find_number(field)) {
      return {std::to_string(static_cast<std::int32_t>(*integer))};
    }
  }
  return {};
}

}  // namespace launchcheck::app_input
