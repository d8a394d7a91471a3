#include "properties/against/check_against.h"

#include "properties/against/search/case_picker.h"
#include "properties/against/search/causes.h"
#include "properties/against/search/examiner.h"

namespace launchcheck {
namespace {

/// A system that plays no step of this many cases in a row is not going to.
constexpr std::uint64_t kMostBarrenCases = 500;

class LockstepSearch {
 public:
  LockstepSearch(Subject& subject, const AgainstSearch& search, const SearchOptions& options)
      : subject_(subject),
        search_(search),
        options_(options),
        examiner_(subject, search, options, result_),
        picker_(search.seed, examiner_.release(), search.features),
        picked_from_(search.features),
        causes_(examiner_, result_) {}

  AgainstResult run() {
    Report& report = result_.report;
    std::optional<StopReason> stop;
    while (!(stop = reason_to_stop())) {
      play_case();
      if (options_.on_progress) {
        options_.on_progress({examiner_.elapsed(), report.cases, report.steps, has_findings()});
      }
    }
    report.stopped_by = *stop;
    report.seed = search_.seed;
    report.api = options_.levels;
    report.seconds = examiner_.elapsed().count();
    add_tallies();
    return std::move(result_);
  }

 private:
  [[nodiscard]] bool has_findings() const {
    return !result_.discrepancies.empty() || !result_.breakdowns.empty() || result_.inconsistency;
  }

  [[nodiscard]] std::optional<StopReason> reason_to_stop() const {
    if (examiner_.is_interrupted()) return StopReason::interrupted;
    if (subject_.is_lost() || barren_cases_ >= kMostBarrenCases) return StopReason::driver_lost;
    if (options_.fail_fast && has_findings()) return StopReason::first_finding;
    if (search_.cases && result_.report.cases >= *search_.cases) return StopReason::cases;
    if (options_.time && examiner_.elapsed() >= *options_.time) return StopReason::time;
    return std::nullopt;
  }

  void play_case() {
    if (picked_from_ != result_.features) picker_.restrict_to(picked_from_ = result_.features);
    const Script script = picker_.next();
    const Playback playback = examiner_.play(script);
    ++result_.report.cases;
    if (playback.status != StepStatus::played) ++result_.refused_cases;
    barren_cases_ = playback.seen.empty() ? barren_cases_ + 1 : 0;
    compared_ += playback.seen.size();
    picker_.note(script, playback);

    for (const Playback::Break& broken : playback.breaks) {
      if (!options_.invariants.contains(broken.invariant->id)) continue;
      if (!subject_.is_lost()) causes_.add_break(script, playback, broken);
    }
    if (playback.difference && search_.reports_differences && !subject_.is_lost()) {
      causes_.add_difference(script, playback);
    }
  }

  void add_tallies() {
    Report& report = result_.report;
    if (search_.reports_differences) {
      report.invariants.push_back({std::string(kMatchesModel), compared_});
    }
    for (const VisibleInvariant& invariant : visible_invariants()) {
      if (!options_.invariants.contains(invariant.id)) continue;
      report.invariants.push_back({std::string(info_of(invariant.id).name), compared_});
    }
    for (const ReasonInfo& info : all_reasons()) {
      report.reasons.push_back(
          {std::string(info.name), picker_.reached()[static_cast<std::size_t>(info.reason)]});
    }
  }

  Subject& subject_;
  const AgainstSearch& search_;
  const SearchOptions& options_;
  AgainstResult result_;
  Examiner examiner_;
  CasePicker picker_;
  Features picked_from_;
  Causes causes_;
  std::uint64_t barren_cases_ = 0;
  std::uint64_t compared_ = 0;  ///< Steps of the cases themselves, without those of shrinking.
};

}  // namespace

AgainstResult check_against(Subject& subject, const AgainstSearch& search,
                            const SearchOptions& options) {
  return LockstepSearch(subject, search, options).run();
}

}  // namespace launchcheck
