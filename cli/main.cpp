#include <string>
#include <vector>

#include "cli/commands.h"
#include "cli/frame/dispatch.h"

int main(int argc, char** argv) {
  const std::vector<std::string> words(argv + 1, argv + argc);
  launchcheck::Console console = launchcheck::Console::standard();
  return static_cast<int>(launchcheck::dispatch(launchcheck::all_commands(), words, console));
}
