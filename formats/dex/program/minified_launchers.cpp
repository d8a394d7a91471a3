#include "formats/dex/program/minified_launchers.h"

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

}  // namespace

std::vector<MethodId> mark_minified_launchers(const Program& program, const CallGraph& graph,
                                              const std::set<MethodId>& registries,
                                              Survey& survey) {
  const auto base_of = [&](MethodId method) { return launcher_base(program, survey, method); };
  std::set<ClassId> launchers;
  for (const Site& site : survey.start_sites) {
    if (!registries.contains(site.method) || survey[site.method].is_plumbing) continue;
    survey.methods[site.method.index()].is_plumbing = true;
    launchers.insert(base_of(site.method));  // R8 may have inlined the registry into it.
    for (const auto& [registry, call] : graph.possible_calls_to[site.method]) {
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
