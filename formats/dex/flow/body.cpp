#include "formats/dex/flow/body.h"

#include <algorithm>

namespace launchcheck::dex {
namespace {

struct RegisterUse {
  std::uint64_t read = 0;
  std::uint64_t written = 0;
};

std::uint64_t register_bit(std::uint32_t reg) { return reg < 64 ? std::uint64_t{1} << reg : 0; }

/// What `compute` reads does not count, since its result is unknown anyway.
RegisterUse register_use(const Instruction& instruction) {
  using enum Op;
  const std::uint64_t a = register_bit(instruction.a);
  const std::uint64_t b = register_bit(instruction.b);
  const std::uint64_t c = register_bit(instruction.c);
  switch (instruction.op) {
    case compute:
    case move_result:
    case constant:
    case const_string:
    case const_class:
    case new_instance:
    case new_array:
    case static_get:
      return {.written = a};
    case move:
    case instance_of:
    case instance_get:
      return {b, a};
    case bit_and:
    case bit_or:
    case bit_xor:
    case array_get:
      return {instruction.has_literal ? b : b | c, a};
    case check_cast:
    case static_put:
    case return_value:
    case select:
      return {a};
    case instance_put:
    case compare:
      return {instruction.has_literal ? a : a | b};
    case array_put:
      return {a | b | c};
    default:
      break;
  }
  RegisterUse use;
  for (std::uint32_t i = 0; i < instruction.argument_count; ++i) {
    use.read |= register_bit(instruction.argument(i));
  }
  return use;
}

bool falls_through(Op op) {
  using enum Op;
  return op != return_void && op != return_value && op != throw_exception && op != jump;
}

}  // namespace

Body::Body(const Program& program, MethodId method, Budget& budget) {
  const DexFile& file = program.file_of(method).dex;
  const CodeItem code = program.code_of(method);
  budget.spend((code.instructions.size() / 4) + code.tries);
  decode(file, code, instructions_);
  places_.resize(instructions_.size());
  registers_ = std::max(code.registers, 1U);
  first_argument_ = code.registers - code.arguments;
  link_branches(file, code, budget);
  link_handlers(file, code, budget);
  find_live_registers(budget);
}

void Body::link_branches(const DexFile& file, const CodeItem& code, Budget& budget) {
  for (std::uint32_t position = 0; position < size(); ++position) {
    Instruction& instruction = instructions_[position];
    if (instruction.op == Op::jump || instruction.op == Op::compare) {
      instruction.operand = mark_target(file, instruction.operand);
    } else if (instruction.op == Op::select) {
      std::vector<SwitchCase>& cases = switches_[position] = switch_cases(file, code, instruction);
      budget.spend(2 * cases.size());
      for (SwitchCase& entry : cases) entry.target = mark_target(file, entry.target);
    }
  }
}

void Body::link_handlers(const DexFile& file, const CodeItem& code, Budget& budget) {
  tries_ = file.tries(code);
  for (std::uint32_t index = 0; index < tries_.size(); ++index) {
    TryItem& block = tries_[index];
    budget.spend(block.handlers.size());
    for (std::uint32_t& handler : block.handlers) handler = mark_target(file, handler);
    const std::uint32_t end = position_from(block.end);
    for (std::uint32_t i = position_from(block.start); i < end; ++i) places_[i].try_index = index;
  }
}

void Body::find_live_registers(Budget& budget) {
  for (bool changed = true; changed;) {
    changed = false;
    budget.spend(size() / 2);
    for (std::uint32_t position = size(); position-- > 0;) {
      const std::uint64_t live = live_before(position, budget);
      changed = changed || live != places_[position].live;
      places_[position].live = live;
    }
  }
}

std::span<const std::uint32_t> Body::handlers(std::uint32_t position) const {
  const std::uint32_t index = places_[position].try_index;
  if (index == kNoTry) return {};
  return tries_[index].handlers;
}

std::uint32_t Body::position_from(std::uint32_t address) const {
  const auto found = std::ranges::lower_bound(instructions_, address, {}, &Instruction::address);
  return static_cast<std::uint32_t>(found - instructions_.begin());
}

std::uint32_t Body::mark_target(const DexFile& file, std::uint32_t address) {
  const std::uint32_t position = position_from(address);
  if (position == size() || instructions_[position].address != address) {
    damaged(file.name(), "a branch does not lead to an instruction");
  }
  places_[position].is_target = true;
  return position;
}

std::uint64_t Body::live_before(std::uint32_t position, Budget& budget) const {
  const Instruction& instruction = instructions_[position];
  const Op op = instruction.op;
  std::uint64_t live = 0;
  if (falls_through(op) && position + 1 < size()) live = places_[position + 1].live;
  if (op == Op::jump || op == Op::compare) live |= places_[instruction.operand].live;
  if (op == Op::select) {
    budget.spend(cases(position).size());
    for (const SwitchCase& entry : cases(position)) live |= places_[entry.target].live;
  }
  const RegisterUse use = register_use(instruction);
  live = (live & ~use.written) | use.read;
  budget.spend(handlers(position).size() / 4);
  for (const std::uint32_t handler : handlers(position)) live |= places_[handler].live;
  return live;
}

}  // namespace launchcheck::dex
