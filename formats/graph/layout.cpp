#include "formats/graph/layout.h"

#include <algorithm>
#include <deque>

namespace launchcheck::graph {
namespace {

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
    for (std::size_t edge = 0; edge < graph.edges.size(); ++edge) {
      outgoing_[graph.edges[edge].from].push_back(edge);
      incoming_[graph.edges[edge].to].push_back(edge);
    }
  }

  Layout run() && {
    assign_columns();
    int x = kMargin;
    for (const std::vector<std::size_t>& column : columns_) x = place(column, x) + kCurveWidth;
    layout_.size.x = x;
    for (std::size_t node = 0; node < graph_.nodes.size(); ++node) connect(node);
    return std::move(layout_);
  }

 private:
  /// Launcher activities go first, then other nodes that nothing leads to, then lone cycles.
  void assign_columns() {
    for (int pass = 0; pass < 3; ++pass) {
      for (std::size_t node = 0; node < graph_.nodes.size(); ++node) {
        const bool is_root =
            pass == 0 ? graph_.nodes[node].is_launcher : pass == 2 || incoming_[node].empty();
        if (is_root && !is_placed_[node] && !outgoing_[node].empty()) spread_from(node);
      }
    }
  }

  void spread_from(std::size_t root) {
    is_placed_[root] = true;
    for (std::deque<std::pair<std::size_t, std::size_t>> work{{root, 0}}; !work.empty();) {
      const auto [node, column] = work.front();
      work.pop_front();
      if (column == columns_.size()) columns_.emplace_back();
      columns_[column].push_back(node);
      for (const std::size_t edge : outgoing_[node]) {
        const std::size_t target = graph_.edges[edge].to;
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

  /// Returns the column's right edge.
  int place(const std::vector<std::size_t>& column, int left) {
    int label_width = 0;
    int width = 0;
    for (const std::size_t node : column) {
      for (const std::size_t edge : incoming_[node]) {
        layout_.edges[edge].text = text_of(graph_.edges[edge]);
        label_width = std::max(label_width, text_width(layout_.edges[edge].text) + kPadding);
      }
      width = std::max(
          {width, text_width(graph_.nodes[node].name), text_width(graph_.nodes[node].note)});
    }
    int y = kMargin;
    for (const std::size_t node : column) {
      const std::size_t lines = graph_.nodes[node].note.empty() ? 1 : 2;
      const int height =
          (static_cast<int>(std::max(lines, incoming_[node].size())) * kLineHeight) + kPadding;
      const int x = left + label_width;
      layout_.nodes[node] = Box{x, y, width, height};
      for (const std::size_t edge : incoming_[node]) layout_.edges[edge].label.x = left;
      for (const std::size_t edge : outgoing_[node]) {
        layout_.edges[edge].start = {x + width, y + (height / 2)};
      }
      y += height + kRowGap;
    }
    layout_.size.y = std::max(layout_.size.y, y + kMargin);
    return left + label_width + width;
  }

  /// Gives each incoming edge its row, in the order of their sources' heights.
  void connect(std::size_t node) {
    const std::optional<Box>& box = layout_.nodes[node];
    if (!box) return;
    std::vector<std::size_t>& edges = incoming_[node];
    std::ranges::sort(
        edges, {}, [&](std::size_t edge) { return std::pair(layout_.edges[edge].start.y, edge); });
    int y = box->y + ((box->height - (static_cast<int>(edges.size()) - 1) * kLineHeight) / 2);
    for (const std::size_t edge : edges) {
      layout_.edges[edge].label.y = y;
      layout_.edges[edge].end = {box->x, y};
      y += kLineHeight;
    }
  }

  const Graph& graph_;
  std::vector<std::vector<std::size_t>> outgoing_;
  std::vector<std::vector<std::size_t>> incoming_;
  std::vector<bool> is_placed_;
  std::vector<std::vector<std::size_t>> columns_;
  Layout layout_;
};

}  // namespace

Layout lay_out(const Graph& graph) { return Layouter(graph).run(); }

}  // namespace launchcheck::graph
