#include "fuzz/store/findings.h"

#include "formats/text/encoding.h"
#include "formats/text/file.h"
#include "fuzz/store/json.h"

namespace launchcheck::fuzz {
namespace {

/// Written last: a folder without it is one whose writer was killed.
constexpr std::string_view kFindingFile = "finding.json";

std::string folder_name_for(std::string_view cause) {
  constexpr std::size_t kLongestName = 60;
  constexpr std::size_t kDigits = 6;
  std::string name;
  for (const char letter : to_lower(cause.substr(0, kLongestName))) {
    if ((letter >= 'a' && letter <= 'z') || (letter >= '0' && letter <= '9')) {
      name += letter;
    } else if (!name.empty() && !name.ends_with('-')) {
      name += '-';
    }
  }
  if (name == cause && !name.empty()) return name;
  if (!name.empty() && !name.ends_with('-')) name += '-';
  return name + digest(cause).substr(0, kDigits);
}

}  // namespace

fs::path finding_folder(const Folder& folder, std::string_view cause) {
  return folder.findings() / folder_name_for(cause);
}

std::vector<StoredFinding> load_findings(const Folder& folder) {
  std::vector<StoredFinding> findings;
  for (const fs::path& entry : list_folder(folder.findings())) {
    if (fs::exists(entry / kFindingFile)) findings.push_back(read_finding(entry / kFindingFile));
  }
  return findings;
}

bool has_open_finding(const Folder& folder, std::string_view cause) {
  const fs::path file = finding_folder(folder, cause) / kFindingFile;
  return fs::exists(file) && !read_finding(file).fixed;
}

bool add_finding(const Folder& folder, const StoredFinding& finding, std::string_view input,
                 std::string_view report) {
  const FileLock lock = folder.lock();
  if (has_open_finding(folder, finding.cause)) return false;
  const fs::path place = finding_folder(folder, finding.cause);
  write_file_atomically(place / kInputFile, input);
  write_file_atomically(place / kReportFile, report);
  write_finding(place / kFindingFile, finding);
  return true;
}

void update_finding(const Folder& folder, const StoredFinding& finding) {
  const FileLock lock = folder.lock();
  write_finding(finding_folder(folder, finding.cause) / kFindingFile, finding);
}

}  // namespace launchcheck::fuzz
