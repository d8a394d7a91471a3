#pragma once

#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "fuzz/campaign/campaign.h"
#include "fuzz/summary/summary.h"
#include "testing/temp_folder.h"

namespace launchcheck::fuzz {

/// A campaign on fake_fuzzer.sh, as the target `fake`, in folders with awkward names.
class CampaignTest : public testing::Test {
 protected:
  CampaignTest();

  /// Writes the file that is named after the fuzzer with this `suffix`.
  void beside_fuzzer(const std::string& suffix, std::string_view content = "");
  void replace_fuzzer(std::string_view script);

  /// The time is so short that each target gets one round.
  bool run_one_round();
  bool run_until(const StopCondition& done);

  [[nodiscard]] Summary summary() const { return summarize(folder_); }
  [[nodiscard]] std::vector<std::string> corpus() const;
  [[nodiscard]] std::vector<std::string> open_causes() const;

  TempFolder temp_;
  Folder folder_;
  CampaignOptions options_;
  std::string notices_;
};

}  // namespace launchcheck::fuzz
