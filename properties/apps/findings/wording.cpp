#include "properties/apps/findings/wording.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cstddef>
#include <vector>

#include "properties/apps/judge/moment.h"
#include "properties/apps/rules/stack_bounded.h"

namespace launchcheck::apps {
namespace {

constexpr std::size_t kMostNamesListed = 4;

std::string name_in_sentence(const Stage& stage, ComponentId id) {
  if (!id) return "the app";
  if (stage.neighbours.is_stand_in(id)) return "another app";
  return std::string(simple_name(stage.catalog(), id));
}

std::string cycle_in(const Stage& stage, const Sighting& sighting) {
  std::string cycle = name_in_sentence(stage, sighting.violation.subject);
  for (const Step& step : last_round(sighting.steps)) {
    if (const ComponentId target = target_of(stage.catalog(), step)) {
      cycle += " -> " + name_in_sentence(stage, target);
    }
  }
  return cycle;
}

/// "[Main Note] [Call] on API 29".
std::string tasks_after(const Stage& stage, const std::vector<Step>& steps, ApiLevel level) {
  Device device(stage.catalog(), Release(level), stage.declared.settings);
  for (const Step& step : steps) device.apply(step);
  std::string tasks;
  for_each_app_task(device, [&](const Task& task, const ActivityRecord&) {
    std::vector<std::string_view> names;
    bool is_apps = false;
    for_each_live(device, task, [&](const ActivityRecord& activity) {
      names.push_back(simple_name(stage.catalog(), activity.instance.component));
      is_apps = is_apps || stage.app.owns(activity.instance.component);
    });
    if (is_apps) tasks += fmt::format("[{}] ", fmt::join(names, " "));
  });
  return fmt::format("{}on API {}", tasks.empty() ? "none " : tasks, number(level));
}

std::string tasks_compared(const Stage& stage, const Sighting& sighting) {
  if (!sighting.contrast) return {};
  return fmt::format("{} but {}", tasks_after(stage, sighting.steps, sighting.levels.front()),
                     tasks_after(stage, sighting.steps, *sighting.contrast));
}

std::string symptom_of(const Stage& stage, const Sighting& sighting) {
  const Violation& violation = sighting.violation;
  const std::string_view pattern = info_of(violation.flaw).symptom;
  std::string symptom = fmt::format(fmt::runtime(pattern),
                                    fmt::arg("subject", name_in_sentence(stage, violation.subject)),
                                    fmt::arg("other", name_in_sentence(stage, violation.other)),
                                    fmt::arg("cycle", cycle_in(stage, sighting)),
                                    fmt::arg("tasks", tasks_compared(stage, sighting)));
  if (symptom.starts_with("another app")) symptom.front() = 'A';
  return symptom;
}

std::string reason_for(const Stage& stage, const Fault& fault) {
  const Catalog& catalog = stage.catalog();
  if (fault.rule) {
    return fmt::format(", because of Android's rule {}",
                       all_rules()[static_cast<std::size_t>(*fault.rule)].name);
  }
  if (!fault.blame) return {};
  const auto [trait, activity] = *fault.blame;
  const std::string_view value = trait == Trait::own_affinity
                                     ? catalog.names[catalog[activity].task_affinity]
                                     : info_of(trait).value;
  return fmt::format(", because {} has {}=\"{}\"", simple_name(catalog, activity),
                     info_of(trait).attribute, value);
}

std::string clause_for(const Stage& stage, const Assumption& assumption) {
  const std::string source = name_in_sentence(stage, assumption.source);
  const std::string target = name_in_sentence(stage, assumption.target);
  switch (assumption.guess) {
    case Guess::start:
      return fmt::format("{} starts {}", source, target);
    case Guess::request:
      return fmt::format("{} starts {} for a result", source, target);
    case Guess::forward:
      return fmt::format("{} forwards to {}", source, target);
    case Guess::store:
      return "a store or installer opens the app";
    case Guess::outside_start:
      return fmt::format("{} is started from outside", target);
    case Guess::lookalike:
      return "such an app is installed";
    case Guess::observed:
      return "the app does what the file's steps do";
    case Guess::none:
      break;
  }
  return {};
}

std::string condition_of(const Stage& stage, const Sighting& sighting) {
  std::vector<std::string> clauses;
  std::string condition;
  for (const Assumption& assumption : sighting.assumptions) {
    const std::string clause = clause_for(stage, assumption);
    if (std::ranges::find(clauses, clause) != clauses.end()) continue;
    condition += (clauses.empty() ? " (if " : " and ") + clause;
    clauses.push_back(clause);
  }
  return clauses.empty() ? condition : condition + ")";
}

}  // namespace

std::string message_of(const Stage& stage, const Fault& fault) {
  return symptom_of(stage, fault.witness) + reason_for(stage, fault) +
         condition_of(stage, fault.witness) + ".";
}

std::string list_of(const Catalog& catalog, std::span<const ComponentId> activities) {
  const std::size_t named =
      activities.size() > kMostNamesListed ? kMostNamesListed - 1 : activities.size();
  std::string list;
  for (std::size_t i = 0; i < named; ++i) {
    if (i > 0) list += i + 1 == activities.size() ? " and " : ", ";
    list += simple_name(catalog, activities[i]);
  }
  if (named < activities.size()) list += fmt::format(" and {} more", activities.size() - named);
  return list;
}

std::optional<SourceLocation> location_of(const Declarations& declared, ComponentId activity,
                                          std::string_view attribute) {
  const Catalog& catalog = declared.catalog;
  const std::string package(catalog.names[catalog[catalog[activity].app].package]);
  std::string subject = catalog.full_name(activity);
  const std::string name(attribute);
  if (!declared.sources.contains({subject, name}) && declared.sources.contains({package, name})) {
    subject = package;
  }
  const SourceLocation* location = declared.source_of(subject, name);
  if (location == nullptr) return std::nullopt;
  return *location;
}

}  // namespace launchcheck::apps
