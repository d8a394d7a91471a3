// The table of the platform's invariants, and the ways in which real Android breaks them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "engine/base/enum_set.h"
#include "engine/outcome.h"
#include "engine/packages/catalog.h"
#include "engine/release/release.h"

namespace launchcheck {

/// A position in `all_invariants()`. ids.h lists them.
enum class InvariantId : std::uint8_t;
using InvariantSet = EnumSet<InvariantId>;
/// A position in `all_known_breaks()`. ids.h lists them.
enum class BreakId : std::uint8_t;

constexpr std::size_t index_of(InvariantId id) { return static_cast<std::size_t>(id); }
constexpr std::size_t index_of(BreakId id) { return static_cast<std::size_t>(id); }

/// The supported levels from `first` to `last`.
struct LevelRange {
  ApiLevel first = kOldestLevel;
  ApiLevel last = kNewestLevel;

  [[nodiscard]] constexpr bool contains(ApiLevel level) const {
    return first <= level && level <= last;
  }
};

struct Trial;

/// What a step may bring about. An incremental judge asks an invariant only on its occasions.
enum class Occasion : std::uint8_t {
  every_step,
  call,          ///< The step is a `start` or a `tap`.
  plain_launch,  ///< It is a plain one, as launch.h defines that, and it went ahead.
  gesture,       ///< It is any other step but a `wait`.
  arrival,       ///< An activity was added to a task, or moved to another.
  ending,        ///< An activity finished.
  showing,       ///< An activity resumed, or the device came to rest.
  reuse,         ///< A start chose an existing task or instance.
  reset,
  request,  ///< A result was asked for, or is still owed.
  queue,    ///< The pending queue is, or was, in use.
  pinned,   ///< A task was pinned when the step began.
};
using OccasionSet = EnumSet<Occasion>;

/// Something that must hold after every step whose precondition is met.
struct Invariant {
  InvariantId id{};
  std::string_view name;  ///< "single-instance-unique".
  std::string_view sentence;
  std::string_view precondition;
  LevelRange levels;  ///< Elsewhere the precondition never holds.
  OccasionSet occasions;
  /// Judges one step by what it changed. True if the precondition held.
  bool (*check)(Trial&) = nullptr;
  /// If set, judges the whole device. It is slower, and finds whatever `check` could overlook.
  bool (*audit)(Trial&) = nullptr;
};

/// One narrow situation in which real Android, and so the engine, breaks an invariant.
struct KnownBreak {
  BreakId id{};
  InvariantId invariant{};  ///< The one that its scenario breaks.
  /// "single-instance-for-result". Its scenario is corpus/known-breaks/NAME.launch.
  std::string_view name;
  LevelRange levels;
  std::string_view sentence;
  std::string_view source;  ///< The method of Android's that does it.
  InvariantSet also;        ///< Others that it can break.

  [[nodiscard]] constexpr bool breaks(InvariantId other) const {
    return other == invariant || also.contains(other);
  }
};

std::span<const Invariant> all_invariants();
std::span<const KnownBreak> all_known_breaks();
InvariantSet every_invariant();
inline const Invariant& info_of(InvariantId id) { return all_invariants()[index_of(id)]; }
inline const KnownBreak& info_of(BreakId id) { return all_known_breaks()[index_of(id)]; }
/// Null if no platform invariant has that name.
const Invariant* find_invariant(std::string_view name);

struct Violation {
  InvariantId invariant{};
  /// Set if real Android is known to do this. A default run counts these, a strict one reports
  /// them.
  std::optional<BreakId> known_break;
  /// A sentence in static storage, in which "{activity}" and "{task}" stand for the subjects.
  std::string_view what;
  Instance activity;
  TaskNumber task = TaskNumber::none;

  /// Whether the two have one cause, which is what shrinking must keep.
  [[nodiscard]] bool same_kind_as(const Violation& other) const {
    return invariant == other.invariant && known_break == other.known_break;
  }
};

/// "Detail#2 is a second instance of a singleInstance activity."
std::string describe(const Violation& violation, const Catalog& catalog);
/// "21-33", "19 24-25".
std::string describe(LevelRange levels);

}  // namespace launchcheck
