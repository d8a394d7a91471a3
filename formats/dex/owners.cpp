#include "formats/dex/owners.h"

#include <algorithm>
#include <deque>
#include <map>
#include <utility>

#include "formats/dex/callbacks.h"

namespace launchcheck::dex {
namespace {

/// A callback to run, whose starts no later `finish()` belongs to.
struct Root {
  Invocation invocation;
  bool is_doubtful = false;

  friend auto operator<=>(const Root&, const Root&) = default;
};

class Attributor {
 public:
  Attributor(Flow& flow, const std::vector<ClassId>& activities)
      : flow_(flow),
        program_(flow.program),
        survey_(flow.survey),
        activities_(activities),
        was_run_(program_.methods.size()),
        was_created_(program_.classes.size()) {}

  Attribution run() && {
    try {
      for (const ClassId activity : activities_) run_component(activity);
      for (std::size_t i = 0; i < program_.classes.size(); ++i) {
        if (is_background_component(ClassId(i))) run_component(ClassId(i));
      }
      run_queued();
      run_late_callbacks();
      run_unowned_code();
    } catch (const Budget::Exhausted&) {
      result_.is_complete = false;
    }
    return std::move(result_);
  }

 private:
  /// One that the code creates itself, such as a registered receiver, belongs to its creator.
  [[nodiscard]] bool is_background_component(ClassId type) const {
    return survey_[type].component == ComponentKind::background &&
           program_[type].source == Source::app && !survey_[type].is_instantiated &&
           !program_[type].access.has(Access::is_abstract);
  }

  const std::vector<MethodId>& entries_of(ClassId type) {
    const auto [entry, added] = entries_.try_emplace(type);
    if (added) {
      flow_.budget.spend(program_[type].method_count / 8);
      for (const ClassId up : program_[type].ancestors) {
        flow_.budget.spend(program_[up].method_count / 8);
      }
      entry->second = entry_points(program_, survey_, type);
    }
    flow_.budget.spend(entry->second.size());
    return entry->second;
  }

  [[nodiscard]] Root callback(MethodId method, ValueId receiver, bool is_doubtful) const {
    if (program_[method].access.has(Access::is_static)) return {{method}, is_doubtful};
    return {{method, {receiver}}, is_doubtful};
  }

  void switch_to(ClassId host) {
    flow_.set_host(host);
    seen_roots_.clear();
    seen_summaries_.clear();
    run_by_host_.clear();
  }

  void run_component(ClassId type) {
    switch_to(type);
    if (const MethodId constructor = program_.default_constructor(type)) {
      run_from({{constructor, {kHost}}});
    }
    const std::vector<MethodId>& entries = entries_of(type);
    // A method that the component calls itself has then been run with its real arguments.
    for (const Entry entry : {Entry::uncalled, Entry::overridable}) {
      for (const MethodId method : entries) {
        if (survey_[method].entry != entry) continue;
        if (entry == Entry::overridable && run_by_host_.contains(method)) continue;
        run_from(callback(method, kHost, false));
      }
    }
  }

  void run_from(const Root& first) {
    roots_.push_back(first);
    run_roots();
  }

  void run_roots() {
    while (!roots_.empty()) {
      const Root root = std::move(roots_.front());
      roots_.pop_front();
      flow_.budget.spend(4);
      if (!survey_[root.invocation.method].leads_to_start) continue;
      if (!seen_roots_.insert(root).second) continue;
      const Summary& summary = *flow_.summarize(root.invocation);
      for (const State& exit : summary.exits) {
        for (const FoundStart& start : exit.open_starts) add(start, root.is_doubtful);
        if (survey_[summary.method].creates_contract_intent) add_contract_start(root, exit);
      }
      collect(summary, root.is_doubtful);
    }
  }

  void add(FoundStart start, bool is_doubtful) {
    flow_.budget.spend(16);
    start.is_doubtful = start.is_doubtful || is_doubtful;
    result_.starts.insert({flow_.host(), start});
  }

  /// A launcher starts what its contract makes. One that returns its input is seen at `launch`.
  void add_contract_start(const Root& root, const State& exit) {
    const ValueId id = exit.slots[kResultSlot];
    const Value& intent = flow_.values[id];
    if (intent.kind != Kind::intent || !flow_.values.text_of(intent.part(Part::class_name))) return;
    const Site site{root.invocation.method};
    add({.site = site, .source = site, .intent = id, .request = 0}, root.is_doubtful);
  }

  void collect(const Summary& root, bool is_doubtful) {
    for (std::vector work{&root}; !work.empty();) {
      const Summary& summary = *work.back();
      work.pop_back();
      flow_.budget.spend(2);
      if (!seen_summaries_.emplace(&summary, is_doubtful).second) continue;
      was_run_[summary.method.index()] = true;
      run_by_host_.insert(summary.method);
      for (const FoundStart& start : summary.closed_starts) add(start, is_doubtful);
      for (const ValueId object : summary.escaped) call_back(object, is_doubtful);
      for (const MethodId method : summary.postponed) roots_.push_back({{method}, is_doubtful});
      for (const Invocation& call : summary.handed_over) hand_over(call, is_doubtful);
      work.insert(work.end(), summary.callees.begin(), summary.callees.end());
    }
  }

  /// The starts of a listener, lambda, fragment or adapter belong to whoever let it loose.
  void call_back(ValueId object, bool is_doubtful) {
    const ClassId type(flow_.values[object].scalar);
    if (!flow_.host() && owned_objects_.contains(object)) return;
    if (flow_.host()) owned_objects_.insert(object);
    was_created_[type.index()] = true;
    flow_.budget.spend(program_[type].field_count / 8);
    is_doubtful = is_doubtful || is_lazy_singleton(program_, survey_, type);
    for (const ClassId ancestor : program_[type].ancestors) was_created_[ancestor.index()] = true;
    for (const MethodId method : entries_of(type)) {
      const MethodFacts& facts = survey_[method];
      if (facts.entry != Entry::called || facts.creates_contract_intent) {
        // Only reflection can call what overrides nothing and has no caller.
        const bool is_unlikely = facts.entry == Entry::uncalled &&
                                 !extends_platform(program_, type) &&
                                 !overrides_something(program_, method);
        roots_.push_back(callback(method, object, is_doubtful || is_unlikely));
      } else if (overrides_something(program_, method)) {
        late_[flow_.host()].insert(callback(method, object, is_doubtful));
      }
    }
  }

  void hand_over(const Invocation& call, bool is_doubtful) {
    const std::vector<ClassId> hosts = activities_of(program_[call.method].owner);
    for (const ClassId host : hosts) queue(host, {call, is_doubtful || hosts.size() > 1});
  }

  std::vector<ClassId> activities_of(ClassId base) {
    flow_.budget.spend(activities_.size());
    std::vector<ClassId> found;
    for (const ClassId activity : activities_) {
      if (program_.is_a(activity, base)) found.push_back(activity);
    }
    return found;
  }

  void queue(ClassId host, const Root& root) {
    flow_.budget.spend(32);
    if (ever_queued_.emplace(host, root).second) queued_[host].push_back(root);
  }

  void run_queued() {
    while (!queued_.empty()) {
      auto next = queued_.extract(queued_.begin());
      switch_to(next.key());
      for (const Root& root : next.mapped()) run_from(root);
    }
  }

  /// The only implementation of a library's abstract method has a caller, but deep in that library.
  void run_late_callbacks() {
    while (!late_.empty()) {
      for (const auto& [host, roots] : std::exchange(late_, {})) {
        for (const Root& root : roots) {
          if (!was_run_[root.invocation.method.index()]) queue(host, root);
        }
      }
      run_queued();
    }
  }

  /// Classes that only resources name, and class initialisers. Nested classes go first, since their
  /// names tell their owners.
  void run_unowned_code() {
    for (const bool nested : {true, false}) {
      for (std::size_t i = 0; i < program_.classes.size(); ++i) {
        const ClassId type(i);
        if (program_[type].source != Source::app) continue;
        const bool is_activity = survey_[type].component == ComponentKind::activity;
        const ClassId outer = is_activity ? type : enclosing_activity(program_, survey_, type);
        if (static_cast<bool>(outer) != nested) continue;
        const std::vector<MethodId> initialisers = initialisers_of(type);
        if (initialisers.empty() && !is_inflated(type)) continue;
        const bool inflate = is_inflated(type);
        for (const ClassId host : outer ? activities_of(outer) : std::vector{ClassId()}) {
          if (host != flow_.host()) switch_to(host);
          const ValueId object =
              flow_.values.intern({.kind = Kind::object, .scalar = type.index()});
          if (inflate) call_back(object, false);
          for (const MethodId method : initialisers) {
            roots_.push_back(callback(method, object, false));
          }
          run_roots();
        }
      }
      run_queued();
      run_late_callbacks();
    }
  }

  [[nodiscard]] bool is_inflated(ClassId type) const {
    return !was_created_[type.index()] && can_be_inflated(program_, survey_, type) &&
           survey_[type].has_starts;
  }

  /// Those that lead to a start, and that only the platform can have run.
  [[nodiscard]] std::vector<MethodId> initialisers_of(ClassId type) const {
    std::vector<MethodId> found = program_.methods_of(type);
    std::erase_if(found, [&](MethodId id) {
      if (!program_[id].access.has(Access::is_constructor) || !survey_[id].leads_to_start ||
          was_run_[id.index()]) {
        return true;
      }
      return !program_[id].access.has(Access::is_static) &&
             !can_be_inflated(program_, survey_, type);
    });
    return found;
  }

  Flow& flow_;
  const Program& program_;
  const Survey& survey_;
  const std::vector<ClassId>& activities_;
  Attribution result_;

  std::map<ClassId, std::vector<MethodId>> entries_;
  std::vector<bool> was_run_;
  std::vector<bool> was_created_;
  std::set<ValueId> owned_objects_;
  std::map<ClassId, std::vector<Root>> queued_;
  std::set<std::pair<ClassId, Root>> ever_queued_;
  std::map<ClassId, std::set<Root>> late_;

  // For the current host.
  std::deque<Root> roots_;
  std::set<Root> seen_roots_;
  std::set<std::pair<const Summary*, bool>> seen_summaries_;
  std::set<MethodId> run_by_host_;
};

}  // namespace

Attribution attribute_starts(Flow& flow, const std::vector<ClassId>& activities) {
  return Attributor(flow, activities).run();
}

}  // namespace launchcheck::dex
