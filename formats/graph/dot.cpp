#include <fmt/core.h>

#include "formats/graph/graph.h"
#include "formats/graph/navigation_graph.h"
#include "formats/text/escape.h"

namespace launchcheck {
namespace {

/// For a quoted label, in which Graphviz expands backslash sequences and HTML entities.
std::string escape_for_dot(std::string_view text) {
  std::string escaped;
  for (const char c : escape_for_terminal(text)) {
    if (c == '"' || c == '\\') escaped += '\\';
    escaped += c;
    if (c == '&') escaped += "amp;";
  }
  return escaped;
}

}  // namespace

std::string navigation_dot(const Declarations& declared) {
  const graph::Graph drawn = graph::graph_of(declared);
  std::string dot =
      "digraph navigation {\n"
      "  rankdir=LR;\n"
      "  node [shape=box, style=rounded, fontname=\"sans-serif\"];\n"
      "  edge [fontname=\"sans-serif\", fontsize=10];\n";
  // Names, where numbers would do, let a reader follow the edges in the text too.
  std::vector<std::string> ids;
  for (const graph::Node& node : drawn.nodes) {
    const std::string name = escape_for_dot(node.name);
    const std::string note = escape_for_dot(node.note);
    ids.push_back(node.is_screen ? name : fmt::format("({}){}", name, note));
    dot += fmt::format("  \"{}\" [label=\"{}{}{}\"{}{}];\n", ids.back(), name,
                       note.empty() ? "" : "\\n", note, node.is_launcher ? ", penwidth=2" : "",
                       node.is_screen ? "" : ", style=\"rounded,dashed\"");
  }
  for (const graph::Edge& edge : drawn.edges) {
    dot += fmt::format("  \"{}\" -> \"{}\" [label=\"{}\"{}];\n", ids[edge.from], ids[edge.to],
                       escape_for_dot(edge.label), edge.is_assumed ? ", style=dashed" : "");
  }
  return dot + "}\n";
}

}  // namespace launchcheck
