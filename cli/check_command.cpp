#include "cli/app_arguments.h"
#include "cli/check/reporter.h"
#include "cli/check/request.h"
#include "cli/commands.h"
#include "cli/driver/options.h"
#include "cli/frame/interrupt.h"

namespace launchcheck {
namespace {

Report check_until_interrupted(const Arguments& arguments, Console& console) {
  CheckRequest request = read_check_request(arguments, console);
  const InterruptScope interrupt;
  request.stop = &interrupt.flag();
  if (arguments.has("--against")) return check_against_driver(request, arguments, console);
  note_unused_options(arguments, console, {"--extended", "--timeout"}, "without --against");
  if (!arguments.operands().empty()) return check_real_apps(request, arguments, console);
  note_unused_options(arguments, console,
                      {"--package", "--namespace", "--variant", "--min-sdk", "--target-sdk",
                       "--placeholder", "--resource"},
                      "without an APP");
  return check_generated_apps(request, arguments, console);
}

ExitCode run_check(const Arguments& arguments, Console& console) {
  CheckReporter reporter(arguments, console);
  reporter.options().against = arguments.text("--against").value_or("");
  const Report report = check_until_interrupted(arguments, console);
  const ExitCode code = reporter.publish(report);
  // Not even a baseline or --fail-on lets a driver pass that has played nothing.
  return arguments.has("--against") && report.steps == 0 ? ExitCode::findings : code;
}

std::vector<Option> check_options() {
  return {
      {"--api", "LEVELS",
       "The API levels, such as 29 or 23-34. Default: all that the app supports."},
      {"--seed", "N", "Chooses the cases: a number, or random. Default: 1."},
      {"--cases", "N", "Stop after this many random cases on each level."},
      {"--time", "DURATION",
       "Stop after this long, such as 30s. Default with no APP or --cases: 10s."},
      {"--jobs", "N",
       "The threads to use, which does not change the findings. Default: all cores."},
      {.name = "--only",
       .value = "ID[,ID]",
       .help = "Check just these invariants.",
       .repeats = true},
      {"--strict", "", "Report the known breaks of real Android as findings too."},
      {"--fail-fast", "", "Stop at the first finding."},
      {"--exhaustive", "DEPTH", "Try every sequence of up to this many steps, not random ones."},
      {"--memory", "MIB", "The memory that --exhaustive may fill with states. Default: 1024."},
      {"--against", "COMMAND", "Compare this driver with the engine at one --api level."},
      {"--extended", "", "Send the driver the protocol's optional steps and keys too."},
      timeout_option(),
      {"--format", "FORMAT", "The form of the report. Default: text.", report_format_names()},
      {"--output", "FILE", "Write the report there, not to standard output."},
      {"--save", "DIR", "Write a .launch file for each finding there."},
      {"--baseline", "FILE", "Accept the findings listed there, so that only new ones fail."},
      {"--write-baseline", "FILE", "Accept all of this run's findings, and list them there."},
      {"--fail-on", "SEVERITY", "The least severity that exits with 1. Default: certain.",
       fail_on_names()},
  };
}

}  // namespace

Command check_command() {
  return {.name = "check",
          .summary = "Search for launch sequences that break an invariant",
          .description =
              "With no APP, checks the platform's invariants over generated apps. With one, checks "
              "that app's back stack on every release that it supports; further APPs are installed "
              "beside it. Each finding is shrunk to a scenario that `launchcheck run` replays. "
              "Ctrl-C stops the search and prints what it has found.",
          .examples = {"launchcheck check", "launchcheck check app/",
                       "launchcheck check --strict --api 29 --only single-instance-unique",
                       "launchcheck check --time 10m --seed random --save findings",
                       "launchcheck check --exhaustive 4 --api 34"},
          .operands = {.name = "APP",
                       .help = "A manifest, a Gradle module or project folder, an APK, an AAB or a "
                               ".launch file."},
          .options = with_app_options(check_options()),
          .run = run_check};
}

}  // namespace launchcheck
