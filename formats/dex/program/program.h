// All of an app's DEX files as one set of classes, with references between them resolved.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "engine/base/id.h"
#include "formats/dex/file/dex_file.h"
#include "formats/dex/program/relation.h"

namespace launchcheck::dex {

using ClassId = Id<struct DexClassTag>;  ///< Any type, whether the app defines it or not.
using MethodId = Id<struct DexMethodTag>;
using FieldId = Id<struct DexFieldTag>;
using CallId = Id<struct DexCallTag>;  ///< A method as an instruction names it.
using NameId = Id<struct DexNameTag>;
using PrototypeId = Id<struct DexPrototypeTag>;

struct Signature {
  NameId name;
  PrototypeId prototype;

  friend auto operator<=>(const Signature&, const Signature&) = default;
};

struct Prototype {
  ClassId result;
  std::vector<ClassId> parameters;

  friend auto operator<=>(const Prototype&, const Prototype&) = default;
};

enum class Source : std::uint8_t {
  platform,  ///< Not in these files.
  jetpack,   ///< AndroidX or the support library, under its own name. Modelled, and never read.
  app,       ///< All else, other libraries and minified Jetpack included.
};

struct Class {
  std::string_view descriptor;
  Source source = Source::platform;
  AccessFlags access;
  ClassId superclass;
  /// Every class and interface above it, nearest superclass first and interfaces last.
  std::vector<ClassId> ancestors;
  std::uint32_t first_method = 0;
  std::uint32_t method_count = 0;
  std::uint32_t first_field = 0;
  std::uint32_t field_count = 0;
};

struct Method {
  Signature signature;
  ClassId owner;
  AccessFlags access;
  std::uint32_t file = 0;
  std::uint32_t code_offset = 0;

  [[nodiscard]] bool is_virtual() const {
    return !access.has(Access::is_static) && !access.has(Access::is_private) &&
           !access.has(Access::is_constructor);
  }
};

struct Field {
  NameId name;
  ClassId type;
  ClassId owner;
  AccessFlags access;
  std::uint32_t file = 0;
  InitialValue initial;
};

struct Call {
  Signature signature;
  ClassId owner;
  /// The declaration that `owner` has or inherits, unless that is the platform's.
  MethodId method;
};

struct FieldUse {
  ClassId type;
  FieldId field;  ///< None for a field of the platform.
};

/// One file, and what its indexes stand for.
struct LinkedFile {
  DexFile dex;
  std::vector<ClassId> types;
  std::vector<FieldUse> fields;
  std::uint32_t first_call = 0;

  [[nodiscard]] CallId call(std::uint32_t index) const { return CallId(first_call + index); }
};

struct Program {
  const Class& operator[](ClassId id) const { return classes[id.index()]; }
  const Method& operator[](MethodId id) const { return methods[id.index()]; }
  const Field& operator[](FieldId id) const { return fields[id.index()]; }
  const Call& operator[](CallId id) const { return calls[id.index()]; }
  const Prototype& operator[](PrototypeId id) const { return prototypes[id.index()]; }
  std::string_view operator[](NameId id) const { return names[id.index()]; }

  /// None if no file mentions it.
  [[nodiscard]] ClassId find_class(std::string_view descriptor) const;
  [[nodiscard]] bool is_a(ClassId type, ClassId ancestor) const;
  /// The descriptor of the nearest class, from `type` up, that belongs to the platform.
  [[nodiscard]] std::string_view platform_base(ClassId type) const;

  [[nodiscard]] std::vector<MethodId> methods_of(ClassId type) const;
  [[nodiscard]] MethodId declared_method(ClassId type, Signature signature) const;
  /// The method that an object of exactly this class runs.
  [[nodiscard]] MethodId find_method(ClassId type, Signature signature) const;
  /// None unless the app defines one.
  [[nodiscard]] MethodId default_constructor(ClassId type) const;
  [[nodiscard]] bool is_app_code(MethodId id) const;
  [[nodiscard]] std::string_view name_of(MethodId id) const {
    return (*this)[(*this)[id].signature.name];
  }
  [[nodiscard]] const LinkedFile& file_of(MethodId id) const { return files[(*this)[id].file]; }
  [[nodiscard]] CodeItem code_of(MethodId id) const {
    return file_of(id).dex.code((*this)[id].code_offset);
  }

  std::vector<LinkedFile> files;
  std::vector<Class> classes;
  std::vector<Method> methods;  ///< Each class's are together, sorted by signature.
  std::vector<Field> fields;    ///< Likewise, by name and type.
  std::vector<Call> calls;
  std::vector<Prototype> prototypes;
  std::vector<std::string_view> names;
  std::unordered_map<std::string_view, ClassId> class_ids;
  Relation<MethodId, MethodId> overriders;  ///< At any depth, by app code.
};

/// `size` is that of all the files, in bytes. Throws `InputError` if one is damaged.
Program link(const std::vector<DexFile>& files, std::size_t size);

/// "com.example.Main" for "Lcom/example/Main;", and back.
std::string java_name(std::string_view descriptor);
std::string descriptor_of(std::string_view java_name);

}  // namespace launchcheck::dex
