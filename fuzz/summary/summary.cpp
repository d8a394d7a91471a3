#include "fuzz/summary/summary.h"

#include <algorithm>
#include <map>

#include "fuzz/store/json.h"
#include "fuzz/store/workspace.h"

namespace launchcheck::fuzz {
namespace {

/// Sessions that overlap in time, as a Slurm array's do, taken as one.
struct Stretch {
  Seconds started{0};
  Seconds length{0};
  std::map<std::string, TargetRecord> targets;

  void absorb(Session& session) {
    const Seconds offset = session.started - started;
    length = std::max(length, offset + session.length);
    for (auto& [name, record] : session.targets) {
      TargetRecord& sum = targets[name];
      sum.executions += record.executions;
      sum.worked += record.worked;
      sum.rules.merge(record.rules);
      sum.reached.merge(record.reached);
      if (!record.error.empty()) sum.error = record.error;
      for (const Sample& sample : record.samples) {
        sum.samples.push_back({sample.time + offset, sample.coverage});
      }
    }
  }
};

std::vector<Session> load_sessions(const Folder& folder) {
  std::vector<Session> sessions;
  for (const fs::path& file : list_folder(folder.sessions())) {
    if (file.extension() == ".json") sessions.push_back(read_session(file));
  }
  std::ranges::sort(sessions, {}, &Session::started);
  return sessions;
}

std::vector<Stretch> stretches_of(std::vector<Session> sessions) {
  std::vector<Stretch> stretches;
  for (Session& session : sessions) {
    if (stretches.empty() || session.started > stretches.back().started + stretches.back().length) {
      stretches.push_back({.started = session.started});
    }
    stretches.back().absorb(session);
  }
  return stretches;
}

void extend(TargetSummary& target, TargetRecord& record, Seconds offset) {
  target.executions += record.executions;
  target.worked += record.worked;
  target.error = record.error;
  // Without a sample it never got through the corpus, and so knows less than its predecessors.
  if (record.samples.empty()) return;
  target.rules = record.rules;
  target.reached = record.reached;
  std::ranges::stable_sort(record.samples, {}, &Sample::time);
  std::vector<Sample> best;
  for (const Sample& sample : record.samples) add_sample(best, sample);
  for (const Sample& sample : best) {
    target.history.push_back({sample.time + offset, sample.coverage});
  }
}

ShownFinding with_its_files(const Folder& folder, const StoredFinding& finding) {
  const fs::path place = finding_folder(folder, finding.cause);
  ShownFinding shown{finding, place, "", read_if_present(place / kReportFile).value_or("")};
  if (finding.shrunk.ends_with(".launch")) {
    shown.scenario = read_if_present(place / fs::path(finding.shrunk).filename()).value_or("");
  }
  return shown;
}

}  // namespace

std::uint64_t Summary::executions() const {
  std::uint64_t total = 0;
  for (const TargetSummary& target : targets) total += target.executions;
  return total;
}

std::set<std::string> Summary::rules() const {
  std::set<std::string> all;
  for (const TargetSummary& target : targets) all.insert(target.rules.begin(), target.rules.end());
  return all;
}

std::set<std::string> Summary::rules_never_reached() const {
  std::set<std::string> unreached = rules();
  for (const TargetSummary& target : targets) {
    for (const std::string& rule : target.reached) unreached.erase(rule);
  }
  return unreached;
}

bool Summary::every_target_ran() const {
  return std::ranges::all_of(targets, [](const auto& target) { return target.error.empty(); });
}

Summary summarize(const Folder& folder) {
  std::vector<Session> sessions = load_sessions(folder);
  Summary summary{
      .root = folder.root(), .sessions = sessions.size(), .unsorted = count_unsorted(folder)};
  std::map<std::string, TargetSummary> targets;
  for (Stretch& stretch : stretches_of(std::move(sessions))) {
    for (auto& [name, record] : stretch.targets) extend(targets[name], record, summary.length);
    summary.length += stretch.length;
  }
  for (auto& [name, target] : targets) {
    target.name = name;
    target.corpus_size = list_folder(folder.corpus(name)).size();
    summary.targets.push_back(std::move(target));
  }
  for (const StoredFinding& finding : load_findings(folder)) {
    if (finding.fixed) {
      summary.fixed.push_back(finding.cause);
    } else {
      summary.open.push_back(with_its_files(folder, finding));
    }
  }
  return summary;
}

}  // namespace launchcheck::fuzz
