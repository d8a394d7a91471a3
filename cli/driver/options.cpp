#include "cli/driver/options.h"

#include "formats/scenario/api_levels.h"
#include "formats/text/input_error.h"

namespace launchcheck {

ApiLevels levels_asked_for(const Arguments& arguments, const Console& console) {
  const std::optional<std::string> text = arguments.text("--api");
  if (!text) return {};
  const ApiSelection selection = parse_api_option(*text);
  if (!selection.notice.empty()) console.notice(selection.notice);
  return selection.levels;
}

ApiLevel only_level(const ApiLevels& levels) {
  if (levels.size() != 1) {
    throw InputError("a driver is one release, so name its level, as in --api 29");
  }
  return levels.front();
}

Option timeout_option() {
  return {"--timeout", "DURATION", "How long a driver may take over one answer. Default: 10s."};
}

DriverOptions driver_options(const Arguments& arguments, const std::atomic<bool>* stop) {
  const std::string command = arguments.text("--against").value_or("");
  if (command.find_first_not_of(" \t") == std::string::npos) {
    throw InputError("--against needs a command");
  }
  return {command, arguments.duration("--timeout").value_or(kDefaultDriverTimeout), stop};
}

}  // namespace launchcheck
