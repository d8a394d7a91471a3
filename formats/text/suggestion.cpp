#include "formats/text/suggestion.h"

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <vector>

#include "formats/text/encoding.h"
#include "formats/text/escape.h"

namespace launchcheck {
namespace {

/// Comparing takes quadratic time, and nobody types a longer word.
constexpr std::size_t kLongestMistypedWord = 128;

/// Insertions, deletions, replacements and swaps of neighbours.
std::size_t edit_distance(std::string_view from, std::string_view to) {
  std::vector<std::size_t> row(to.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  std::vector<std::size_t> previous = row;
  std::vector<std::size_t> before_previous = row;
  for (std::size_t i = 1; i <= from.size(); ++i) {
    before_previous.swap(previous);
    previous.swap(row);
    row[0] = i;
    for (std::size_t j = 1; j <= to.size(); ++j) {
      const std::size_t replaced = previous[j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1);
      row[j] = std::min({previous[j] + 1, row[j - 1] + 1, replaced});
      if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1]) {
        row[j] = std::min(row[j], before_previous[j - 2] + 1);
      }
    }
  }
  return row.back();
}

}  // namespace

std::string did_you_mean(std::string_view word, std::span<const std::string_view> candidates) {
  if (word.size() > kLongestMistypedWord) return "";
  const std::string typed = to_lower(word);
  const std::size_t allowed = (typed.size() + 1) / 3;
  std::size_t best_distance = allowed + 1;
  std::string_view best;
  for (const std::string_view candidate : candidates) {
    if (candidate.size() > kLongestMistypedWord) continue;
    const std::string lower = to_lower(candidate);
    std::size_t distance = edit_distance(typed, lower);
    if (typed.size() >= 3 && lower.starts_with(typed)) distance = std::min(distance, allowed);
    if (distance < best_distance) {
      best_distance = distance;
      best = candidate;
    }
  }
  return best.empty() ? "" : "; did you mean " + quote_for_message(best) + "?";
}

}  // namespace launchcheck
