#pragma once

#include <poll.h>

#include <chrono>
#include <span>

namespace launchcheck {

/// poll(2) for a conversation with another process. On a virtual machine, waking an idle core takes
/// longer than a quick peer takes to answer, so it stays awake for a moment before it sleeps. That
/// is wasted on a peer that is slow or needs this very core, so each miss makes it try less often.
class EagerPoller {
 public:
  int poll(std::span<pollfd> descriptors, std::chrono::milliseconds timeout);

 private:
  int sleeps_between_tries_ = 0;
  int sleeps_left_ = 0;
};

}  // namespace launchcheck
