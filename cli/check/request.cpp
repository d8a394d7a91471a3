#include "cli/check/request.h"

#include <fmt/core.h>

#include <random>

#include "formats/scenario/api_levels.h"
#include "formats/text/escape.h"
#include "formats/text/input_error.h"
#include "formats/text/suggestion.h"
#include "properties/apps/app_invariants.h"
#include "properties/invariants/verdict.h"
#include "properties/runner/parallel.h"

namespace launchcheck {
namespace {

constexpr std::uint64_t kMostCheckCases = 1'000'000'000'000;
constexpr std::uint64_t kMostCheckJobs = 1024;
constexpr std::uint64_t kDeepestSearch = 64;

}  // namespace

CheckRequest read_check_request(const Arguments& arguments, const Console& console) {
  CheckRequest request;
  if (const std::optional<std::string> api = arguments.text("--api")) {
    const ApiSelection selection = parse_api_option(*api);
    if (!selection.notice.empty()) console.notice(selection.notice);
    request.levels = selection.levels;
  }
  request.seed = arguments.text("--seed") == "random"
                     ? std::random_device{}()
                     : arguments.number("--seed").value_or(request.seed);
  request.cases = arguments.number("--cases", 1, kMostCheckCases);
  request.time = arguments.duration("--time");
  if (const auto depth = arguments.number("--exhaustive", 1, kDeepestSearch)) {
    request.exhaustive_depth = static_cast<int>(*depth);
  }
  request.jobs = static_cast<unsigned>(
      arguments.number("--jobs", 1, kMostCheckJobs).value_or(available_cores()));
  return request;
}

void note_unused_options(const Arguments& arguments, const Console& console,
                         std::initializer_list<std::string_view> options, std::string_view when) {
  for (const std::string_view option : options) {
    if (arguments.has(option)) console.notice(fmt::format("{} has no effect {}", option, when));
  }
}

void refuse_invariant_name(const std::string& name) {
  const std::string quoted = quote_for_message(name);
  if (find_app_invariant(name)) {
    throw InputError(
        fmt::format("--only: {} is an app invariant, so name an APP to check", quoted));
  }
  if (find_invariant(name) != nullptr) {
    throw InputError(
        fmt::format("--only: {} is a platform invariant, which is checked with no APP", quoted));
  }
  const std::string hint = did_you_mean(name, invariant_names());
  throw InputError(fmt::format("--only: there is no invariant {}{}", quoted,
                               hint.empty() ? "; `launchcheck invariants` lists them" : hint));
}

}  // namespace launchcheck
