#include "formats/dex/routes.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <tuple>
#include <utility>

#include "formats/dex/owners.h"
#include "formats/dex/targets.h"

namespace launchcheck::dex {
namespace {

// Past its budget the analysis stops, and every screen may start any other.
constexpr std::size_t kBaseSteps = 4'000'000;
constexpr std::size_t kStepsPerByte = 1;

/// The order in which routes are listed. The `app`'s come last, since none is the highest id.
struct RouteOrder {
  static auto key(const Route& route) {
    const Intent& intent = route.start.intent;
    // One assumed route says as much as several that differ only in where they were found.
    const std::string_view method =
        route.origin == RouteOrigin::assumed ? std::string_view() : route.comment;
    return std::tuple(route.from, route.origin, intent.component, intent.flags.bits(),
                      intent.action, intent.categories, intent.data, intent.type,
                      route.start.request, route.finishes_caller, route.start.options.if_needed,
                      route.start.options.sender.has_value(), method);
  }
  bool operator()(const Route& left, const Route& right) const { return key(left) < key(right); }
};

class RouteList {
 public:
  RouteList(const AppCode& code, Catalog& catalog, const Flow& flow)
      : code_(code), catalog_(catalog), flow_(flow) {
    for (const auto& [name, component] : code.activities) {
      if (catalog[component].target) continue;
      screens_.push_back(component);
      const ClassId type = flow.program.find_class(descriptor_of(name));
      if (type && flow.program[type].source != Source::platform) {
        activities_.emplace(type, component);
      } else {
        add_any(component, "its class is not in the app's DEX files");
      }
    }
  }

  [[nodiscard]] std::vector<ClassId> activity_classes() const {
    std::vector<ClassId> classes;
    classes.reserve(activities_.size());
    for (const auto& [type, component] : activities_) classes.push_back(type);
    return classes;
  }

  void add(const OwnedStart& owned) {
    const FoundStart& start = owned.start;
    reached_.insert(start.site);
    sources_.insert(start.source);
    const Targets targets = find_targets(flow_.values, start.intent, code_, catalog_);
    if (targets.components.empty() && !targets.is_any) return;

    const Callers callers = callers_of(owned, targets.intent.flags);
    const bool is_certain = targets.is_certain && callers.are_certain && !start.is_doubtful &&
                            start.finish != Finish::others_too;
    if (!is_certain) unresolved_.insert(start.source);
    Route route{.app = code_.app,
                .start = {.intent = targets.intent},
                .to_any = targets.is_any,
                .origin = is_certain ? RouteOrigin::extracted : RouteOrigin::assumed,
                .comment = method_name(start.source.method)};
    // The system adds NEW_TASK when it sends one, where a plain start from the app would throw.
    if (start.kind == StartKind::pending_intent) {
      route.start.options.sender = Caller{.kind = Caller::Kind::app, .app = code_.app};
    }
    for (const ComponentId from : callers.activities) {
      route.from = from;
      route.start.request = from ? start.request : kNoRequest;
      route.start.options.if_needed = from && start.kind == StartKind::if_needed;
      route.finishes_caller = from && start.finish != Finish::none;
      if (targets.is_any) routes_.insert(route);
      for (const ComponentId target : targets.components) {
        route.start.intent.component = target;
        routes_.insert(route);
      }
    }
  }

  /// For an analysis that was cut short.
  void assume_the_rest() {
    is_complete_ = false;
    for (const ComponentId screen : screens_) add_any(screen, "the code is too tangled to follow");
    for (const Site& site : unreached_sites()) {
      sources_.insert(site);
      unresolved_.insert(site);
      reached_.insert(site);
    }
  }

  [[nodiscard]] StartSites counts() const {
    return {.resolved = sources_.size() - unresolved_.size(),
            .unresolved = unresolved_.size(),
            .unreachable = unreached_sites().size(),
            .is_complete = is_complete_};
  }

  void move_to(std::vector<Route>& routes) {
    routes.reserve(routes.size() + routes_.size());
    while (!routes_.empty()) routes.push_back(std::move(routes_.extract(routes_.begin()).value()));
  }

 private:
  struct Callers {
    std::vector<ComponentId> activities;  ///< None among them is the app itself.
    bool are_certain = true;
  };

  [[nodiscard]] Callers callers_of(const OwnedStart& owned, Flags flags) const {
    const FoundStart& start = owned.start;
    const bool is_owned = static_cast<bool>(owned.owner);
    if (start.kind == StartKind::pending_intent || start.context == kApplication) {
      return {{ComponentId()}, is_owned};
    }
    if (const auto found = activities_.find(owned.owner); found != activities_.end()) {
      return {{found->second}};
    }
    // Without NEW_TASK only an activity's context works, so that is what an unknown one must be,
    // even in an object that a service or the application created.
    if (flags.has(Flag::new_task) || (is_owned && start.context == kHost)) {
      return {{ComponentId()}, is_owned};
    }
    return {screens_, false};
  }

  [[nodiscard]] std::string method_name(MethodId method) const {
    const Program& program = flow_.program;
    return java_name(program[program[method].owner].descriptor) + "." +
           std::string(program.name_of(method));
  }

  void add_any(ComponentId from, std::string why) {
    routes_.insert({.app = code_.app,
                    .from = from,
                    .to_any = true,
                    .origin = RouteOrigin::assumed,
                    .comment = std::move(why)});
  }

  [[nodiscard]] std::vector<Site> unreached_sites() const {
    std::vector<Site> sites = flow_.survey.start_sites;
    std::erase_if(sites, [&](const Site& site) {
      return reached_.contains(site) || flow_.survey[site.method].is_plumbing;
    });
    return sites;
  }

  const AppCode& code_;
  Catalog& catalog_;
  const Flow& flow_;
  std::vector<ComponentId> screens_;
  std::map<ClassId, ComponentId> activities_;
  std::set<Route, RouteOrder> routes_;
  std::set<Site> reached_;
  std::set<Site> sources_;
  std::set<Site> unresolved_;
  bool is_complete_ = true;
};

}  // namespace
}  // namespace launchcheck::dex

namespace launchcheck {

std::vector<std::string> describe_gaps(const StartSites& sites) {
  const std::size_t all = sites.resolved + sites.unresolved + sites.unreachable;
  std::vector<std::string> gaps;
  if (!sites.is_complete) {
    gaps.emplace_back(
        "the code is too tangled to follow, so any screen is assumed to start any other");
  }
  if (sites.unresolved > 0) {
    gaps.push_back(fmt::format(
        "{} of {} starts in the code could not be resolved, so their routes are assumed",
        sites.unresolved, all));
  }
  if (sites.unreachable > 0) {
    gaps.push_back(
        fmt::format("nothing was seen to run {} of {} starts in the code, so they have no route",
                    sites.unreachable, all));
  }
  return gaps;
}

StartSites extract_routes(const AppCode& code, Declarations& declared) {
  if (code.files.empty()) return {};
  std::vector<dex::DexFile> files;
  std::size_t size = 0;
  for (const DexInput& input : code.files) {
    for (dex::DexFile& file : dex::DexFile::open(input.name, input.bytes)) {
      files.push_back(std::move(file));
    }
    size += input.bytes.size();
  }
  const dex::Program program = dex::link(files, size);
  const dex::Survey survey = dex::survey(program, size);
  Catalog& catalog = declared.catalog;
  dex::Flow flow(program, survey, catalog.names[catalog[code.app].package],
                 code.steps.value_or(dex::kBaseSteps + (dex::kStepsPerByte * size)));

  dex::RouteList list(code, catalog, flow);
  const dex::Attribution attribution = dex::attribute_starts(flow, list.activity_classes());
  for (const dex::OwnedStart& start : attribution.starts) list.add(start);
  if (!attribution.is_complete) list.assume_the_rest();

  list.move_to(declared.routes);
  if (std::ranges::find(declared.fully_routed, code.app) == declared.fully_routed.end()) {
    declared.fully_routed.push_back(code.app);
  }
  return list.counts();
}

}  // namespace launchcheck
