#include "formats/cts/reader.h"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "formats/app/load_apps.h"
#include "formats/driver/protocol/terms.h"
#include "formats/scenario/syntax/component_names.h"
#include "formats/scenario/syntax/statement.h"
#include "formats/text/input_error.h"
#include "formats/text/suggestion.h"
#include "properties/replay/subject.h"

namespace launchcheck {
namespace cts {
namespace {

using wire::Json;
using wire::Members;

/// In CTS's own tree, a test is at `intent_tests/GROUP/` below the manifest.
constexpr int kFoldersToSearch = 3;
/// The level whose CTS has one state after each list, not one for each windowing mode.
constexpr ApiLevel kSingleStateLevel{30};

std::filesystem::path manifest_for(const std::filesystem::path& file) {
  std::filesystem::path folder = file.parent_path();
  for (int i = 0; i < kFoldersToSearch; ++i, folder /= "..") {
    std::error_code ignored;
    std::filesystem::path manifest = folder / "AndroidManifest.xml";
    if (std::filesystem::exists(manifest, ignored)) return manifest;
  }
  throw InputError({file.string()}, "a CTS test needs its AndroidManifest.xml beside it");
}

Json parse_test(const std::filesystem::path& file) {
  const std::string text = read_text_file(file, kLargestCtsFile);
  try {
    return Json::parse(text);
  } catch (const Json::parse_error& error) {
    const auto before = std::string_view(text).substr(0, std::max<std::size_t>(error.byte, 1) - 1);
    throw InputError({file.string(), static_cast<int>(std::ranges::count(before, '\n')) + 1,
                      static_cast<int>(before.size() - (before.rfind('\n') + 1)) + 1},
                     "this is not valid JSON");
  } catch (const Json::out_of_range&) {
    throw InputError({file.string()}, "a number is too large");
  }
}

Flags read_flag_names(const std::string& text) {
  Flags flags;
  for (std::string_view name : syntax::split_unquoted(text, "| ")) {
    if (name.empty()) continue;
    if (equal_ignoring_case(name.substr(0, syntax::kFlagPrefix.size()), syntax::kFlagPrefix)) {
      name.remove_prefix(syntax::kFlagPrefix.size());
    }
    const std::optional<Flag> flag = syntax::meaning_of(syntax::kFlags, name);
    if (!flag) {
      throw ProtocolError("unknown flag " + quote_for_message(name) +
                          did_you_mean(name, syntax::words_of(syntax::kFlags)));
    }
    flags.add(*flag);
  }
  return flags;
}

const Json& fullscreen_state(const Members& test, const std::string& key) {
  if (const Json* only = test.find(key)) return *only;
  for (const std::string_view mode : {"WINDOWING_MODE_FULLSCREEN", "WINDOWING_MODE_UNDEFINED"}) {
    for (const Json& state : test.list(key + "s")) {
      if (Members(state).text("launchedWindowingMode") == mode) return state;
    }
  }
  throw ProtocolError("\"" + key + "s\" has no fullscreen state");
}

class Translator {
 public:
  Translator(Scenario& scenario, AppId app) : scenario_(scenario), app_(app) {
    names_.update(scenario.declared.catalog);
    engine_.boot(scenario.declared, Release(scenario.levels.front()));
  }

  void add_starts(const Json& intents) {
    for (const Json& intent : intents) {
      scenario_.steps.push_back({.kind = StepKind::start, .start = read_start(Members(intent))});
      engine_.play(scenario_.steps.back());
      reached_.push_back(engine_.seen().resumed);
    }
  }

  void expect(const Members& state) {
    ExpectTasks tasks;
    Instance resumed;
    for (const Json& task : state.list("tasks")) {
      std::vector<Instance> activities;
      for (const Json& entry : Members(task).list("activities")) {
        const Members activity(entry);
        activities.push_back({component(activity.text("name"))});
        if (!resumed && activity.text("state") == "RESUMED") resumed = activities.back();
      }
      if (!activities.empty()) tasks.tasks.emplace_back(activities.rbegin(), activities.rend());
    }
    scenario_.expectations.push_back({scenario_.steps.size(), std::move(tasks)});
    if (resumed) scenario_.expectations.push_back({scenario_.steps.size(), ExpectResumed{resumed}});
  }

 private:
  /// `name` is "package/class". An installed activity may go by its simple name.
  [[nodiscard]] ComponentId component(std::string_view name) const {
    const std::size_t slash = name.find('/');
    const std::string package(name.substr(0, slash));
    std::string class_name(name.substr(slash + 1));
    if (class_name.starts_with('.')) class_name.insert(0, package);
    if (names_.find_app(package) == app_) {
      for (const std::string_view form :
           {std::string_view(class_name), syntax::simple_name(class_name)}) {
        if (const ComponentId found = names_.find(app_, std::string(form)).if_unique()) {
          return found;
        }
      }
    }
    throw ProtocolError("the manifest has no activity " + quote_for_message(name));
  }

  Start read_start(const Members& intent) {
    Start start{.request = intent.boolean("startForResult", false) ? 1 : kNoRequest};
    start.intent.component = component(intent.text("package") + "/" + intent.text("class"));
    if (const std::string* flags = intent.optional_text("flags")) {
      start.intent.flags = read_flag_names(*flags);
    }
    if (const std::string* data = intent.optional_text("data"); data != nullptr && !data->empty()) {
      start.intent.data = scenario_.declared.catalog.names.intern(*data);
    }
    if (reached_.empty()) {
      start.from = {.kind = Caller::Kind::app, .app = app_};
    } else if (intent.number_or("launchFrom", -1) >= 0) {
      start.from.instance = reached_[intent.number("launchFrom", 0, std::ssize(reached_) - 1)];
    }
    return start;
  }

  Scenario& scenario_;
  AppId app_;
  syntax::ComponentNames names_;
  /// Only playing tells which instance an intent reaches, which `launchFrom` refers to.
  EngineSubject engine_;
  std::vector<Instance> reached_;
};

AppId install_test_app(const std::filesystem::path& file, Declarations& declared) {
  Notices
      unheeded;  // They ask for options of `check`, such as the SDK levels that CTS leaves open.
  const AppId app = install_app(manifest_for(file), {}, declared, unheeded);
  declared.catalog[app].permissions.push_back(declared.catalog.names.intern(kCtsPermission));
  return app;
}

}  // namespace
}  // namespace cts

bool is_cts_test(const std::filesystem::path& file) {
  try {
    return read_text_file(file, kLargestCtsFile).find("\"initialIntents\"") != std::string::npos;
  } catch (const InputError&) {
    return false;
  }
}

Scenario load_cts_test(const std::filesystem::path& file) {
  const wire::Json json = cts::parse_test(file);
  try {
    const wire::Members test(json);
    if (test.find("setup") == nullptr) throw ProtocolError("no CTS test: \"setup\" is missing");
    const wire::Members setup(*test.find("setup"));
    Scenario scenario{
        .title = file.stem().string(),
        .levels = {test.find("endState") != nullptr ? cts::kSingleStateLevel : kNewestLevel},
        .any_level = true,
        .location = {file.string()}};
    cts::Translator translator(scenario, cts::install_test_app(file, scenario.declared));
    translator.add_starts(setup.list("initialIntents"));
    translator.expect(wire::Members(cts::fullscreen_state(test, "initialState")));
    translator.add_starts(setup.list("act"));
    translator.expect(wire::Members(cts::fullscreen_state(test, "endState")));
    return scenario;
  } catch (const ProtocolError& error) {
    throw InputError({file.string()}, error.what());
  }
}

}  // namespace launchcheck
