#include "cli/frame/dispatch.h"

#include <gmock/gmock.h>

#include <csignal>
#include <sstream>
#include <stdexcept>
#include <thread>

#include "cli/frame/interrupt.h"
#include "cli/testing/command_line.h"
#include "formats/text/input_error.h"

namespace launchcheck {
namespace {

using namespace std::chrono_literals;
using ::testing::ElementsAre;
using ::testing::HasSubstr;

ExitCode echo_arguments(const Arguments& arguments, Console& console) {
  if (arguments.text("--throw") == "input") throw InputError({"a.launch", 3}, "bad \x1b[2J");
  if (arguments.text("--throw") == "other") throw std::runtime_error("broken");
  console.out << arguments.number("--jobs", 1, 8).value_or(0);
  for (const std::string& item : arguments.list("--only")) console.out << " only=" << item;
  for (const std::string& operand : arguments.operands()) console.out << ' ' << operand;
  return arguments.has("--strict") ? ExitCode::findings : ExitCode::success;
}

CommandResult dispatch_echo(const std::vector<std::string>& words) {
  const std::vector<Command> commands = {{
      .name = "echo",
      .summary = "Print the arguments",
      .examples = {"launchcheck echo a"},
      .operands = {.name = "WORD", .help = "What to print.", .at_least = 1, .at_most = 3},
      .options = {{.name = "--jobs", .value = "N", .help = "How many."},
                  {.name = "--only", .value = "ID", .repeats = true},
                  {.name = "--throw", .value = "KIND", .choices = {"input", "other"}},
                  {.name = "--strict"}},
      .run = echo_arguments,
  }};
  std::istringstream in;
  std::ostringstream out;
  std::ostringstream err;
  Console console{.in = in, .out = out, .err = err};
  const ExitCode code = dispatch(commands, words, console);
  return {static_cast<int>(code), out.str(), err.str()};
}

TEST(Dispatch, PassesOptionsAndOperandsInAnyOrder) {
  const CommandResult result = dispatch_echo({"echo", "[a,b]", "--jobs=2", "--only", "x,y", "c d",
                                              "--strict", "--only", "z", "--", "--jobs"});
  EXPECT_EQ(result.out, "2 only=x only=y only=z [a,b] c d --jobs") << result;
  EXPECT_EQ(result.exit_code, 1);
}

TEST(Dispatch, RefusesBadUsageAndSaysWhy) {
  const std::vector<std::pair<std::vector<std::string>, std::string>> cases = {
      {{"ecko"}, "did you mean 'echo'?"},
      {{"echo", "a", "--strikt"}, "did you mean '--strict'?"},
      {{"echo", "a", "--job=2"}, "did you mean '--jobs'?"},
      {{"echo", "a", "--throw", "inptu"}, "did you mean 'input'?"},
      {{"echo", "a", "--jobs"}, "--jobs"},
      {{"echo", "a", "--jobs", "9"}, "--jobs takes a whole number from 1 to 8, not '9'"},
      {{"echo", "a", "--jobs", "-1"}, "from 1 to 8"},
      {{"echo", "a", "--jobs", "2x"}, "from 1 to 8"},
      {{"echo", "a", "--jobs", "1", "--jobs", "2"}, "more than once"},
      {{"echo", "a", "--strict=false"}, "strict"},
      {{"echo"}, "echo needs WORD"},
      {{"echo", "a", "b", "c", "d"}, "unexpected argument 'd'"},
      {{}, "Usage:"},
  };
  for (const auto& [words, cause] : cases) {
    const CommandResult result = dispatch_echo(words);
    EXPECT_EQ(result.exit_code, 2) << cause;
    EXPECT_THAT(result.err, HasSubstr(cause));
    EXPECT_EQ(result.out, "");
  }
}

TEST(Dispatch, TellsBadInputFromItsOwnFailure) {
  const CommandResult input = dispatch_echo({"echo", "a", "--throw", "input"});
  EXPECT_EQ(input.exit_code, 2);
  EXPECT_EQ(input.err, "error: a.launch:3: bad \\x1b[2J\n");
  EXPECT_EQ(dispatch_echo({"echo", "a", "--throw", "other"}).exit_code, 3);
}

TEST(Dispatch, ShowsHelpWithoutTheRequiredOperands) {
  const CommandResult result = dispatch_echo({"echo", "--help"});
  EXPECT_EQ(result.exit_code, 0);
  EXPECT_THAT(result.out, HasSubstr("Usage: launchcheck echo [OPTIONS] WORD..."));
  EXPECT_THAT(result.out, HasSubstr("Examples:\n  launchcheck echo a\n"));
  EXPECT_EQ(dispatch_echo({"help", "echo"}).out, result.out);
}

TEST(Arguments, ReadsDurations) {
  const auto read = [](const char* text) {
    return Arguments({{"--time", {text}}}, {}).duration("--time");
  };
  EXPECT_THAT((std::vector{read("250ms"), read("30"), read("1.5m"), read("1h30m"), read("2d")}),
              ElementsAre(250ms, 30s, 90s, 90min, 48h));
  for (const char* bad : {"", "0s", "-1s", "s", "5x", "1h30", "nan", "infs", "1e3s", "9999d"}) {
    EXPECT_THROW((void)read(bad), InputError) << bad;
  }
}

TEST(ProgressLine, DrawsOnlyOnATerminalAndErasesItself) {
  std::stringstream stream;
  Console console{.in = stream, .out = stream, .err = stream};
  ProgressLine(console).show("working");
  EXPECT_EQ(stream.str(), "");
  console.progress_width = 5;
  ProgressLine(console).show("working");
  EXPECT_EQ(stream.str(), "\r\x1b[Kwork\r\x1b[K");
}

TEST(InterruptScope, RaisesItsFlagInsteadOfEndingTheProcess) {
  for (const int signal : {SIGINT, SIGTERM}) {
    const InterruptScope scope;
    EXPECT_FALSE(scope.flag());
    std::raise(signal);
    std::raise(signal);  // As `timeout` does.
    EXPECT_TRUE(scope.flag());
  }
}

TEST(InterruptScopeDeathTest, LetsALaterSignalEndTheProcess) {
  const auto insist = [] {
    const InterruptScope scope;
    std::raise(SIGTERM);
    std::this_thread::sleep_for(510ms);
    std::raise(SIGTERM);
  };
  EXPECT_EXIT(insist(), ::testing::KilledBySignal(SIGTERM), "");
}

}  // namespace
}  // namespace launchcheck
