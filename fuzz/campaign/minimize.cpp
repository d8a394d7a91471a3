#include "fuzz/campaign/minimize.h"

#include <fmt/core.h>

#include <charconv>
#include <set>

#include "fuzz/worker/output.h"

namespace launchcheck::fuzz {
namespace {

fs::path beside_corpus(const Folder& folder, const std::string& target, const char* suffix) {
  return folder.corpus(target).string() + suffix;
}

std::set<std::string> digests_in(const fs::path& folder) {
  std::set<std::string> digests;
  for (const fs::path& file : list_folder(folder)) {
    if (const std::optional<std::string> content = read_if_present(file)) {
      digests.insert(digest(*content));
    }
  }
  return digests;
}

/// Returns how many of `entries` are left.
std::size_t remove_all_but(const std::vector<fs::path>& entries,
                           const std::set<std::string>& kept) {
  std::size_t left = 0;
  for (const fs::path& entry : entries) {
    const std::optional<std::string> content = read_if_present(entry);
    if (!content) continue;
    if (kept.contains(digest(*content))) {
      ++left;
    } else {
      fs::remove(entry);
    }
  }
  return left;
}

}  // namespace

bool needs_minimizing(const Folder& folder, const std::string& target) {
  constexpr std::size_t kSmallCorpus = 500;
  const std::string text =
      read_if_present(beside_corpus(folder, target, ".minimized")).value_or("");
  std::size_t minimal = 0;
  std::from_chars(text.data(), text.data() + text.size(), minimal);
  return list_folder(folder.corpus(target)).size() > std::max(kSmallCorpus, 2 * minimal);
}

void minimize(Context& context, const Fuzzer& fuzzer, const Area& area,
              const StopCondition& should_stop) {
  const Folder& folder = context.folder();
  // Two at once could each remove the entry that the other chose to keep.
  const std::optional<FileLock> lock =
      FileLock::try_for(beside_corpus(folder, fuzzer.target, ".lock"));
  // Entries that arrive later may not be judged, so only these can go.
  const std::vector<fs::path> entries = list_folder(folder.corpus(fuzzer.target));
  if (!lock || entries.empty()) return;

  const fs::path kept_folder = area.root / "kept";
  FuzzerOutput output;
  const Ending ending = run_process(
      merge_invocation(fuzzer, context.options().timeout, area, folder.corpus(fuzzer.target),
                       kept_folder),
      [&](std::string_view line) { output.take(line); }, should_stop);
  std::set<std::string> kept = digests_in(kept_folder);
  fs::remove_all(kept_folder);
  if (ending.stopped) return;
  folder.require_space(context.options().disk_reserve);
  if (!ending.succeeded() || kept.empty() || output.merged_files != kept.size()) {
    context.notice(fmt::format("left the corpus of {} as it is: its merge was incomplete, and {}",
                               fuzzer.target, ending.describe()));
    return;
  }
  // They will be good entries again once the crash is fixed.
  kept.merge(digests_in(area.failing()));
  const std::size_t left = remove_all_but(entries, kept);
  write_file_atomically(beside_corpus(folder, fuzzer.target, ".minimized"),
                        fmt::format("{}\n", left));
  context.notice(fmt::format("minimised the corpus of {}: {} of {} entries stay", fuzzer.target,
                             left, entries.size()));
}

}  // namespace launchcheck::fuzz
