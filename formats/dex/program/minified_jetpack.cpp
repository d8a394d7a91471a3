#include "formats/dex/program/minified_jetpack.h"

namespace launchcheck::dex {
namespace {

/// `void launch(I input)`, with or without options.
bool has_launch_shape(const Program& program, const Survey& survey, Signature signature) {
  const Prototype& prototype = program[signature.prototype];
  if (survey[prototype.result].kind != TypeKind::nothing || prototype.parameters.empty() ||
      prototype.parameters.size() > 2) {
    return false;
  }
  const TypeKind input = survey[prototype.parameters.front()].kind;
  return input == TypeKind::object || input == TypeKind::intent;
}

/// The topmost class, below Object, of a method that could be `launch`. None for any other.
ClassId launcher_base(const Program& program, const Survey& survey, MethodId method) {
  if (!method || !program[method].is_virtual() ||
      !has_launch_shape(program, survey, program[method].signature)) {
    return {};
  }
  ClassId top = program[method].owner;
  if (program.platform_base(top) != "Ljava/lang/Object;") return {};
  while (program[program[top].superclass].source != Source::platform) top = program[top].superclass;
  return top;
}

/// AppCompatActivity's `onMenuItemSelected`, or none for another class. It is known by two of the
/// platform's callbacks, whose names outlast minifying.
MethodId app_compat_menu_handler(const Program& program, ClassId activity) {
  MethodId handler;
  bool handles_titles = false;
  for (const MethodId id : program.methods_of(activity)) {
    const std::string_view name = program.name_of(id);
    if (name == "onMenuItemSelected" && program[id].access.has(Access::is_final)) handler = id;
    handles_titles = handles_titles || name == "onTitleChanged";
  }
  return handles_titles ? handler : MethodId();
}

/// `boolean onSupportNavigateUp()`, where R8 has not inlined it into the `handler`.
bool navigates_up(const Program& program, const CallGraph& graph, MethodId id, MethodId handler) {
  const Prototype& prototype = program[program[id].signature.prototype];
  if (!prototype.parameters.empty() || program[prototype.result].descriptor != "Z") return false;
  for (const auto& [callee, call] : graph.calls_to[id]) {
    for (const auto& [same_call, caller] : graph.callers[call]) {
      if (caller == handler) return true;
    }
  }
  return false;
}

}  // namespace

void mark_up_buttons(const Program& program, const CallGraph& graph, Survey& survey) {
  for (std::size_t i = 0; i < program.classes.size(); ++i) {
    if (survey.classes[i].component != ComponentKind::activity) continue;
    const MethodId handler = app_compat_menu_handler(program, ClassId(i));
    if (!handler) continue;
    for (const MethodId id : program.methods_of(ClassId(i))) {
      if (id == handler || navigates_up(program, graph, id, handler)) {
        survey.methods[id.index()].is_plumbing = true;
      }
    }
  }
}

std::vector<MethodId> mark_minified_launchers(const Program& program, const CallGraph& graph,
                                              const std::set<MethodId>& registries,
                                              Survey& survey) {
  const auto base_of = [&](MethodId method) { return launcher_base(program, survey, method); };
  std::set<ClassId> launchers;
  for (const MethodId registry : registries) {
    survey.methods[registry.index()].is_plumbing = true;
    launchers.insert(base_of(registry));  // R8 may have inlined the registry into it.
    for (const auto& [same_registry, call] : graph.possible_calls_to[registry]) {
      for (const auto& [same_call, caller] : graph.callers[call]) launchers.insert(base_of(caller));
    }
  }
  launchers.erase(ClassId());
  if (launchers.empty()) return {};

  for (std::size_t i = 0; i < program.methods.size(); ++i) {
    if (launchers.contains(base_of(MethodId(i)))) survey.methods[i].is_plumbing = true;
  }
  std::vector<MethodId> launching;
  for (std::size_t i = 0; i < program.calls.size(); ++i) {
    if (!launchers.contains(base_of(program.calls[i].method))) continue;
    survey.calls[i].api = Api::launch;
    for (const auto& [call, caller] : graph.callers[CallId(i)]) launching.push_back(caller);
  }
  return launching;
}

}  // namespace launchcheck::dex
