#pragma once

#include <string>

#include "fuzz/campaign/campaign.h"

namespace launchcheck::fuzz {

struct SlurmJobs {
  std::string workers;  ///< The job array's id.
  std::string merge;
};

/// The `sbatch` call for an array of `count` sessions, each with its own seed. `options` must have
/// a time. `launchcheck`, the fuzzers and the folder must have the same paths on every node.
Invocation workers_submission(const Folder& folder, const CampaignOptions& options,
                              const fs::path& launchcheck, unsigned count);
/// The call for the job that follows them, however they end, to minimise and write the page.
Invocation merge_submission(const Folder& folder, const CampaignOptions& options,
                            const fs::path& launchcheck, const std::string& workers);

/// Makes both calls. Throws `std::runtime_error` with sbatch's own words if it refuses.
SlurmJobs submit_to_slurm(const Folder& folder, const CampaignOptions& options,
                          const fs::path& launchcheck, unsigned count);

}  // namespace launchcheck::fuzz
