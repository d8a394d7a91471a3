#pragma once

#include <cstdint>
#include <functional>
#include <string>

#include "fuzz/worker/process.h"

namespace launchcheck::fuzz {

enum class Grain : std::uint8_t { lines, bytes };

/// Cuts out runs of lines or bytes, ever shorter ones, for as long as the input `still_fails`.
/// For crashes and hangs, which the scenario shrinker would not survive.
std::string reduce(std::string input, Grain grain,
                   const std::function<bool(const std::string&)>& still_fails,
                   const StopCondition& should_stop);

}  // namespace launchcheck::fuzz
