#include "cli/commands.h"

namespace launchcheck {

std::vector<Command> all_commands() {
  return {
      check_command(),
      //
      run_command(),
      //
      fuzz_command(),
      //
      import_command(),
      //
      invariants_command(),
      //
      serve_command(),
  };
}

}  // namespace launchcheck
