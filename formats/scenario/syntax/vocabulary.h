// The format's fixed words, each spelled once for the parser, the printer and the driver protocol.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <string_view>
#include <variant>
#include <vector>

#include "formats/text/encoding.h"
#include "properties/scenario.h"

namespace launchcheck::syntax {

template <typename Meaning>
struct Term {
  std::string_view word;
  Meaning meaning;
};

/// Letter case does not matter.
template <typename Terms>
auto meaning_of(const Terms& terms, std::string_view word)
    -> std::optional<decltype(terms[0].meaning)> {
  for (const auto& term : terms) {
    if (term.word.size() == word.size() && equal_ignoring_case(term.word, word)) {
      return term.meaning;
    }
  }
  return std::nullopt;
}

/// The first word with that meaning.
template <typename Terms, typename Meaning>
std::string_view word_for(const Terms& terms, Meaning meaning) {
  for (const auto& term : terms) {
    if (term.meaning == meaning) return term.word;
  }
  return {};
}

/// The words of `terms`, after the `others`.
template <typename Terms>
std::vector<std::string_view> words_of(const Terms& terms,
                                       std::vector<std::string_view> others = {}) {
  for (const auto& term : terms) others.push_back(term.word);
  return others;
}

inline constexpr auto kBooleans = std::to_array<Term<bool>>({{"true", true}, {"false", false}});

inline constexpr auto kSteps = std::to_array<Term<StepKind>>({
    {"start", StepKind::start},
    {"tap", StepKind::tap},
    {"back", StepKind::back},
    {"finish", StepKind::finish},
    {"finish-affinity", StepKind::finish_affinity},
    {"finish-and-remove-task", StepKind::finish_and_remove_task},
    {"move-task-to-back", StepKind::move_task_to_back},
    {"home", StepKind::home},
    {"recents", StepKind::recents},
    {"swipe", StepKind::swipe},
    {"wait", StepKind::wait},
    {"stop-app-switches", StepKind::stop_app_switches},
    {"resume-app-switches", StepKind::resume_app_switches},
    {"lock-task", StepKind::lock_task},
    {"unlock-task", StepKind::unlock_task},
    {"switch-user", StepKind::switch_user},
    {"kill", StepKind::kill},
    {"force-stop", StepKind::force_stop},
    {"split-screen", StepKind::split_screen},
    {"unsplit-screen", StepKind::unsplit_screen},
    {"monitor", StepKind::monitor},
});

inline constexpr std::string_view kFlagPrefix = "FLAG_ACTIVITY_";

/// In the order that people write them.
inline constexpr auto kFlags = std::to_array<Term<Flag>>({
    {"NEW_TASK", Flag::new_task},
    {"NEW_DOCUMENT", Flag::new_document},
    {"MULTIPLE_TASK", Flag::multiple_task},
    {"CLEAR_TOP", Flag::clear_top},
    {"CLEAR_TASK", Flag::clear_task},
    {"SINGLE_TOP", Flag::single_top},
    {"REORDER_TO_FRONT", Flag::reorder_to_front},
    {"RESET_TASK_IF_NEEDED", Flag::reset_task_if_needed},
    {"TASK_ON_HOME", Flag::task_on_home},
    {"NO_HISTORY", Flag::no_history},
    {"FORWARD_RESULT", Flag::forward_result},
    {"PREVIOUS_IS_TOP", Flag::previous_is_top},
    {"EXCLUDE_FROM_RECENTS", Flag::exclude_from_recents},
    {"RETAIN_IN_RECENTS", Flag::retain_in_recents},
    {"LAUNCH_ADJACENT", Flag::launch_adjacent},
    {"BROUGHT_TO_FRONT", Flag::brought_to_front},
    {"LAUNCHED_FROM_HISTORY", Flag::launched_from_history},
    {"NO_USER_ACTION", Flag::no_user_action},
    {"NO_ANIMATION", Flag::no_animation},
    {"CLEAR_WHEN_TASK_RESET", Flag::new_document},
    // These change how an intent resolves outside the device, so the engine has no name for them.
    {"MATCH_EXTERNAL", Flag{0x800}},
    {"REQUIRE_NON_BROWSER", Flag{0x400}},
    {"REQUIRE_DEFAULT", Flag{0x200}},
});

inline constexpr auto kLaunchModes = std::to_array<Term<LaunchMode>>({
    {"standard", LaunchMode::standard},
    {"singleTop", LaunchMode::single_top},
    {"singleTask", LaunchMode::single_task},
    {"singleInstance", LaunchMode::single_instance},
    {"singleInstancePerTask", LaunchMode::single_instance_per_task},
});

inline constexpr auto kDocumentLaunchModes = std::to_array<Term<DocumentLaunchMode>>({
    {"none", DocumentLaunchMode::none},
    {"intoExisting", DocumentLaunchMode::into_existing},
    {"always", DocumentLaunchMode::always},
    {"never", DocumentLaunchMode::never},
});

inline constexpr auto kLockTaskModes = std::to_array<Term<LockTaskMode>>({
    {"normal", LockTaskMode::normal},
    {"never", LockTaskMode::never},
    {"always", LockTaskMode::always},
    {"if_whitelisted", LockTaskMode::if_whitelisted},
});

inline constexpr auto kActivityTypes = std::to_array<Term<ActivityType>>({
    {"standard", ActivityType::standard},
    {"home", ActivityType::home},
    {"recents", ActivityType::recents},
    {"assistant", ActivityType::assistant},
});

inline constexpr auto kDisplays =
    std::to_array<Term<DisplayId>>({{"0", DisplayId::primary}, {"1", DisplayId::secondary}});

inline constexpr auto kRouteOrigins = std::to_array<Term<RouteOrigin>>({
    {"declared", RouteOrigin::declared},
    {"extracted", RouteOrigin::extracted},
    {"assumed", RouteOrigin::assumed},
});

inline constexpr auto kEvents = std::to_array<Term<EventKind>>({
    {"new-intent", EventKind::new_intent},
    {"result", EventKind::result},
    {"crash", EventKind::crash},
});

/// The boolean attributes that an alias has of its own.
inline constexpr auto kComponentSwitches = std::to_array<Term<bool ActivityInfo::*>>({
    {"exported", &ActivityInfo::exported},
    {"enabled", &ActivityInfo::enabled},
});

/// Those that it takes from its target.
inline constexpr auto kActivitySwitches = std::to_array<Term<bool ActivityInfo::*>>({
    {"noHistory", &ActivityInfo::no_history},
    {"noDisplay", &ActivityInfo::no_display},
    {"allowTaskReparenting", &ActivityInfo::allow_task_reparenting},
    {"clearTaskOnLaunch", &ActivityInfo::clear_task_on_launch},
    {"finishOnTaskLaunch", &ActivityInfo::finish_on_task_launch},
    {"alwaysRetainTaskState", &ActivityInfo::always_retain_task_state},
    {"relinquishTaskIdentity", &ActivityInfo::relinquish_task_identity},
    {"excludeFromRecents", &ActivityInfo::exclude_from_recents},
    {"autoRemoveFromRecents", &ActivityInfo::auto_remove_from_recents},
    {"showForAllUsers", &ActivityInfo::show_for_all_users},
});

inline constexpr auto kFilterLists = std::to_array<Term<std::vector<Symbol> IntentFilter::*>>({
    {"action", &IntentFilter::actions},
    {"category", &IntentFilter::categories},
    {"scheme", &IntentFilter::schemes},
    {"host", &IntentFilter::hosts},
    {"path", &IntentFilter::paths},
    {"pathPrefix", &IntentFilter::path_prefixes},
    {"pathSuffix", &IntentFilter::path_suffixes},
    {"pathPattern", &IntentFilter::path_patterns},
    {"mimeType", &IntentFilter::mime_types},
});

inline constexpr auto kIntentTexts = std::to_array<Term<Symbol Intent::*>>({
    {"action", &Intent::action},
    {"data", &Intent::data},
    {"type", &Intent::type},
});

inline constexpr auto kStartTasks = std::to_array<Term<Instance StartOptions::*>>({
    {"task", &StartOptions::launch_task},
    {"inTask", &StartOptions::in_task},
});

inline constexpr auto kStartSwitches = std::to_array<Term<bool StartOptions::*>>({
    {"ifNeeded", &StartOptions::if_needed},
    {"overlay", &StartOptions::overlay},
    {"behind", &StartOptions::behind},
    {"voice", &StartOptions::voice},
    {"fileDescriptors", &StartOptions::file_descriptors},
    {"replayThrows", &StartOptions::replay_throws},
});

/// Every result code and exception, by the engine's names for them.
std::span<const Term<std::variant<StartResult, Exception>>> result_terms();

/// Android's user ids end here, because each takes 100,000 uids of a 32-bit integer.
inline constexpr int kLargestUser = 21'473;
inline constexpr Millis kLongestWait = std::chrono::hours(24 * 365);
inline constexpr int kLargestSdk = 10'000;  ///< `Build.VERSION_CODES.CUR_DEVELOPMENT`.

}  // namespace launchcheck::syntax
