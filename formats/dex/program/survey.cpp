#include "formats/dex/program/survey.h"

#include <algorithm>
#include <utility>

#include "formats/dex/file/instruction.h"
#include "formats/dex/program/minified_jetpack.h"

namespace launchcheck::dex {
namespace {

constexpr std::size_t kTinyMethodBytes = 32;
/// A call that takes an Intent is followed into up to this many overriding methods.
constexpr std::size_t kMostForwarders = 4;
/// A call with more possible targets than this is not worth narrowing down by its class.
constexpr std::size_t kMostOverriders = 64;
/// How many calls away a `finish()` or an edit of an Intent is still looked for.
constexpr int kNearbyCalls = 3;
/// R8 lets equal methods share their code, but not to the point of multiplying a file's size.
constexpr std::size_t kMostCodeSharing = 8;

// Minifying keeps strings, so these give Jetpack's own methods away.
constexpr std::string_view kRegistryMarker =
    "androidx.activity.result.contract.extra.ACTIVITY_OPTIONS_BUNDLE";
constexpr std::string_view kMenuItemMarker = "Can't find activity to handle intent; ignoring";

class Surveyor {
 public:
  Surveyor(const Program& program, std::size_t size)
      : program_(program), code_allowance_(kMostCodeSharing * size) {
    survey_.methods.resize(program.methods.size());
    survey_.is_reassigned.resize(program.fields.size());
  }

  Survey run() && {
    classify_classes_and_calls();
    for (std::size_t i = 0; i < program_.methods.size(); ++i) {
      if (program_.is_app_code(MethodId(i))) scan(MethodId(i));
    }
    seal();
    for (const MethodId method :
         mark_minified_launchers(program_, graph_, registry_marked_, survey_)) {
      launching_.push_back(method);
    }
    mark_up_buttons(program_, graph_, survey_);
    spread_nearby_effects();
    spread_starts();
    choose_what_to_follow();
    return std::move(survey_);
  }

 private:
  MethodFacts& facts(MethodId id) { return survey_.methods[id.index()]; }
  ClassFacts& facts(ClassId id) { return survey_.classes[id.index()]; }

  [[nodiscard]] bool takes(Signature signature, TypeKind kind) const {
    return std::ranges::any_of(program_[signature.prototype].parameters,
                               [&](ClassId type) { return survey_[type].kind == kind; });
  }

  void classify_classes_and_calls() {
    for (std::size_t i = 0; i < program_.classes.size(); ++i) {
      const ClassId id(i);
      const bool is_intent = type_kind(program_.platform_base(id)) == TypeKind::intent;
      survey_.classes.push_back({is_intent ? TypeKind::intent : type_kind(program_[id].descriptor),
                                 component_kind(program_, id)});
      for (const ClassId ancestor : program_[id].ancestors) subclasses_.add(ancestor, id);
    }
    for (const Call& call : program_.calls) {
      survey_.calls.push_back({classify(program_, call.owner, call.signature)});
    }
    dispatched_.resize(program_.calls.size());
  }

  void scan(MethodId id) {
    const LinkedFile& file = program_.file_of(id);
    const CodeItem code = program_.code_of(id);
    if (code.instructions.size() > code_allowance_) damaged(file.dex.name(), "its code overlaps");
    code_allowance_ -= code.instructions.size();
    decode(file.dex, code, instructions_);

    const Signature signature = program_[id].signature;
    const TypeKind result = survey_[program_[signature.prototype].result].kind;
    facts(id).is_tiny = code.instructions.size() <= kTinyMethodBytes;
    facts(id).shapes_intent = names_a_target(result);
    facts(id).creates_contract_intent = is_contract_method(id, result);
    created_here_.clear();
    for (const Instruction& instruction : instructions_) scan(id, file, instruction);
  }

  /// Known by its shape, which outlasts minifying: `Intent createIntent(Context, I input)`.
  [[nodiscard]] bool is_contract_method(MethodId id, TypeKind result) const {
    const Method& method = program_[id];
    const std::vector<ClassId>& parameters = program_[method.signature.prototype].parameters;
    return result == TypeKind::intent && method.is_virtual() && parameters.size() == 2 &&
           survey_[parameters[0]].kind == TypeKind::context &&
           survey_[parameters[1]].kind == TypeKind::object && program_[method.owner].superclass &&
           program_[program_[method.owner].superclass].access.has(Access::is_abstract) &&
           program_.platform_base(method.owner) == "Ljava/lang/Object;";
  }

  void scan(MethodId id, const LinkedFile& file, const Instruction& instruction) {
    const Op op = instruction.op;
    if (instruction.calls_method()) {
      scan_call({id, instruction.address}, file.call(instruction.operand), op);
    } else if (op == Op::new_instance || op == Op::const_class) {
      const ClassId type = file.types[instruction.operand];
      if (program_[type].source != Source::app) return;
      if (op == Op::new_instance || survey_[type].component == ComponentKind::none) {
        creators_.add(type, id);
      }
      if (op == Op::const_class) return;
      facts(type).is_instantiated = true;
      created_here_.insert(type);
    } else if (op == Op::const_string) {
      scan_string(id, file.dex.string(instruction.operand));
    } else if (op >= Op::instance_get && op <= Op::static_put) {
      if (const FieldId field = file.fields[instruction.operand].field) scan_field(id, field, op);
    }
  }

  void scan_string(MethodId id, std::string_view text) {
    // Contracts name that extra too, in the intents that they return.
    const ClassId result = program_[program_[id].signature.prototype].result;
    if (text == kRegistryMarker && survey_[result].kind != TypeKind::intent) {
      registry_marked_.insert(id);
    }
    if (text == kMenuItemMarker) facts(id).is_plumbing = true;
  }

  void scan_field(MethodId id, FieldId field, Op op) {
    const Field& declared = program_[field];
    const bool writes = op == Op::instance_put || op == Op::static_put;
    const bool is_static = op == Op::static_get || op == Op::static_put;
    const bool holds_target = names_a_target(survey_[declared.type].kind);
    if (writes && (is_static || holds_target)) survey_.writers.add(field, id);
    if (writes && holds_target) facts(id).shapes_intent = true;
    if (!writes && holds_target) survey_.readers.add(field, id);
    // Reading a singleton is as near as its user comes to creating it.
    if (op == Op::static_get && declared.type == declared.owner) creators_.add(declared.type, id);
    if (op == Op::static_get && may_be_callback(program_, declared.type)) {
      constant_readers_.add(declared.owner, id);
    }
    // R8 inlines constructors into the method that creates the object.
    if (writes && !program_[id].access.has(Access::is_constructor) &&
        (is_static || !created_here_.contains(declared.owner))) {
      survey_.is_reassigned[field.index()] = true;
    }
  }

  void scan_call(Site site, CallId id, Op op) {
    const Call& call = program_[id];
    const bool is_virtual = op == Op::invoke_virtual;
    if (is_virtual && dispatched_[id.index()] == Dispatch::unseen) dispatch(id);
    const bool runs_app_code = is_virtual ? dispatched_[id.index()] == Dispatch::followed
                                          : program_.is_app_code(call.method);
    if (call.method && program_[program_[call.method].owner].source == Source::app) {
      graph_.callers.add(id, site.method);
      if (!is_virtual && runs_app_code) graph_.calls_to.add(call.method, id);
      // A `super` call does not show that the platform never calls the method too.
      if (runs_app_code && !program_[call.method].is_virtual()) {
        facts(call.method).entry = Entry::called;
      }
    } else if (!is_virtual) {
      inherited_from_platform_.insert(call.signature);
    }
    if (runs_app_code) return;
    const Api api = survey_[id].api;
    if (api == Api::launch) {
      launching_.push_back(site.method);  // It is a start site only if its input is an Intent.
    } else if (starts_activity(api)) {
      survey_.start_sites.push_back(site);
    }
    if (finishes_activity(api)) facts(site.method).finishes = true;
    if (edits_intent(api)) facts(site.method).builds_intent = true;
  }

  /// Works out what a virtual call may run, from the class hierarchy alone.
  void dispatch(CallId id) {
    const Call& call = program_[id];
    dispatched_[id.index()] = Dispatch::open;
    if (!call.method || program_[program_[call.method].owner].source != Source::app) return;
    const auto overriders = program_.overriders[call.method];
    if (overriders.size() > kMostOverriders) {
      widely_overridden_.insert(call.method);
      return;
    }
    std::vector<MethodId> targets;
    if (program_.is_app_code(call.method)) targets.push_back(call.method);
    for (const auto& [overridden, overrider] : overriders) {
      if (program_.is_a(program_[overrider].owner, call.owner)) targets.push_back(overrider);
    }
    const bool followed =
        targets.size() == 1 || (!targets.empty() && targets.size() <= kMostForwarders &&
                                takes(call.signature, TypeKind::intent));
    if (followed) dispatched_[id.index()] = Dispatch::followed;
    for (const MethodId target : targets) {
      facts(target).entry =
          std::max(facts(target).entry, followed ? Entry::called : Entry::overridable);
      if (followed) survey_.targets.add(id, target);
      graph_.possible_calls_to.add(target, id);
      // A component that calls its own method knows which one that is.
      if (followed || survey_[call.owner].component != ComponentKind::none) {
        graph_.calls_to.add(target, id);
      }
    }
  }

  void seal() {
    for (const MethodId method : widely_overridden_) {
      facts(method).entry = std::max(facts(method).entry, Entry::overridable);
      for (const auto& [overridden, overrider] : program_.overriders[method]) {
        facts(overrider).entry = std::max(facts(overrider).entry, Entry::overridable);
      }
    }
    for (std::size_t i = 0; i < program_.methods.size(); ++i) {
      if (is_platform_callback(program_.methods[i])) survey_.methods[i].entry = Entry::uncalled;
    }
    survey_.targets.seal();
    survey_.writers.seal();
    survey_.readers.seal();
    graph_.seal();
    creators_.seal();
    constant_readers_.seal();
    subclasses_.seal();
  }

  /// Whether the platform calls it even though the app does too.
  [[nodiscard]] bool is_platform_callback(const Method& method) const {
    if (!method.is_virtual()) return false;
    const std::string_view name = program_[method.signature.name];
    if (!name.starts_with("on")) return false;
    return name == "onClick" || name == "onBackPressed" ||
           inherited_from_platform_.contains(method.signature);
  }

  /// The methods that are at most `kNearbyCalls` calls above those in `found`, and those.
  [[nodiscard]] std::set<MethodId> with_near_callers(std::set<MethodId> found) const {
    std::vector<MethodId> level(found.begin(), found.end());
    for (int distance = 0; distance < kNearbyCalls; ++distance) {
      std::set<CallId> calls;
      for (const MethodId method : std::exchange(level, {})) {
        for (const auto& [callee, call] : graph_.calls_to[method]) calls.insert(call);
      }
      for (const CallId call : calls) {
        for (const auto& [same_call, caller] : graph_.callers[call]) {
          if (found.insert(caller).second) level.push_back(caller);
        }
      }
    }
    return found;
  }

  void spread_nearby_effects() {
    std::set<MethodId> finishing;
    std::set<MethodId> building;
    for (std::size_t i = 0; i < survey_.methods.size(); ++i) {
      if (survey_.methods[i].finishes) finishing.emplace(i);
      if (survey_.methods[i].builds_intent) building.emplace(i);
    }
    for (const MethodId method : with_near_callers(finishing)) facts(method).finishes = true;
    std::set<Signature> editing;
    for (const MethodId method : with_near_callers(building)) {
      facts(method).shapes_intent = true;
      editing.insert(program_[method].signature);
    }
    for (std::size_t i = 0; i < program_.calls.size(); ++i) {
      survey_.calls[i].may_edit_intent =
          program_.calls[i].method && editing.contains(program_.calls[i].signature);
    }
  }

  void spread_starts() {
    std::vector<MethodId> work = launching_;
    for (const Site& site : survey_.start_sites) work.push_back(site.method);
    for (std::size_t i = 0; i < survey_.methods.size(); ++i) {
      if (survey_.methods[i].creates_contract_intent) work.emplace_back(i);
    }
    std::vector<bool> call_seen(program_.calls.size());
    while (!work.empty()) {
      const MethodId method = work.back();
      work.pop_back();
      if (facts(method).leads_to_start || facts(method).is_plumbing) continue;
      facts(method).leads_to_start = true;
      for (const auto& [callee, call] : graph_.calls_to[method]) {
        if (call_seen[call.index()]) continue;
        call_seen[call.index()] = true;
        for (const auto& [same_call, caller] : graph_.callers[call]) work.push_back(caller);
      }
      const ClassId owner = program_[method].owner;
      if (program_.name_of(method) == "<clinit>") {
        for (const auto& [same_owner, reader] : constant_readers_[owner]) work.push_back(reader);
      }
      if (!program_[method].is_virtual() || facts(owner).has_starts) continue;
      mark_has_starts(owner, work);
      for (const auto& [base, subclass] : subclasses_[owner]) mark_has_starts(subclass, work);
    }
  }

  void mark_has_starts(ClassId type, std::vector<MethodId>& work) {
    if (facts(type).has_starts) return;
    facts(type).has_starts = true;
    for (const auto& [created, creator] : creators_[type]) work.push_back(creator);
  }

  void choose_what_to_follow() {
    for (std::size_t i = 0; i < program_.methods.size(); ++i) {
      const Method& method = program_.methods[i];
      if (!method.is_virtual()) continue;
      const bool is_lambda = program_[method.owner].access.has(Access::is_synthetic);
      if (is_lambda ? survey_.methods[i].shapes_intent : survey_.methods[i].builds_intent) {
        facts(method.owner).is_followed = true;
      }
      if (survey_[method.owner].component != ComponentKind::none &&
          (survey_.matters(MethodId(i)) || survey_.methods[i].is_tiny)) {
        survey_.component_signatures.insert(method.signature);
      }
    }
    for (const Field& field : program_.fields) {
      if (names_a_target(survey_[field.type].kind) && !field.access.has(Access::is_static)) {
        facts(field.owner).is_followed = true;
      }
    }
    for (std::size_t i = 0; i < program_.classes.size(); ++i) {
      ClassFacts& type = survey_.classes[i];
      type.is_followed = type.is_followed || type.has_starts ||
                         std::ranges::any_of(program_.classes[i].ancestors, [&](ClassId ancestor) {
                           return survey_[ancestor].is_followed;
                         });
    }
  }

  enum class Dispatch : std::uint8_t { unseen, open, followed };

  const Program& program_;
  Survey survey_;
  std::size_t code_allowance_;
  std::vector<Instruction> instructions_;
  std::set<ClassId> created_here_;
  std::vector<Dispatch> dispatched_;
  CallGraph graph_;
  Relation<ClassId, MethodId> creators_;
  Relation<ClassId, MethodId> constant_readers_;  ///< Of a class's static listeners and lambdas.
  Relation<ClassId, ClassId> subclasses_;
  std::set<MethodId> widely_overridden_;
  std::set<Signature> inherited_from_platform_;  ///< Seen in a `super` call.
  std::set<MethodId> registry_marked_;
  std::vector<MethodId> launching_;
};

}  // namespace

bool may_be_callback(const Program& program, ClassId type) {
  return program[type].access.has(Access::is_interface) ||
         program[type].descriptor.ends_with("Listener;");
}

Survey survey(const Program& program, std::size_t size) { return Surveyor(program, size).run(); }

}  // namespace launchcheck::dex
