#include "fuzz/campaign/context.h"

#include <fmt/core.h>

#include <random>

#include "fuzz/store/json.h"

namespace launchcheck::fuzz {

Context::Context(const Folder& folder, const CampaignOptions& options,
                 const CampaignListener& listener)
    : folder_(&folder),
      options_(&options),
      listener_(&listener),
      session_{.started = std::chrono::system_clock::now().time_since_epoch(),
               .seed = options.seed},
      id_(fmt::format("{:.0f}-{:08x}", session_.started.count(), std::random_device()())),
      workspace_(folder, id_),
      schedule_(options.fuzzers, options.time, options.jobs, options.seed) {}

void Context::notice(const std::string& text) {
  const std::scoped_lock lock(mutex_);
  listener_->notice(text);
}

void Context::show_status(const std::string& line) {
  const std::scoped_lock lock(mutex_);
  listener_->status(line);
}

void Context::give_up(const Fuzzer& fuzzer, const std::string& why) {
  if (!schedule_.retire(fuzzer)) return;
  record(fuzzer.target, [&](TargetRecord& target) { target.error = why; });
  notice(fmt::format("target {} could not run: {}", fuzzer.target, why));
}

void Context::record(const std::string& target, const std::function<void(TargetRecord&)>& change) {
  const std::scoped_lock lock(mutex_);
  change(session_.targets[target]);
}

Session Context::session() {
  const std::scoped_lock lock(mutex_);
  session_.length = elapsed();
  return session_;
}

void Context::save_session() { write_session(folder_->sessions() / (id_ + ".json"), session()); }

}  // namespace launchcheck::fuzz
