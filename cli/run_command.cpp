#include <fmt/core.h>

#include <ostream>

#include "cli/commands.h"
#include "formats/run/inputs.h"
#include "formats/run/session.h"
#include "formats/scenario/api_levels.h"
#include "formats/text/escape.h"
#include "formats/text/input_error.h"

namespace launchcheck {
namespace run {
namespace {

SessionOptions session_options(const Arguments& arguments, const Console& console) {
  SessionOptions options{.title = arguments.text("--title").value_or("*"),
                         .trace = arguments.has("--trace")};
  if (const auto text = arguments.text("--api")) {
    const ApiSelection selection = parse_api_option(*text);
    if (!selection.notice.empty()) console.notice(selection.notice);
    options.levels = selection.levels;
  }
  return options;
}

ExitCode run_scenarios(const Arguments& arguments, Console& console) {
  const SessionOptions options = session_options(arguments, console);
  const ParseOptions parsing{.keeps_sources = false,
                             .notice = [&](const std::string& text) { console.notice(text); }};
  EngineSubject engine(/*explain=*/options.trace);
  Session session(options, engine, console.out);
  for (const std::filesystem::path& file : find_scenario_files(arguments.operands())) {
    for_each_scenario_in(file, parsing, [&](const Scenario& scenario) { session.run(scenario); });
  }

  const SessionCounts& counts = session.counts();
  if (counts.passed + counts.failed + counts.skipped == 0) {
    throw InputError("no scenario has a title that matches " + quote_for_message(options.title));
  }
  if (arguments.has("--by-level")) {
    for (const auto& [level, own] : session.counts_by_level()) {
      console.out << fmt::format("API {}: {}\n", number(level), describe(own));
    }
  }
  console.out << describe(counts) << '\n';
  return counts.failed == 0 ? ExitCode::success : ExitCode::findings;
}

}  // namespace
}  // namespace run

Command run_command() {
  return {
      .name = "run",
      .summary = "Replay scenarios and check their expectations",
      .description =
          "Plays each scenario at each of its API levels. A scenario without expectations shows "
          "its outcome instead, with equal releases grouped and the rule named that sets each "
          "group apart.",
      .examples = {"launchcheck run corpus", "launchcheck run --trace my.launch",
                   "launchcheck run my.launch --api 19-36"},
      .operands = {.name = "FILE",
                   .help = "A .launch file, which may be compressed with xz, or a folder of them.",
                   .at_least = 1},
      .options =
          {
              {"--api", "LEVELS",
               "Run only these levels, such as 29 or 23-34 (default: each "
               "scenario's own)."},
              {"--trace", "", "Show each step's reasons and the tasks after it."},
              {"--title", "PATTERN", "Run only scenarios with this title; * matches any text."},
              {"--by-level", "", "Also give the counts of each level."},
          },
      .run = run::run_scenarios,
  };
}

}  // namespace launchcheck
