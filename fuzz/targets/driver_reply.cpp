// A driver's replies, which come from a program that we know nothing about.
#include "formats/driver/protocol/reply.h"
#include "formats/scenario/parser.h"
#include "formats/text/input_error.h"
#include "fuzz/harness/target.h"

namespace launchcheck::fuzz {
namespace {

constexpr std::string_view kDrivenApps = R"(
app com.one
activity A launcher
alias C targetActivity=A
app com.two
activity B
)";

Reply parse_or_refuse(std::string_view line, const Catalog& catalog, const WireNames& names) {
  try {
    parse_reply(line, ReplyTo::reset, catalog, names);
    return parse_reply(line, ReplyTo::step, catalog, names);
  } catch (const ProtocolError& error) {
    throw InputError(error.what());
  }
}

void read_driver_reply(std::string_view line) {
  static const Catalog catalog = parse_scenarios(kDrivenApps).front().declared.catalog;
  static const WireNames names(catalog);
  const Reply reply = parse_or_refuse(line, catalog, names);
  const Reply again =
      parse_reply(write_reply(reply, catalog, names), ReplyTo::step, catalog, names);
  if (again.error != reply.error || again.seen != reply.seen) {
    throw Failure("written-reply-changes", "A written reply reads back as another.");
  }
}

}  // namespace

Target driver_reply_target() {
  constexpr std::size_t kLongestFuzzedReply = 2048;
  return {.run = read_driver_reply, .max_length = kLongestFuzzedReply};
}

}  // namespace launchcheck::fuzz
