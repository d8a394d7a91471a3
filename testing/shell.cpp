#include "testing/shell.h"

#include <sys/wait.h>

#include <cstdlib>

#include "testing/temp_folder.h"

namespace launchcheck {

ShellResult run_shell(const std::string& script, const std::filesystem::path& folder) {
  // Through files, so that nothing of the caller's needs quoting.
  TempFolder scratch;
  scratch.write("script", script);
  std::filesystem::create_directory_symlink(std::filesystem::absolute(folder), scratch / "folder");
  const std::string command = "s='" + scratch.path().string() + R"('
      cd -P "$s/folder" && bash "$s/script" </dev/null >"$s/output" 2>&1)";
  const int status = std::system(command.c_str());
  return {.exit_code = WIFEXITED(status) ? WEXITSTATUS(status) : -1,
          .output = scratch.read("output")};
}

}  // namespace launchcheck
