#include "fuzz/triage/diagnosis.h"

#include <algorithm>
#include <map>
#include <span>
#include <vector>

#include "fuzz/harness/protocol.h"

namespace launchcheck::fuzz {
namespace {

using ReportLines = std::vector<std::string_view>;

bool mentions(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}
std::string_view text_before(std::string_view text, std::string_view mark) {
  return text.substr(0, text.find(mark));
}
/// Empty if `mark` is absent.
std::string_view text_after(std::string_view text, std::string_view mark) {
  return mentions(text, mark) ? text.substr(text.find(mark) + mark.size()) : std::string_view();
}
std::string_view line_after(std::string_view text, std::string_view mark) {
  return text_before(text_after(text, mark), "\n");
}

/// The frames of the first stack, which is the fault's own. With symbols one reads
/// "#3 0x55d1 in launchcheck::Starter::place(Task&) /src/place.cpp:40:7", and without them
/// "#3 0x55d1  (/out/launch+0x1c2f) (BuildId: 9f)".
ReportLines first_stack(std::string_view report) {
  ReportLines frames;
  for (; !report.empty(); report = text_after(report, "\n")) {
    const std::string_view line = text_before(report, "\n");
    if (line.starts_with("    #")) {
      frames.push_back(line);
    } else if (!frames.empty()) {
      break;
    }
  }
  return frames;
}

/// Without arguments and namespaces of no name. Empty unless the function is one of launchcheck's.
std::string own_function_of(std::string_view frame) {
  std::string function(text_after(frame, " in "));
  constexpr std::string_view kAnonymous = "(anonymous namespace)::";
  while (mentions(function, kAnonymous)) {
    function.erase(function.find(kAnonymous), kAnonymous.size());
  }
  function = function.substr(0, function.find_first_of("(<["));
  // A template's return type comes first.
  function = function.substr(function.rfind(' ') + 1);
  constexpr std::string_view kNamespace = "launchcheck::";
  return function.starts_with(kNamespace) ? function.substr(kNamespace.size()) : "";
}

/// Containers and accessors live in headers and serve everyone, so their caller is to blame.
std::string function_at_fault(const ReportLines& frames) {
  for (const std::string_view frame : frames) {
    std::string function = own_function_of(frame);
    if (!function.empty() && !mentions(frame, ".h:")) return function;
  }
  return "";
}

/// The stack may run out anywhere in a cycle of calls, so the cycle is named by its least member.
std::string recursing_function(const ReportLines& frames) {
  constexpr int kRepeats = 5;
  std::map<std::string, int> counts;
  for (const std::string_view frame : frames) ++counts[own_function_of(frame)];
  for (const auto& [function, count] : counts) {
    if (!function.empty() && count >= kRepeats) return function;
  }
  return "";
}

std::string offsets_of(const ReportLines& frames) {
  // An abort has seven frames of libFuzzer and libc above the code at fault.
  constexpr std::size_t kFrames = 10;
  std::string offsets;
  for (const std::string_view frame : std::span(frames).first(std::min(frames.size(), kFrames))) {
    offsets.append(" ").append(text_before(text_after(frame, "+0x"), ")"));
  }
  return offsets;
}

/// "AddressSanitizer: heap-buffer-overflow".
std::string_view error_name(std::string_view report) {
  const std::string_view summary = line_after(report, "SUMMARY: ");
  const std::size_t name = summary.find(": ") + 2;
  return summary.starts_with("libFuzzer") ? summary : summary.substr(0, summary.find(' ', name));
}

std::string crash_message(std::string_view report) {
  for (const std::string_view mark : {"runtime error: ", "Assertion ", "terminate called "}) {
    if (mentions(report, mark)) return std::string(mark).append(line_after(report, mark));
  }
  return std::string(error_name(report));
}

Diagnosis diagnose_stack(std::string_view report, const std::string& target) {
  const ReportLines frames = first_stack(report);
  const auto place = [&](const std::string& function) {
    return function.empty() ? "target " + target : function;
  };
  if (mentions(report, "LeakSanitizer: detected memory leaks")) {
    return {FaultKind::leak, "leak in " + place(function_at_fault(frames)),
            "LeakSanitizer: detected memory leaks", "leak" + offsets_of(frames)};
  }
  const std::string name(error_name(report));
  if (name.ends_with("stack-overflow")) {
    return {FaultKind::crash, "stack overflow in " + place(recursing_function(frames)), name, name};
  }
  return {FaultKind::crash, "crash in " + place(function_at_fault(frames)), crash_message(report),
          name + offsets_of(frames)};
}

}  // namespace

std::optional<Diagnosis> diagnose(std::string_view report, const std::string& target) {
  if (const std::string_view line = line_after(report, kFailureLine); !line.empty()) {
    const std::string cause(text_before(line, ": "));
    return Diagnosis{FaultKind::failure, cause, std::string(text_after(line, ": ")), cause};
  }
  // Where these two are caught is chance, so each target has one cause for each.
  if (mentions(report, "ERROR: libFuzzer: timeout")) {
    return Diagnosis{FaultKind::hang, "hang in target " + target,
                     "One input ran past the time limit.", "hang"};
  }
  if (mentions(report, "ERROR: libFuzzer: out-of-memory")) {
    return Diagnosis{FaultKind::memory, "memory in target " + target,
                     std::string(line_after(report, "ERROR: libFuzzer: ")), "memory"};
  }
  if (!mentions(report, "SUMMARY: ")) return std::nullopt;
  return diagnose_stack(report, target);
}

}  // namespace launchcheck::fuzz
