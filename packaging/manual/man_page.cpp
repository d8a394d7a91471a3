#include <fmt/core.h>

#include "cli/frame/help.h"
#include "formats/report/version.h"
#include "packaging/manual/manual.h"

namespace launchcheck {
namespace {

/// One line of text. A bare hyphen or quote would be typeset, and so not survive being copied.
std::string roff_line(std::string_view text) {
  std::string line = text.starts_with('.') ? "\\&" : "";
  for (const char next : text) {
    if (next == '\\') {
      line += "\\e";
    } else if (next == '-') {
      line += "\\-";
    } else if (next == '\'') {
      line += "\\(aq";
    } else {
      line += next;
    }
  }
  return line;
}

std::string roff_item(std::string_view term, std::string_view meaning) {
  return fmt::format(".TP\n\\fB{}\\fR\n{}\n", roff_line(term), roff_line(meaning));
}

std::string roff_command(const Command& command) {
  std::string roff = fmt::format(".SS {}\n{}\n", roff_line(command_usage(command)),
                                 roff_line(command.summary + "."));
  if (!command.description.empty()) roff += roff_line(command.description) + "\n";
  if (!command.operands.name.empty()) {
    roff += roff_item(command.operands.name, command.operands.help);
  }
  for (const Option& option : command.options) roff += roff_item(option_usage(option), option.help);
  roff += ".PP\nFor example:\n.RS\n.EX\n";
  for (const std::string& example : command.examples) roff += roff_line(example) + "\n";
  return roff + ".EE\n.RE\n";
}

}  // namespace

std::string man_page(std::span<const Command> commands) {
  std::string roff =
      fmt::format(".TH LAUNCHCHECK 1 \"\" \"launchcheck {}\" \"User Commands\"\n.nh\n.ad l\n",
                  product_version());
  roff += fmt::format(".SH NAME\nlaunchcheck \\- {}\n.SH SYNOPSIS\n", roff_line(kProgramSummary));
  for (const Command& command : commands) roff += roff_line(command_usage(command)) + "\n.br\n";
  roff +=
      roff_line("launchcheck [COMMAND] --help") + "\n.br\n" + roff_line("launchcheck --version");
  roff +=
      "\n.SH DESCRIPTION\nlaunchcheck plays launch sequences on a model of Android's tasks and "
      "back stack, and shrinks each broken invariant to a short scenario.\n"
      "Results go to standard output; progress and notices go to standard error.\n";
  roff += ".SH COMMANDS\n";
  for (const Command& command : commands) roff += roff_command(command);
  roff += ".SH EXIT STATUS\n";
  for (std::size_t code = 0; code < kExitCodeMeanings.size(); ++code) {
    roff += roff_item(std::to_string(code), kExitCodeMeanings[code]);
  }
  roff += ".SH ENVIRONMENT\n" + roff_item("NO_COLOR", "Unless it is empty, turns colour off.");
  return roff + ".SH SEE ALSO\nThe manual, in share/doc/launchcheck/docs under the prefix.\n";
}

}  // namespace launchcheck
