#include "formats/dex/testing/sample.h"

#include <filesystem>
#include <fstream>
#include <sstream>
#include <utility>

#include "formats/scenario/parser.h"
#include "formats/scenario/syntax/statement_printer.h"

namespace launchcheck::dex {

std::string sample_path(std::string_view name) {
  const std::filesystem::path path = std::filesystem::path(LAUNCHCHECK_DEX_SAMPLES) / name;
  return std::filesystem::exists(path) ? path.string() : "";
}

std::string sample_bytes(std::string_view name) {
  std::ostringstream bytes;
  bytes << std::ifstream(sample_path(name), std::ios::binary).rdbuf();
  return bytes.str();
}

SampleApp::SampleApp(std::string_view activities, std::string_view more) {
  std::string text = "app app\n";
  std::istringstream names{std::string(activities)};
  for (std::string name; names >> name;) {
    text += "activity " + name + "\n";
    code_.activities.emplace("app." + name, kBuiltInActivities + code_.activities.size());
  }
  declared = parse_scenarios(text.append(more)).front().declared;
  code_.app = declared.catalog.find_app("app");
}

StartSites SampleApp::extract(std::string bytes, std::optional<std::size_t> steps) {
  code_.steps = steps;
  code_.files = {{"classes.dex", std::move(bytes)}};
  return extract_routes(code_, declared);
}

std::vector<std::string> SampleApp::routes() const {
  const StatementPrinter printer(declared.catalog);
  std::vector<std::string> lines;
  for (Route route : declared.routes) {
    route.comment.clear();
    if (route.origin == RouteOrigin::extracted) route.origin = RouteOrigin::declared;
    lines.push_back(printer.route(route, code_.app).substr(std::string_view("route ").size()));
  }
  return lines;
}

}  // namespace launchcheck::dex
