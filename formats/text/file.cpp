#include "formats/text/file.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <cstdio>
#include <system_error>
#include <utility>

#include "formats/text/descriptor.h"
#include "formats/text/encoding.h"
#include "formats/text/input_error.h"

namespace launchcheck {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t kReadChunk = 65'536;
constexpr mode_t kNewFileMode = 0666;
constexpr mode_t kPermissionBits = 0777;

InputError file_error(const fs::path& path, const std::string& action, int code = errno) {
  return {{path.string()}, "cannot " + action + ": " + std::generic_category().message(code)};
}

bool write_everything(const Descriptor& file, std::string_view content) {
  while (!content.empty()) {
    const ssize_t written = ::write(file.get(), content.data(), content.size());
    if (written < 0 && errno != EINTR) return false;
    if (written > 0) content.remove_prefix(written);
  }
  return true;
}

fs::path temporary_beside(const fs::path& target) {
  static std::atomic<unsigned> count = 0;
  return target.parent_path() /
         (".launchcheck-" + std::to_string(::getpid()) + "-" + std::to_string(++count) + ".tmp");
}

}  // namespace

std::string describe_size(std::size_t bytes) {
  if (bytes >= kMebibyte) return std::to_string(bytes / kMebibyte) + " MiB";
  return std::to_string(bytes) + " bytes";
}

std::string read_file(const fs::path& path, std::size_t limit) {
  const auto too_large = [&] {
    return InputError({path.string()}, "larger than the limit of " + describe_size(limit));
  };
  const Descriptor file(::open(path.c_str(), O_RDONLY | O_CLOEXEC));
  struct stat status{};
  if (!file || ::fstat(file.get(), &status) != 0) throw file_error(path, "read");
  if (std::cmp_greater(status.st_size, limit)) throw too_large();

  std::string bytes;
  bytes.reserve(status.st_size);
  std::array<char, kReadChunk> chunk{};
  while (const ssize_t count = ::read(file.get(), chunk.data(), chunk.size())) {
    if (count < 0 && errno != EINTR) throw file_error(path, "read");
    if (count > 0) bytes.append(chunk.data(), count);
    if (bytes.size() > limit) throw too_large();
  }
  return bytes;
}

std::string read_text_file(const fs::path& path, std::size_t limit) {
  return decode_text(read_file(path, limit), path.string());
}

void write_file_atomically(const fs::path& path, std::string_view content) {
  struct stat old{};
  const bool exists = ::stat(path.c_str(), &old) == 0;
  if (exists && !S_ISREG(old.st_mode)) {
    const Descriptor device(::open(path.c_str(), O_WRONLY | O_CLOEXEC));
    if (!device || !write_everything(device, content)) throw file_error(path, "write");
    return;
  }

  std::error_code error;
  const fs::path target = exists ? fs::canonical(path, error) : path;
  if (target.has_parent_path()) fs::create_directories(target.parent_path(), error);
  if (error) throw file_error(path, "write", error.value());

  const fs::path temporary = temporary_beside(target);
  const Descriptor file(
      ::open(temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, kNewFileMode));
  if (!file) throw file_error(path, "write");
  if (exists) ::fchmod(file.get(), old.st_mode & kPermissionBits);
  if (!write_everything(file, content) || ::fsync(file.get()) != 0 ||
      std::rename(temporary.c_str(), target.c_str()) != 0) {
    const int cause = errno;
    ::unlink(temporary.c_str());
    throw file_error(path, "write", cause);
  }
}

}  // namespace launchcheck
