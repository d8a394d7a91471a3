// hunt-faults [FAULT...]: checks the engine with each planted fault in turn, and prints the table
// of docs/planted-faults.md. It fails if a fault gets away, or if the engine fails without one.
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <exception>
#include <nlohmann/json.hpp>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "formats/scenario/parser.h"
#include "formats/text/escape.h"
#include "mutants/faults/fault.h"

namespace launchcheck::mutants {
namespace {

constexpr std::string_view kSearch = "check --jobs 1 --time 5s --fail-fast --format json";
constexpr std::size_t kLongestMedian = 5;

struct Catch {
  std::string invariant;
  std::uint64_t cases = 0;
  double seconds = 0;
  std::size_t steps = 0;
};

/// Each search has a process of its own, since a fault may crash the engine or send it in circles.
std::string report_with(std::string_view fault) {
  const std::string command =
      fmt::format("LAUNCHCHECK_FAULT={} timeout --signal=KILL 30 {} {}", quote_for_shell(fault),
                  quote_for_shell(LAUNCHCHECK_PLANTED_PROGRAM), kSearch);
  std::FILE* pipe = popen(command.c_str(), "r");
  if (pipe == nullptr) throw std::runtime_error("cannot run " + command);
  std::string text;
  std::array<char, BUFSIZ> block{};
  while (const std::size_t size = std::fread(block.data(), 1, block.size(), pipe)) {
    text.append(block.data(), size);
  }
  pclose(pipe);
  return text;
}

std::optional<Catch> hunt(std::string_view fault) {
  const auto report =
      nlohmann::json::parse(report_with(fault), nullptr, /*allow_exceptions=*/false);
  if (report.is_discarded() || report.at("findings").empty()) return std::nullopt;
  const nlohmann::json& finding = report.at("findings").front();
  const std::string scenario = finding.at("scenario");
  return Catch{finding.at("invariant"), report.at("cases"), report.at("seconds"),
               parse_scenarios(scenario).front().steps.size()};
}

std::vector<Fault> faults_named(const std::vector<std::string_view>& names) {
  const std::vector<Fault> all = all_faults();
  std::vector<Fault> chosen;
  for (const std::string_view name : names) {
    const auto found = std::ranges::find(all, name, &Fault::name);
    if (found == all.end()) {
      throw std::runtime_error("there is no fault " + quote_for_message(name));
    }
    chosen.push_back(*found);
  }
  return names.empty() ? all : chosen;
}

bool hunt_all(const std::vector<Fault>& faults) {
  if (const auto found = hunt("")) {
    throw std::runtime_error(found->invariant + " is broken even with no fault planted");
  }
  fmt::print(
      "| Fault | The mistake | Caught by | Cases | Steps |\n| --- | --- | --- | --: | --: |\n");
  std::vector<std::size_t> lengths;
  double slowest = 0;
  for (const Fault& fault : faults) {
    fmt::print("| `{}` | {} | ", fault.name, fault.mistake);
    if (const auto found = hunt(fault.name)) {
      fmt::print("`{}` | {} | {} |\n", found->invariant, found->cases, found->steps);
      lengths.push_back(found->steps);
      slowest = std::max(slowest, found->seconds);
    } else {
      fmt::print("NOT CAUGHT | | |\n");
    }
    std::fflush(stdout);
  }
  std::ranges::sort(lengths);
  const std::size_t median = lengths.empty() ? 0 : lengths[lengths.size() / 2];
  fmt::print("\n{} of {} caught, the slowest in {:.2f} s, shrunk to a median of {} steps.\n",
             lengths.size(), faults.size(), slowest, median);
  const bool whole_table = faults.size() == all_faults().size();
  return lengths.size() == faults.size() && (!whole_table || median <= kLongestMedian);
}

}  // namespace
}  // namespace launchcheck::mutants

int main(int argc, char** argv) {
  using namespace launchcheck::mutants;
  try {
    return hunt_all(faults_named({argv + 1, argv + argc})) ? EXIT_SUCCESS : EXIT_FAILURE;
  } catch (const std::exception& error) {
    fmt::print(stderr, "error: {}\n", error.what());
    return 2;
  }
}
