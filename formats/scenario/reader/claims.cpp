#include "formats/scenario/reader/claims.h"

#include <algorithm>
#include <string>

#include "formats/text/escape.h"
#include "properties/invariants/verdict.h"

namespace launchcheck::syntax {
namespace {

/// Reads `[Main Detail] home ...`, in which brackets need no spaces around them.
class TaskListReader {
 public:
  explicit TaskListReader(const Scope& scope) : scope_(&scope) {}

  ExpectTasks read() {
    Statement& statement = scope_->statement();
    while (!statement.at_end()) {
      for (Word word = statement.take("a task"); !word.empty();) {
        const Word piece = word.substr(0, std::max<std::size_t>(find_unquoted(word, "[]"), 1));
        open_bracket_.empty() ? read_between_tasks(piece) : read_within_task(piece);
        word.remove_prefix(piece.size());
      }
    }
    if (!open_bracket_.empty()) statement.fail(open_bracket_, "this '[' is never closed");
    return std::move(claim_);
  }

 private:
  void read_between_tasks(Word piece) {
    const Statement& statement = scope_->statement();
    if (claim_.allows_more) statement.fail(piece, "nothing can follow '...'");
    if (piece == "..." || piece == "…") {
      claim_.allows_more = true;
      return;
    }
    if (piece == "[") {
      open_bracket_ = piece;
    } else if (!is_word(piece, "home")) {
      statement.fail(piece, "expected '[', 'home' or '...', not " + quote_for_message(piece));
    }
    claim_.tasks.emplace_back();
  }

  void read_within_task(Word piece) {
    const Statement& statement = scope_->statement();
    if (piece == "[") statement.fail(open_bracket_, "this '[' is never closed");
    if (piece == "]") {
      if (claim_.tasks.back().empty()) statement.fail(piece, "a task holds at least one activity");
      open_bracket_ = {};
    } else {
      claim_.tasks.back().push_back(scope_->activity(piece));
    }
  }

  const Scope* scope_;
  ExpectTasks claim_;
  Word open_bracket_;
};

Claim read_tasks(const Scope& scope) { return TaskListReader(scope).read(); }

Claim read_resumed(const Scope& scope) {
  return ExpectResumed{scope.instance(scope.statement().take("an instance, 'home' or 'none'"))};
}

Claim read_reported(const Scope& scope) {
  return ExpectReported{scope.instance(scope.statement().take("an instance or 'none'"))};
}

Claim read_result(const Scope& scope) {
  const Word word = scope.statement().take("a result code or an exception");
  return ExpectResult{read_term(scope.statement(), word, "result", result_terms())};
}

Claim read_pending(const Scope& scope) {
  Statement& statement = scope.statement();
  const int count = read_integer(statement, statement.take("a number"), 0);
  return ExpectPending{static_cast<std::size_t>(count)};
}

EventKind read_event_kind(Statement& statement) {
  return read_term(statement, statement.take("a kind of event"), "event", kEvents);
}

Claim read_event(const Scope& scope) {
  constexpr std::array<std::string_view, 3> kKeys{"request", "code", "child"};
  Statement& statement = scope.statement();
  ExpectEvent claim{.kind = read_event_kind(statement)};
  if (const auto subject = statement.take_operand()) {
    if (claim.kind == EventKind::crash) {
      claim.app = scope.app(*subject);
    } else {
      claim.instance = scope.activity(*subject);
    }
  }
  while (claim.kind == EventKind::result && !statement.at_end()) {
    const auto [key, value] = statement.take_attribute();
    if (is_word(key, "request")) {
      claim.request = read_integer(statement, value);
    } else if (is_word(key, "code")) {
      claim.code = read_integer(statement, value);
    } else if (is_word(key, "child")) {
      claim.child = scope.symbol(value);
    } else {
      statement.fail_unknown(key, "key", kKeys);
    }
  }
  return claim;
}

Claim read_no_event(const Scope& scope) {
  return ExpectNoEvent{read_event_kind(scope.statement())};
}

std::string read_invariant(Statement& statement) {
  const Word word = statement.take("an invariant");
  const std::string id = to_lower(unquote(word));
  const std::vector<std::string_view> known = invariant_names();
  if (std::ranges::find(known, id) == known.end()) statement.fail_unknown(word, "invariant", known);
  return id;
}

Claim read_broken(const Scope& scope) {
  return ExpectInvariant{.id = read_invariant(scope.statement()), .broken = true};
}

Claim read_holds(const Scope& scope) {
  return ExpectInvariant{.id = read_invariant(scope.statement()), .broken = false};
}

Claim read_hits(const Scope& scope) {
  Statement& statement = scope.statement();
  ExpectHits claim;
  while (!statement.at_end()) {
    claim.counts.push_back(read_integer(statement, statement.take("a number"), 0));
  }
  return claim;
}

Claim read_display(const Scope& scope) {
  Statement& statement = scope.statement();
  const Instance instance = scope.instance(statement.take("an instance"));
  return ExpectDisplay{instance,
                       read_term(statement, statement.take("a display"), "display", kDisplays)};
}

Claim read_reason(const Scope& scope) {
  std::vector<Term<Reason>> reasons;
  for (const ReasonInfo& info : all_reasons()) reasons.push_back({info.name, info.reason});
  Statement& statement = scope.statement();
  return ExpectReason{read_term(statement, statement.take("a reason"), "reason", reasons)};
}

constexpr auto kClaimReaders = std::to_array<Term<Claim (*)(const Scope&)>>({
    {"tasks", read_tasks},
    {"result", read_result},
    {"no-event", read_no_event},
    {"event", read_event},
    {"pending", read_pending},
    {"resumed", read_resumed},
    {"broken", read_broken},
    {"holds", read_holds},
    {"reported", read_reported},
    {"hits", read_hits},
    {"display", read_display},
    {"reason", read_reason},
});

}  // namespace

Claim read_claim(const Scope& scope) {
  Statement& statement = scope.statement();
  const Word kind = statement.take("what to check, such as 'tasks',");
  Claim claim = read_term(statement, kind, "expectation", kClaimReaders)(scope);
  statement.expect_end();
  return claim;
}

}  // namespace launchcheck::syntax
