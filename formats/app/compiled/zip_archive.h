#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <map>
#include <memory>
#include <string>

struct zip;

namespace launchcheck::app_input {

/// Reads single entries into memory, and never writes a file. Throws `InputError`.
class ZipArchive {
 public:
  struct Entry {
    std::uint64_t index = 0;
    std::size_t size = 0;  ///< Expanded, as the directory states it. `read` holds the data to it.
  };

  explicit ZipArchive(const std::filesystem::path& path);

  [[nodiscard]] const std::map<std::string, Entry>& entries() const { return entries_; }
  [[nodiscard]] bool has(const std::string& name) const { return entries_.contains(name); }
  /// The entry must exist. The caller has checked its size.
  [[nodiscard]] std::string read(const std::string& name) const;
  /// "app.apk!classes.dex".
  [[nodiscard]] std::string describe(const std::string& name) const { return file_ + "!" + name; }

 private:
  std::string file_;
  std::unique_ptr<zip, void (*)(zip*)> zip_;
  std::map<std::string, Entry> entries_;
};

}  // namespace launchcheck::app_input
