#include "properties/apps/search/plan.h"

#include "properties/apps/rules/stack_bounded.h"

namespace launchcheck::apps {

StoryId Plan::then(StoryId story, const Move* move) {
  if (!story || move == nullptr) return {};
  AppInvariantSet silent_on = (*this)[story].silent_on;
  silent_on |= move->silent_on;
  if (all_but(silent_on).empty()) return {};
  const auto [found, is_new] = sequels_.emplace(std::pair(story, move), stories_.size());
  if (is_new) {
    stories_[story.index()].sequels.push_back(found->second);
    stories_.push_back({.last_move = move,
                        .before = story,
                        .silent_on = silent_on,
                        .length = (*this)[story].length + 1});
  }
  return found->second;
}

void Plan::repeat(StoryId story, std::span<const Move* const> round) {
  for (std::size_t i = 0; i < kRounds * round.size(); ++i) {
    story = then(story, round[i % round.size()]);
  }
  if (story) stories_[story.index()].round_length = round.size();
}

Moves Plan::moves_of(StoryId id) const {
  Moves moves((*this)[id].length);
  for (; id != kEmpty; id = (*this)[id].before) {
    moves[(*this)[id].length - 1] = (*this)[id].last_move;
  }
  return moves;
}

}  // namespace launchcheck::apps
