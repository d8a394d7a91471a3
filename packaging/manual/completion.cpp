#include <fmt/format.h>

#include "formats/text/escape.h"
#include "packaging/manual/manual.h"

namespace launchcheck {
namespace {

/// What to offer for an option's value, in each shell's words.
struct Completer {
  std::string bash;  ///< Arguments of compgen.
  std::string zsh;   ///< An action of _arguments.
  std::string fish;  ///< Arguments of complete.
};

Completer completer_for(const Option& option) {
  if (!option.choices.empty()) {
    const std::string words = fmt::format("{}", fmt::join(option.choices, " "));
    return {"-W " + quote_for_shell(words), "(" + words + ")", "-xa " + quote_for_shell(words)};
  }
  if (option.value == "FILE") return {"-f", "_files", "-rF"};
  if (option.value == "DIR") return {"-d", "_files -/", "-xa '(__fish_complete_directories)'"};
  if (option.value == "COMMAND") return {"-c", "_command_names", "-xa '(__fish_complete_command)'"};
  return {"-W ''", " ", "-x"};
}

std::string backslash_before(std::string_view special, std::string_view text) {
  std::string escaped;
  for (const char next : text) {
    if (special.find(next) != std::string_view::npos) escaped += '\\';
    escaped += next;
  }
  return escaped;
}

std::string quote_for_fish(std::string_view text) {
  return "'" + backslash_before("\\'", text) + "'";
}

constexpr std::string_view kBashFrame = R"(# shellcheck shell=bash
_launchcheck() {{
  local word=$2 previous=$3 offer
  # Bash splits --format=json at the equals sign.
  [[ $previous == = ]] && previous=${{COMP_WORDS[COMP_CWORD - 2]}}
  case $COMP_CWORD:${{COMP_WORDS[1]}}:$previous:$word in
    1:*) offer=(-W '{commands}--help --version') ;;
{cases}    *) return ;;
  esac
  [[ ${{offer[0]}} == -[fd] ]] && compopt -o filenames 2>/dev/null
  mapfile -t COMPREPLY < <(compgen "${{offer[@]}}" -- "$word")
}}
complete -F _launchcheck launchcheck
)";

constexpr std::string_view kZshFrame = R"(#compdef launchcheck
if (( CURRENT == 2 )); then
  local -a known=(
{commands}    '--help:Show the commands'
    '--version:Show the version'
  )
  _describe command known
  return
fi
shift words
(( CURRENT-- ))
case $words[1] in
{cases}esac
)";

// Fish's own test for a subcommand would also take a file named `check` for one.
constexpr std::string_view kFishHead = R"(function __launchcheck_command_is
    set -l words (commandline -opc)
    test "$words[2]" = $argv[1]
end
complete -c launchcheck -l help -d 'Show help'
complete -c launchcheck -n __fish_use_subcommand -f -l version -d 'Show the version'
)";

}  // namespace

std::string bash_completion(std::span<const Command> commands) {
  std::string names;
  std::string cases;
  for (const Command& command : commands) {
    const auto add_case = [&](std::string_view pattern, std::string_view offer) {
      cases += fmt::format("    *:{}:{}) offer=({}) ;;\n", command.name, pattern, offer);
    };
    names += command.name + " ";
    std::string options;
    for (const Option& option : command.options) {
      options += option.name + " ";
      if (!option.value.empty()) add_case(option.name + ":*", completer_for(option).bash);
    }
    add_case(command.operands.name.empty() ? "*" : "*:-*", "-W '" + options + "--help'");
    if (!command.operands.name.empty()) add_case("*", "-f");
  }
  return fmt::format(kBashFrame, fmt::arg("commands", names), fmt::arg("cases", cases));
}

std::string zsh_completion(std::span<const Command> commands) {
  std::string names;
  std::string cases;
  for (const Command& command : commands) {
    names += fmt::format("    {}\n", quote_for_shell(command.name + ":" + command.summary));
    cases += fmt::format("  {}) _arguments '--help[Show the options]'", command.name);
    for (const Option& option : command.options) {
      const bool takes_value = !option.value.empty();
      std::string spec = fmt::format("{}{}{}[{}]", option.repeats ? "*" : "", option.name,
                                     takes_value ? "=" : "", backslash_before("\\[]", option.help));
      if (takes_value) {
        spec +=
            fmt::format(":{}:{}", backslash_before(":", option.value), completer_for(option).zsh);
      }
      cases += " \\\n    " + quote_for_shell(spec);
    }
    cases += command.operands.name.empty() ? " ;;\n" : " '*:file:_files' ;;\n";
  }
  return fmt::format(kZshFrame, fmt::arg("commands", names), fmt::arg("cases", cases));
}

std::string fish_completion(std::span<const Command> commands) {
  std::string script(kFishHead);
  for (const Command& command : commands) {
    script += fmt::format("complete -c launchcheck -n __fish_use_subcommand -f -a {} -d {}\n",
                          command.name, quote_for_fish(command.summary));
    const std::string within =
        fmt::format("complete -c launchcheck -n '__launchcheck_command_is {}'", command.name);
    if (command.operands.name.empty()) script += within + " -f\n";
    for (const Option& option : command.options) {
      script += fmt::format("{} -l {} -d {} {}\n", within, option.name.substr(2),
                            quote_for_fish(option.help),
                            option.value.empty() ? "" : completer_for(option).fish);
    }
  }
  return script;
}

}  // namespace launchcheck
