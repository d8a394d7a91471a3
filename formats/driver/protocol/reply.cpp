#include "formats/driver/protocol/reply.h"

#include <nlohmann/json.hpp>

#include "formats/scenario/syntax/vocabulary.h"
#include "formats/text/escape.h"

namespace launchcheck {
namespace wire {
namespace {

Instance read_seen_instance(const std::string& name, const WireNames& names) {
  const Instance instance = as_seen(names.instance(name));
  if (instance.number == 0 && instance.component != kHomeActivity) {
    throw ProtocolError(quote_for_message(name) + " has no instance number");
  }
  return instance;
}

TaskList read_seen_tasks(const Members& reply, const WireNames& names) {
  if (reply.find("tasks") == nullptr) throw ProtocolError(R"(it has neither "tasks" nor "error")");
  TaskList tasks;
  for (const Json& task : reply.list("tasks")) {
    std::vector<Instance>& activities = tasks.emplace_back();
    if (task.is_string() && text_of(task, "tasks") == "home") continue;
    if (!task.is_array() || task.empty()) {
      throw ProtocolError("each task must be \"home\" or a list of at least one instance");
    }
    for (const Json& name : task) {
      activities.push_back(read_seen_instance(text_of(name, "tasks"), names));
    }
  }
  return tasks;
}

void read_seen_result(const std::string* name, Observation& seen) {
  if (name == nullptr) return;
  const auto result = syntax::meaning_of(syntax::result_terms(), *name);
  if (!result) throw ProtocolError(quote_for_message(*name) + " is no known result or exception");
  if (const auto* code = std::get_if<StartResult>(&*result)) {
    seen.result = *code;
  } else {
    seen.exception = std::get<Exception>(*result);
  }
}

/// Nothing for an event that does not count, or whose kind a later protocol has added.
std::optional<Event> read_seen_event(const Members& members, const Catalog& catalog,
                                     const WireNames& names) {
  const std::optional<EventKind> kind = syntax::meaning_of(syntax::kEvents, members.text("kind"));
  if (!kind) return std::nullopt;
  if (kind == EventKind::crash) {
    return Event{.kind = *kind, .app = names.app(members.text("package"))};
  }
  Event event{.kind = *kind, .instance = read_seen_instance(members.text("to"), names)};
  if (event.instance.component == kHomeActivity) return std::nullopt;
  if (kind == EventKind::result) {
    event.request = static_cast<int>(members.number("request"));
    event.code = static_cast<int>(members.number("code"));
    if (const std::string* child = members.optional_text("child")) {
      event.child = catalog.names.find(*child);
      if (!event.child) throw ProtocolError("no start had the child " + quote_for_message(*child));
    }
  }
  return event;
}

Json event_json(const Event& event, const Catalog& catalog, const WireNames& names) {
  Json json;
  json["kind"] = syntax::word_for(syntax::kEvents, event.kind);
  if (event.app) json["package"] = names.name(event.app);
  if (event.instance) json["to"] = names.name(event.instance);
  if (event.kind == EventKind::result) {
    json["request"] = event.request;
    json["code"] = event.code;
  }
  if (event.child) json["child"] = catalog.names[event.child];
  return json;
}

}  // namespace
}  // namespace wire

Reply parse_reply(std::string_view line, ReplyTo request, const Catalog& catalog,
                  const WireNames& names) {
  const wire::Json json = wire::parse_object(line);
  const wire::Members members(json);
  if (const std::string* error = members.optional_text("error")) return {.error = *error};
  // Every device boots to the same state, so a driver need not describe it.
  if (request == ReplyTo::reset) {
    return {.seen = {.tasks = TaskList(1), .resumed = {kHomeActivity}},
            .extended = members.boolean("extended", false)};
  }

  Observation seen{.tasks = wire::read_seen_tasks(members, names)};
  if (const std::string* resumed = members.optional_text("resumed")) {
    seen.resumed = wire::read_seen_instance(*resumed, names);
  }
  wire::read_seen_result(members.optional_text("result"), seen);
  if (seen.exception) wire::read_seen_result(members.optional_text("resultCode"), seen);
  if (members.find("pending") != nullptr) seen.pending = members.number("pending", 0);
  for (const wire::Json& entry : members.list("events")) {
    if (const auto event = wire::read_seen_event(wire::Members(entry), catalog, names)) {
      seen.events.push_back(*event);
    }
  }
  return {.seen = std::move(seen)};
}

std::string write_reply(const Reply& reply, const Catalog& catalog, const WireNames& names) {
  using wire::Json;
  Json json;
  if (reply.error) {
    json["error"] = *reply.error;
    return wire::to_line(json);
  }
  const Observation& seen = reply.seen;
  Json& tasks = json["tasks"] = Json::array();
  for (const std::vector<Instance>& task : seen.tasks) {
    Json& entry = tasks.emplace_back(task.empty() ? Json("home") : Json::array());
    for (const Instance instance : task) entry.push_back(names.name(instance));
  }
  json["resumed"] = seen.resumed ? Json(names.name(seen.resumed)) : Json();
  json["result"] = seen.exception ? Json(name_of(*seen.exception)) : Json();
  if (seen.result) json[seen.exception ? "resultCode" : "result"] = name_of(*seen.result);
  json["pending"] = seen.pending;
  Json& events = json["events"] = Json::array();
  for (const Event& event : seen.events) events.push_back(wire::event_json(event, catalog, names));
  if (reply.extended) json["extended"] = true;
  return wire::to_line(json);
}

}  // namespace launchcheck
