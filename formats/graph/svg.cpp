#include <fmt/core.h>

#include "formats/graph/layout.h"
#include "formats/graph/navigation_graph.h"
#include "formats/text/escape.h"

namespace launchcheck::graph {
namespace {

constexpr std::string_view kDashes = R"( stroke-dasharray="4 3")";
constexpr int kBend = 32;

std::string svg_point(Point at) { return fmt::format("{} {}", at.x, at.y); }

/// A curve that leaves `from` and reaches `to` level, with its control points that far beside them.
std::string svg_curve(Point from, int from_bend, Point to, int to_bend) {
  return fmt::format("C{} {} {}", svg_point({from.x + from_bend, from.y}),
                     svg_point({to.x + to_bend, to.y}), svg_point(to));
}

/// An edge that leads back goes round by the top of its target, where there is a gap between rows.
std::string way_to_label(const EdgePath& path, const Box& target) {
  if (path.start.x < path.label.x) return svg_curve(path.start, kBend, path.label, -kBend);
  const int above = target.y - kPadding;
  return fmt::format("{}H{}{}", svg_curve(path.start, kBend, {path.start.x, above}, kBend),
                     path.label.x, svg_curve({path.label.x, above}, -kBend, path.label, -kBend));
}

std::string svg_text(Point at, std::string_view text, std::string_view attributes = "") {
  return fmt::format(R"(<text x="{}" y="{}"{}>{}</text>)", at.x, at.y, attributes,
                     escape_for_xml(text));
}

std::string edge_as_svg(const Graph& graph, const Edge& edge, const EdgePath& path,
                        const Box& target) {
  const std::string title =
      fmt::format("<title>{} starts {}{}</title>", escape_for_xml(graph.nodes[edge.from].name),
                  escape_for_xml(graph.nodes[edge.to].name), edge.is_assumed ? " (assumed)" : "");
  const std::string line =
      fmt::format(R"(<path d="M{}{}H{}" fill="none" stroke="currentColor" stroke-opacity=".6"{}/>)",
                  svg_point(path.start), way_to_label(path, target), path.end.x,
                  edge.is_assumed ? kDashes : "");
  const std::string arrow = fmt::format(R"(<path d="M{}l-7 -3.5v7z"/>)", svg_point(path.end));
  const std::string label = svg_text({path.label.x + kPadding, path.label.y - 3}, path.text);
  return fmt::format("<g{}>{}{}{}{}</g>\n", edge.is_assumed ? R"( opacity=".7")" : "", title, line,
                     arrow, label);
}

std::string node_as_svg(const Node& node, const Box& box) {
  const int x = box.x + (box.width / 2);
  const int y =
      box.y + ((box.height - (node.note.empty() ? 0 : kLineHeight)) / 2) + (kFontSize / 3);
  const std::string frame = fmt::format(
      R"(<rect x="{}" y="{}" width="{}" height="{}" rx="6" fill="Canvas" )"
      R"(stroke="currentColor" stroke-width="{}"{}/>)",
      box.x, box.y, box.width, box.height, node.is_launcher ? 2 : 1, node.is_screen ? "" : kDashes);
  const std::string name = svg_text({x, y}, node.name, R"( font-weight="bold")");
  const std::string note = node.note.empty() ? "" : svg_text({x, y + kLineHeight}, node.note);
  return fmt::format("<g text-anchor=\"middle\">{}{}{}</g>\n", frame, name, note);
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
