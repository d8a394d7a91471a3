#include <gtest/gtest.h>

#include <ostream>

#include "packaging/manual/manual.h"
#include "testing/shell.h"
#include "testing/temp_folder.h"

namespace launchcheck {
namespace {

std::vector<Command> commands_to_complete() {
  return {{.name = "check",
           .summary = "Check an app's tasks",
           .operands = {.name = "APP"},
           .options = {{.name = "--format", .value = "KIND", .choices = {"text", "json", "junit"}},
                       {.name = "--save", .value = "DIR"},
                       {.name = "--seed", .value = "N"},
                       {.name = "--strict", .help = R"(Not [C:\new], it's.)"}}},
          {.name = "serve", .options = {{.name = "--api", .value = "N"}}}};
}

/// A shell, and how to make it print what it offers after "launchcheck $line", one a line.
struct CompletingShell {
  std::string name;
  std::string (*completion)(std::span<const Command>);
  std::string script;

  friend void PrintTo(const CompletingShell& shell, std::ostream* out) { *out << shell.name; }
};

const CompletingShell kBashShell{"bash", bash_completion, R"(source .shell/_launchcheck
line=${line/=/ = }
read -ra COMP_WORDS <<<"launchcheck $line"
[[ $line != *' ' ]] || COMP_WORDS+=('')
COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
_launchcheck launchcheck "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
printf '%s\n' "${COMPREPLY[@]}")"};

const CompletingShell kFishShell{"fish", fish_completion, R"(source .shell/_launchcheck
complete --do-complete "launchcheck $line" | string replace -r '\t.*|/$' '' |
  string replace -r '^--.*=|/$' '')"};

// Zsh completes only on a terminal, so a second one is typed at, and notes what is offered.
const CompletingShell kZshShell{"zsh", zsh_completion, R"zsh(cat >.shell/rc <<'END'
fpath=(.shell $fpath)
autoload -U compinit && compinit -u -D
compadd() {
  local -a found
  if [[ ${@[1,(i)(-|--)]} != *-[OAD]\ * ]]; then
    builtin compadd -O found "$@"
    print -rl -- ${(Q)found} >>.shell/offers
  fi
  builtin compadd "$@"
}
comppostfuncs=(exit)
END
zmodload zsh/zpty
: >.shell/offers
zpty typed zsh -f -i
zpty -w typed source .shell/rc '&& print is$((1))ready'
zpty -r typed reply '*is1ready*'
zpty -w typed "launchcheck $line"$'\t'
zpty -w typed exit
while zpty -r typed reply; do :; done
cat .shell/offers)zsh"};

class Completion : public ::testing::TestWithParam<CompletingShell> {};

TEST_P(Completion, OffersWhatFitsEachPlace) {
  const CompletingShell& shell = GetParam();
  TempFolder folder;
  if (run_shell("command -v " + shell.name, folder.path()).exit_code != 0) {
    GTEST_SKIP() << "no " << shell.name;
  }
  folder.write(".shell/_launchcheck", shell.completion(commands_to_complete()));
  folder.write(".shell/script", shell.script);
  folder.write("my app/AndroidManifest.xml", "");
  folder.write("my.apk", "");
  const auto offers = [&](const std::string& line) {
    return run_shell("HOME=$PWD/.shell line='" + line + "' timeout 60 " + shell.name +
                         " .shell/script | grep . | LC_ALL=C sort -u",
                     folder.path())
        .output;
  };
  EXPECT_EQ(offers("ch"), "check\n");
  EXPECT_EQ(offers("check --s"), "--save\n--seed\n--strict\n");
  EXPECT_EQ(offers("check --format j"), "json\njunit\n");
  EXPECT_EQ(offers("check --format=t"), "text\n");
  EXPECT_EQ(offers("check --save my"), "my app\n");
  EXPECT_EQ(offers("check --seed my"), "");
  EXPECT_EQ(offers("check --strict my"), "my app\nmy.apk\n");
  EXPECT_EQ(offers("check serve --a"), "");
  EXPECT_EQ(offers("serve my"), "");
}

INSTANTIATE_TEST_SUITE_P(Shells, Completion, ::testing::Values(kBashShell, kFishShell, kZshShell),
                         ::testing::PrintToStringParamName());

}  // namespace
}  // namespace launchcheck
