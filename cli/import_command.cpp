#include <ostream>

#include "cli/app_arguments.h"
#include "cli/commands.h"
#include "formats/app/load_apps.h"
#include "formats/graph/navigation_graph.h"
#include "formats/scenario/api_levels.h"
#include "formats/scenario/printer.h"
#include "formats/text/file.h"
#include "formats/text/input_error.h"

namespace launchcheck {
namespace {

std::optional<ApiLevel> level_to_import(const Arguments& arguments, const Console& console) {
  const std::optional<std::string> text = arguments.text("--api");
  if (!text) return std::nullopt;
  const ApiSelection selection = parse_api_option(*text);
  if (selection.levels.size() > 1) throw InputError("--api takes one level here");
  if (!selection.notice.empty()) console.notice(selection.notice);
  return selection.levels.front();
}

ExitCode run_import(const Arguments& arguments, Console& console) {
  AppOptions options = read_app_options(arguments);
  options.level = level_to_import(arguments, console);
  Notices notices;
  const Declarations declared = load_apps(app_paths(arguments), options, notices);
  for (const std::string& notice : notices) console.notice(notice);

  const std::string text =
      arguments.text("--format") == "dot" ? navigation_dot(declared) : print_declarations(declared);
  if (const std::optional<std::string> file = arguments.text("--output")) {
    write_file_atomically(*file, text);
  } else {
    console.out << text;
  }
  return ExitCode::success;
}

}  // namespace

Command import_command() {
  return {.name = "import",
          .summary = "Print an app as .launch declarations, routes included",
          .description =
              "Shows what launchcheck understood of an app, in a form that you can edit and "
              "give to check or put at the top of a scenario. Whatever could not be resolved "
              "gets a notice that names the flag that supplies it.",
          .examples = {"launchcheck import app/",
                       "launchcheck import AndroidManifest.xml --package com.example",
                       "launchcheck import app.apk --format dot --output routes.dot"},
          .operands = {"APP",
                       "A manifest, a Gradle module or project folder, an APK, an AAB or a "
                       ".launch file. Several are installed side by side.",
                       1},
          .options = with_app_options(
              {{"--format",
                "FORMAT",
                "Declarations, or the routes for Graphviz. Default: launch.",
                {"launch", "dot"}},
               {"--output", "FILE", "Write there, not to standard output."},
               {"--api", "N", "Read resources as on this level. Default: the newest."}}),
          .run = run_import};
}

}  // namespace launchcheck
