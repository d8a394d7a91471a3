#include "formats/report/account/identity.h"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <cstdint>

namespace launchcheck {

std::string fingerprint_of(const Finding& finding) {
  // FNV-1a. Code scanning services store the result, so it can never change.
  std::uint64_t hash = 0xcbf2'9ce4'8422'2325;
  for (const char byte : finding.invariant + '\n' + finding.cause) {
    hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100'0000'01b3;
  }
  return fmt::format("{:016x}", hash);
}

std::string file_stem_of(const Finding& finding) {
  std::string name = finding.invariant;
  std::ranges::replace_if(name, [](unsigned char byte) { return std::isalnum(byte) == 0; }, '-');
  // The low half, in which causes that differ only at their end still differ most.
  return name + "-" + fingerprint_of(finding).substr(8);
}

}  // namespace launchcheck
