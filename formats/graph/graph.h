// The routes of some apps as nodes and edges, apart from how they are drawn.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "properties/scenario.h"

namespace launchcheck::graph {

/// Places in `Graph::nodes` and `Graph::edges`.
using NodeIndex = std::size_t;
using EdgeIndex = std::size_t;

struct Node {
  std::string name;
  std::string note;       ///< "launcher, singleTask".
  bool is_screen = true;  ///< False for the nodes that stand for "any screen" and for the app.
  bool is_launcher = false;
};

struct Edge {
  NodeIndex from = 0;
  NodeIndex to = 0;
  std::string label;  ///< "CLEAR_TOP, finish".
  bool is_assumed = false;

  friend auto operator<=>(const Edge&, const Edge&) = default;
};

struct Graph {
  std::vector<Node> nodes;
  std::vector<Edge> edges;  ///< Sorted and distinct.
};

/// A node for each activity and alias. A route that is assumed of all of an app's screens is one
/// edge from "any screen".
Graph graph_of(const Declarations& declared);

}  // namespace launchcheck::graph
