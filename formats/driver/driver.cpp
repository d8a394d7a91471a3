#include "formats/driver/driver.h"

#include <fmt/core.h>

#include "formats/driver/protocol/request.h"
#include "formats/text/encoding.h"
#include "formats/text/escape.h"
#include "properties/against/lockstep/ingredients.h"

namespace launchcheck {
namespace {

constexpr std::string_view kNeedsOptionalKeys =
    "unsupported: this needs the protocol's optional keys, and the driver does not offer them";

/// A driver ignores keys that it does not know, so it would play something else without a word.
bool needs_optional_keys(const Ingredients& ingredients) {
  static const Ingredients kPlain = [] {
    Features features = Features::of_driver_protocol();
    features.flags = Flags(UINT32_MAX);
    // They matter only to implicit starts, which are not plain.
    features.traits.insert(Trait::intent_filter);
    return ingredients_of(features);
  }();
  return !is_part_of(ingredients, kPlain);
}

}  // namespace

Driver::~Driver() {
  if (process_) process_->dismiss();
}

bool Driver::boot(const Declarations& declared, Release release) {
  catalog_ = &declared.catalog;
  names_ = WireNames(declared.catalog);
  const bool sends_filters = extended_;
  if (!exchange(write_reset(declared, release.level(), sends_filters), ReplyTo::reset)) {
    return false;
  }
  if (extended_ && !sends_filters && !declared.catalog.filters.empty()) {
    return exchange(write_reset(declared, release.level(), true), ReplyTo::reset);
  }
  if (extended_ || !needs_optional_keys(ingredients_of(declared))) return true;
  refusal_ = kNeedsOptionalKeys;
  return false;
}

StepStatus Driver::play(const Step& step) {
  if (!extended_ && needs_optional_keys(ingredients_of(step))) {
    refusal_ = kNeedsOptionalKeys;
  } else if (exchange(write_step(step, *catalog_, names_), ReplyTo::step)) {
    ++steps_played_;
    return StepStatus::played;
  }
  const bool unsupported = to_lower(refusal_).find("unsupported") != std::string::npos;
  return unsupported ? StepStatus::unsupported : StepStatus::no_such_instance;
}

bool Driver::exchange(const std::string& request, ReplyTo kind) {
  if (is_lost()) throw SubjectFault(SubjectFault::Kind::interrupted, "has been given up");
  const auto timeout = options_.timeout * (process_ ? 1 : kTimeoutsToStart);
  if (!process_) process_ = std::make_unique<ChildProcess>(options_.command, options_.stop);
  std::string line;
  try {
    line = process_->ask(request, timeout);
    Reply reply = parse_reply(line, kind, *catalog_, names_);
    if (reply.error) {
      refusal_ = *reply.error;
      return false;
    }
    if (kind == ReplyTo::reset) extended_ = reply.extended;
    seen_ = std::move(reply.seen);
    return true;
  } catch (const ProtocolError& error) {
    give_up_process({SubjectFault::Kind::rubbish,
                     fmt::format("answered {}, but {}", quote_for_message(line), error.what())});
  } catch (const SubjectFault& fault) {
    give_up_process(fault);
  }
}

void Driver::give_up_process(const SubjectFault& fault) {
  std::string what = fault.what();
  if (!process_->last_words().empty()) {
    what += "; its standard error ends '" + escape_for_terminal(process_->last_words()) + "'";
  }
  process_.reset();
  ++faults_;
  throw SubjectFault(fault.kind(), what);
}

}  // namespace launchcheck
