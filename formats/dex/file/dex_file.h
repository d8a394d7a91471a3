// The Dalvik executable format, versions 035 to 041. Numbers here are indexes into one file's
// tables.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "formats/dex/file/cursor.h"

namespace launchcheck::dex {

/// The `access_flags` that the analysis asks about.
enum class Access : std::uint32_t {
  is_private = 0x2,
  is_static = 0x8,
  is_final = 0x10,
  is_interface = 0x200,
  is_abstract = 0x400,
  is_synthetic = 0x1000,
  is_enum = 0x4000,
  is_constructor = 0x1'0000,
};

struct AccessFlags {
  std::uint32_t bits = 0;

  [[nodiscard]] bool has(Access flag) const {
    return (bits & static_cast<std::uint32_t>(flag)) != 0;
  }
};

/// A `field_id_item` or `method_id_item`.
struct MemberItem {
  std::uint32_t owner = 0;
  std::uint32_t type = 0;  ///< A field's type, or a method's prototype.
  std::uint32_t name = 0;
};

/// A static field's value before its class's initialiser runs.
struct InitialValue {
  enum class Kind : std::uint8_t { other, number, string, type };

  Kind kind = Kind::other;
  std::uint32_t value = 0;
};

struct EncodedMember {
  std::uint32_t index = 0;
  AccessFlags access;
  std::uint32_t code_offset = 0;  ///< Of a method; 0 if it is abstract or native.
  InitialValue initial;           ///< Of a static field.
};

struct ClassItem {
  std::uint32_t type = 0;
  AccessFlags access;
  std::optional<std::uint32_t> superclass;
  std::vector<std::uint32_t> interfaces;
  std::vector<EncodedMember> fields;
  std::vector<EncodedMember> methods;
};

/// Addresses count 16-bit code units.
struct TryItem {
  std::uint32_t start = 0;
  std::uint32_t end = 0;
  std::vector<std::uint32_t> handlers;
};

struct CodeItem {
  std::uint32_t registers = 0;
  std::uint32_t arguments = 0;  ///< They arrive in the last registers.
  std::uint32_t tries = 0;
  std::string_view instructions;
  std::size_t end_offset = 0;
};

/// A view of bytes that the caller keeps. Each call checks what it reads and throws `InputError`.
class DexFile {
 public:
  enum class Table : std::uint8_t { strings, types, prototypes, fields, methods, classes };
  /// Longer strings are cut here, which keeps the cost of reading one constant.
  static constexpr std::size_t kLongestString = 1024;

  /// The one file in `bytes`, or from version 041 all the files of that container.
  static std::vector<DexFile> open(std::string_view name, std::string_view bytes);

  [[nodiscard]] std::string_view name() const { return name_; }
  [[nodiscard]] std::uint32_t size(Table table) const;

  /// In modified UTF-8.
  [[nodiscard]] std::string_view string(std::uint32_t index) const;
  /// A descriptor, such as "Landroid/content/Intent;".
  [[nodiscard]] std::string_view type(std::uint32_t index) const;
  /// The return type, then the parameters' types.
  [[nodiscard]] std::vector<std::uint32_t> prototype(std::uint32_t index) const;
  [[nodiscard]] MemberItem member(Table table, std::uint32_t index) const;
  [[nodiscard]] ClassItem class_item(std::uint32_t index) const;
  [[nodiscard]] CodeItem code(std::uint32_t offset) const;
  [[nodiscard]] std::vector<TryItem> tries(const CodeItem& code) const;

  void check_index(Table table, std::uint32_t index) const;

 private:
  struct Extent {
    std::uint32_t size = 0;
    std::uint32_t offset = 0;
  };

  DexFile(std::string_view name, std::string_view bytes, std::size_t header_offset);
  void read_table_extents(Cursor& header);

  [[nodiscard]] Cursor at(std::uint64_t offset) const { return {name_, bytes_, offset}; }
  [[nodiscard]] Cursor item(Table table, std::uint32_t index) const;
  [[nodiscard]] std::vector<std::uint32_t> type_list(std::uint32_t offset) const;
  void read_members(Cursor& data, Table table, std::uint32_t count,
                    std::vector<EncodedMember>& members) const;

  std::string_view name_;
  std::string_view bytes_;  ///< The whole container, which is what offsets count from.
  std::vector<Extent> tables_;
  std::optional<std::size_t> next_header_;
};

}  // namespace launchcheck::dex
