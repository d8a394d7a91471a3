// Places a graph's nodes in columns, by how many starts away from a launcher icon they are.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "formats/graph/graph.h"

namespace launchcheck::graph {

// Lengths are in CSS pixels, for monospaced text of `kFontSize`.
inline constexpr int kFontSize = 12;
inline constexpr int kLineHeight = 18;
inline constexpr int kPadding = 8;

struct Point {
  int x = 0;
  int y = 0;
};

struct Box {
  int x = 0;
  int y = 0;
  int width = 0;
  int height = 0;
};

/// An edge curves from `start` to `label`, and runs straight under its label from there to `end`.
/// Each has a row of its own at its target, so labels never overlap.
struct EdgePath {
  Point start;
  Point label;
  Point end;
  std::string text;  ///< Edges that lead back share lanes, so theirs names the source.
};

struct Layout {
  std::vector<std::optional<Box>> nodes;  ///< None for a node with no edge, which is left out.
  std::vector<EdgePath> edges;
  Point size;
};

Layout lay_out(const Graph& graph);

}  // namespace launchcheck::graph
