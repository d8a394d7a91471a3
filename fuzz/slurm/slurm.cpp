#include "fuzz/slurm/slurm.h"

#include <fmt/core.h>

#include <cmath>
#include <limits>
#include <stdexcept>

#include "formats/text/escape.h"

namespace launchcheck::fuzz {
namespace {

constexpr std::string_view kLogFolder = "slurm";
/// For shrinking the last finding. Slurm's SIGTERM at the limit loses nothing either.
constexpr std::chrono::minutes kSlack{10};
constexpr std::chrono::minutes kMergeTime{60};

/// What every job runs. `exec` lets Slurm's signals reach the campaign.
std::string job_command(const Folder& folder, const CampaignOptions& options,
                        const fs::path& launchcheck) {
  std::string targets;
  for (const Fuzzer& fuzzer : options.fuzzers) {
    targets += (targets.empty() ? "" : ",") + fuzzer.target;
  }
  return fmt::format("export {}={}; exec {} fuzz --dir {} --target {} --jobs {} --timeout {}s",
                     kFuzzersVariable,
                     quote_for_shell(options.fuzzers.front().program.parent_path().string()),
                     quote_for_shell(launchcheck.string()), quote_for_shell(folder.root().string()),
                     quote_for_shell(targets), options.jobs, options.timeout.count());
}

Invocation sbatch(const Folder& folder, const CampaignOptions& options, std::string_view name,
                  Seconds limit) {
  return {
      .words = {"sbatch", "--parsable", fmt::format("--job-name=launchcheck-{}", name),
                fmt::format("--cpus-per-task={}", options.jobs),
                fmt::format("--time={}", std::chrono::ceil<std::chrono::minutes>(limit).count())},
      .folder = folder.root()};
}

/// Slurm makes a log's path absolute before it expands the patterns in it.
std::string log_option(const Folder& folder, std::string_view pattern) {
  std::string option = "--output=";
  for (const char letter : (folder.root() / kLogFolder).string()) {
    option.append(letter == '%' ? 2 : 1, letter);
  }
  return fmt::format("{}/{}.log", option, pattern);
}

/// Returns the job's id, which `--parsable` prints as "ID" or "ID;cluster" among any warnings.
std::string submit(const Invocation& call) {
  std::string id;
  std::string said;
  const auto take_line = [&](std::string_view line) {
    const std::string_view first = line.substr(0, line.find(';'));
    if (!first.empty() && first.find_first_not_of("0123456789") == std::string_view::npos) {
      id = first;
    }
    said.append("\n  ").append(line);
  };
  const Ending ending = run_process(call, take_line, [] { return false; });
  if (!ending.succeeded() || id.empty()) {
    throw std::runtime_error("sbatch " + ending.describe() + said);
  }
  return id;
}

}  // namespace

Invocation workers_submission(const Folder& folder, const CampaignOptions& options,
                              const fs::path& launchcheck, unsigned count) {
  const Seconds time = options.time.value_or(Seconds{0});
  // The shell's arithmetic is signed.
  const std::uint64_t first_seed = options.seed % (std::numeric_limits<std::int64_t>::max() / 2);
  std::string command = fmt::format("{} --time {}s --seed $(({} + SLURM_ARRAY_TASK_ID))",
                                    job_command(folder, options, launchcheck),
                                    std::llround(std::ceil(time.count())), first_seed);
  if (!options.api.empty()) command += " --api " + quote_for_shell(options.api);
  Invocation call = sbatch(folder, options, "fuzz", time + kSlack);
  call.words.insert(call.words.end(), {fmt::format("--array=0-{}", count - 1),
                                       log_option(folder, "%A-%a"), "--wrap=" + command});
  return call;
}

Invocation merge_submission(const Folder& folder, const CampaignOptions& options,
                            const fs::path& launchcheck, const std::string& workers) {
  Invocation call = sbatch(folder, options, "merge", kMergeTime);
  call.words.insert(call.words.end(),
                    {"--dependency=afterany:" + workers, log_option(folder, "%j-merge"),
                     "--wrap=" + job_command(folder, options, launchcheck) + " --minimize"});
  return call;
}

SlurmJobs submit_to_slurm(const Folder& folder, const CampaignOptions& options,
                          const fs::path& launchcheck, unsigned count) {
  folder.require_space(options.disk_reserve);
  fs::create_directories(folder.root() / kLogFolder);
  const std::string workers = submit(workers_submission(folder, options, launchcheck, count));
  try {
    return {workers, submit(merge_submission(folder, options, launchcheck, workers))};
  } catch (const std::runtime_error& error) {
    throw std::runtime_error(fmt::format(
        "the workers run as job {}, but their merge job was refused; run --minimize after them: {}",
        workers, error.what()));
  }
}

}  // namespace launchcheck::fuzz
