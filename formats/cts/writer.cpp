#include "formats/cts/writer.h"

#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <optional>

#include "formats/scenario/printer.h"
#include "formats/scenario/syntax/vocabulary.h"
#include "formats/text/escape.h"

namespace launchcheck {
namespace cts {
namespace {

using Document = nlohmann::ordered_json;

constexpr AppId kTestApp{kBuiltInApps};

std::string package_of(const Catalog& catalog) {
  return std::string(catalog.names[catalog[kTestApp].package]);
}

/// As a manifest would read the name.
std::string class_of(ComponentId id, const Catalog& catalog) {
  std::string name(catalog.names[catalog[id].name]);
  if (name.starts_with('.')) return package_of(catalog) + name;
  return name.find('.') == std::string::npos ? package_of(catalog) + "." + name : name;
}

/// Nothing if one of them has no name.
std::optional<std::string> flag_names(Flags flags) {
  std::string text;
  for (const auto& [word, flag] : syntax::kFlags) {
    if (flags.has(flag)) {
      text.append(text.empty() ? "" : " | ").append(syntax::kFlagPrefix).append(word);
    }
    flags.remove(flag);
  }
  return flags == Flags{} ? std::optional(text) : std::nullopt;
}

/// The latest of the steps before `index` to have reached its caller.
std::optional<std::size_t> launch_from(const Scenario& scenario, const History& history,
                                       std::size_t index) {
  const Caller& from = scenario.steps[index].start.from;
  if (from.kind != Caller::Kind::activity) return std::nullopt;
  for (std::size_t earlier = index; earlier-- > 0;) {
    const Instance reached = history.after_each[earlier].resumed;
    if (!from.instance || from.instance == reached ||
        (earlier + 1 == index && from.instance == Instance{reached.component})) {
      return earlier;
    }
  }
  return std::nullopt;
}

/// Empty if the format can express the step.
std::string_view obstacle_in(const Scenario& scenario, const History& history, std::size_t index) {
  const Step& step = scenario.steps[index];
  const Intent& intent = step.start.intent;
  if (step.kind != StepKind::start) return "is not a start";
  if (!step.settle) return "does not settle";
  if (!intent.component || intent.component.index() < kBuiltInActivities) {
    return "names no activity of the app";
  }
  if (intent.action || intent.categories || intent.type || step.start.options != StartOptions{} ||
      !flag_names(intent.flags)) {
    return "has more than activity flags, data and a request";
  }
  if (index == 0 && step.start.from != Caller{.kind = Caller::Kind::app, .app = kTestApp}) {
    return "is the first, and is not from=app:PACKAGE";
  }
  if (index > 0 && !launch_from(scenario, history, index)) {
    return "comes from no activity that an earlier start reached";
  }
  const Instance resumed = history.after_each[index].resumed;
  if (!resumed || resumed.component == kHomeActivity) {
    return "does not bring the app to the front, which may need "
           "permission=START_ACTIVITIES_FROM_BACKGROUND";
  }
  return "";
}

Document intent_json(const Scenario& scenario, const History& history, std::size_t index) {
  const Catalog& catalog = scenario.declared.catalog;
  const Start& start = scenario.steps[index].start;
  Document json;
  json["flags"] = flag_names(start.intent.flags).value_or("");
  json["class"] = class_of(start.intent.component, catalog);
  json["package"] = package_of(catalog);
  if (start.intent.data) json["data"] = catalog.names[start.intent.data];
  json["startForResult"] = start.request >= 0;
  const std::optional<std::size_t> from = launch_from(scenario, history, index);
  if (from && *from + 1 != index) json["launchFrom"] = *from;
  return json;
}

Document states_json(const Observation& seen, const Catalog& catalog) {
  Document state;
  Document& tasks = state["tasks"] = Document::array();
  for (const std::vector<Instance>& task : seen.tasks) {
    if (task.empty()) continue;
    Document& activities = tasks.emplace_back()["activities"];
    for (std::size_t i = task.size(); i-- > 0;) {
      Document& activity = activities.emplace_back();
      activity["name"] = package_of(catalog) + "/" + class_of(task[i].component, catalog);
      activity["state"] = task[i] == seen.resumed ? "RESUMED" : "STOPPED";
    }
  }
  state["launchedWindowingMode"] = "WINDOWING_MODE_UNDEFINED";
  return Document::array({state});
}

std::string android(std::string_view key, std::string_view value) {
  return fmt::format(" android:{}=\"{}\"", key, escape_for_xml(value));
}

std::string launch_xml(const ActivityInfo& info, const Catalog& catalog) {
  using syntax::word_for;
  std::string xml = android("launchMode", word_for(syntax::kLaunchModes, info.launch_mode));
  if (info.task_affinity != catalog[info.app].package) {
    xml += android("taskAffinity", catalog.names[info.task_affinity]);
  }
  if (info.document_launch_mode != DocumentLaunchMode::none) {
    xml += android("documentLaunchMode",
                   word_for(syntax::kDocumentLaunchModes, info.document_launch_mode));
  }
  if (info.lock_task_mode != LockTaskMode::normal) {
    xml += android("lockTaskMode", word_for(syntax::kLockTaskModes, info.lock_task_mode));
  }
  if (info.max_recents != 0) xml += android("maxRecents", std::to_string(info.max_recents));
  for (const auto& [key, member] : syntax::kActivitySwitches) {
    if (!(info.*member)) continue;
    xml += member == &ActivityInfo::no_display ? android("theme", "@android:style/Theme.NoDisplay")
                                               : android(key, "true");
  }
  return xml;
}

/// Every start is explicit and from within the app, so filters and permissions are left out.
std::string manifest_xml(const Catalog& catalog) {
  std::string xml = fmt::format(
      "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n"
      "<manifest xmlns:android=\"http://schemas.android.com/apk/res/android\" package=\"{}\">\n",
      escape_for_xml(package_of(catalog)));
  if (const auto target = catalog[kTestApp].target_sdk) {
    xml += "  <uses-sdk" + android("targetSdkVersion", std::to_string(number(*target))) + "/>\n";
  }
  xml += "  <application>\n";
  for (std::size_t i = kBuiltInActivities; i < catalog.activities.size(); ++i) {
    const ActivityInfo& info = catalog.activities[i];
    if (info.app != kTestApp) continue;
    xml += (info.target ? "    <activity-alias" : "    <activity") +
           android("name", class_of(ComponentId(i), catalog)) +
           (info.target ? android("targetActivity", class_of(info.target, catalog))
                        : launch_xml(info, catalog)) +
           (info.enabled ? "" : android("enabled", "false")) + "/>\n";
  }
  return xml + "  </application>\n</manifest>\n";
}

}  // namespace
}  // namespace cts

std::variant<CtsTest, BeyondCts> to_cts_test(const Scenario& scenario, const History& history) {
  const Catalog& catalog = scenario.declared.catalog;
  const std::size_t steps = scenario.steps.size();
  if (steps == 0) return BeyondCts{"it has no step"};
  if (catalog.apps.size() != kBuiltInApps + 1) return BeyondCts{"a test has exactly one app"};
  if (scenario.declared.settings != Settings{}) return BeyondCts{"it has a 'device' line"};
  for (std::size_t i = 0; i < steps; ++i) {
    const std::string_view obstacle = cts::obstacle_in(scenario, history, i);
    if (obstacle.empty()) continue;
    return BeyondCts{
        fmt::format("step {}, `{}`, {}", i + 1, print_step(catalog, scenario.steps[i]), obstacle)};
  }

  const std::size_t initial = std::max<std::size_t>(steps - 1, 1);
  cts::Document json;
  if (!scenario.title.empty()) json["comment"] = scenario.title;
  for (const char* list : {"initialIntents", "act"}) json["setup"][list] = cts::Document::array();
  for (std::size_t i = 0; i < steps; ++i) {
    json["setup"][i < initial ? "initialIntents" : "act"].push_back(
        cts::intent_json(scenario, history, i));
  }
  json["initialStates"] = cts::states_json(history.after_each[initial - 1], catalog);
  json["endStates"] = cts::states_json(history.after_each.back(), catalog);
  return CtsTest{json.dump(4, ' ', false, cts::Document::error_handler_t::replace) + "\n",
                 cts::manifest_xml(catalog)};
}

}  // namespace launchcheck
