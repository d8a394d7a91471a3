#include "formats/scenario/syntax/statement_printer.h"

#include <algorithm>
#include <array>
#include <vector>

#include "formats/scenario/printer.h"
#include "formats/scenario/syntax/statement.h"
#include "formats/scenario/syntax/vocabulary.h"
#include "formats/text/escape.h"

namespace launchcheck {
namespace syntax {

std::string as_name(std::string_view name) {
  constexpr std::array<std::string_view, 5> kReserved{"home", "shell", "none", "app", "*"};
  const bool reserved = std::ranges::find(kReserved, name) != kReserved.end();
  return reserved ? quote(name) : as_word(name, "=#/[]:");
}

std::string key_value(std::string_view key, std::string_view value) {
  return std::string(" ").append(key).append("=").append(value);
}

std::string key_value(std::string_view key, std::int64_t value) {
  return key_value(key, std::to_string(value));
}

namespace {

std::string duration_word(Millis duration) {
  const auto seconds = std::chrono::duration_cast<std::chrono::seconds>(duration);
  if (seconds == duration) return std::to_string(seconds.count()) + "s";
  return std::to_string(duration.count()) + "ms";
}

std::string numbered(std::string name, Instance instance) {
  if (instance.number != 0) name += "#" + std::to_string(instance.number);
  return name;
}

struct ClaimPrinter {
  const StatementPrinter* printer;

  std::string operator()(const ExpectTasks& claim) const {
    std::string text = "tasks";
    for (const std::vector<Instance>& task : claim.tasks) {
      text += task.empty() ? " home" : " [";
      for (const Instance& instance : task) {
        text += numbered(printer->component(instance.component), instance);
        text += &instance == &task.back() ? ']' : ' ';
      }
    }
    return claim.allows_more ? text + " ..." : text;
  }
  std::string operator()(const ExpectResumed& claim) const {
    return "resumed " + printer->instance(claim.instance);
  }
  std::string operator()(const ExpectResult& claim) const {
    return std::string("result ").append(word_for(result_terms(), claim.result));
  }
  std::string operator()(const ExpectPending& claim) const {
    return "pending " + std::to_string(claim.count);
  }
  std::string operator()(const ExpectEvent& claim) const {
    std::string text = std::string("event ").append(word_for(kEvents, claim.kind));
    if (claim.kind == EventKind::crash) {
      return claim.app ? text + " " + printer->package(claim.app) : text;
    }
    if (claim.instance) text += " " + printer->instance(claim.instance);
    if (claim.request) text += key_value("request", *claim.request);
    if (claim.code) text += key_value("code", *claim.code);
    return text + printer->attribute("child", claim.child);
  }
  std::string operator()(const ExpectNoEvent& claim) const {
    return std::string("no-event ").append(word_for(kEvents, claim.kind));
  }
  std::string operator()(const ExpectInvariant& claim) const {
    return (claim.broken ? "broken " : "holds ") + as_word(claim.id);
  }
  std::string operator()(const ExpectReported& claim) const {
    return "reported " + printer->instance(claim.instance);
  }
  std::string operator()(const ExpectHits& claim) const {
    std::string text = "hits";
    for (const std::uint32_t count : claim.counts) text += " " + std::to_string(count);
    return text;
  }
  std::string operator()(const ExpectDisplay& claim) const {
    return ("display " + printer->instance(claim.instance) + " ")
        .append(word_for(kDisplays, claim.display));
  }
  std::string operator()(const ExpectReason& claim) const {
    return std::string("reason ").append(
        all_reasons()[static_cast<std::size_t>(claim.reason)].name);
  }
};

}  // namespace
}  // namespace syntax

using syntax::as_name;
using syntax::key_value;
using syntax::word_for;

StatementPrinter::StatementPrinter(const Catalog& catalog) : catalog_(&catalog) {
  names_.update(catalog);
}

std::string StatementPrinter::package(AppId app) const {
  return as_name(catalog().names[catalog()[app].package]);
}

std::string StatementPrinter::component(ComponentId id) const {
  const AppId app = catalog()[id].app;
  const std::string_view whole = catalog().names[catalog()[id].name];
  const std::string simple(syntax::simple_name(whole));
  if (names_.find({}, simple).if_unique() == id) return as_name(simple);
  const bool simple_in_app = names_.find(app, simple).if_unique() == id;
  return package(app) + "/" + as_name(simple_in_app ? simple : whole);
}

std::string StatementPrinter::instance(Instance instance) const {
  if (!instance) return "none";
  if (instance == Instance{kHomeActivity}) return "home";
  return syntax::numbered(component(instance.component), instance);
}

std::string StatementPrinter::attribute(std::string_view key, Symbol value) const {
  return value ? key_value(key, syntax::as_word(catalog().names[value])) : "";
}

std::string StatementPrinter::caller(const Caller& caller) const {
  if (caller.kind == Caller::Kind::shell) return "shell";
  if (caller.kind == Caller::Kind::app) return "app:" + package(caller.app);
  return instance(caller.instance);
}

std::string StatementPrinter::start_keys(const Start& start) const {
  const Intent& intent = start.intent;
  std::string text;
  if (intent.flags != Flags{}) text += key_value("flags", print_flags(intent.flags));
  text += attribute("action", intent.action);
  // A set's own order depends on what was interned first.
  std::vector<std::string_view> categories;
  for (const Symbol category : catalog().names[intent.categories]) {
    categories.push_back(catalog().names[category]);
  }
  std::ranges::sort(categories);
  for (const std::string_view category : categories) {
    text += key_value("category", syntax::as_word(category, ","));
  }
  text += attribute("data", intent.data) + attribute("type", intent.type);
  if (start.request >= 0) text += key_value("request", start.request);
  return text + option_keys(start.options);
}

std::string StatementPrinter::option_keys(const StartOptions& options) const {
  std::string text;
  for (const auto& [key, member] : syntax::kStartTasks) {
    if (options.*member) text += key_value(key, instance(options.*member));
  }
  if (options.sender) text += key_value("sender", caller(*options.sender));
  text += attribute("child", options.child);
  if (options.user) text += key_value("user", static_cast<int>(*options.user));
  if (options.display) text += key_value("display", word_for(syntax::kDisplays, *options.display));
  if (options.activity_type != ActivityType::standard) {
    text += key_value("activityType", word_for(syntax::kActivityTypes, options.activity_type));
  }
  for (const auto& [key, member] : syntax::kStartSwitches) {
    if (options.*member) text += key_value(key, "true");
  }
  return text;
}

std::string StatementPrinter::operands(const Step& step) const {
  const Intent& intent = step.start.intent;
  std::string target = intent.component ? " " + component(intent.component) : "";
  std::string subject = step.instance ? " " + instance(step.instance) : "";
  const std::string result =
      step.result_code == kResultCanceled ? "" : key_value("result", step.result_code);
  switch (step.kind) {
    case StepKind::tap:
      return target;
    case StepKind::start:
      return target + start_keys(step.start) +
             (step.start.from == Caller{} ? "" : key_value("from", caller(step.start.from)));
    case StepKind::finish:
      return subject + result +
             (step.start.options.file_descriptors ? " fileDescriptors=true" : "");
    case StepKind::wait:
      return " " + syntax::duration_word(step.duration);
    case StepKind::switch_user:
      return " " + std::to_string(static_cast<int>(step.user));
    case StepKind::kill:
    case StepKind::force_stop:
      return " " + package(step.app);
    case StepKind::monitor:
      return " " + package(step.app) +
             (intent.component ? key_value("activity", component(intent.component)) : "") +
             attribute("action", intent.action) + (step.blocks ? " block=true" : "") + result;
    default:
      return subject;
  }
}

std::string StatementPrinter::step(const Step& step) const {
  return std::string(word_for(syntax::kSteps, step.kind)) + operands(step) +
         (step.settle ? "" : " &");
}

std::string StatementPrinter::claim(const Claim& claim) const {
  return std::visit(syntax::ClaimPrinter{this}, claim);
}

std::string StatementPrinter::route(const Route& route, AppId latest_app) const {
  std::string text = "route ";
  if (route.from) {
    text += component(route.from);
  } else {
    text += route.app == latest_app ? "app" : "app:" + package(route.app);
  }
  if (route.to_any) {
    text += " *";
  } else if (route.start.intent.component) {
    text += " " + component(route.start.intent.component);
  }
  text += start_keys(route.start);
  if (route.finishes_caller) text += " finish=true";
  if (route.origin != RouteOrigin::declared) {
    text += key_value("origin", word_for(syntax::kRouteOrigins, route.origin));
  }
  return route.comment.empty() ? text : text + "  # " + escape_for_terminal(route.comment);
}

}  // namespace launchcheck
