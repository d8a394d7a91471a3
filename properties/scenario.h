// A scenario as a value: what a `.launch` file says, apart from how it is written.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "engine/device.h"

namespace launchcheck {

/// Supported levels, oldest first.
using ApiLevels = std::vector<ApiLevel>;

struct SourceLocation {
  std::string file;
  int line = 0;  ///< From 1; 0 if the file has no lines.
};

enum class RouteOrigin : std::uint8_t { declared, extracted, assumed };

/// A start that an app's code can make.
struct Route {
  AppId app;
  ComponentId from;  ///< None for a service or notification of `app`.
  Start start;       ///< Its `from` is left to whoever plays the route.
  /// `route FROM *`: the target is unknown, so it may be any of the app's screens.
  bool to_any = false;
  bool finishes_caller = false;  ///< `finish=true`: `finish()` follows in the same callback.
  RouteOrigin origin = RouteOrigin::declared;
  std::string comment;  ///< The method that an extracted route was found in.
};

/// Everything above a scenario's first step.
struct Declarations {
  Catalog catalog;
  Settings settings;
  std::vector<Route> routes;
  /// `routes=complete`: these apps make no start beyond their routes, so none is assumed.
  std::vector<AppId> fully_routed;
  /// Where a subject ("package" or "package/Name") set an attribute ("launchMode"). The attribute
  /// "" gives the subject's own line.
  std::map<std::pair<std::string, std::string>, SourceLocation> sources;
  /// The whole class name of each "package/Name" that came from a manifest.
  std::map<std::string, std::string> class_names;

  /// Where the attribute was set, else where its subject was declared, else null.
  [[nodiscard]] const SourceLocation* source_of(const std::string& subject,
                                                const std::string& attribute) const;
};

// In an expectation, an instance numbered 0 matches any instance of its component.

struct ExpectTasks {
  /// Front first, each root first. An empty entry is the word `home`.
  std::vector<std::vector<Instance>> tasks;
  bool allows_more = false;  ///< Ends in `...`.
};
struct ExpectResumed {
  Instance instance;  ///< `kHomeActivity` for `home`, none for `none`.
};
struct ExpectResult {
  std::variant<StartResult, Exception> result;
};
struct ExpectPending {
  std::size_t count = 0;
};
/// `new-intent`, `result` or `crash`. What is left out matches anything.
struct ExpectEvent {
  EventKind kind = EventKind::new_intent;
  Instance instance;
  std::optional<int> request;
  std::optional<int> code;
  Symbol child;
  AppId app;
};
struct ExpectNoEvent {
  EventKind kind = EventKind::new_intent;
};
struct ExpectInvariant {
  std::string id;
  bool broken = true;
};
struct ExpectReported {
  Instance instance;
};
/// `expect hits 2 0`: one count for each monitor.
struct ExpectHits {
  std::vector<std::uint32_t> counts;
};
/// `expect display Main#1 1`.
struct ExpectDisplay {
  Instance instance;
  DisplayId display = DisplayId::primary;
};
/// `expect reason affinity-match`: the latest step decided something for this reason.
struct ExpectReason {
  Reason reason{};
};

struct Expectation {
  std::size_t after_steps = 0;  ///< Checked once this many steps have been played.
  std::variant<ExpectTasks, ExpectResumed, ExpectResult, ExpectPending, ExpectEvent, ExpectNoEvent,
               ExpectInvariant, ExpectReported, ExpectHits, ExpectDisplay, ExpectReason>
      claim;
  int line = 0;
};

struct Scenario {
  std::string title;
  ApiLevels levels;
  bool any_level = false;  ///< It has no `api` line, so `levels` is only a default.
  Declarations declared;
  std::vector<Step> steps;
  std::vector<Expectation> expectations;  ///< In the order of `after_steps`.
  SourceLocation location;                ///< Empty unless it was read from a file.
  std::vector<int> step_lines;            ///< Likewise; else one for each step.
};

}  // namespace launchcheck
