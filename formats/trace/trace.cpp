#include "formats/trace/trace.h"

#include <fmt/core.h>

#include <algorithm>

#include "formats/text/encoding.h"
#include "formats/text/escape.h"

namespace launchcheck {
namespace tracing {
namespace {

std::string filled_in(std::string sentence, std::string_view slot, const std::string& value) {
  const std::size_t place = sentence.find(slot);
  return place == std::string::npos ? sentence : sentence.replace(place, slot.size(), value);
}

std::string describe(const StatementPrinter& printer, const Decision& decision) {
  const std::string sentence(all_reasons()[static_cast<std::size_t>(decision.reason)].sentence);
  return filled_in(filled_in(sentence, "{task}", std::to_string(static_cast<int>(decision.task))),
                   "{activity}", printer.instance(as_seen(decision.instance)));
}

std::string describe(const StatementPrinter& printer, const Event& event) {
  if (event.kind == EventKind::crash) return printer.package(event.app) + " crashed";
  const std::string receiver = printer.instance(event.instance);
  if (event.kind == EventKind::new_intent) return receiver + " got onNewIntent";
  return fmt::format("{} got onActivityResult request={} code={}{}", receiver, event.request,
                     event.code, printer.attribute("child", event.child));
}

std::string describe_result(const Observation& seen) {
  if (seen.exception && seen.result) {
    return fmt::format("{} ({})", name_of(*seen.exception), name_of(*seen.result));
  }
  if (seen.exception) return std::string(name_of(*seen.exception));
  return seen.result ? std::string(name_of(*seen.result)) : "";
}

void add_insight(const StatementPrinter& printer, const Device& device, TracedStep& traced) {
  const std::vector<TaskId> order = device.task_order();
  for (std::size_t i = 0; i < order.size(); ++i) {
    const Task& task = device.hierarchy()[order[i]];
    traced.tasks[i].number = task.number;
    traced.tasks[i].affinity = escape_for_terminal(device.catalog().names[task.affinity.name]);
    traced.tasks[i].display = task.display;
  }
  for (const Decision& decision : device.outcome().decisions) {
    std::string reason = describe(printer, decision);
    if (traced.reasons.empty() || traced.reasons.back() != reason) {
      traced.reasons.push_back(std::move(reason));
    }
  }
}

std::string label_of(const TracedTask& task) {
  if (task.number == TaskNumber::none || task.activities.empty()) return "";
  return fmt::format("task {}{}", static_cast<int>(task.number),
                     task.display == DisplayId::primary ? "" : " on display 1");
}

/// "  # task 3, task 2": the numbers by which the reasons know the bracketed tasks.
std::string task_labels(const std::vector<TracedTask>& tasks) {
  std::string text;
  for (const TracedTask& task : tasks) {
    const std::string label = label_of(task);
    if (!label.empty()) text += (text.empty() ? "  # " : ", ") + label;
  }
  return text;
}

bool top_is_resumed(const TracedStep& step) {
  if (step.tasks.empty()) return false;
  const std::vector<std::string>& front = step.tasks.front().activities;
  return step.resumed == (front.empty() ? "home" : front.back());
}

std::string padded(const std::string& text, std::size_t width) {
  return text + std::string(width - count_code_points(text), ' ');
}

/// The lines of one task's box, all equally wide, `height` in all and standing on the last.
std::vector<std::string> draw_box(const TracedTask& task, const std::string& resumed,
                                  std::size_t height) {
  std::vector<std::string> rows(task.activities.rbegin(), task.activities.rend());
  if (rows.empty()) rows.emplace_back("home");
  std::size_t width = std::max<std::size_t>(label_of(task).size(), 2) - 2;
  for (std::string& row : rows) {
    if (row == resumed) row += " *";
    width = std::max(width, count_code_points(row));
  }
  const std::string edge = "+" + std::string(width + 2, '-') + "+";
  std::vector<std::string> lines(height - rows.size() - 3, padded("", edge.size()));
  lines.push_back(edge);
  for (const std::string& row : rows) lines.push_back("| " + padded(row, width) + " |");
  lines.push_back(edge);
  lines.push_back(padded(" " + label_of(task), edge.size()));
  return lines;
}

}  // namespace
}  // namespace tracing

TracedStep trace_step(const StatementPrinter& printer, const Step& step, const Observation& seen) {
  TracedStep traced{.step = printer.step(step),
                    .result = tracing::describe_result(seen),
                    .resumed = printer.instance(seen.resumed),
                    .pending = seen.pending};
  for (const Event& event : seen.events) traced.events.push_back(tracing::describe(printer, event));
  for (const std::vector<Instance>& task : seen.tasks) {
    std::vector<std::string>& activities = traced.tasks.emplace_back().activities;
    for (const Instance instance : task) activities.push_back(printer.instance(instance));
  }
  return traced;
}

TracedStep trace_step(const StatementPrinter& printer, const Step& step, StepStatus status,
                      Subject& subject) {
  TracedStep traced = trace_step(printer, step, subject.seen());
  if (subject.device() != nullptr) tracing::add_insight(printer, *subject.device(), traced);
  if (status != StepStatus::played) {
    traced.result = "not played: " + describe_refusal(printer, step, status, subject.device());
    traced.events.clear();
  }
  return traced;
}

std::string describe_refusal(const StatementPrinter& printer, const Step& step, StepStatus status,
                             const Device* device) {
  if (status == StepStatus::unsupported) return "this release has no such call";
  const StartOptions& options = step.start.options;
  std::string named;
  for (const Instance instance :
       {step.instance, step.start.from.instance, options.sender.value_or(Caller{}).instance,
        options.in_task, options.launch_task}) {
    if (instance && named.empty() && (device == nullptr || device->find(instance) == nullptr)) {
      named = printer.instance(instance);
    }
  }
  if (!named.empty()) return named + " is gone, or was never created";
  if (step.instance) return printer.instance(step.instance) + " is in no task that this can reach";
  return "no activity is resumed, so the step must name its own";
}

std::vector<TracedStep> trace_scenario(const Scenario& scenario, ApiLevel level) {
  const StatementPrinter printer(scenario.declared.catalog);
  EngineSubject engine(/*explain=*/true);
  engine.boot(scenario.declared, Release(level));
  std::vector<TracedStep> steps;
  for (const Step& step : scenario.steps) {
    const StepStatus status = engine.play(step);
    steps.push_back(trace_step(printer, step, status, engine));
    if (status != StepStatus::played) break;
  }
  return steps;
}

std::string print_tasks(const std::vector<TracedTask>& tasks) {
  std::string text;
  for (const TracedTask& task : tasks) {
    if (!text.empty()) text += ' ';
    text += task.activities.empty() ? "home" : "[";
    for (const std::string& activity : task.activities) {
      text += activity + (&activity == &task.activities.back() ? "]" : " ");
    }
  }
  return text;
}

std::string draw_tasks(const TracedStep& after, const std::string& indent) {
  constexpr std::size_t kEdgesAndLabel = 3;
  std::size_t tallest = 1;
  for (const TracedTask& task : after.tasks) tallest = std::max(tallest, task.activities.size());
  std::vector<std::string> lines(tallest + kEdgesAndLabel);
  for (const TracedTask& task : after.tasks) {
    const std::vector<std::string> box = tracing::draw_box(task, after.resumed, lines.size());
    for (std::size_t row = 0; row < lines.size(); ++row) lines[row] += box[row] + "  ";
  }
  std::string picture;
  for (const std::string& line : lines) {
    const std::size_t last = line.find_last_not_of(' ');
    if (last != std::string::npos) picture += indent + line.substr(0, last + 1) + "\n";
  }
  return picture;
}

std::string print_trace(const std::vector<TracedStep>& steps) {
  std::string text;
  for (const TracedStep& step : steps) {
    text += "  " + step.step + (step.result.empty() ? "" : "  -> " + step.result) + "\n";
    for (const std::string& reason : step.reasons) text += "      why      " + reason + "\n";
    for (const std::string& event : step.events) text += "      event    " + event + "\n";
    if (step.pending > 0) text += fmt::format("      pending  {}\n", step.pending);
    text += "      tasks    " + print_tasks(step.tasks) + tracing::task_labels(step.tasks) + "\n";
    if (!tracing::top_is_resumed(step)) text += "      resumed  " + step.resumed + "\n";
  }
  return text;
}

}  // namespace launchcheck
