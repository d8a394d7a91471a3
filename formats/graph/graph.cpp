#include "formats/graph/graph.h"

#include <map>
#include <set>
#include <tuple>
#include <utility>

#include "engine/packages/resolver.h"
#include "formats/scenario/printer.h"
#include "formats/scenario/syntax/statement_printer.h"
#include "formats/scenario/syntax/vocabulary.h"

namespace launchcheck::graph {
namespace {

/// With fewer screens than this, an edge from each is clearer than one from "any screen".
constexpr std::size_t kFewestScreensToMerge = 3;

void append_phrase(std::string& list, std::string_view phrase) {
  if (!list.empty()) list += ", ";
  list += phrase;
}

std::string label_of(const Route& route) {
  const Start& start = route.start;
  std::string label = start.intent.flags == Flags() ? "" : print_flags(start.intent.flags);
  if (start.request >= 0) append_phrase(label, "for result");
  if (start.options.sender) append_phrase(label, "PendingIntent");
  if (route.finishes_caller) append_phrase(label, "finish");
  return label;
}

class GraphBuilder {
 public:
  explicit GraphBuilder(const Catalog& catalog) : catalog_(catalog), printer_(catalog) {
    for (std::size_t i = kBuiltInActivities; i < catalog.activities.size(); ++i) {
      node_of(ComponentId(i));
      if (!catalog.activities[i].target) ++screens_[catalog.activities[i].app];
    }
  }

  void add(const Route& route) {
    const Edge edge{.from = route.from ? node_of(route.from) : stand_in(route.app, "app"),
                    .to = target_of(route),
                    .label = label_of(route),
                    .is_assumed = route.origin == RouteOrigin::assumed};
    if (edge.is_assumed && route.from && !catalog_[route.from].target) {
      assumed_[{route.app, edge.to, edge.label}].insert(edge.from);
    } else {
      edges_.insert(edge);
    }
  }

  Graph finish() && {
    add_assumed_edges();
    add_alias_edges();
    return {std::move(nodes_), {edges_.begin(), edges_.end()}};
  }

 private:
  void add_assumed_edges() {
    for (auto& [key, sources] : assumed_) {
      const auto& [app, to, label] = key;
      if (sources.size() == screens_[app] && sources.size() >= kFewestScreensToMerge) {
        sources = {stand_in(app, "any screen")};
      }
      for (const NodeIndex from : sources) {
        const bool is_known = edges_.contains({from, to, label});
        if (!is_known) edges_.insert({.from = from, .to = to, .label = label, .is_assumed = true});
      }
    }
  }

  void add_alias_edges() {
    for (std::size_t i = kBuiltInActivities; i < catalog_.activities.size(); ++i) {
      const ComponentId target = catalog_.activities[i].target;
      if (target) edges_.insert({node_of(ComponentId(i)), node_of(target), "alias"});
    }
  }

  NodeIndex target_of(const Route& route) {
    if (route.to_any) return stand_in(route.app, "any screen");
    const Intent& intent = route.start.intent;
    const ComponentId target =
        intent.component ? intent.component : resolve_implicit(catalog_, intent);
    return target ? node_of(target) : stand_in(route.app, "another app");
  }

  NodeIndex node_of(ComponentId id) {
    const auto [entry, added] = activities_.try_emplace(id, nodes_.size());
    if (!added) return entry->second;
    const ActivityInfo& activity = catalog_[id];
    Node node{.name = printer_.component(id), .is_launcher = activity.launcher};
    if (activity.launcher) append_phrase(node.note, "launcher");
    if (activity.launch_mode != LaunchMode::standard) {
      append_phrase(node.note, syntax::word_for(syntax::kLaunchModes, activity.launch_mode));
    }
    nodes_.push_back(std::move(node));
    return entry->second;
  }

  NodeIndex stand_in(AppId app, std::string_view name) {
    const auto [entry, added] = stand_ins_.try_emplace({app, name}, nodes_.size());
    if (added) {
      nodes_.push_back({.name = std::string(name),
                        .note = screens_.size() > 1 ? printer_.package(app) : "",
                        .is_screen = false});
    }
    return entry->second;
  }

  const Catalog& catalog_;
  StatementPrinter printer_;
  std::vector<Node> nodes_;
  std::set<Edge> edges_;
  std::map<ComponentId, NodeIndex> activities_;
  std::map<std::pair<AppId, std::string_view>, NodeIndex> stand_ins_;
  std::map<AppId, std::size_t> screens_;
  /// The sources of each assumed target and label.
  std::map<std::tuple<AppId, NodeIndex, std::string>, std::set<NodeIndex>> assumed_;
};

}  // namespace

Graph graph_of(const Declarations& declared) {
  GraphBuilder builder(declared.catalog);
  for (const Route& route : declared.routes) builder.add(route);
  return std::move(builder).finish();
}

}  // namespace launchcheck::graph
