#include "formats/app/compiled/bundle/proto_message.h"

#include <protozero/pbf_reader.hpp>

namespace launchcheck::app_input {
namespace {

using protozero::pbf_reader;
using protozero::pbf_wire_type;

/// `consume` must read or skip the current field.
void scan_fields(std::string_view bytes, const Origin& file, const auto& consume) {
  if (bytes.empty()) return;
  try {
    pbf_reader reader(bytes.data(), bytes.size());
    while (reader.next()) consume(FieldNumber{reader.tag()}, reader);
  } catch (const protozero::exception&) {
    throw file.error("damaged: not a whole protocol buffer");
  }
}

}  // namespace

void ProtoMessage::for_each(FieldNumber field,
                            const std::function<void(const ProtoMessage&)>& visit) const {
  scan_fields(bytes_, *file_, [&](FieldNumber next, pbf_reader& reader) {
    if (next != field || reader.wire_type() != pbf_wire_type::length_delimited) {
      return reader.skip();
    }
    const protozero::data_view view = reader.get_view();
    return visit(ProtoMessage({view.data(), view.size()}, *file_));
  });
}

std::optional<ProtoMessage> ProtoMessage::find(FieldNumber field) const {
  std::optional<ProtoMessage> last;
  for_each(field, [&](const ProtoMessage& found) { last = found; });
  return last;
}

std::optional<std::uint32_t> ProtoMessage::find_number(FieldNumber field) const {
  std::optional<std::uint32_t> last;
  scan_fields(bytes_, *file_, [&](FieldNumber next, pbf_reader& reader) {
    if (next == field && reader.wire_type() == pbf_wire_type::varint) {
      last = reader.get_uint32();
    } else {
      reader.skip();
    }
  });
  return last;
}

bool ProtoMessage::has_only(FieldNumber field) const {
  bool only = true;
  scan_fields(bytes_, *file_, [&](FieldNumber next, pbf_reader& reader) {
    only = only && next == field;
    reader.skip();
  });
  return only;
}

}  // namespace launchcheck::app_input
