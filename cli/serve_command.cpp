#include "cli/commands.h"
#include "cli/driver/options.h"
#include "formats/driver/server.h"

namespace launchcheck {
namespace {

ExitCode serve_requests(const Arguments& arguments, Console& console) {
  const ApiLevels levels = levels_asked_for(arguments, console);
  const ApiLevel level = levels.empty() ? kNewestLevel : only_level(levels);
  Server(Release(level)).serve(console.in, console.out, console.in_descriptor);
  return ExitCode::success;
}

}  // namespace

Command serve_command() {
  return {.name = "serve",
          .summary = "Speak the driver protocol from the engine",
          .description =
              "Reads one JSON request a line from standard input and answers each on one line, "
              "until the input ends. docs/drivers.md describes the protocol.",
          .examples = {"launchcheck serve --api 29"},
          .options = {{"--api", "N", "The API level to play. Default: the newest."}},
          .run = serve_requests};
}

}  // namespace launchcheck
