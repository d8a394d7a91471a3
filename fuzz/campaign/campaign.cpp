#include "fuzz/campaign/campaign.h"

#include <algorithm>
#include <future>

#include "fuzz/campaign/context.h"
#include "fuzz/campaign/job.h"
#include "fuzz/summary/summary.h"

namespace launchcheck::fuzz {
namespace {

constexpr std::chrono::seconds kTick{1};
constexpr int kTicksPerSave = 5;
constexpr int kTicksPerPage = 60;

void run_job(Context& context, unsigned index) {
  try {
    Job(context, index).run();
  } catch (...) {
    context.abort();
    throw;
  }
}

void tick(Context& context, int ticks) {
  const Folder& folder = context.folder();
  folder.require_space(context.options().disk_reserve);
  if (ticks % kTicksPerSave == 0) context.save_session();
  if (ticks % kTicksPerPage == 0) write_page(folder, summarize(folder));
  const auto open = std::ranges::count(load_findings(folder), false, &StoredFinding::fixed);
  context.show_status(status_line(context.session(), context.options().time, open));
}

void run_jobs(Context& context) {
  // A future of `std::async` waits for its thread when it is destroyed.
  std::vector<std::future<void>> jobs;
  try {
    for (unsigned index = 0; index < context.options().jobs; ++index) {
      jobs.push_back(std::async(std::launch::async, run_job, std::ref(context), index));
    }
    int ticks = 0;
    for (std::future<void>& job : jobs) {
      while (job.wait_for(kTick) != std::future_status::ready) tick(context, ++ticks);
      job.get();
    }
  } catch (...) {
    context.abort();
    throw;
  }
}

}  // namespace

bool run_campaign(const Folder& folder, const CampaignOptions& options,
                  const CampaignListener& listener) {
  folder.require_space(options.disk_reserve);
  // A damaged file is better met now than in the morning.
  static_cast<void>(summarize(folder));
  try {
    Context context(folder, options, listener);
    for (const Fuzzer& fuzzer : options.fuzzers) {
      context.workspace().sow(fuzzer.target, fuzzer.seeds());
    }
    run_jobs(context);
    context.save_session();
    return std::ranges::all_of(context.session().targets,
                               [](const auto& target) { return target.second.error.empty(); });
  } catch (const std::runtime_error& error) {
    // Whichever write failed first, a full disk is the thing to say. Nothing here is bad input.
    folder.require_space(options.disk_reserve);
    throw std::runtime_error(error.what());
  }
}

}  // namespace launchcheck::fuzz
