#include "formats/dex/file/instruction.h"

#include <fmt/core.h>

#include <algorithm>

namespace launchcheck::dex {
namespace {

/// The reference's names: the number of code units, the number of registers, and what else follows.
// clang-format off
enum class Format : std::uint8_t {
  f10x, f12x, f11n, f11x, f10t, f20t, f22x, f21t, f21s, f21h, f21c, f23x, f22b, f22t, f22s, f22c,
  f30t, f32x, f31i, f31t, f35c, f3rc, f45cc, f4rcc, f51l,
  f12x_in_place,  // a = a op b
};
// clang-format on

struct Opcode {
  Op op = Op::invalid;
  Format format = Format::f10x;
};

struct OpcodeRange {
  std::uint8_t first;
  std::uint8_t last;
  Op op;
  Format format;
};

constexpr std::uint32_t kFirstCompare = 0x32;
constexpr std::uint32_t kComparisons = 6;
constexpr std::uint32_t kPackedSwitchTable = 0x0100;
constexpr std::uint32_t kSparseSwitchTable = 0x0200;
constexpr std::uint32_t kArrayDataTable = 0x0300;

constexpr std::array<Opcode, 256> opcode_table() {
  using enum Op;
  using enum Format;
  // A later range overrides an earlier one.
  // clang-format off
  constexpr auto kRanges = std::to_array<OpcodeRange>({
      {0x00, 0x00, nothing, f10x},          {0x01, 0x07, move, f12x},
      {0x02, 0x02, move, f22x},             {0x03, 0x03, move, f32x},
      {0x05, 0x05, move, f22x},             {0x06, 0x06, move, f32x},
      {0x08, 0x08, move, f22x},             {0x09, 0x09, move, f32x},
      {0x0a, 0x0c, move_result, f11x},      {0x0d, 0x0d, compute, f11x},
      {0x0e, 0x0e, return_void, f10x},      {0x0f, 0x11, return_value, f11x},
      {0x12, 0x12, constant, f11n},         {0x13, 0x13, constant, f21s},
      {0x14, 0x14, constant, f31i},         {0x15, 0x15, constant, f21h},
      {0x16, 0x16, compute, f21s},          {0x17, 0x17, compute, f31i},
      {0x18, 0x18, compute, f51l},          {0x19, 0x19, compute, f21h},
      {0x1a, 0x1a, const_string, f21c},     {0x1b, 0x1b, const_string, f31i},
      {0x1c, 0x1c, const_class, f21c},      {0x1d, 0x1e, nothing, f11x},
      {0x1f, 0x1f, check_cast, f21c},       {0x20, 0x20, instance_of, f22c},
      {0x21, 0x21, compute, f12x},          {0x22, 0x22, new_instance, f21c},
      {0x23, 0x23, new_array, f22c},        {0x24, 0x24, filled_new_array, f35c},
      {0x25, 0x25, filled_new_array, f3rc}, {0x26, 0x26, nothing, f31t},
      {0x27, 0x27, throw_exception, f11x},  {0x28, 0x28, jump, f10t},
      {0x29, 0x29, jump, f20t},             {0x2a, 0x2a, jump, f30t},
      {0x2b, 0x2c, select, f31t},           {0x2d, 0x31, compute, f23x},
      {0x32, 0x37, compare, f22t},          {0x38, 0x3d, compare, f21t},
      {0x44, 0x4a, array_get, f23x},        {0x4b, 0x51, array_put, f23x},
      {0x52, 0x58, instance_get, f22c},     {0x59, 0x5f, instance_put, f22c},
      {0x60, 0x66, static_get, f21c},       {0x67, 0x6d, static_put, f21c},
      {0x6e, 0x72, invoke_virtual, f35c},   {0x6f, 0x70, invoke_direct, f35c},
      {0x71, 0x71, invoke_static, f35c},    {0x74, 0x78, invoke_virtual, f3rc},
      {0x75, 0x76, invoke_direct, f3rc},    {0x77, 0x77, invoke_static, f3rc},
      {0x7b, 0x8f, compute, f12x},          {0x90, 0xaf, compute, f23x},
      {0x95, 0x95, bit_and, f23x},          {0x96, 0x96, bit_or, f23x},
      {0x97, 0x97, bit_xor, f23x},          {0xb0, 0xcf, compute, f12x},
      {0xb5, 0xb5, bit_and, f12x_in_place}, {0xb6, 0xb6, bit_or, f12x_in_place},
      {0xb7, 0xb7, bit_xor, f12x_in_place}, {0xd0, 0xd7, compute, f22s},
      {0xd5, 0xd5, bit_and, f22s},          {0xd6, 0xd6, bit_or, f22s},
      {0xd7, 0xd7, bit_xor, f22s},          {0xd8, 0xe2, compute, f22b},
      {0xdd, 0xdd, bit_and, f22b},          {0xde, 0xde, bit_or, f22b},
      {0xdf, 0xdf, bit_xor, f22b},          {0xfa, 0xfa, invoke_dynamic, f45cc},
      {0xfb, 0xfb, invoke_dynamic, f4rcc},  {0xfc, 0xfc, invoke_dynamic, f35c},
      {0xfd, 0xfd, invoke_dynamic, f3rc},   {0xfe, 0xff, compute, f21c},
  });
  // clang-format on
  std::array<Opcode, 256> table{};
  for (const OpcodeRange& range : kRanges) {
    for (unsigned code = range.first; code <= range.last; ++code) {
      table[code] = {range.op, range.format};
    }
  }
  return table;
}

constexpr std::array<Opcode, 256> kOpcodes = opcode_table();

std::uint32_t signed_bits(std::uint32_t value, std::size_t bits) {
  return static_cast<std::uint32_t>(Cursor::sign_extend(value, bits));
}

/// Passes over a switch's or an array's data, if that is what `unit` begins.
bool skip_table(std::uint32_t unit, Cursor& code) {
  if (unit == kPackedSwitchTable) {
    code.skip(4 + (std::uint64_t{4} * code.u16()));
  } else if (unit == kSparseSwitchTable) {
    code.skip(std::uint64_t{8} * code.u16());
  } else if (unit == kArrayDataTable) {
    const std::uint64_t width = code.u16();
    const std::uint64_t size = width * code.u32();
    code.skip(size + (size % 2));
  } else {
    return false;
  }
  return true;
}

void read_arguments(Format format, std::uint32_t high, Cursor& code, Instruction& out) {
  out.operand = code.u16();
  const std::uint32_t registers = code.u16();
  out.is_range = format == Format::f3rc || format == Format::f4rcc;
  out.argument_count = static_cast<std::uint8_t>(out.is_range ? high : high >> 4);
  if (out.is_range) {
    out.c = static_cast<std::uint16_t>(registers);
  } else {
    if (out.argument_count > out.listed.size()) code.fail("a call lists more than five registers");
    std::uint32_t nibbles = registers | (high << 16);
    for (std::uint8_t& listed : out.listed) {
      listed = nibbles & 0xf;
      nibbles >>= 4;
    }
  }
  if (format == Format::f45cc || format == Format::f4rcc) code.skip(2);
}

/// `high` is the upper byte of the instruction's first unit.
void read_operands(Format format, std::uint32_t high, Cursor& code, Instruction& out) {
  using enum Format;
  const auto set = [&](std::uint32_t a, std::uint32_t b, std::uint32_t operand) {
    out.a = static_cast<std::uint16_t>(a);
    out.b = static_cast<std::uint16_t>(b);
    out.operand = operand;
  };
  const std::uint32_t low_nibble = high & 0xf;
  const std::uint32_t high_nibble = high >> 4;
  out.has_literal = format == f21t || format == f22b || format == f22s;
  // clang-format off
  switch (format) {
    case f10x: break;
    case f12x: set(low_nibble, high_nibble, 0); break;
    case f11n: set(low_nibble, 0, signed_bits(high_nibble, 4)); break;
    case f11x: set(high, 0, 0); break;
    case f10t: set(0, 0, out.address + signed_bits(high, 8)); break;
    case f20t: set(0, 0, out.address + signed_bits(code.u16(), 16)); break;
    case f30t: set(0, 0, out.address + code.u32()); break;
    case f22x: set(high, code.u16(), 0); break;
    case f21t: set(high, 0, out.address + signed_bits(code.u16(), 16)); break;
    case f21s: set(high, 0, signed_bits(code.u16(), 16)); break;
    case f21h: set(high, 0, code.u16() << 16); break;
    case f21c: set(high, 0, code.u16()); break;
    case f22t: set(low_nibble, high_nibble, out.address + signed_bits(code.u16(), 16)); break;
    case f22s: set(low_nibble, high_nibble, signed_bits(code.u16(), 16)); break;
    case f22c: set(low_nibble, high_nibble, code.u16()); break;
    case f31i: set(high, 0, code.u32()); break;
    case f31t: set(high, 0, out.address + code.u32()); break;
    case f51l: set(high, 0, 0); code.skip(8); break;
    // clang-format on
    case f12x_in_place:
      set(low_nibble, low_nibble, 0);
      out.c = static_cast<std::uint16_t>(high_nibble);
      break;
    case f23x:
      set(high, code.u8(), 0);
      out.c = static_cast<std::uint16_t>(code.u8());
      break;
    case f22b:
      set(high, code.u8(), 0);
      out.operand = signed_bits(code.u8(), 8);
      break;
    case f32x:
      set(code.u16(), 0, 0);
      out.b = static_cast<std::uint16_t>(code.u16());
      break;
    case f35c:
    case f3rc:
    case f45cc:
    case f4rcc:
      read_arguments(format, high, code, out);
      break;
  }
}

void check_operands(const DexFile& file, const CodeItem& code, const Instruction& instruction) {
  using enum Op;
  // An instruction that uses no register has zeros, even in a method that has none.
  bool in_range = std::max(instruction.a, instruction.b) < std::max(code.registers, 1U) &&
                  (instruction.is_range || instruction.c < std::max(code.registers, 1U));
  for (std::uint32_t i = 0; i < instruction.argument_count; ++i) {
    in_range = in_range && instruction.argument(i) < code.registers;
  }
  if (!in_range) damaged(file.name(), "an instruction uses a register that its method lacks");

  const Op op = instruction.op;
  if (op == const_string) {
    file.check_index(DexFile::Table::strings, instruction.operand);
  } else if (op >= const_class && op <= filled_new_array) {
    file.check_index(DexFile::Table::types, instruction.operand);
  } else if (op >= instance_get && op <= static_put) {
    file.check_index(DexFile::Table::fields, instruction.operand);
  } else if (instruction.calls_method()) {
    file.check_index(DexFile::Table::methods, instruction.operand);
  }
}

}  // namespace

void decode(const DexFile& file, const CodeItem& code, std::vector<Instruction>& instructions) {
  instructions.clear();
  Cursor units(file.name(), code.instructions, 0);
  while (units.remaining() > 0) {
    const auto address = static_cast<std::uint32_t>(units.offset() / 2);
    const std::uint32_t unit = units.u16();
    if (skip_table(unit, units)) continue;
    const std::uint32_t number = unit & 0xff;
    const Opcode opcode = kOpcodes[number];
    if (opcode.op == Op::invalid) units.fail(fmt::format("{:#04x} is not an opcode", number));
    Instruction instruction{.op = opcode.op, .address = address};
    if (opcode.op == Op::compare) {
      instruction.comparison = static_cast<Comparison>((number - kFirstCompare) % kComparisons);
    }
    read_operands(opcode.format, unit >> 8, units, instruction);
    check_operands(file, code, instruction);
    instructions.push_back(instruction);
  }
}

std::vector<SwitchCase> switch_cases(const DexFile& file, const CodeItem& code,
                                     const Instruction& select) {
  Cursor table(file.name(), code.instructions, std::uint64_t{2} * select.operand);
  const std::uint32_t kind = table.u16();
  if (kind != kPackedSwitchTable && kind != kSparseSwitchTable) table.fail("a switch has no table");
  std::vector<SwitchCase> cases(table.u16());
  std::uint32_t next_key = kind == kPackedSwitchTable ? table.u32() : 0;
  for (SwitchCase& entry : cases) entry.key = kind == kPackedSwitchTable ? next_key++ : table.u32();
  for (SwitchCase& entry : cases) entry.target = select.address + table.u32();
  return cases;
}

}  // namespace launchcheck::dex
