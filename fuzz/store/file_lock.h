#pragma once

#include <filesystem>
#include <optional>
#include <utility>

#include "formats/text/descriptor.h"

namespace launchcheck::fuzz {

/// Excludes other threads, processes and machines. The kernel lets go of it when its holder dies,
/// so it is never stale. The file is made if it is missing.
class FileLock {
 public:
  static FileLock wait_for(const std::filesystem::path& file);
  /// Nothing if another holds it.
  static std::optional<FileLock> try_for(const std::filesystem::path& file);

 private:
  explicit FileLock(Descriptor file) : file_(std::move(file)) {}
  static std::optional<FileLock> take(const std::filesystem::path& file, int mode);

  Descriptor file_;
};

}  // namespace launchcheck::fuzz
