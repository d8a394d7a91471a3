#include "fuzz/worker/process.h"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <optional>
#include <system_error>
#include <utility>

#include "formats/text/descriptor.h"

namespace launchcheck::fuzz {
namespace {

constexpr int kPollMillis = 50;
constexpr std::size_t kLongestLine = 16'384;

struct Pipe {
  Descriptor reader;
  Descriptor writer;
};

Pipe make_pipe() {
  std::array<int, 2> ends{};
  if (::pipe2(ends.data(), O_CLOEXEC) != 0) {
    throw std::system_error(errno, std::generic_category(), "cannot make a pipe");
  }
  return {Descriptor(ends[0]), Descriptor(ends[1])};
}

std::vector<std::string> environment_with(const std::map<std::string, std::string>& variables) {
  std::vector<std::string> environment;
  for (char** inherited = environ; *inherited != nullptr; ++inherited) {
    const std::string setting = *inherited;
    if (!variables.contains(setting.substr(0, setting.find('=')))) environment.push_back(setting);
  }
  for (const auto& [name, value] : variables) environment.emplace_back(name + '=').append(value);
  return environment;
}

std::vector<char*> pointers_to(std::vector<std::string>& words) {
  std::vector<char*> pointers(words.size() + 1);
  for (std::size_t i = 0; i < words.size(); ++i) pointers[i] = words[i].data();
  return pointers;
}

/// A `group` of 0 starts a new one.
pid_t spawn(Invocation invocation, pid_t group, const Descriptor& input, const Descriptor& output) {
  posix_spawn_file_actions_t actions;
  ::posix_spawn_file_actions_init(&actions);
  ::posix_spawn_file_actions_adddup2(&actions, input.get(), STDIN_FILENO);
  ::posix_spawn_file_actions_adddup2(&actions, output.get(), STDOUT_FILENO);
  ::posix_spawn_file_actions_adddup2(&actions, output.get(), STDERR_FILENO);
  if (!invocation.folder.empty()) {
    ::posix_spawn_file_actions_addchdir_np(&actions, invocation.folder.c_str());
  }
  sigset_t every_signal;
  ::sigfillset(&every_signal);
  posix_spawnattr_t attributes;
  ::posix_spawnattr_init(&attributes);
  ::posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGDEF);
  ::posix_spawnattr_setpgroup(&attributes, group);
  ::posix_spawnattr_setsigdefault(&attributes, &every_signal);

  std::vector<std::string> environment = environment_with(invocation.variables);
  const std::string& program = invocation.words.front();
  pid_t child = 0;
  const int error =
      ::posix_spawnp(&child, program.c_str(), &actions, &attributes,
                     pointers_to(invocation.words).data(), pointers_to(environment).data());
  ::posix_spawnattr_destroy(&attributes);
  ::posix_spawn_file_actions_destroy(&actions);
  if (error != 0) throw SpawnError(error, std::generic_category(), "cannot run " + program);
  return child;
}

int wait_status(pid_t child) {
  int status = 0;
  while (::waitpid(child, &status, 0) < 0 && errno == EINTR) {
  }
  return status;
}

/// A process group that dies with us. Its leader waits for the end of a pipe that only we can write
/// to, and then kills the group. Unlike PR_SET_PDEATHSIG this reaches grandchildren, which
/// libFuzzer's merge and the sanitizers' symbolizer are.
class TetheredGroup {
 public:
  TetheredGroup()
      : leader_(spawn({.words = {"/bin/sh", "-c", "trap '' HUP INT TERM; read -r _; kill -9 0"}}, 0,
                      tether_.reader, null_)) {}
  TetheredGroup(const TetheredGroup&) = delete;
  TetheredGroup& operator=(const TetheredGroup&) = delete;
  ~TetheredGroup() {
    kill();
    if (member_ != 0) wait_status(member_);
    wait_status(leader_);
  }

  void start(const Invocation& invocation, const Descriptor& output) {
    member_ = spawn(invocation, leader_, null_, output);
  }
  /// The member's wait status, once it has ended.
  std::optional<int> poll_member() {
    int status = 0;
    if (::waitpid(member_, &status, WNOHANG) == 0) return std::nullopt;
    member_ = 0;
    return status;
  }
  void kill() const { ::kill(-leader_, SIGKILL); }

 private:
  Pipe tether_ = make_pipe();
  Descriptor null_{::open("/dev/null", O_RDWR | O_CLOEXEC)};
  pid_t leader_;
  pid_t member_ = 0;
};

class LineReader {
 public:
  LineReader(Descriptor source, const LineSink& sink) : source_(std::move(source)), sink_(&sink) {}

  /// Waits a moment for output. False if there was none.
  bool read_some() {
    pollfd waiting{.fd = source_.get(), .events = POLLIN};
    if (::poll(&waiting, 1, source_ ? kPollMillis : 1) <= 0) return false;
    std::array<char, kLongestLine> chunk{};
    const ssize_t count = ::read(source_.get(), chunk.data(), chunk.size());
    if (count == 0) source_.close();
    if (count <= 0) return false;
    for (const char byte : std::string_view(chunk.data(), count)) {
      if (byte == '\n') {
        (*sink_)(std::exchange(line_, {}));
      } else if (line_.size() < kLongestLine) {
        line_ += byte;
      }
    }
    return true;
  }

  void read_rest() {
    while (read_some()) {
    }
    if (!line_.empty()) (*sink_)(line_);
  }

 private:
  Descriptor source_;
  const LineSink* sink_;
  std::string line_;
};

}  // namespace

std::string Ending::describe() const {
  if (stopped) return "was stopped";
  if (signal != 0) return "was killed by signal " + std::to_string(signal);
  return "exited with " + std::to_string(exit_code);
}

Ending run_process(const Invocation& invocation, const LineSink& take_line,
                   const StopCondition& should_stop) {
  TetheredGroup group;
  Pipe output = make_pipe();
  group.start(invocation, output.writer);
  output.writer.close();

  LineReader reader(std::move(output.reader), take_line);
  std::optional<int> status;
  while (!status && !should_stop()) {
    reader.read_some();
    status = group.poll_member();
  }
  group.kill();
  reader.read_rest();
  if (!status) return {.stopped = true};
  if (WIFSIGNALED(*status)) return {.signal = WTERMSIG(*status)};
  return {.exit_code = WEXITSTATUS(*status)};
}

}  // namespace launchcheck::fuzz
