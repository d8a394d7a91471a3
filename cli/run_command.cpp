#include <fmt/core.h>

#include <functional>
#include <memory>
#include <ostream>

#include "cli/commands.h"
#include "cli/driver/options.h"
#include "formats/run/inputs.h"
#include "formats/run/recorder.h"
#include "formats/run/session.h"
#include "formats/text/escape.h"
#include "formats/text/input_error.h"

namespace launchcheck {
namespace {

class RunCommand {
 public:
  RunCommand(const Arguments& arguments, Console& console)
      : arguments_(arguments), console_(console), asked_(levels_asked_for(arguments, console)) {
    refuse_conflicts();
    if (arguments.has("--against")) {
      if (!asked_.empty()) only_level(asked_);
      subject_ = std::make_unique<Driver>(driver_options(arguments, nullptr));
    } else {
      subject_ = std::make_unique<EngineSubject>(/*explain=*/arguments.has("--trace"));
    }
  }

  ExitCode run() {
    if (arguments_.has("--record")) return record();
    return arguments_.has("--write-cts") ? write_cts() : check();
  }

 private:
  void refuse_conflicts() const {
    const bool records = arguments_.has("--record");
    if (arguments_.has("--output") && !records) throw InputError("--output goes with --record");
    if (records && arguments_.has("--write-cts")) {
      throw InputError("give --record or --write-cts, not both");
    }
    if ((records || arguments_.has("--write-cts")) && arguments_.has("--trace")) {
      throw InputError("--trace goes with neither --record nor --write-cts");
    }
  }

  [[nodiscard]] auto noticer() const {
    return [this](const std::string& text) { console_.notice(text); };
  }

  void for_each_chosen(const std::function<void(const Scenario&)>& visit) const {
    const std::optional<std::string> title = arguments_.text("--title");
    bool any = false;
    for_each_scenario_in(arguments_.operands(), console_.in,
                         {.keeps_sources = false, .notice = noticer()},
                         [&](const Scenario& scenario) {
                           if (title && !has_title(scenario, *title)) return;
                           any = true;
                           visit(scenario);
                         });
    if (!any) {
      throw InputError("no scenario has the title " + quote_for_message(title.value_or("")));
    }
  }

  /// A driver is one release, so it plays each scenario once.
  [[nodiscard]] ApiLevels for_subject(const ApiLevels& levels) const {
    return arguments_.has("--against") && levels.size() > 1 ? ApiLevels{levels.back()} : levels;
  }

  ExitCode check() {
    Session session(*subject_, arguments_.has("--trace"), console_.out);
    for_each_chosen([&](const Scenario& scenario) {
      session.run(scenario, for_subject(levels_to_run(scenario, asked_)));
    });
    const SessionCounts& counts = session.counts();
    const bool idle_driver = arguments_.has("--against") && counts.passed + counts.failed == 0;
    if (idle_driver) console_.notice("the driver played no scenario, so nothing was checked");
    if (subject_->is_lost() && counts.skipped > 0) {
      console_.notice("the driver was given up, and the remaining scenarios were skipped");
    }
    if (arguments_.has("--by-level")) {
      for (const auto& [level, own] : session.counts_by_level()) {
        console_.out << fmt::format("API {}: {}\n", number(level), describe(own));
      }
    }
    console_.out << describe(counts) << '\n';
    return counts.failed > 0 || idle_driver ? ExitCode::findings : ExitCode::success;
  }

  ExitCode record() {
    Recorder recorder(*subject_, noticer());
    std::string text;
    std::size_t left_out = 0;
    for_each_chosen([&](const Scenario& scenario) {
      const std::size_t before = text.size();
      text +=
          recorder.to_launch_text(scenario, for_subject(asked_.empty() ? scenario.levels : asked_));
      if (text.size() == before) ++left_out;
    });
    const std::optional<std::string> output = arguments_.text("--output");
    // The file may be one that was read, and then a scenario that is left out would be lost.
    if (output && left_out > 0 && std::filesystem::exists(*output)) {
      console_.notice(*output + " is unchanged, since some scenarios were left out");
      return ExitCode::findings;
    }
    if (output) {
      write_file_atomically(*output, text);
    } else {
      console_.out << text;
    }
    return exit_code_of(recorder);
  }

  ExitCode write_cts() {
    Recorder recorder(*subject_, noticer());
    const std::string folder = arguments_.text("--write-cts").value_or("");
    for_each_chosen([&](const Scenario& scenario) {
      const ApiLevels& levels = asked_.empty() ? scenario.levels : asked_;
      if (!levels.empty()) recorder.write_cts_test(scenario, levels.back(), folder);
    });
    console_.out << fmt::format("{} written to {}\n", recorder.recorded(),
                                escape_for_terminal(folder));
    return exit_code_of(recorder);
  }

  static ExitCode exit_code_of(const Recorder& recorder) {
    return recorder.failed() > 0 || recorder.recorded() == 0 ? ExitCode::findings
                                                             : ExitCode::success;
  }

  const Arguments& arguments_;
  Console& console_;
  ApiLevels asked_;
  std::unique_ptr<Subject> subject_;
};

std::vector<Option> run_options() {
  return {
      {"--api", "LEVELS",
       "Run only these levels, such as 29 or 23-34. Default: each scenario's own."},
      {"--trace", "", "Show each step's reasons and the tasks after it."},
      {"--title", "PATTERN", "Run only the scenarios with this title, in which * is any text."},
      {"--by-level", "", "Give the counts of each level too."},
      {"--against", "COMMAND", "Play the steps on this driver, not on the engine."},
      timeout_option(),
      {"--record", "",
       "Check nothing, and print the scenarios with `expect` lines for what happens."},
      {"--output", "FILE", "Write what --record prints there."},
      {"--write-cts", "DIR", "Check nothing, and write the scenarios there as CTS intent tests."},
  };
}

}  // namespace

Command run_command() {
  return {
      .name = "run",
      .summary = "Replay scenarios and check their expectations",
      .description =
          "Plays each scenario at each of its API levels. A scenario without expectations shows "
          "its outcome instead, with equal releases grouped and the rule named that sets each "
          "group apart.",
      .examples = {"launchcheck run corpus", "launchcheck run --trace my.launch",
                   "launchcheck run my.launch --api 19-36",
                   "launchcheck run my.launch --against ./my-driver --api 34 --record"},
      .operands = {.name = "FILE",
                   .help = "A .launch or .launch.xz file, a CTS intent test, a folder of them, "
                           "or - for standard input.",
                   .at_least = 1},
      .options = run_options(),
      .run = [](const Arguments& arguments, Console& console) {
        return RunCommand(arguments, console).run();
      }};
}

}  // namespace launchcheck
