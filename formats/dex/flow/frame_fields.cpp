#include <set>

#include "formats/dex/flow/frame.h"

namespace launchcheck::dex {
namespace {

/// A field that more methods set than this may hold anything.
constexpr std::size_t kMostWriters = 16;
/// A listener or an intent builder, whose numbers and strings are worth remembering.
constexpr std::size_t kMostFieldsOfSmallClass = 5;

}  // namespace

Frame::Then Frame::get_field(const Instruction& instruction) {
  const auto [type, field] = file_.fields[instruction.operand];
  const ValueId holder = instruction.op == Op::instance_get ? reg(instruction.b) : kUnknown;
  if (holder == kNull) return Then::stop;
  ValueId known;
  if (field && values_[holder].kind == Kind::object) known = values_[holder].member(field.index());
  if (field && !known) known = values_[state_.slots[kFieldsSlot]].member(field.index());
  std::vector<ValueId> choices;
  if (known) {
    choices = {known};
  } else {
    choices = field ? stored_values(field) : std::vector{kUnknown};
  }

  const ValueId fields = state_.slots[kFieldsSlot];
  for (const ValueId choice : choices) {
    const ValueId value = choice == kUnknown ? flow_.unknown_of(type, site()) : choice;
    reg(instruction.a) = value;
    // The next read must see the same intent, with whatever has been done to it since.
    if (field && !known && survey_[type].kind == TypeKind::intent) {
      state_.slots[kFieldsSlot] = values_.with_member(fields, field.index(), value);
    }
    if (choices.size() > 1) reach(position_ + 1, state_);
  }
  return choices.size() > 1 ? Then::stop : Then::go_on;
}

void Frame::put_field(const Instruction& instruction) {
  const FieldId field = file_.fields[instruction.operand].field;
  const ValueId holder = instruction.op == Op::instance_put ? reg(instruction.b) : kUnknown;
  // From here on the object can be reached, and changed, in ways that are not followed.
  if (reg(instruction.a) != holder) change(reg(instruction.a), escape(reg(instruction.a)));
  const ValueId value = reg(instruction.a);
  if (!field) return;
  if (values_[holder].kind == Kind::object) {
    const ValueId object = reg(instruction.b);
    if (values_[object].kind != Kind::object) return;
    if (is_kept_in_object(field, value)) {
      change(object, values_.with_member(object, field.index(), value));
    } else if (values_[object].member(field.index())) {
      change(object, values_.with_member(object, field.index(), kUnknown));
    }
  } else if (is_kept_in_fields(field, invocation_.method)) {
    state_.slots[kFieldsSlot] =
        values_.with_member(state_.slots[kFieldsSlot], field.index(), value);
  }
}

/// Each thing remembered multiplies the objects that a method is run on, so few are.
bool Frame::is_kept_in_object(FieldId field, ValueId value) const {
  const Field& declared = program_[field];
  if (names_a_target(survey_[declared.type].kind)) return true;

  if (survey_.is_reassigned[field.index()] && survey_[declared.owner].has_starts) return false;
  // What a lambda captures is synthetic.
  if (declared.access.has(Access::is_synthetic)) return true;
  if (value == kHost || value == kApplication) return true;
  if (value == kUnknown || value == kNonzero) return false;
  return values_[value].kind != Kind::object &&
         program_[declared.owner].field_count <= kMostFieldsOfSmallClass;
}

bool Frame::is_kept_in_fields(FieldId field, MethodId writer) const {
  const ClassFacts& type = survey_[program_[field].type];
  if (names_a_target(type.kind)) return true;
  const bool is_constant = program_[field].access.has(Access::is_static) &&
                           !survey_.is_reassigned[field.index()] &&
                           program_.name_of(writer) == "<clinit>";
  const bool is_singleton = type.is_followed && program_[field].type == program_[field].owner;
  const bool is_callback =
      survey_[writer].leads_to_start && may_be_callback(program_, program_[field].type);
  return is_constant && (is_singleton || is_callback || type.kind == TypeKind::integer ||
                         type.kind == TypeKind::string || type.kind == TypeKind::uri);
}

ValueId Frame::initial_value(const Field& field) {
  const LinkedFile& file = program_.files[field.file];
  switch (field.initial.kind) {
    case InitialValue::Kind::number:
      return values_.number(field.initial.value);
    case InitialValue::Kind::string:
      return values_.text(file.dex.string(field.initial.value));
    case InitialValue::Kind::type:
      return values_.text(java_name(file.dex.type(field.initial.value)));
    case InitialValue::Kind::other:
      break;
  }
  return kUnknown;
}

/// An enum constant, or the number that R8 gives each of the classes that it merges.
bool Frame::holds_hidden_constant(FieldId field) const {
  const Field& declared = program_[field];
  const bool tells_classes_apart =
      declared.access.has(Access::is_synthetic) && !declared.access.has(Access::is_static) &&
      !survey_.is_reassigned[field.index()] && survey_[declared.type].kind == TypeKind::integer;
  return tells_classes_apart ||
         (declared.access.has(Access::is_enum) && !survey_[declared.type].is_followed);
}

/// What other callbacks may have left in a field: whatever the methods that set it leave there.
std::vector<ValueId> Frame::stored_values(FieldId field) {
  const Field& declared = program_[field];
  const auto writers = survey_.writers[field];
  if (holds_hidden_constant(field)) return {kHiddenConstant};
  if (writers.empty() && declared.access.has(Access::is_final)) return {initial_value(declared)};
  if (writers.empty() || writers.size() > kMostWriters) return {kUnknown};

  std::set<ValueId> found;
  for (const auto& [same_field, writer] : writers) {
    if (!is_kept_in_fields(field, writer)) return {kUnknown};
    const std::vector<ValueId> written = values_after(writer, field, kNull);
    found.insert(written.begin(), written.end());
  }
  if (found.empty() || found == std::set{kNull}) return {kUnknown};
  allow_for_edits(field, found);
  if (declared.initial.kind == InitialValue::Kind::type) found.insert(initial_value(declared));
  if (survey_.is_reassigned[field.index()]) found.insert(kNull);
  return {found.begin(), found.end()};
}

/// In which order callbacks run is not known, so neither is which of their edits to a field's
/// intent apply.
void Frame::allow_for_edits(FieldId field, std::set<ValueId>& stored) {
  std::set<ValueId> edited;
  for (const auto& [same_field, reader] : survey_.readers[field]) {
    if (reader == invocation_.method || !survey_[reader].builds_intent) continue;
    for (const ValueId before : stored) {
      if (values_[before].kind != Kind::intent) continue;
      for (const ValueId after : values_after(reader, field, before)) {
        if (!stored.contains(after)) edited.insert({before, after});
      }
    }
  }
  for (const ValueId value : edited) {
    stored.erase(value);
    stored.insert(with_unknown_flags(values_, value));
  }
}

std::vector<ValueId> Frame::values_after(MethodId method, FieldId field, ValueId before) {
  Invocation invocation{.method = method,
                        .fields = values_.with_member(kNoFields, field.index(), before)};
  // One run of a class initialiser serves all its constants.
  if (before == kNull && program_.name_of(method) == "<clinit>") invocation.fields = kNoFields;
  const ClassId owner = program_[method].owner;
  if (survey_[owner].component != ComponentKind::none &&
      !program_[method].access.has(Access::is_static) && host()) {
    const bool is_own_field = !program_[field].access.has(Access::is_static) &&
                              program_.is_a(host(), program_[field].owner);
    if (program_.is_a(host(), owner)) {
      invocation.arguments = {kHost};
      // A base class's constructor gets its arguments from the host's.
      const MethodId constructor = program_.default_constructor(host());
      if (constructor && program_[method].access.has(Access::is_constructor)) {
        invocation.method = constructor;
      }
    } else if (is_own_field) {
      return {};  // A sibling sets its own copy.
    }
  }
  const Summary* summary = flow_.summarize(invocation);
  if (summary == nullptr) return {kUnknown};
  summary_.depends_on_host = summary_.depends_on_host || summary->depends_on_host;
  std::vector<ValueId> found;
  for (const State& exit : summary->exits) {
    const ValueId value = values_[exit.slots[kFieldsSlot]].member(field.index());
    found.push_back(value ? value : kUnknown);
  }
  return found;
}

}  // namespace launchcheck::dex
