#include "formats/driver/child_process.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <spawn.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <system_error>
#include <utility>

#include "formats/text/escape.h"
#include "properties/replay/subject.h"

namespace launchcheck {
namespace child {
namespace {

using Clock = std::chrono::steady_clock;

constexpr std::size_t kErrorTail = 600;
/// How soon a signal or an exit is noticed while nothing arrives.
constexpr std::chrono::milliseconds kPollInterval{20};

/// Runs `script` in a new process group, with these as its input, output and error streams.
pid_t spawn_shell(std::string script, const std::array<int, 3>& streams) {
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  for (int stream = 0; const int source : streams) {
    posix_spawn_file_actions_adddup2(&actions, source, stream++);
  }
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  // We may be ignoring SIGPIPE, which a child would inherit.
  sigset_t defaults;
  sigemptyset(&defaults);
  sigaddset(&defaults, SIGPIPE);
  posix_spawnattr_setsigdefault(&attributes, &defaults);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGDEF);

  std::string shell = "/bin/sh";
  std::string option = "-c";
  const std::array<char*, 4> words{shell.data(), option.data(), script.data(), nullptr};
  pid_t pid = -1;
  const int error = posix_spawn(&pid, shell.c_str(), &actions, &attributes, words.data(), environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) throw std::system_error(error, std::generic_category(), "cannot start a driver");
  return pid;
}

/// Appends what is ready, and closes the descriptor at the end of its stream.
void receive(Descriptor& source, std::string& text) {
  std::array<char, 16'384> chunk;
  const ssize_t count = ::read(source.get(), chunk.data(), chunk.size());
  if (count > 0) text.append(chunk.data(), count);
  if (count == 0 || (count < 0 && errno != EINTR)) source.close();
}

void kill_and_reap_group(pid_t leader) {
  if (leader <= 0) return;
  ::kill(-leader, SIGKILL);
  while (::waitpid(-leader, nullptr, 0) > 0 || errno == EINTR) {
  }
}

}  // namespace
}  // namespace child

ChildProcess::Pipe ChildProcess::make_pipe() {
  std::array<int, 2> ends{};
  if (::pipe2(ends.data(), O_CLOEXEC) != 0) {
    throw std::system_error(errno, std::generic_category(), "cannot start a driver");
  }
  return {Descriptor(ends[0]), Descriptor(ends[1])};
}

ChildProcess::ChildProcess(const std::string& command, const std::atomic<bool>* stop)
    : stop_(stop), input_(make_pipe()) {
  Pipe output = make_pipe();
  Pipe errors = make_pipe();
  Pipe lifeline = make_pipe();
  // Orphans of the command become our children, so that we can wait until they are gone too.
  ::prctl(PR_SET_CHILD_SUBREAPER, 1);
  child_ = child::spawn_shell(
      command, {input_.read_end.get(), output.write_end.get(), errors.write_end.get()});
  try {
    const Descriptor nowhere(::open("/dev/null", O_WRONLY | O_CLOEXEC));
    watchdog_ = child::spawn_shell(fmt::format("read line; kill -KILL -{}", child_),
                                   {lifeline.read_end.get(), nowhere.get(), nowhere.get()});
  } catch (const std::system_error&) {
    kill_all();
    throw;
  }
  ::fcntl(input_.write_end.get(), F_SETFL, O_NONBLOCK);
  output_ = std::move(output.read_end);
  errors_ = std::move(errors.read_end);
  lifeline_ = std::move(lifeline.write_end);
}

ChildProcess::~ChildProcess() { kill_all(); }

void ChildProcess::kill_all() {
  // The watchdog goes first: once the child is reaped, its number may be given to another process.
  child::kill_and_reap_group(std::exchange(watchdog_, -1));
  child::kill_and_reap_group(std::exchange(child_, -1));
}

std::string ChildProcess::ask(std::string_view line, std::chrono::milliseconds timeout) {
  using enum SubjectFault::Kind;
  using namespace std::chrono_literals;
  unsent_.append(line).push_back('\n');
  send_some();
  const auto deadline = child::Clock::now() + timeout;
  std::size_t end = std::string::npos;
  for (std::size_t searched = 0; (end = received_.find('\n', searched)) == std::string::npos;) {
    searched = received_.size();
    if (searched > kLongestReply) {
      throw SubjectFault(flooded,
                         "wrote more than " + describe_size(kLongestReply) + " on one line");
    }
    if (stop_ != nullptr && *stop_) throw SubjectFault(interrupted, "was interrupted");
    if (child::Clock::now() >= deadline) {
      throw SubjectFault(hung, fmt::format("gave no answer within {} s",
                                           std::chrono::duration<double>(timeout).count()));
    }
    pump();
    if (received_.size() == searched && (!output_ || !exit_description().empty())) {
      wait_for_exit(200ms);
      if (received_.find('\n', searched) != std::string::npos) continue;
      const std::string ending = exit_description();
      throw SubjectFault(died,
                         (ending.empty() ? "closed its output" : ending) + " without answering");
    }
  }
  if (received_.find_first_not_of(" \t\r\n", end) != std::string::npos) {
    throw SubjectFault(flooded, "answered one request with several lines, beginning " +
                                    quote_for_message(received_));
  }
  received_.resize(end);
  return std::exchange(received_, {});
}

void ChildProcess::send_some() {
  const ssize_t count = ::write(input_.write_end.get(), unsent_.data(), unsent_.size());
  if (count > 0) unsent_.erase(0, count);
}

void ChildProcess::pump() {
  std::array<pollfd, 3> pipes{{{output_.get(), POLLIN, 0},
                               {errors_.get(), POLLIN, 0},
                               {unsent_.empty() ? -1 : input_.write_end.get(), POLLOUT, 0}}};
  const auto timeout = output_ || errors_ ? child::kPollInterval : std::chrono::milliseconds(1);
  if (poller_.poll(pipes, timeout) <= 0) return;
  if (pipes[0].revents != 0) child::receive(output_, received_);
  if (pipes[1].revents != 0) child::receive(errors_, error_tail_);
  if (pipes[2].revents != 0) send_some();
  if (error_tail_.size() > child::kErrorTail) {
    error_tail_.erase(0, error_tail_.size() - child::kErrorTail);
  }
}

std::string ChildProcess::exit_description() const {
  siginfo_t info{};
  if (::waitid(P_PID, child_, &info, WEXITED | WNOHANG | WNOWAIT) != 0 || info.si_pid == 0) {
    return "";
  }
  if (info.si_code == CLD_EXITED) return fmt::format("exited with code {}", info.si_status);
  return fmt::format("was ended by signal {} ({})", info.si_status, ::strsignal(info.si_status));
}

void ChildProcess::wait_for_exit(std::chrono::milliseconds patience) {
  const auto deadline = child::Clock::now() + patience;
  while ((output_ || errors_ || exit_description().empty()) && received_.size() <= kLongestReply &&
         child::Clock::now() < deadline) {
    pump();
  }
}

void ChildProcess::dismiss() {
  unsent_.clear();
  input_.write_end.close();
  wait_for_exit(std::chrono::seconds(1));
}

std::string_view ChildProcess::last_words() const {
  return std::string_view(error_tail_).substr(0, error_tail_.find_last_not_of(" \r\n") + 1);
}

}  // namespace launchcheck
