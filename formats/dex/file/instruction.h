// Dalvik bytecode, reduced to what matters to the flow of an Intent.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "formats/dex/file/dex_file.h"

namespace launchcheck::dex {

/// `a`, `b` and `c` are an instruction's registers, in the order of the bytecode reference.
enum class Op : std::uint8_t {
  invalid,
  nothing,      ///< Changes no register.
  compute,      ///< Leaves in `a` something that is not followed, such as a sum or a long.
  move,         ///< a = b
  move_result,  ///< a = the latest call's result
  constant,     ///< a = operand
  const_string,
  const_class,
  check_cast,
  instance_of,
  new_instance,
  new_array,
  filled_new_array,
  bit_and,  ///< a = b & c, or with `has_literal` b & operand
  bit_or,
  bit_xor,
  array_get,  ///< a = b[c]
  array_put,
  instance_get,  ///< a = b.operand
  instance_put,
  static_get,
  static_put,
  invoke_virtual,  ///< Also through an interface.
  invoke_direct,   ///< Also `super`: it has a receiver, which does not choose the method.
  invoke_static,
  invoke_dynamic,  ///< A method handle or call site.
  return_void,
  return_value,
  throw_exception,
  jump,     ///< To the address in `operand`.
  compare,  ///< Jumps if `a` compares to `b`, or with `has_literal` to zero.
  select,   ///< A switch on `a`, whose table is at the address in `operand`.
};

enum class Comparison : std::uint8_t { equal, unequal, less, at_least, greater, at_most };

struct Instruction {
  Op op = Op::nothing;
  Comparison comparison = Comparison::equal;
  bool has_literal = false;
  bool is_range = false;  ///< The arguments are in consecutive registers from `c`.
  std::uint8_t argument_count = 0;
  std::array<std::uint8_t, 5> listed{};
  std::uint16_t a = 0;
  std::uint16_t b = 0;
  std::uint16_t c = 0;
  std::uint32_t operand = 0;  ///< A literal, an index into one of the file's tables, or an address.
  std::uint32_t address = 0;  ///< In code units.

  [[nodiscard]] std::uint32_t argument(std::uint32_t position) const {
    return is_range ? c + position : listed[position];
  }
  [[nodiscard]] bool calls_method() const {
    return op == Op::invoke_virtual || op == Op::invoke_direct || op == Op::invoke_static;
  }
};

struct SwitchCase {
  std::uint32_t key = 0;
  std::uint32_t target = 0;
};

/// Replaces `instructions` with those of `code`. Their registers and table indexes are in range.
void decode(const DexFile& file, const CodeItem& code, std::vector<Instruction>& instructions);

std::vector<SwitchCase> switch_cases(const DexFile& file, const CodeItem& code,
                                     const Instruction& select);

}  // namespace launchcheck::dex
