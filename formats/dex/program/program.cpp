#include "formats/dex/program/program.h"

#include <algorithm>

namespace launchcheck::dex {

ClassId Program::find_class(std::string_view descriptor) const {
  const auto found = class_ids.find(descriptor);
  return found == class_ids.end() ? ClassId() : found->second;
}

bool Program::is_a(ClassId type, ClassId ancestor) const {
  const std::vector<ClassId>& ancestors = (*this)[type].ancestors;
  return type == ancestor || std::ranges::find(ancestors, ancestor) != ancestors.end();
}

std::string_view Program::platform_base(ClassId type) const {
  while (type && (*this)[type].source != Source::platform) type = (*this)[type].superclass;
  return type ? (*this)[type].descriptor : std::string_view();
}

std::vector<MethodId> Program::methods_of(ClassId type) const {
  const Class& owner = (*this)[type];
  std::vector<MethodId> ids;
  ids.reserve(owner.method_count);
  for (std::uint32_t i = 0; i < owner.method_count; ++i) ids.emplace_back(owner.first_method + i);
  return ids;
}

MethodId Program::declared_method(ClassId type, Signature signature) const {
  const Class& owner = (*this)[type];
  const auto declared = std::span(methods).subspan(owner.first_method, owner.method_count);
  const auto found = std::ranges::lower_bound(declared, signature, {}, &Method::signature);
  if (found == declared.end() || found->signature != signature) return {};
  return MethodId(owner.first_method + static_cast<std::size_t>(found - declared.begin()));
}

MethodId Program::find_method(ClassId type, Signature signature) const {
  if (const MethodId own = declared_method(type, signature)) return own;
  MethodId abstract;
  for (const ClassId ancestor : (*this)[type].ancestors) {
    const MethodId found = declared_method(ancestor, signature);
    if (!found) continue;
    // Another interface may yet have a default.
    if (!(*this)[ancestor].access.has(Access::is_interface) || (*this)[found].code_offset != 0) {
      return found;
    }
    if (!abstract) abstract = found;
  }
  return abstract;
}

MethodId Program::default_constructor(ClassId type) const {
  for (const MethodId id : methods_of(type)) {
    const bool takes_nothing = (*this)[(*this)[id].signature.prototype].parameters.empty();
    if (takes_nothing && name_of(id) == "<init>" && is_app_code(id)) return id;
  }
  return {};
}

bool Program::is_app_code(MethodId id) const {
  return id && (*this)[id].code_offset != 0 && (*this)[(*this)[id].owner].source == Source::app;
}

std::string java_name(std::string_view descriptor) {
  if (descriptor.starts_with('L') && descriptor.ends_with(';')) {
    descriptor = descriptor.substr(1, descriptor.size() - 2);
  }
  std::string name(descriptor);
  std::ranges::replace(name, '/', '.');
  return name;
}

std::string descriptor_of(std::string_view java_name) {
  std::string descriptor = "L" + std::string(java_name) + ";";
  std::ranges::replace(descriptor, '.', '/');
  return descriptor;
}

}  // namespace launchcheck::dex
