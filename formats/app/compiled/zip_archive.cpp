#include "formats/app/compiled/zip_archive.h"

#include <zip.h>

#include <array>

#include "formats/text/encoding.h"
#include "formats/text/input_error.h"

namespace launchcheck::app_input {
namespace {

std::string describe_zip_error(int code) {
  if (code == ZIP_ER_NOZIP) return "not a zip archive, or a truncated one";
  zip_error_t error;
  zip_error_init_with_code(&error, code);
  std::string cause = "cannot read the zip archive: " + to_lower(zip_error_strerror(&error));
  zip_error_fini(&error);
  return cause;
}

}  // namespace

ZipArchive::ZipArchive(const std::filesystem::path& path)
    : file_(path.string()), zip_(nullptr, zip_discard) {
  int code = 0;
  zip_.reset(zip_open(path.c_str(), ZIP_RDONLY, &code));
  if (!zip_) throw InputError({file_}, describe_zip_error(code));
  const auto count = static_cast<std::uint64_t>(zip_get_num_entries(zip_.get(), 0));
  for (std::uint64_t index = 0; index < count; ++index) {
    zip_stat_t stat;
    if (zip_stat_index(zip_.get(), index, ZIP_FL_ENC_RAW, &stat) != 0) continue;
    entries_.emplace(stat.name, Entry{index, stat.size});
  }
}

std::string ZipArchive::read(const std::string& name) const {
  const Entry& entry = entries_.at(name);
  const auto damaged = [&](const std::string& cause) {
    return InputError({describe(name)}, "damaged: " + to_lower(cause));
  };
  const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> stream(
      zip_fopen_index(zip_.get(), entry.index, 0), zip_fclose);
  if (!stream) throw damaged(zip_strerror(zip_.get()));

  std::string bytes;
  bytes.reserve(entry.size);
  std::array<char, std::size_t{1} << 16U> block{};
  while (const zip_int64_t length = zip_fread(stream.get(), block.data(), block.size())) {
    if (length < 0) throw damaged(zip_file_strerror(stream.get()));
    if (static_cast<std::size_t>(length) > entry.size - bytes.size()) {
      throw damaged("it expands past the size that the archive states");
    }
    bytes.append(block.data(), static_cast<std::size_t>(length));
  }
  return bytes;
}

}  // namespace launchcheck::app_input
