#pragma once

#include <cstdint>
#include <map>
#include <span>
#include <vector>

#include "formats/dex/file/instruction.h"
#include "formats/dex/flow/budget.h"
#include "formats/dex/program/program.h"

namespace launchcheck::dex {

/// A method's control flow. Every target in it is a position among its instructions.
class Body {
 public:
  Body(const Program& program, MethodId method, Budget& budget);

  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(places_.size()); }
  const Instruction& operator[](std::uint32_t position) const { return instructions_[position]; }
  /// At least one.
  [[nodiscard]] std::uint32_t registers() const { return registers_; }
  [[nodiscard]] std::uint32_t first_argument() const { return first_argument_; }

  [[nodiscard]] std::span<const SwitchCase> cases(std::uint32_t position) const {
    return switches_.at(position);
  }
  [[nodiscard]] std::span<const std::uint32_t> handlers(std::uint32_t position) const;
  [[nodiscard]] bool is_target(std::uint32_t position) const { return places_[position].is_target; }
  /// Whether what the register holds before this instruction can still affect the analysis.
  [[nodiscard]] bool is_live(std::uint32_t position, std::uint32_t reg) const {
    return reg >= kTrackedRegisters || ((places_[position].live >> reg) & 1) != 0;
  }

 private:
  static constexpr std::uint32_t kTrackedRegisters = 64;
  static constexpr std::uint32_t kNoTry = UINT32_MAX;

  /// What is known of a position beside its instruction.
  struct Place {
    std::uint64_t live = 0;
    std::uint32_t try_index = kNoTry;
    bool is_target = false;
  };

  void link_branches(const DexFile& file, const CodeItem& code, Budget& budget);
  void link_handlers(const DexFile& file, const CodeItem& code, Budget& budget);
  void find_live_registers(Budget& budget);
  [[nodiscard]] std::uint32_t position_from(std::uint32_t address) const;
  std::uint32_t mark_target(const DexFile& file, std::uint32_t address);
  [[nodiscard]] std::uint64_t live_before(std::uint32_t position, Budget& budget) const;

  std::vector<Instruction> instructions_;
  std::vector<Place> places_;
  std::map<std::uint32_t, std::vector<SwitchCase>> switches_;
  std::vector<TryItem> tries_;
  std::uint32_t registers_ = 0;
  std::uint32_t first_argument_ = 0;
};

}  // namespace launchcheck::dex
