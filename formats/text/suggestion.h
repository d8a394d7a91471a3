#pragma once

#include <span>
#include <string>
#include <string_view>

namespace launchcheck {

/// "; did you mean 'Detail'?", to end a message with, or "" if no candidate is close to `word`.
std::string did_you_mean(std::string_view word, std::span<const std::string_view> candidates);

}  // namespace launchcheck
