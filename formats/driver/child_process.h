#pragma once

#include <sys/types.h>

#include <atomic>
#include <chrono>
#include <cstddef>
#include <string>
#include <string_view>

#include "formats/driver/eager_poller.h"
#include "formats/text/descriptor.h"
#include "formats/text/file.h"

namespace launchcheck {

inline constexpr std::size_t kLongestReply = 4 * kMebibyte;

/// A shell command that answers a line with a line. It runs in a process group of its own, all of
/// which ends with this object, or with this process however that ends.
class ChildProcess {
 public:
  /// `stop` may be null. Throws `std::system_error` if there is no room for another process.
  ChildProcess(const std::string& command, const std::atomic<bool>* stop);
  ChildProcess(const ChildProcess&) = delete;
  ChildProcess& operator=(const ChildProcess&) = delete;
  ~ChildProcess();

  /// Sends `line` and waits for the answer. Throws `SubjectFault`, after which it is of no use.
  std::string ask(std::string_view line, std::chrono::milliseconds timeout);

  /// Ends its input, and gives it a moment to tidy up and exit.
  void dismiss();

  /// The last of what it has written to standard error.
  [[nodiscard]] std::string_view last_words() const;

 private:
  struct Pipe {
    Descriptor read_end;
    Descriptor write_end;
  };

  static Pipe make_pipe();
  void send_some();
  /// Waits a short while for any of the pipes, and serves those that are ready.
  void pump();
  /// "exited with code 3", or "" while it runs.
  [[nodiscard]] std::string exit_description() const;
  void wait_for_exit(std::chrono::milliseconds patience);
  void kill_all();

  const std::atomic<bool>* stop_;
  /// We keep the read end too, so that writing to a dead child raises no SIGPIPE.
  Pipe input_;
  Descriptor output_;
  Descriptor errors_;
  Descriptor lifeline_;  ///< The watchdog kills the group if this closes.
  pid_t child_ = -1;
  pid_t watchdog_ = -1;
  std::string unsent_;
  std::string received_;
  std::string error_tail_;
  EagerPoller poller_;
};

}  // namespace launchcheck
