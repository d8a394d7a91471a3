#include <filesystem>
#include <iostream>
#include <vector>

#include "cli/commands.h"
#include "formats/text/file.h"
#include "packaging/manual/manual.h"

int main(int argc, char** argv) {
  using namespace launchcheck;
  if (argc != 2) {
    std::cerr << "Usage: write_manual FOLDER\n";
    return 2;
  }
  const std::filesystem::path folder = argv[1];
  const std::vector<Command> commands = all_commands();
  write_file_atomically(folder / "launchcheck.1", man_page(commands));
  write_file_atomically(folder / "launchcheck.bash", bash_completion(commands));
  write_file_atomically(folder / "_launchcheck", zsh_completion(commands));
  write_file_atomically(folder / "launchcheck.fish", fish_completion(commands));
}
