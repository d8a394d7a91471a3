#include "formats/graph/layout.h"

#include <algorithm>
#include <deque>

namespace launchcheck::graph {
namespace {

using Column = std::vector<NodeIndex>;

constexpr int kCurveWidth = 64;
constexpr int kRowGap = 16;
constexpr int kMargin = 40;

int text_width(std::string_view text) {
  // Monospaced fonts are about 0.6 em wide.
  return static_cast<int>(text.size() * kFontSize * 61 / 100) + (2 * kPadding);
}

class Layouter {
 public:
  explicit Layouter(const Graph& graph)
      : graph_(graph),
        outgoing_(graph.nodes.size()),
        incoming_(graph.nodes.size()),
        is_placed_(graph.nodes.size()) {
    layout_.nodes.resize(graph.nodes.size());
    layout_.edges.resize(graph.edges.size());
    for (EdgeIndex edge = 0; edge < graph.edges.size(); ++edge) {
      outgoing_[graph.edges[edge].from].push_back(edge);
      incoming_[graph.edges[edge].to].push_back(edge);
    }
  }

  Layout run() && {
    assign_columns();
    int x = kMargin;
    for (const Column& column : columns_) x = place(column, x) + kCurveWidth;
    layout_.size.x = x;
    for (NodeIndex node = 0; node < graph_.nodes.size(); ++node) connect(node);
    return std::move(layout_);
  }

 private:
  /// Launcher activities go first, then other nodes that nothing leads to, then lone cycles.
  void assign_columns() {
    spread_from_each([&](NodeIndex node) { return graph_.nodes[node].is_launcher; });
    spread_from_each([&](NodeIndex node) { return incoming_[node].empty(); });
    spread_from_each([](NodeIndex /*node*/) { return true; });
  }

  void spread_from_each(auto is_root) {
    for (NodeIndex node = 0; node < graph_.nodes.size(); ++node) {
      if (is_root(node) && !is_placed_[node] && !outgoing_[node].empty()) spread_from(node);
    }
  }

  void spread_from(NodeIndex root) {
    is_placed_[root] = true;
    for (std::deque<std::pair<NodeIndex, std::size_t>> work{{root, 0}}; !work.empty();) {
      const auto [node, column] = work.front();
      work.pop_front();
      if (column == columns_.size()) columns_.emplace_back();
      columns_[column].push_back(node);
      for (const EdgeIndex edge : outgoing_[node]) {
        const NodeIndex target = graph_.edges[edge].to;
        if (!is_placed_[target]) work.emplace_back(target, column + 1);
        is_placed_[target] = true;
      }
    }
  }

  /// Columns are placed from the left, so an edge leads back unless its source has been placed.
  [[nodiscard]] std::string text_of(const Edge& edge) const {
    if (layout_.nodes[edge.from]) return edge.label;
    return "from " + graph_.nodes[edge.from].name + (edge.label.empty() ? "" : ": " + edge.label);
  }

  /// Words the labels of the edges that lead into a column, and returns the room that they need.
  int label_edges_into(const Column& column, int left) {
    int width = 0;
    for (const NodeIndex node : column) {
      for (const EdgeIndex edge : incoming_[node]) {
        EdgePath& path = layout_.edges[edge];
        path.text = text_of(graph_.edges[edge]);
        path.label.x = left;
        width = std::max(width, text_width(path.text) + kPadding);
      }
    }
    return width;
  }

  [[nodiscard]] int width_of(const Column& column) const {
    int width = 0;
    for (const NodeIndex node : column) {
      width = std::max(
          {width, text_width(graph_.nodes[node].name), text_width(graph_.nodes[node].note)});
    }
    return width;
  }

  /// Returns the column's right edge.
  int place(const Column& column, int left) {
    const int x = left + label_edges_into(column, left);
    const int width = width_of(column);
    int y = kMargin;
    for (const NodeIndex node : column) {
      const std::size_t lines = graph_.nodes[node].note.empty() ? 1 : 2;
      const int height =
          (static_cast<int>(std::max(lines, incoming_[node].size())) * kLineHeight) + kPadding;
      layout_.nodes[node] = Box{x, y, width, height};
      for (const EdgeIndex edge : outgoing_[node]) {
        layout_.edges[edge].start = {x + width, y + (height / 2)};
      }
      y += height + kRowGap;
    }
    layout_.size.y = std::max(layout_.size.y, y + kMargin);
    return x + width;
  }

  /// Gives each incoming edge its row, in the order of their sources' heights.
  void connect(NodeIndex node) {
    const std::optional<Box>& box = layout_.nodes[node];
    if (!box) return;
    std::vector<EdgeIndex>& edges = incoming_[node];
    std::ranges::sort(edges, {},
                      [&](EdgeIndex edge) { return std::pair(layout_.edges[edge].start.y, edge); });
    int y = box->y + ((box->height - (static_cast<int>(edges.size()) - 1) * kLineHeight) / 2);
    for (const EdgeIndex edge : edges) {
      layout_.edges[edge].label.y = y;
      layout_.edges[edge].end = {box->x, y};
      y += kLineHeight;
    }
  }

  const Graph& graph_;
  std::vector<std::vector<EdgeIndex>> outgoing_;
  std::vector<std::vector<EdgeIndex>> incoming_;
  std::vector<bool> is_placed_;
  std::vector<Column> columns_;
  Layout layout_;
};

}  // namespace

Layout lay_out(const Graph& graph) { return Layouter(graph).run(); }

}  // namespace launchcheck::graph
