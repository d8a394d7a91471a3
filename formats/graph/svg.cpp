#include <fmt/core.h>

#include "formats/graph/layout.h"
#include "formats/graph/navigation_graph.h"
#include "formats/text/escape.h"

namespace launchcheck::graph {
namespace {

constexpr std::string_view kDashes = R"( stroke-dasharray="4 3")";
constexpr int kBend = 32;

/// An edge that leads back goes round by the top of its target, where there is a gap between rows.
std::string curve_of(const EdgePath& path, const Box& target) {
  const Point start = path.start;
  const Point label = path.label;
  if (start.x < label.x) {
    return fmt::format("M{} {}C{} {} {} {} {} {}", start.x, start.y, start.x + kBend, start.y,
                       label.x - kBend, label.y, label.x, label.y);
  }
  const int above = target.y - kPadding;
  return fmt::format("M{0} {1}C{2} {1} {2} {3} {0} {3}H{4}C{5} {3} {5} {6} {4} {6}", start.x,
                     start.y, start.x + kBend, above, label.x, label.x - kBend, label.y);
}

std::string edge_as_svg(const Graph& graph, const Edge& edge, const EdgePath& path,
                        const Box& target) {
  const std::string label = escape_for_xml(path.text);
  return fmt::format(
      R"(<g{6}><title>{0} starts {1}{2}</title>)"
      R"(<path d="{3}H{4}" fill="none" stroke="currentColor" stroke-opacity=".6"{5}/>)"
      R"(<path d="M{4} {7}l-7 -3.5v7z"/><text x="{8}" y="{9}">{10}</text></g>)"
      "\n",
      escape_for_xml(graph.nodes[edge.from].name), escape_for_xml(graph.nodes[edge.to].name),
      edge.is_assumed ? " (assumed)" : "", curve_of(path, target), path.end.x,
      edge.is_assumed ? kDashes : "", edge.is_assumed ? R"( opacity=".7")" : "", path.end.y,
      path.label.x + kPadding, path.label.y - 3, label);
}

std::string node_as_svg(const Node& node, const Box& box) {
  const int x = box.x + (box.width / 2);
  const int y =
      box.y + ((box.height - (node.note.empty() ? 0 : kLineHeight)) / 2) + (kFontSize / 3);
  std::string svg = fmt::format(
      R"(<g text-anchor="middle"><rect x="{}" y="{}" width="{}" height="{}" rx="6" fill="Canvas" )"
      R"(stroke="currentColor" stroke-width="{}"{}/><text x="{}" y="{}" font-weight="bold">{}</text>)",
      box.x, box.y, box.width, box.height, node.is_launcher ? 2 : 1, node.is_screen ? "" : kDashes,
      x, y, escape_for_xml(node.name));
  if (!node.note.empty()) {
    svg += fmt::format(R"(<text x="{}" y="{}">{}</text>)", x, y + kLineHeight,
                       escape_for_xml(node.note));
  }
  return svg + "</g>\n";
}

std::string graph_as_svg(const Graph& graph) {
  const Layout layout = lay_out(graph);
  std::string svg = fmt::format(
      R"(<svg role="img" aria-label="Navigation graph" width="{0}" height="{1}" )"
      R"(viewBox="0 0 {0} {1}" fill="currentColor" font-family="monospace" font-size="{2}">)"
      "\n",
      layout.size.x, layout.size.y, kFontSize);
  for (std::size_t i = 0; i < graph.edges.size(); ++i) {
    const Edge& edge = graph.edges[i];
    svg += edge_as_svg(graph, edge, layout.edges[i], layout.nodes[edge.to].value_or(Box()));
  }
  for (std::size_t i = 0; i < graph.nodes.size(); ++i) {
    if (const std::optional<Box>& box = layout.nodes[i]) svg += node_as_svg(graph.nodes[i], *box);
  }
  return svg + "</svg>\n";
}

}  // namespace
}  // namespace launchcheck::graph

namespace launchcheck {

std::string navigation_svg(const Declarations& declared) {
  if (declared.routes.empty()) return "";
  return graph::graph_as_svg(graph::graph_of(declared));
}

}  // namespace launchcheck
