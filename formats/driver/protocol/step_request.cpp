#include <algorithm>
#include <nlohmann/json.hpp>

#include "formats/driver/protocol/request.h"
#include "formats/driver/protocol/terms.h"

namespace launchcheck {
namespace wire {
namespace {

bool acts_on_instance(StepKind kind) {
  using enum StepKind;
  return kind == finish || kind == finish_affinity || kind == finish_and_remove_task ||
         kind == move_task_to_back || kind == recents || kind == swipe;
}

bool acts_on_app(StepKind kind) {
  return kind == StepKind::kill || kind == StepKind::force_stop || kind == StepKind::monitor;
}

void write_start_options(const StartOptions& options, const Catalog& catalog,
                         const WireNames& names, Json& json) {
  for (const auto& [key, member] : syntax::kStartTasks) {
    if (options.*member) json[key] = names.name(options.*member);
  }
  for (const auto& [key, member] : syntax::kStartSwitches) {
    if (options.*member) json[key] = true;
  }
  // A sender that is the resumed activity has no name, and null would say that there is none.
  if (options.sender) {
    json["sender"] = *options.sender == Caller{} ? "resumed" : names.name(*options.sender);
  }
  if (options.child) json["child"] = catalog.names[options.child];
  if (options.user) json["user"] = static_cast<int>(*options.user);
  if (options.display) json["display"] = static_cast<int>(*options.display);
  if (options.activity_type != ActivityType::standard) {
    json["activityType"] = syntax::word_for(syntax::kActivityTypes, options.activity_type);
  }
}

void write_start(const Start& start, const Catalog& catalog, const WireNames& names, Json& json) {
  json["flags"] = start.intent.flags.bits();
  json["data"] = symbol_json(start.intent.data, catalog);
  Json& categories = json["categories"] = Json::array();
  for (const Symbol category : catalog.names[start.intent.categories]) {
    categories.push_back(catalog.names[category]);
  }
  json["request"] = start.request;
  json["from"] = start.from == Caller{} ? Json() : Json(names.name(start.from));
  if (start.intent.type) json["type"] = catalog.names[start.intent.type];
}

Instance read_instance(const Members& members, std::string_view key, const WireNames& names) {
  const std::string* name = members.optional_text(key);
  return name == nullptr ? Instance{} : names.instance(*name);
}

UserId read_user_id(const Members& members) {
  return static_cast<UserId>(members.number("user", 0, syntax::kLargestUser));
}

StartOptions read_start_options(const Members& members, Catalog& catalog, const WireNames& names) {
  StartOptions options{.child = read_symbol(members, "child", catalog)};
  for (const auto& [key, member] : syntax::kStartTasks) {
    options.*member = read_instance(members, key, names);
  }
  for (const auto& [key, member] : syntax::kStartSwitches) {
    options.*member = members.boolean(key, false);
  }
  if (const std::string* sender = members.optional_text("sender")) {
    options.sender = *sender == "resumed" ? Caller{} : names.caller(*sender);
  }
  if (members.find("user") != nullptr) options.user = read_user_id(members);
  if (members.find("display") != nullptr) {
    options.display = static_cast<DisplayId>(members.number("display", 0, 1));
  }
  read_term(members, "activityType", syntax::kActivityTypes, options.activity_type);
  return options;
}

void read_start(const Members& members, Catalog& catalog, const WireNames& names, Start& start) {
  if (members.find("flags") != nullptr) {
    start.intent.flags =
        Flags(static_cast<std::uint32_t>(members.number("flags", INT32_MIN, UINT32_MAX)));
  }
  start.intent.data = read_symbol(members, "data", catalog);
  start.intent.type = read_symbol(members, "type", catalog);
  std::vector<Symbol> categories;
  for (const Json& category : members.list("categories")) {
    categories.push_back(catalog.names.intern(text_of(category, "categories")));
  }
  start.intent.categories = catalog.names.intern_categories(std::move(categories));
  start.request = std::max(members.number_or("request", kNoRequest), kNoRequest);
  if (const std::string* from = members.optional_text("from")) start.from = names.caller(*from);
  start.options = read_start_options(members, catalog, names);
}

}  // namespace
}  // namespace wire

std::string write_step(const Step& step, const Catalog& catalog, const WireNames& names) {
  using enum StepKind;
  using wire::Json;
  const Intent& intent = step.start.intent;
  Json json;
  json["op"] = syntax::word_for(syntax::kSteps, step.kind);
  if (step.kind == tap || step.kind == start || step.kind == monitor) {
    json["component"] = intent.component ? Json(names.name(intent.component)) : Json();
    if (step.kind != tap) json["action"] = wire::symbol_json(intent.action, catalog);
  }
  if (step.kind == start) wire::write_start(step.start, catalog, names, json);
  wire::write_start_options(step.start.options, catalog, names, json);
  if (wire::acts_on_instance(step.kind)) {
    json["instance"] = step.instance ? Json(names.name(step.instance)) : Json();
  }
  if (wire::acts_on_app(step.kind)) json["package"] = names.name(step.app);
  if (step.kind == finish || step.kind == monitor) json["result"] = step.result_code;
  if (step.kind == monitor) json["block"] = step.blocks;
  if (step.kind == wait) json["ms"] = step.duration.count();
  if (step.kind == switch_user) json["user"] = static_cast<int>(step.user);
  if (!step.settle) json["settle"] = false;
  return wire::to_line(json);
}

Step read_step(const wire::Members& request, Catalog& catalog, const WireNames& names) {
  using enum StepKind;
  if (request.find("op") == nullptr) throw ProtocolError("\"op\" is missing");
  Step step{.settle = request.boolean("settle", true)};
  wire::read_term(request, "op", syntax::kSteps, step.kind);
  Intent& intent = step.start.intent;
  if (step.kind == tap) intent.component = names.component(request.text("component"));
  if (step.kind == start || step.kind == monitor) {
    if (const auto* name = request.optional_text("component")) {
      intent.component = names.component(*name);
    }
    intent.action = wire::read_symbol(request, "action", catalog);
  }
  if (step.kind == start) wire::read_start(request, catalog, names, step.start);
  if (wire::acts_on_instance(step.kind)) {
    step.instance = wire::read_instance(request, "instance", names);
  }
  if (wire::acts_on_app(step.kind)) step.app = names.app(request.text("package"));
  if (step.kind == finish || step.kind == monitor) {
    step.result_code = request.number_or("result", kResultCanceled);
  }
  if (step.kind == finish) {
    step.start.options.file_descriptors = request.boolean("fileDescriptors", false);
  }
  if (step.kind == monitor) step.blocks = request.boolean("block", false);
  if (step.kind == wait) {
    step.duration = Millis(request.number("ms", 0, syntax::kLongestWait.count()));
  }
  if (step.kind == switch_user) step.user = wire::read_user_id(request);
  return step;
}

}  // namespace launchcheck
