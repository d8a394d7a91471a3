#pragma once

#include <cstdint>
#include <optional>
#include <set>
#include <span>
#include <vector>

#include "formats/dex/flow/flow.h"
#include "formats/dex/flow/paths.h"
#include "formats/dex/model/platform_call.h"

namespace launchcheck::dex {

/// Runs one invocation of a method along all its paths.
class Frame {
 public:
  Frame(Flow& flow, const Body& body, const Invocation& invocation);

  Summary run() &&;

 private:
  /// What is to become of the current state after an instruction.
  enum class Then : std::uint8_t {
    go_on,
    stop,  ///< It has ended, or has been handed to `paths_`.
  };

  // Control flow and registers: frame.cpp.
  void enter();
  void close_starts();
  void follow_path();
  Then execute(const Instruction& instruction);
  Then branch(const Instruction& instruction);
  [[nodiscard]] std::optional<bool> decide(Comparison comparison, ValueId left,
                                           ValueId right) const;
  Then select(const Instruction& instruction);
  ValueId combine_bits(const Instruction& instruction);
  ValueId instance_of(ValueId value, ClassId type);
  void reach(std::uint32_t position, State state);
  void reach_handlers();
  void leave(ValueId result);
  /// Goes on once for each of `choices`, with it in the register.
  Then fork(std::uint32_t target, std::span<const ValueId> choices);

  // Objects and arrays: frame_heap.cpp.
  ValueId create(ClassId type);
  ValueId class_constant(ClassId type);
  ValueId fill_array(const Instruction& instruction);
  Then get_element(const Instruction& instruction);
  void put_element(const Instruction& instruction);
  void change(ValueId before, ValueId after);
  /// Notes that code that is not followed can call the object, and gives it as it then stays.
  ValueId escape(ValueId value);

  // Fields: frame_fields.cpp.
  Then get_field(const Instruction& instruction);
  void put_field(const Instruction& instruction);
  std::vector<ValueId> stored_values(FieldId field);
  void allow_for_edits(FieldId field, std::set<ValueId>& stored);
  std::vector<ValueId> values_after(MethodId method, FieldId field, ValueId before);
  [[nodiscard]] bool holds_hidden_constant(FieldId field) const;
  [[nodiscard]] bool is_kept_in_object(FieldId field, ValueId value) const;
  [[nodiscard]] bool is_kept_in_fields(FieldId field, MethodId writer) const;
  ValueId initial_value(const Field& field);

  // Calls: frame_calls.cpp.
  Then call(const Instruction& instruction);
  Then enter_each(CallId id, std::span<const MethodId> targets, std::vector<ValueId> arguments);
  std::vector<MethodId> targets_of(CallId id, Op op, std::vector<ValueId>& arguments);
  std::vector<MethodId> virtual_targets_of(CallId id, ValueId& receiver);
  [[nodiscard]] std::vector<MethodId> if_app_code(MethodId method) const;
  void adopt_host(ValueId& receiver, ClassId type);
  [[nodiscard]] bool is_worth_entering(MethodId method, std::span<const ValueId> arguments) const;
  void forget_plain_arguments(MethodId method, std::vector<ValueId>& arguments) const;
  bool hand_over(const Invocation& invocation);
  Then resume(const Invocation& invocation, const Summary& callee, bool is_only_callee);
  Then skip_call(CallId id, std::span<const ValueId> arguments, bool may_edit);
  Then call_platform(CallId id, const PlatformCall& call);
  void record(FoundStart start);
  void finish(Finish kind);

  ValueId& reg(std::uint32_t index) { return state_.slots[first_register_ + index]; }
  [[nodiscard]] Site site() const { return {invocation_.method, body_[position_].address}; }
  /// Asking ties the summary to this host.
  ClassId host() {
    summary_.depends_on_host = true;
    return flow_.host();
  }

  Flow& flow_;
  const Program& program_;
  const Survey& survey_;
  Values& values_;
  const Body& body_;
  const Invocation& invocation_;
  const LinkedFile& file_;
  Paths paths_;
  std::size_t first_register_ = 0;

  State state_;
  std::uint32_t position_ = 0;

  Summary summary_;
  std::set<FoundStart> made_;
  std::set<FoundStart> closed_;
  bool has_guessed_ = false;
};

}  // namespace launchcheck::dex
