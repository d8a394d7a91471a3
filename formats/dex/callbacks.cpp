#include "formats/dex/callbacks.h"

#include <algorithm>

namespace launchcheck::dex {
namespace {

/// ButterKnife finds the class that binds `Main`'s listeners by the name `Main_ViewBinding`.
constexpr std::string_view kBinderSuffix = "_ViewBinding;";

bool is_binder(std::string_view descriptor) { return descriptor.ends_with(kBinderSuffix); }

bool is_entry_point(const Program& program, const Survey& survey, ClassId type, MethodId id) {
  if (!survey[id].leads_to_start) return false;
  const Method& method = program[id];
  // The body of a lambda that was not turned into a class is only named by a call site.
  if (!method.is_virtual()) {
    return survey[id].entry == Entry::uncalled && program.name_of(id).starts_with("lambda$");
  }
  // An override of `startActivity` starts only what its callers give it.
  return program.find_method(type, method.signature) == id &&
         !starts_activity(classify(program, type, method.signature));
}

bool has_view_constructor(const Program& program, ClassId type) {
  return std::ranges::any_of(program.methods_of(type), [&](MethodId id) {
    const std::vector<ClassId>& parameters = program[program[id].signature.prototype].parameters;
    return program.name_of(id) == "<init>" && parameters.size() == 2 &&
           program[parameters[1]].descriptor == "Landroid/util/AttributeSet;";
  });
}

/// A minified Fragment is known by an interface that it keeps.
bool is_fragment(const Program& program, ClassId type) {
  return std::ranges::any_of(program[type].ancestors, [&](ClassId ancestor) {
    const std::string_view name = program[ancestor].descriptor;
    return name.ends_with("Fragment;") || name == "Landroid/content/ComponentCallbacks;";
  });
}

}  // namespace

std::vector<MethodId> entry_points(const Program& program, const Survey& survey, ClassId type) {
  std::vector<MethodId> found;
  const auto add_from = [&](ClassId owner) {
    for (const MethodId id : program.methods_of(owner)) {
      if (is_entry_point(program, survey, type, id)) found.push_back(id);
    }
  };
  add_from(type);
  std::ranges::for_each(program[type].ancestors, add_from);
  return found;
}

bool can_be_inflated(const Program& program, const Survey& survey, ClassId type) {
  if (program[type].source != Source::app || program[type].access.has(Access::is_abstract) ||
      survey[type].component != ComponentKind::none) {
    return false;
  }
  if (has_view_constructor(program, type) || is_binder(program[type].descriptor)) return true;
  return program.default_constructor(type) &&
         (!survey[type].is_instantiated || is_fragment(program, type));
}

bool extends_platform(const Program& program, ClassId type) {
  return std::ranges::any_of(program[type].ancestors, [&](ClassId ancestor) {
    return program[ancestor].source != Source::app &&
           program[ancestor].descriptor != "Ljava/lang/Object;";
  });
}

bool is_lazy_singleton(const Program& program, const Survey& survey, ClassId type) {
  for (std::uint32_t i = 0; i < program[type].field_count; ++i) {
    const FieldId id(program[type].first_field + i);
    if (program[id].type == type && program[id].access.has(Access::is_static) &&
        survey.is_reassigned[id.index()]) {
      return !is_fragment(program, type);
    }
  }
  return false;
}

bool overrides_something(const Program& program, MethodId method) {
  return std::ranges::any_of(program[program[method].owner].ancestors, [&](ClassId ancestor) {
    return static_cast<bool>(program.declared_method(ancestor, program[method].signature));
  });
}

ClassId enclosing_activity(const Program& program, const Survey& survey, ClassId type) {
  std::string_view name = program[type].descriptor;
  const std::size_t outer_end =
      is_binder(name) ? name.size() - kBinderSuffix.size() : name.rfind('$');
  for (auto end = outer_end; end != std::string_view::npos; end = name.rfind('$')) {
    name = name.substr(0, end);
    const ClassId outer = program.find_class(std::string(name) + ";");
    if (outer && survey[outer].component == ComponentKind::activity) return outer;
  }
  return {};
}

}  // namespace launchcheck::dex
