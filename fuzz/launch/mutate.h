// Mutation of whole steps and attributes. The same arguments always give the same entry.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace launchcheck::fuzz {

/// An entry like `text`, in which every step can be played. If `text` is no entry, a new one.
std::string mutate_entry(std::string_view text, std::uint32_t seed);

/// `first`, with a run of those steps of `second` whose apps it has.
std::string splice_entries(std::string_view first, std::string_view second, std::uint32_t seed);

}  // namespace launchcheck::fuzz
