#include <algorithm>
#include <array>
#include <map>
#include <tuple>
#include <utility>

#include "formats/dex/program/program.h"

namespace launchcheck::dex {
namespace {

using Table = DexFile::Table;

constexpr std::size_t kMostAncestors = 256;
/// R8 gives classes names of up to this many letters.
constexpr std::size_t kLongestMinifiedName = 3;
constexpr std::size_t kLongestMinifiedMethod = 2;
constexpr auto kStartingPackages = std::to_array<std::string_view>(
    {"Landroidx/fragment/app/", "Landroidx/activity/", "Landroid/support/v4/app/"});

/// R8 gives a class into which it has merged others a synthetic int field to tell them apart.
bool is_merged(const DexFile& file, const ClassItem& item) {
  return std::ranges::any_of(item.fields, [&](const EncodedMember& field) {
    return field.access.has(Access::is_synthetic) && !field.access.has(Access::is_static) &&
           file.type(file.member(Table::fields, field.index).type) == "I";
  });
}

/// Whether R8 has kept the name of a class that passes starts on, as it does for Fragment, but not
/// the names of its methods, by which they would be modelled.
bool hides_its_starts(const DexFile& file, const ClassItem& item) {
  const auto is_in = [&](std::string_view package) {
    return file.type(item.type).starts_with(package);
  };
  return std::ranges::any_of(kStartingPackages, is_in) &&
         std::ranges::any_of(item.methods, [&](const EncodedMember& method) {
           return file.string(file.member(Table::methods, method.index).name).size() <=
                  kLongestMinifiedMethod;
         });
}

/// R8 may have put the app's lambdas and listeners into any synthetic or renamed class.
bool is_jetpack(const DexFile& file, const ClassItem& item) {
  const std::string_view descriptor = file.type(item.type);
  if (!descriptor.starts_with("Landroidx/") && !descriptor.starts_with("Landroid/support/")) {
    return false;
  }
  if (item.access.has(Access::is_synthetic) || is_merged(file, item) ||
      hides_its_starts(file, item)) {
    return false;
  }
  const std::string_view name = descriptor.substr(descriptor.rfind('/') + 1);
  // A renamed class has to be read to see what it does, but AppCompat's pass no start on.
  return name.find_first_of("$;") > kLongestMinifiedName ||
         descriptor.starts_with("Landroidx/appcompat/") ||
         descriptor.starts_with("Landroid/support/v7/");
}

auto field_order(const Field& field) { return std::pair(field.name, field.type); }

class Linker {
 public:
  explicit Linker(std::size_t size) : allowance_(size) {}

  Program run(const std::vector<DexFile>& files) && {
    for (const DexFile& file : files) load(file);
    for (std::size_t i = 0; i < program_.classes.size(); ++i) list_ancestors(ClassId(i));
    for (Call& call : program_.calls) {
      call.method = program_.find_method(call.owner, call.signature);
    }
    for (LinkedFile& file : program_.files) resolve_fields(file);
    list_overriders();
    return std::move(program_);
  }

 private:
  /// Each item takes at least a byte, unless items overlap to make a small file look huge.
  void count_items(const DexFile& file, std::size_t items) {
    if (items > allowance_) damaged(file.name(), "its items overlap");
    allowance_ -= items;
  }

  ClassId intern_class(std::string_view descriptor) {
    const auto [entry, added] = program_.class_ids.try_emplace(descriptor, program_.classes.size());
    if (added) program_.classes.push_back({.descriptor = descriptor});
    return entry->second;
  }

  NameId intern_name(std::string_view name) {
    const auto [entry, added] = name_ids_.try_emplace(name, program_.names.size());
    if (added) program_.names.push_back(name);
    return entry->second;
  }

  static ClassId type_at(const LinkedFile& file, std::uint32_t index) {
    file.dex.check_index(Table::types, index);
    return file.types[index];
  }

  PrototypeId intern_prototype(const LinkedFile& file, std::uint32_t index) {
    const std::vector<std::uint32_t> types = file.dex.prototype(index);
    count_items(file.dex, types.size());
    Prototype prototype{.result = type_at(file, types.front())};
    for (const std::uint32_t type : std::span(types).subspan(1)) {
      prototype.parameters.push_back(type_at(file, type));
    }
    const auto [entry, added] = prototype_ids_.try_emplace(prototype, program_.prototypes.size());
    if (added) program_.prototypes.push_back(std::move(prototype));
    return entry->second;
  }

  void load(const DexFile& dex) {
    for (const Table table : {Table::types, Table::fields, Table::methods, Table::classes}) {
      count_items(dex, dex.size(table));
    }
    LinkedFile& file = program_.files.emplace_back(
        LinkedFile{.dex = dex, .first_call = static_cast<std::uint32_t>(program_.calls.size())});
    for (std::uint32_t i = 0; i < dex.size(Table::types); ++i) {
      file.types.push_back(intern_class(dex.type(i)));
    }
    std::vector<PrototypeId> prototypes;
    prototypes.reserve(dex.size(Table::prototypes));
    for (std::uint32_t i = 0; i < dex.size(Table::prototypes); ++i) {
      prototypes.push_back(intern_prototype(file, i));
    }
    for (std::uint32_t i = 0; i < dex.size(Table::methods); ++i) {
      const MemberItem item = dex.member(Table::methods, i);
      dex.check_index(Table::prototypes, item.type);
      program_.calls.push_back(
          {.signature = {intern_name(dex.string(item.name)), prototypes[item.type]},
           .owner = type_at(file, item.owner)});
    }
    for (std::uint32_t i = 0; i < dex.size(Table::classes); ++i) define(file, dex.class_item(i));
  }

  void define(const LinkedFile& file, const ClassItem& item) {
    count_items(file.dex, item.interfaces.size() + item.fields.size() + item.methods.size());
    const ClassId id = type_at(file, item.type);
    Class& type = program_.classes[id.index()];
    if (type.source != Source::platform) return;
    type.source = is_jetpack(file.dex, item) ? Source::jetpack : Source::app;
    type.access = item.access;
    if (item.superclass) type.superclass = type_at(file, *item.superclass);
    for (const std::uint32_t index : item.interfaces) {
      interfaces_[id].push_back(type_at(file, index));
    }
    defined_in_.resize(program_.classes.size());
    defined_in_[id.index()] = static_cast<std::uint32_t>(program_.files.size() - 1);
    define_methods(file, item, id);
    define_fields(file, item, id);
  }

  void define_methods(const LinkedFile& file, const ClassItem& item, ClassId id) {
    Class& type = program_.classes[id.index()];
    type.first_method = static_cast<std::uint32_t>(program_.methods.size());
    type.method_count = static_cast<std::uint32_t>(item.methods.size());
    for (const EncodedMember& member : item.methods) {
      program_.methods.push_back({program_[file.call(member.index)].signature, id, member.access,
                                  defined_in_[id.index()], member.code_offset});
    }
    std::ranges::sort(std::span(program_.methods).subspan(type.first_method), {},
                      &Method::signature);
  }

  void define_fields(const LinkedFile& file, const ClassItem& item, ClassId id) {
    Class& type = program_.classes[id.index()];
    // Jetpack's fields are as good as the platform's, since the code that sets them is not read.
    if (type.source == Source::jetpack) return;
    type.first_field = static_cast<std::uint32_t>(program_.fields.size());
    type.field_count = static_cast<std::uint32_t>(item.fields.size());
    for (const EncodedMember& member : item.fields) {
      const MemberItem field = file.dex.member(Table::fields, member.index);
      program_.fields.push_back({intern_name(file.dex.string(field.name)),
                                 type_at(file, field.type), id, member.access,
                                 defined_in_[id.index()], member.initial});
    }
    std::ranges::sort(std::span(program_.fields).subspan(type.first_field), {}, field_order);
  }

  void list_ancestors(ClassId id) {
    std::vector<ClassId> found{id};
    const auto add = [&](ClassId ancestor) {
      if (found.size() > kMostAncestors) {
        damaged(program_.files[defined_in_[id.index()]].dex.name(),
                "a class inherits from itself, or from more than 256 types");
      }
      found.push_back(ancestor);
    };
    for (ClassId up = program_[id].superclass; up; up = program_[up].superclass) add(up);
    for (std::size_t next = 0; next != found.size();) {
      const auto listed = interfaces_.find(found[next++]);
      if (listed == interfaces_.end()) continue;
      for (const ClassId interface : listed->second) {
        if (std::ranges::find(found, interface) == found.end()) add(interface);
      }
    }
    program_.classes[id.index()].ancestors.assign(found.begin() + 1, found.end());
  }

  [[nodiscard]] FieldId declared_field(ClassId owner, NameId name, ClassId type) const {
    const std::uint32_t first = program_[owner].first_field;
    const auto fields = std::span(program_.fields).subspan(first, program_[owner].field_count);
    const auto found = std::ranges::lower_bound(fields, std::pair(name, type), {}, field_order);
    if (found == fields.end() || field_order(*found) != std::pair(name, type)) return {};
    return FieldId(first + static_cast<std::size_t>(found - fields.begin()));
  }

  void resolve_fields(LinkedFile& file) {
    file.fields.reserve(file.dex.size(Table::fields));
    for (std::uint32_t i = 0; i < file.dex.size(Table::fields); ++i) {
      const MemberItem item = file.dex.member(Table::fields, i);
      const ClassId owner = type_at(file, item.owner);
      FieldUse& use = file.fields.emplace_back(FieldUse{.type = type_at(file, item.type)});
      const auto name = name_ids_.find(file.dex.string(item.name));
      if (name == name_ids_.end()) continue;
      use.field = declared_field(owner, name->second, use.type);
      for (const ClassId ancestor : program_[owner].ancestors) {
        if (!use.field) use.field = declared_field(ancestor, name->second, use.type);
      }
    }
  }

  void list_overriders() {
    for (std::size_t i = 0; i < program_.methods.size(); ++i) {
      const Method& method = program_.methods[i];
      if (!method.is_virtual() || !program_.is_app_code(MethodId(i))) continue;
      for (const ClassId ancestor : program_[method.owner].ancestors) {
        const MethodId overridden = program_.declared_method(ancestor, method.signature);
        if (!overridden || !program_[overridden].is_virtual()) continue;
        count_items(program_.files[method.file].dex, 1);
        program_.overriders.add(overridden, MethodId(i));
      }
    }
    program_.overriders.seal();
  }

  Program program_;
  std::size_t allowance_;
  std::unordered_map<std::string_view, NameId> name_ids_;
  std::map<Prototype, PrototypeId> prototype_ids_;
  std::map<ClassId, std::vector<ClassId>> interfaces_;
  std::vector<std::uint32_t> defined_in_;  ///< Each class's file.
};

}  // namespace

Program link(const std::vector<DexFile>& files, std::size_t size) {
  return Linker(size).run(files);
}

}  // namespace launchcheck::dex
