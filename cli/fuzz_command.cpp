#include <fmt/core.h>

#include <ostream>
#include <random>

#include "cli/commands.h"
#include "cli/frame/interrupt.h"
#include "formats/scenario/api_levels.h"
#include "formats/text/escape.h"
#include "formats/text/input_error.h"
#include "fuzz/campaign/campaign.h"
#include "fuzz/slurm/slurm.h"
#include "fuzz/summary/summary.h"
#include "properties/runner/parallel.h"

namespace launchcheck {
namespace {

constexpr std::uint64_t kMostFuzzJobs = 1024;
constexpr std::uint64_t kMostSlurmWorkers = 100'000;
/// In a log, a status line a minute is enough.
constexpr int kStatusesPerLogLine = 60;

std::filesystem::path this_program() { return std::filesystem::read_symlink("/proc/self/exe"); }

void refuse_together(const Arguments& arguments, std::string_view option,
                     std::initializer_list<std::string_view> others) {
  for (const std::string_view other : others) {
    if (arguments.has(option) && arguments.has(other)) {
      throw InputError(fmt::format("{} cannot be used with {}", option, other));
    }
  }
}

fuzz::CampaignOptions read_campaign_options(const Arguments& arguments, const Console& console) {
  const bool on_slurm = arguments.number("--slurm", 1, kMostSlurmWorkers).has_value();
  fuzz::CampaignOptions options{.time = arguments.duration("--time"),
                                .minimize_only = arguments.has("--minimize")};
  if (on_slurm && !options.time) throw InputError("--slurm needs --time");
  options.jobs = static_cast<unsigned>(
      arguments.number("--jobs", 1, kMostFuzzJobs).value_or(on_slurm ? 1 : available_cores()));
  options.seed = arguments.number("--seed").value_or(std::random_device{}());
  if (const auto timeout = arguments.duration("--timeout")) {
    options.timeout = std::chrono::ceil<std::chrono::seconds>(*timeout);
  }
  if (const std::optional<std::string> api = arguments.text("--api")) {
    const ApiSelection selection = parse_api_option(*api);
    if (!selection.notice.empty()) console.notice(selection.notice);
    options.api = print_api_levels(selection.levels, ",");
  }
  options.fuzzers =
      fuzz::choose_fuzzers(fuzz::locate_fuzzers(this_program()), arguments.list("--target"));
  return options;
}

bool run_with_status(const fuzz::Folder& folder, const fuzz::CampaignOptions& options,
                     Console& console) {
  const InterruptScope interrupt;
  ProgressLine progress(console);
  int statuses = 0;
  const auto notice = [&](const std::string& text) {
    progress.clear();
    console.err << "notice: " << escape_lines_for_terminal(text) << '\n' << std::flush;
  };
  const auto status = [&](const std::string& line) {
    progress.show(line);
    if (console.progress_width == 0 && statuses++ % kStatusesPerLogLine == 0) {
      console.err << line << '\n' << std::flush;
    }
  };
  return fuzz::run_campaign(folder, options,
                            {notice, status, [&] { return interrupt.flag().load(); }});
}

/// `all_ran` is unknown if no fuzzer was asked to run, and then the folder's latest word counts.
ExitCode show_campaign(const fuzz::Folder& folder, std::optional<bool> all_ran, Console& console) {
  const fuzz::Summary summary = fuzz::summarize(folder);
  std::string page = "Page: " + escape_for_terminal(folder.page().string()) + "\n";
  try {
    fuzz::write_page(folder, summary);
  } catch (const std::runtime_error& error) {
    // The summary of a read-only folder, or one on a full disk, is still worth having.
    console.notice(error.what());
    page.clear();
  }
  console.out << fuzz::print_summary(summary) << page;
  if (!all_ran.value_or(summary.every_target_ran())) return ExitCode::own_failure;
  return summary.has_findings() ? ExitCode::findings : ExitCode::success;
}

ExitCode run_fuzz(const Arguments& arguments, Console& console) {
  refuse_together(arguments, "--status", {"--minimize", "--slurm"});
  refuse_together(arguments, "--minimize", {"--slurm"});
  const std::string root = arguments.text("--dir").value_or("");
  if (arguments.has("--status")) return show_campaign(fuzz::Folder::open(root), {}, console);

  const fuzz::CampaignOptions options = read_campaign_options(arguments, console);
  const fuzz::Folder folder =
      options.minimize_only ? fuzz::Folder::open(root) : fuzz::Folder::open_or_create(root);
  if (const auto workers = arguments.number("--slurm")) {
    const fuzz::SlurmJobs jobs =
        fuzz::submit_to_slurm(folder, options, this_program(), static_cast<unsigned>(*workers));
    console.out << fmt::format(
        "Submitted workers as job {} and their merge as job {}.\n"
        "Follow them with: launchcheck fuzz --status --dir {}\n",
        jobs.workers, jobs.merge, quote_for_shell(root));
    return ExitCode::success;
  }
  const bool all_ran = run_with_status(folder, options, console);
  return show_campaign(
      folder, options.minimize_only && all_ran ? std::nullopt : std::optional(all_ran), console);
}

/// A full disk, a missing fuzzer or a refusal by Slurm is no internal error.
ExitCode run_fuzz_plainly(const Arguments& arguments, Console& console) {
  try {
    return run_fuzz(arguments, console);
  } catch (const InputError&) {
    throw;
  } catch (const std::runtime_error& error) {
    console.err << "error: " << escape_lines_for_terminal(error.what()) << '\n';
    return ExitCode::own_failure;
  }
}

}  // namespace

Command fuzz_command() {
  return {
      .name = "fuzz",
      .summary = "Run a coverage-guided campaign that can be stopped and resumed",
      .description =
          "Runs libFuzzer on the engine and the parsers, and keeps the corpus, the findings and a "
          "report in one folder. The same command resumes it, and several may share it.",
      .examples = {"launchcheck fuzz --dir campaign --time 8h",
                   "launchcheck fuzz --dir campaign --status",
                   "launchcheck fuzz --dir /shared/campaign --time 8h --slurm 32"},
      .options =
          {
              {.name = "--dir",
               .value = "DIR",
               .help = "The campaign's folder, which is made if need be.",
               .required = true},
              {"--time", "TIME", "Stop after this long, such as 8h. By default, at Ctrl-C."},
              {"--jobs", "N", "Run N fuzzers at once. By default one a core; under Slurm, 1."},
              {.name = "--target",
               .value = "NAME[,NAME]",
               .help = "Run only these targets. By default, all.",
               .repeats = true},
              {"--api", "LEVELS", "Play only these levels, such as 29 or 23-34. By default, all."},
              {"--seed", "N", "Where the fuzzers' seeds come from. By default, a random number."},
              {"--timeout", "TIME", "An input that takes longer is a hang. By default, 10s."},
              {"--status", "", "Only print the summary and write the page."},
              {"--minimize", "", "Only drop the corpus entries that add no coverage."},
              {"--slurm", "N", "Submit N workers to Slurm as a job array, and then a merge job."},
          },
      .run = run_fuzz_plainly};
}

}  // namespace launchcheck
