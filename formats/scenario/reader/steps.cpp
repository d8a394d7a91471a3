#include "formats/scenario/reader/steps.h"

#include <algorithm>
#include <utility>

namespace launchcheck::syntax {
namespace {

constexpr std::array<std::string_view, 1> kRepeatableStartKeys{"category"};

UserId read_user(const Statement& statement, Word word) {
  return static_cast<UserId>(read_integer(statement, word, 0, kLargestUser));
}

/// Gathers the keys that `start` and `route` share.
class StartKeys {
 public:
  StartKeys(const Scope& scope, Start& start) : scope_(&scope), start_(&start) {}

  /// Fails unless the key is known. `own_keys` are those that the caller has tried.
  void read(Attribute attribute, std::initializer_list<std::string_view> own_keys) {
    if (read_intent_key(attribute) || read_option_key(attribute)) return;
    std::vector<std::string_view> keys{"flags", "category", "request", "sender",
                                       "child", "user",     "display", "activityType"};
    keys.insert(keys.end(), own_keys);
    keys = words_of(kStartSwitches, words_of(kStartTasks, words_of(kIntentTexts, keys)));
    scope_->statement().fail_unknown(attribute.key, "key", keys);
  }

  void finish() {
    start_->intent.categories = scope_->catalog().names.intern_categories(std::move(categories_));
  }

 private:
  bool read_intent_key(Attribute attribute) {
    const auto [key, value] = attribute;
    if (is_word(key, "flags")) {
      start_->intent.flags = read_flags(scope_->statement(), value);
    } else if (is_word(key, "request")) {
      // To Android, every negative code means that no result is wanted.
      start_->request = std::max(read_integer(scope_->statement(), value), kNoRequest);
    } else if (is_word(key, "category")) {
      for (const Word part : split_unquoted(value, ",")) {
        categories_.push_back(scope_->symbol(part));
      }
    } else if (const auto text = meaning_of(kIntentTexts, key)) {
      start_->intent.*(*text) = scope_->symbol(value);
    } else {
      return false;
    }
    return true;
  }

  bool read_option_key(Attribute attribute) {
    const auto [key, value] = attribute;
    const Statement& statement = scope_->statement();
    StartOptions& options = start_->options;
    if (is_word(key, "sender")) {
      options.sender = scope_->caller(value);
    } else if (is_word(key, "child")) {
      options.child = scope_->symbol(value);
    } else if (is_word(key, "user")) {
      options.user = read_user(statement, value);
    } else if (is_word(key, "display")) {
      options.display = read_term(statement, value, "display", kDisplays);
    } else if (is_word(key, "activityType")) {
      options.activity_type = read_term(statement, value, "activity type", kActivityTypes);
    } else if (const auto task = meaning_of(kStartTasks, key)) {
      options.*(*task) = scope_->instance(value);
    } else if (const auto option = meaning_of(kStartSwitches, key)) {
      options.*(*option) = read_boolean(statement, value);
    } else {
      return false;
    }
    return true;
  }

  const Scope* scope_;
  Start* start_;
  std::vector<Symbol> categories_;
};

void read_start(const Scope& scope, Start& start) {
  Statement& statement = scope.statement();
  if (const auto name = statement.take_operand()) start.intent.component = scope.component(*name);
  StartKeys keys(scope, start);
  while (!statement.at_end()) {
    const Attribute attribute = statement.take_attribute(kRepeatableStartKeys);
    if (is_word(attribute.key, "from")) {
      start.from = scope.caller(attribute.value);
    } else {
      keys.read(attribute, {"from"});
    }
  }
  keys.finish();
}

void read_finish_keys(Statement& statement, Step& step) {
  constexpr std::array<std::string_view, 2> kKeys{"result", "fileDescriptors"};
  while (!statement.at_end()) {
    const auto [key, value] = statement.take_attribute();
    if (is_word(key, "result")) {
      step.result_code = read_integer(statement, value);
    } else if (is_word(key, "fileDescriptors")) {
      step.start.options.file_descriptors = read_boolean(statement, value);
    } else {
      statement.fail_unknown(key, "key", kKeys);
    }
  }
}

void read_monitor_keys(const Scope& scope, Step& step) {
  constexpr std::array<std::string_view, 4> kKeys{"activity", "action", "block", "result"};
  Statement& statement = scope.statement();
  while (!statement.at_end()) {
    const auto [key, value] = statement.take_attribute();
    if (is_word(key, "activity")) {
      step.start.intent.component = scope.component(value);
    } else if (is_word(key, "action")) {
      step.start.intent.action = scope.symbol(value);
    } else if (is_word(key, "block")) {
      step.blocks = read_boolean(statement, value);
    } else if (is_word(key, "result")) {
      step.result_code = read_integer(statement, value);
    } else {
      statement.fail_unknown(key, "key", kKeys);
    }
  }
}

void read_operand(const Scope& scope, Step& step) {
  Statement& statement = scope.statement();
  switch (step.kind) {
    case StepKind::tap:
      step.start.intent.component = scope.component(statement.take_operand("an activity"));
      break;
    case StepKind::finish:
    case StepKind::finish_affinity:
    case StepKind::finish_and_remove_task:
    case StepKind::move_task_to_back:
      if (const auto name = statement.take_operand()) step.instance = scope.instance(*name);
      break;
    case StepKind::recents:
    case StepKind::swipe: {
      const Word name = statement.take_operand("an instance");
      step.instance = scope.means(name, "home") ? Instance{kHomeActivity} : scope.activity(name);
      break;
    }
    case StepKind::wait:
      step.duration = read_duration(statement, statement.take("a time such as 5s"));
      break;
    case StepKind::switch_user:
      step.user = read_user(statement, statement.take("a user's number"));
      break;
    case StepKind::kill:
    case StepKind::force_stop:
    case StepKind::monitor:
      step.app = scope.app(statement.take_operand("a package"));
      break;
    default:
      break;
  }
}

void read_route_source(const Scope& scope, AppId latest_app, Route& route) {
  const Word from = scope.statement().take_operand("an activity or 'app'");
  if (scope.means(from, "app")) {
    if (!latest_app) scope.statement().fail(from, "there is no 'app' line above this route");
    route.app = latest_app;
  } else if (is_word(from.substr(0, 4), "app:")) {
    route.app = scope.caller(from).app;
  } else {
    route.from = scope.component(from);
    route.app = scope.catalog()[route.from].app;
  }
}

}  // namespace

Step read_step(const Scope& scope, StepKind kind) {
  Statement& statement = scope.statement();
  Step step{.kind = kind, .settle = !statement.take_ampersand()};
  read_operand(scope, step);
  if (kind == StepKind::start) read_start(scope, step.start);
  if (kind == StepKind::finish) read_finish_keys(statement, step);
  if (kind == StepKind::monitor) read_monitor_keys(scope, step);
  statement.expect_end();
  return step;
}

Route read_route(const Scope& scope, AppId latest_app) {
  Statement& statement = scope.statement();
  Route route{.comment = std::string(statement.comment())};
  read_route_source(scope, latest_app, route);
  if (statement.take_if("*")) {
    route.to_any = true;
  } else if (const auto name = statement.take_operand()) {
    route.start.intent.component = scope.component(*name);
  }
  StartKeys keys(scope, route.start);
  while (!statement.at_end()) {
    const Attribute attribute = statement.take_attribute(kRepeatableStartKeys);
    if (is_word(attribute.key, "finish")) {
      route.finishes_caller = read_boolean(statement, attribute.value);
    } else if (is_word(attribute.key, "origin")) {
      route.origin = read_term(statement, attribute.value, "origin", kRouteOrigins);
    } else {
      keys.read(attribute, {"finish", "origin"});
    }
  }
  keys.finish();
  return route;
}

}  // namespace launchcheck::syntax
