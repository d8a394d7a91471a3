#include "fuzz/store/file_lock.h"

#include <fcntl.h>
#include <sys/file.h>

#include <cerrno>
#include <system_error>

namespace launchcheck::fuzz {

std::optional<FileLock> FileLock::take(const std::filesystem::path& file, int mode) {
  constexpr mode_t kAnyoneMayWrite = 0666;
  Descriptor opened(::open(file.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, kAnyoneMayWrite));
  while (!opened || ::flock(opened.get(), mode) != 0) {
    const int cause = errno;
    if (opened && cause == EWOULDBLOCK) return std::nullopt;
    if (!opened || cause != EINTR) {
      throw std::system_error(cause, std::generic_category(), "cannot lock " + file.string());
    }
  }
  return FileLock(std::move(opened));
}

FileLock FileLock::wait_for(const std::filesystem::path& file) {
  while (true) {
    if (std::optional<FileLock> lock = take(file, LOCK_EX)) return std::move(*lock);
  }
}

std::optional<FileLock> FileLock::try_for(const std::filesystem::path& file) {
  return take(file, LOCK_EX | LOCK_NB);
}

}  // namespace launchcheck::fuzz
