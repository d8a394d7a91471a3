#include "fuzz/testing/campaign_fixture.h"

#include <algorithm>

namespace launchcheck::fuzz {

CampaignTest::CampaignTest() : folder_(Folder::open_or_create(temp_ / "the campaign's folder")) {
  replace_fuzzer(read_file(LAUNCHCHECK_SOURCE_DIR "/fuzz/testing/fake_fuzzer.sh", kMebibyte));
  options_.fuzzers = choose_fuzzers(temp_ / "my fuzzers", {});
}

void CampaignTest::beside_fuzzer(const std::string& suffix, std::string_view content) {
  temp_.write("my fuzzers/fake" + suffix, content);
}

void CampaignTest::replace_fuzzer(std::string_view script) {
  beside_fuzzer("", script);
  fs::permissions(temp_ / "my fuzzers/fake", fs::perms::owner_all);
}

bool CampaignTest::run_one_round() {
  options_.time = std::chrono::microseconds(1);
  return run_until([] { return false; });
}

bool CampaignTest::run_until(const StopCondition& done) {
  ++options_.seed;
  return run_campaign(folder_, options_,
                      {.notice = [&](const std::string& text) { notices_ += text + "\n"; },
                       .status = [](const std::string&) {},
                       .interrupted = done});
}

std::vector<std::string> CampaignTest::corpus() const {
  std::vector<std::string> entries;
  for (const fs::path& file : list_folder(folder_.corpus("fake"))) {
    entries.push_back(read_if_present(file).value_or(""));
  }
  std::ranges::sort(entries);
  return entries;
}

std::vector<std::string> CampaignTest::open_causes() const {
  std::vector<std::string> causes;
  for (const ShownFinding& finding : summary().open) causes.push_back(finding.stored.cause);
  return causes;
}

}  // namespace launchcheck::fuzz
