#include "formats/report/baseline.h"

#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "formats/report/account/wording.h"
#include "formats/text/escape.h"
#include "formats/text/file.h"
#include "formats/text/input_error.h"

namespace launchcheck {
namespace {

constexpr int kBaselineVersion = 1;
constexpr std::size_t kLargestBaseline = 16 * kMebibyte;
constexpr int kDeepestBaseline = 16;

[[noreturn]] void refuse_baseline(const InputError::Place& place, std::string_view cause) {
  throw InputError(place, fmt::format("not a launchcheck baseline: {}", cause));
}

// The parser's own callback could tell, but it makes parsing a long list quadratic.
bool json_depth_exceeds(std::string_view text, int limit) {
  int depth = 0;
  bool quoted = false;
  for (std::size_t at = 0; at < text.size() && depth <= limit; ++at) {
    const char next = text[at];
    if (next == '\\') ++at;
    if (next == '"') quoted = !quoted;
    if (!quoted && (next == '[' || next == '{')) ++depth;
    if (!quoted && (next == ']' || next == '}')) --depth;
  }
  return depth > limit;
}

nlohmann::json parse_baseline(const std::string& file) {
  const std::string text = read_text_file(file, kLargestBaseline);
  if (json_depth_exceeds(text, kDeepestBaseline)) {
    refuse_baseline({file}, fmt::format("it is nested more than {} deep", kDeepestBaseline));
  }
  try {
    return nlohmann::json::parse(text);
  } catch (const nlohmann::json::parse_error& error) {
    const auto line = std::ranges::count(std::string_view(text).substr(0, error.byte - 1), '\n');
    refuse_baseline({file, static_cast<int>(line) + 1}, "this is not valid JSON");
  } catch (const nlohmann::json::out_of_range&) {
    refuse_baseline({file}, "it holds a number that is too large");
  }
}

nlohmann::json read_baseline_entries(const std::string& file) {
  nlohmann::json document = parse_baseline(file);
  if (!document.is_object() || !document["version"].is_number_unsigned()) {
    refuse_baseline({file}, "it has no \"version\"");
  }
  if (document["version"] > kBaselineVersion) {
    throw InputError({file}, fmt::format("this baseline is of version {}, and this launchcheck "
                                         "reads up to version {}; use a newer launchcheck",
                                         document["version"].dump(), kBaselineVersion));
  }
  if (!document["baseline"].is_array()) refuse_baseline({file}, "it has no \"baseline\" list");
  return std::move(document["baseline"]);
}

std::set<std::string> accepted_activities(const nlohmann::json& entry, const std::string& file) {
  const nlohmann::json names = entry.value("activities", nlohmann::json::array());
  const auto is_text = [](const nlohmann::json& name) { return name.is_string(); };
  if (!names.is_array() || !std::ranges::all_of(names, is_text)) {
    refuse_baseline({file}, "\"activities\" must be a list of names");
  }
  return names.get<std::set<std::string>>();
}

std::set<std::string> names_at_fault(const Finding& finding) {
  std::set<std::string> names;
  for (const std::string& name : finding.at_fault) names.insert(escape_for_terminal(name));
  return names;
}

}  // namespace

Baseline::Baseline(const Report& report) {
  for (const Finding& finding : report.findings) {
    accept(key_of(finding),
           {finding.severity, escape_for_terminal(finding.message), names_at_fault(finding)});
  }
}

Baseline Baseline::read(const std::filesystem::path& file) {
  Baseline baseline;
  std::size_t position = 0;
  for (const nlohmann::json& entry : read_baseline_entries(file)) {
    ++position;
    const auto text_of = [&](const char* key) {
      if (entry.contains(key) && entry[key].is_string()) return entry[key].get<std::string>();
      refuse_baseline({file}, fmt::format("entry {} has no text for \"{}\"", position, key));
    };
    const std::string invariant = text_of("invariant");
    const std::string cause = text_of("cause");
    const std::string severity = text_of("severity");
    if (severity != name_of(Severity::certain) && severity != name_of(Severity::possible)) {
      refuse_baseline({file}, fmt::format("entry {} has the unknown severity {}", position,
                                          quote_for_message(severity)));
    }
    baseline.accept(
        {invariant, cause},
        {severity == name_of(Severity::certain) ? Severity::certain : Severity::possible,
         entry.contains("message") ? text_of("message") : "", accepted_activities(entry, file)});
  }
  return baseline;
}

void Baseline::write(const std::filesystem::path& file) const {
  nlohmann::json entries = nlohmann::json::array();
  for (const auto& [key, entry] : entries_) {
    entries.push_back({{"invariant", key.first},
                       {"cause", key.second},
                       {"severity", name_of(entry.severity)},
                       {"message", entry.message},
                       {"activities", entry.activities}});
  }
  const nlohmann::json document = {{"version", kBaselineVersion}, {"baseline", entries}};
  write_file_atomically(file, document.dump(2) + "\n");
}

std::vector<Finding> Baseline::remove_accepted(Report& report) const {
  std::vector<Finding> accepted;
  std::vector<Finding> fresh;
  for (Finding& finding : report.findings) {
    (accepts(finding) ? accepted : fresh).push_back(std::move(finding));
  }
  report.findings = std::move(fresh);
  return accepted;
}

Baseline::InvariantAndCause Baseline::key_of(const Finding& finding) {
  // A name in a compiled manifest need not be UTF-8, which JSON requires.
  return {finding.invariant, escape_for_terminal(finding.cause)};
}

void Baseline::accept(const InvariantAndCause& key, Entry entry) {
  const auto found = entries_.find(key);
  if (found == entries_.end() || entry.severity == Severity::certain) {
    entries_[key] = std::move(entry);
  }
}

bool Baseline::accepts(const Finding& finding) const {
  const auto found = entries_.find(key_of(finding));
  if (found == entries_.end()) return false;
  const Entry& entry = found->second;
  return (entry.severity == Severity::certain || finding.severity == Severity::possible) &&
         (entry.activities.empty() ||
          std::ranges::includes(entry.activities, names_at_fault(finding)));
}

}  // namespace launchcheck
