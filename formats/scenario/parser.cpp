#include "formats/scenario/parser.h"

#include <fmt/core.h>

#include <algorithm>
#include <optional>
#include <utility>

#include "formats/scenario/reader/claims.h"
#include "formats/scenario/reader/declarations.h"
#include "formats/scenario/reader/steps.h"
#include "formats/text/encoding.h"
#include "formats/text/input_error.h"
#include "formats/text/xz.h"

namespace launchcheck {
namespace syntax {
namespace {

/// Reads a file a section at a time: what stands above the first `scenario` line, then each
/// scenario. A section's declarations are read first, so any statement can name any activity.
class FileReader {
 public:
  FileReader(std::string_view text, const std::string& file) : rest_(text), statement_(file) {}

  void read(const ParseOptions& options, const std::function<void(Scenario&)>& visit) {
    DeclarationReader shared(options);
    std::optional<Line> heading = read_section(shared);
    if (!heading) {
      Scenario scenario{.location = {statement_.file(), 1}};
      read_actions(shared, scenario);
      visit(scenario);
    } else if (!actions_.empty()) {
      statement_.read(actions_.front());
      statement_.fail(statement_.keyword(),
                      "only declarations can stand above the first 'scenario' line");
    }
    shared.begin_scenario();

    // Assigning to these keeps their memory, which counts in a file of many short scenarios.
    DeclarationReader own = shared;
    Scenario scenario;
    while (heading) {
      own = shared;
      scenario.title = read_title(*heading);
      scenario.location = {statement_.file(), heading->number};
      heading = read_section(own);
      read_actions(own, scenario);
      visit(scenario);
    }
  }

 private:
  Line take_line() {
    const std::size_t end = std::min(rest_.find('\n'), rest_.size());
    const Line line{rest_.substr(0, end), ++lines_taken_};
    rest_.remove_prefix(std::min(end + 1, rest_.size()));
    if (end > kLongestScenarioLine) {
      throw InputError({statement_.file(), line.number},
                       "this line is longer than " + describe_size(kLongestScenarioLine));
    }
    return line;
  }

  /// Reads declarations and sets the actions aside, up to the next `scenario` line if there is one.
  std::optional<Line> read_section(DeclarationReader& declarations) {
    actions_.clear();
    std::optional<Line> heading;
    for (std::size_t statements = 0; !rest_.empty() && !heading;) {
      const Line line = take_line();
      const Word keyword = first_word(line.text);
      if (keyword.empty()) continue;
      if (is_word(keyword, "scenario")) {
        heading = line;
      } else if (++statements > kLongestScenario) {
        throw InputError(
            {statement_.file(), line.number},
            fmt::format("a scenario can have {} statements at most", kLongestScenario));
      } else if (is_word(keyword, "expect") || meaning_of(kSteps, keyword)) {
        actions_.push_back(line);
      } else {
        read_declaration(line, declarations);
      }
    }
    declarations.finish(statement_);
    return heading;
  }

  void read_declaration(Line line, DeclarationReader& declarations) {
    statement_.read(line);
    const auto reading = meaning_of(DeclarationReader::keywords(), statement_.keyword());
    if (!reading) {
      statement_.fail_unknown(
          statement_.keyword(), "statement",
          words_of(DeclarationReader::keywords(), words_of(kSteps, {"scenario", "expect"})));
    }
    (declarations.**reading)(statement_);
  }

  void read_actions(DeclarationReader& declarations, Scenario& scenario) {
    scenario.steps.clear();
    scenario.step_lines.clear();
    scenario.expectations.clear();
    const Scope scope = declarations.scope(statement_);
    for (const Line line : actions_) {
      statement_.read(line);
      if (is_word(statement_.keyword(), "expect")) {
        scenario.expectations.push_back({scenario.steps.size(), read_claim(scope), line.number});
      } else {
        const StepKind kind = read_term(statement_, statement_.keyword(), "step", kSteps);
        scenario.steps.push_back(read_step(scope, kind));
        scenario.step_lines.push_back(line.number);
      }
    }
    declarations.give_to(scenario);
  }

  /// A title is prose, so quotes count as such only around the whole of it.
  std::string read_title(Line heading) {
    statement_.read(heading, /*is_title=*/true);
    const Word title = statement_.take_rest();
    const bool quoted =
        title.starts_with('"') && title.ends_with('"') && find_unquoted(title, " \t") == Word::npos;
    return quoted ? unquote(title) : std::string(title);
  }

  std::string_view rest_;
  int lines_taken_ = 0;
  Statement statement_;
  std::vector<Line> actions_;  ///< The steps and expectations of the current section.
};

}  // namespace
}  // namespace syntax

void for_each_scenario(std::string_view text, const std::string& file, const ParseOptions& options,
                       const std::function<void(Scenario&)>& visit) {
  syntax::FileReader(text, file).read(options, visit);
}

std::vector<Scenario> parse_scenarios(std::string_view text, const std::string& file,
                                      const ParseOptions& options) {
  std::vector<Scenario> scenarios;
  for_each_scenario(text, file, options,
                    [&](Scenario& scenario) { scenarios.push_back(std::move(scenario)); });
  return scenarios;
}

std::string decode_scenario_file(std::string bytes, const std::string& file) {
  if (is_xz(bytes)) bytes = decompress_xz(bytes, kLargestScenarioFile, file);
  return decode_text(std::move(bytes), file);
}

std::string read_scenario_file(const std::filesystem::path& path) {
  return decode_scenario_file(read_file(path, kLargestScenarioFile), path.string());
}

std::vector<Scenario> load_scenarios(const std::filesystem::path& path,
                                     const ParseOptions& options) {
  return parse_scenarios(read_scenario_file(path), path.string(), options);
}

Declarations load_declarations(const std::filesystem::path& path, const ParseOptions& options) {
  std::optional<Declarations> first;
  for_each_scenario(read_scenario_file(path), path.string(), options, [&](Scenario& scenario) {
    if (!first) first = std::move(scenario.declared);
  });
  return std::move(first).value_or(Declarations{});
}

}  // namespace launchcheck
