// One pass over all of the app's code, to find the small part that the analysis has to follow.
#pragma once

#include <cstddef>
#include <cstdint>
#include <set>
#include <vector>

#include "formats/dex/program/api.h"
#include "formats/dex/program/program.h"

namespace launchcheck::dex {

/// An instruction.
struct Site {
  MethodId method;
  std::uint32_t address = 0;

  friend auto operator<=>(const Site&, const Site&) = default;
};

/// How control gets into a method, from the least that is known to the most.
enum class Entry : std::uint8_t {
  uncalled,     ///< No app code calls it, so the platform does, or nothing.
  overridable,  ///< It is one of several that a call may run.
  called,       ///< A call that the analysis follows runs it.
};

struct MethodFacts {
  Entry entry = Entry::uncalled;
  bool leads_to_start : 1 = false;  ///< By itself, its callees, or the objects that it creates.
  bool finishes : 1 = false;
  bool builds_intent : 1 = false;  ///< By itself.
  bool shapes_intent : 1 = false;  ///< By itself or a near callee, or by naming a target.
  bool is_tiny : 1 = false;        ///< No bigger than a getter.
  bool is_plumbing : 1 = false;    ///< Minified Jetpack code that only passes others' starts on.
  bool creates_contract_intent : 1 = false;  ///< `ActivityResultContract.createIntent`.
};

struct ClassFacts {
  TypeKind kind = TypeKind::other;
  ComponentKind component = ComponentKind::none;
  bool has_starts : 1 = false;   ///< One of its virtual methods leads to a start.
  bool is_followed : 1 = false;  ///< The analysis keeps track of its instances' fields.
  bool is_instantiated : 1 = false;
};

struct CallFacts {
  Api api = Api::none;
  bool may_edit_intent = false;  ///< One of the methods that it may run does.
};

struct Survey {
  const MethodFacts& operator[](MethodId id) const { return methods[id.index()]; }
  const ClassFacts& operator[](ClassId id) const { return classes[id.index()]; }
  const CallFacts& operator[](CallId id) const { return calls[id.index()]; }

  /// Whether running it can change which routes are found.
  [[nodiscard]] bool matters(MethodId id) const {
    const MethodFacts& facts = (*this)[id];
    return facts.leads_to_start || facts.finishes || facts.shapes_intent;
  }

  std::vector<MethodFacts> methods;
  std::vector<ClassFacts> classes;
  std::vector<CallFacts> calls;
  /// What a virtual call runs on an unknown receiver, if that is one method or a few forwarders.
  Relation<CallId, MethodId> targets;
  Relation<FieldId, MethodId> writers;       ///< Of static fields, and of those that name a target.
  Relation<FieldId, MethodId> readers;       ///< Likewise.
  std::vector<bool> is_reassigned;           ///< By field: whether it is set after construction.
  std::set<Signature> component_signatures;  ///< Of components' methods that are worth running.
  std::vector<Site> start_sites;
};

/// Whether a field of this type may hold a listener or lambda, as Compose's constants do.
bool may_be_callback(const Program& program, ClassId type);

/// `size` is that of all the files, in bytes. Throws `InputError` if their code is damaged.
Survey survey(const Program& program, std::size_t size);

}  // namespace launchcheck::dex
