#include "formats/dex/file/dex_file.h"

#include <fmt/core.h>

#include <array>
#include <cstdlib>
#include <span>

#include "formats/dex/file/checksum.h"
#include "formats/text/input_error.h"

namespace launchcheck::dex {
namespace {

constexpr int kOldestVersion = 35;
constexpr int kContainerVersion = 41;
constexpr std::uint32_t kHeaderSize = 0x70;
constexpr std::uint32_t kContainerHeaderSize = 0x78;
constexpr std::size_t kSignatureSize = 20;
constexpr std::uint32_t kEndianConstant = 0x1234'5678;
constexpr std::uint32_t kNoIndex = 0xffff'ffff;
/// No method has more parameters, and no real class as many interfaces or catch clauses.
constexpr std::uint32_t kLongestList = 255;

struct TableLayout {
  std::string_view item_name;
  std::uint64_t item_size;
};
constexpr std::array<TableLayout, 6> kTableLayouts{
    {{"string", 4}, {"type", 4}, {"prototype", 12}, {"field", 8}, {"method", 8}, {"class", 32}}};

int read_version(Cursor& header) {
  const std::string_view magic = header.take(8);
  const std::string_view digits = magic.substr(4, 3);
  if (!magic.starts_with("dex\n") || magic.back() != '\0' ||
      digits.find_first_not_of("0123456789") != std::string_view::npos) {
    header.fail("it does not start with a DEX header");
  }
  return std::stoi(std::string(digits));
}

/// Reads an `encoded_array_item`, up to its first nested array or annotation.
void read_initial_values(Cursor values, std::span<EncodedMember> fields) {
  enum ValueType : std::uint8_t {
    byte = 0x00,
    short_int = 0x02,
    integer = 0x04,
    string = 0x17,
    type = 0x18,
    array = 0x1c,
    annotation = 0x1d,
    null = 0x1e,
    boolean = 0x1f,
  };
  using Kind = InitialValue::Kind;
  const std::uint32_t count = values.uleb128();
  if (count > fields.size()) values.fail("a class has more static values than static fields");
  for (EncodedMember& field : fields.first(count)) {
    const std::uint32_t tag = values.u8();
    const std::uint32_t kind = tag & 0x1f;
    const std::size_t size = (tag >> 5) + 1;
    if (kind == array || kind == annotation) return;
    if (kind == null || kind == boolean) {
      field.initial = {Kind::number, tag >> 5};
    } else if (size <= 4 && (kind == byte || kind == short_int || kind == integer)) {
      const std::int32_t number = Cursor::sign_extend(values.number(size), 8 * size);
      field.initial = {Kind::number, static_cast<std::uint32_t>(number)};
    } else if (size <= 4 && (kind == string || kind == type)) {
      field.initial = {kind == string ? Kind::string : Kind::type, values.number(size)};
    } else {
      values.skip(size);
    }
  }
}

std::vector<std::uint32_t> read_handlers(Cursor list) {
  const std::int64_t size = list.sleb128();
  if (std::abs(size) > kLongestList) list.fail("a try block has more than 255 handlers");
  std::vector<std::uint32_t> addresses;
  for (std::int64_t i = 0; i < std::abs(size); ++i) {
    list.uleb128();  // The exception's type.
    addresses.push_back(list.uleb128());
  }
  const bool catches_all = size <= 0;
  if (catches_all) addresses.push_back(list.uleb128());
  return addresses;
}

}  // namespace

void damaged(std::string_view file, const std::string& cause) {
  throw InputError({.file = std::string(file)}, "damaged DEX: " + cause);
}

std::vector<DexFile> DexFile::open(std::string_view name, std::string_view bytes) {
  std::vector<DexFile> files;
  for (std::optional<std::size_t> offset = 0; offset; offset = files.back().next_header_) {
    files.push_back(DexFile(name, bytes, *offset));
  }
  return files;
}

DexFile::DexFile(std::string_view name, std::string_view bytes, std::size_t header_offset)
    : name_(name), bytes_(bytes) {
  Cursor header = at(header_offset);
  const std::size_t available = header.remaining();
  if (available < kHeaderSize) header.fail("it is shorter than a DEX header");
  const int version = read_version(header);
  if (version < kOldestVersion || version > kContainerVersion) {
    throw InputError({.file = std::string(name)},
                     fmt::format("DEX version {:03} is not supported (035 to 041 are)", version));
  }
  const bool in_container = version == kContainerVersion;
  const std::uint32_t checksum = header.u32();
  header.skip(kSignatureSize);
  const std::uint32_t file_size = header.u32();
  const std::uint32_t header_size = header.u32();
  if (header.u32() != kEndianConstant) header.fail("it is not little-endian");
  if (header_size < (in_container ? kContainerHeaderSize : kHeaderSize) ||
      header_size > file_size) {
    header.fail("its header has the wrong size");
  }
  if (file_size > available) {
    header.fail(fmt::format("it is cut short, at {} of {} bytes", available, file_size));
  }
  if (checksum != checksum_of(bytes.substr(header_offset, file_size))) {
    header.fail("its checksum does not match its contents");
  }
  header.skip(12);  // The link section and the map.
  read_table_extents(header);
  if (!in_container) return;
  header.skip(8);  // The data section.
  if (header.u32() != bytes.size() || header.u32() != header_offset) {
    header.fail("its header disagrees with its container");
  }
  if (file_size < available) next_header_ = header_offset + file_size;
}

void DexFile::read_table_extents(Cursor& header) {
  for (const TableLayout& layout : kTableLayouts) {
    const Extent table{.size = header.u32(), .offset = header.u32()};
    if (table.offset + (table.size * layout.item_size) > bytes_.size()) {
      header.fail(fmt::format("its {} table reaches past its end", layout.item_name));
    }
    tables_.push_back(table);
  }
}

std::uint32_t DexFile::size(Table table) const {
  return tables_[static_cast<std::size_t>(table)].size;
}

void DexFile::check_index(Table table, std::uint32_t index) const {
  if (index < size(table)) return;
  damaged(name_, fmt::format("it refers to {} {} and has only {}",
                             kTableLayouts[static_cast<std::size_t>(table)].item_name, index,
                             size(table)));
}

Cursor DexFile::item(Table table, std::uint32_t index) const {
  check_index(table, index);
  const auto position = static_cast<std::size_t>(table);
  return at(tables_[position].offset + (index * kTableLayouts[position].item_size));
}

std::string_view DexFile::string(std::uint32_t index) const {
  Cursor data = at(item(Table::strings, index).u32());
  data.uleb128();  // The length in UTF-16.
  const std::string_view text = bytes_.substr(data.offset(), kLongestString);
  const std::size_t end = text.find('\0');
  if (end == std::string_view::npos && text.size() < kLongestString) {
    data.fail("a string has no end");
  }
  return text.substr(0, end);
}

std::string_view DexFile::type(std::uint32_t index) const {
  return string(item(Table::types, index).u32());
}

std::vector<std::uint32_t> DexFile::type_list(std::uint32_t offset) const {
  if (offset == 0) return {};
  Cursor list = at(offset);
  const std::uint32_t count = list.u32();
  if (count > kLongestList) list.fail("a list has more than 255 types");
  std::vector<std::uint32_t> types(count);
  for (std::uint32_t& type : types) type = list.u16();
  return types;
}

std::vector<std::uint32_t> DexFile::prototype(std::uint32_t index) const {
  Cursor fields = item(Table::prototypes, index);
  fields.skip(4);  // The short form.
  const std::uint32_t return_type = fields.u32();
  std::vector<std::uint32_t> types = type_list(fields.u32());
  types.insert(types.begin(), return_type);
  return types;
}

MemberItem DexFile::member(Table table, std::uint32_t index) const {
  Cursor fields = item(table, index);
  return {.owner = fields.u16(), .type = fields.u16(), .name = fields.u32()};
}

void DexFile::read_members(Cursor& data, Table table, std::uint32_t count,
                           std::vector<EncodedMember>& members) const {
  std::uint32_t index = 0;
  for (std::uint32_t i = 0; i < count; ++i) {
    index += data.uleb128();
    check_index(table, index);
    EncodedMember member{.index = index, .access = {data.uleb128()}};
    if (table == Table::methods) member.code_offset = data.uleb128();
    members.push_back(member);
  }
}

ClassItem DexFile::class_item(std::uint32_t index) const {
  Cursor fields = item(Table::classes, index);
  ClassItem result{.type = fields.u32(), .access = {fields.u32()}};
  if (const std::uint32_t superclass = fields.u32(); superclass != kNoIndex) {
    result.superclass = superclass;
  }
  result.interfaces = type_list(fields.u32());
  fields.skip(8);  // The source file and the annotations.
  const std::uint32_t data_offset = fields.u32();
  const std::uint32_t values_offset = fields.u32();
  if (data_offset == 0) return result;

  Cursor data = at(data_offset);
  const std::uint32_t static_fields = data.uleb128();
  const std::uint32_t instance_fields = data.uleb128();
  const std::uint32_t direct_methods = data.uleb128();
  const std::uint32_t virtual_methods = data.uleb128();
  read_members(data, Table::fields, static_fields, result.fields);
  if (values_offset != 0) read_initial_values(at(values_offset), result.fields);
  read_members(data, Table::fields, instance_fields, result.fields);
  read_members(data, Table::methods, direct_methods, result.methods);
  read_members(data, Table::methods, virtual_methods, result.methods);
  return result;
}

CodeItem DexFile::code(std::uint32_t offset) const {
  Cursor fields = at(offset);
  CodeItem result{.registers = fields.u16(), .arguments = fields.u16()};
  if (result.arguments > result.registers) fields.fail("a method has too few registers");
  fields.skip(2);  // The size of outgoing arguments.
  result.tries = fields.u16();
  fields.skip(4);  // The debug information.
  result.instructions = fields.take(std::uint64_t{2} * fields.u32());
  result.end_offset = fields.offset();
  return result;
}

std::vector<TryItem> DexFile::tries(const CodeItem& code) const {
  const std::size_t padding = code.instructions.size() % 4;
  const std::uint64_t handlers_offset = code.end_offset + padding + (std::uint64_t{8} * code.tries);
  std::vector<TryItem> result;
  if (code.tries == 0) return result;
  Cursor fields = at(code.end_offset + padding);
  for (std::uint32_t i = 0; i < code.tries; ++i) {
    const std::uint32_t start = fields.u32();
    const std::uint32_t end = start + fields.u16();
    if (!result.empty() && start < result.back().end) fields.fail("two try blocks overlap");
    if (end < start) fields.fail("a try block ends before it starts");
    result.push_back({start, end, read_handlers(at(handlers_offset + fields.u16()))});
  }
  return result;
}

}  // namespace launchcheck::dex
