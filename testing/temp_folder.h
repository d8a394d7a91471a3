#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace launchcheck {

/// A new, empty folder that is removed with all that it holds.
class TempFolder {
 public:
  TempFolder();
  TempFolder(const TempFolder&) = delete;
  TempFolder& operator=(const TempFolder&) = delete;
  ~TempFolder();

  [[nodiscard]] const std::filesystem::path& path() const { return path_; }
  /// The path of an entry, which need not exist.
  [[nodiscard]] std::string operator/(std::string_view name) const { return path_ / name; }

  /// Makes the file and the folders above it, and returns its path.
  std::string write(std::string_view name, std::string_view bytes);
  /// Throws if there is no such file.
  [[nodiscard]] std::string read(std::string_view name) const;

 private:
  std::filesystem::path path_;
};

}  // namespace launchcheck
