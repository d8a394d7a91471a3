#include "formats/driver/server.h"

#include <istream>
#include <nlohmann/json.hpp>
#include <ostream>

#include "formats/driver/eager_poller.h"
#include "formats/driver/protocol/request.h"
#include "formats/trace/trace.h"

namespace launchcheck {
namespace {

/// Like `std::getline`, but keeps only one byte past the limit. False at the end of the input.
bool read_request_line(std::istream& in, std::string& line) {
  line.clear();
  std::streambuf& buffer = *in.rdbuf();
  for (int byte = buffer.sbumpc(); byte != '\n'; byte = buffer.sbumpc()) {
    if (byte == std::istream::traits_type::eof()) return !line.empty();
    if (line.size() <= kLongestRequest) line += static_cast<char>(byte);
  }
  return true;
}

}  // namespace

std::string Server::answer(std::string_view request) {
  Reply reply;
  try {
    if (request.size() > kLongestRequest) {
      throw ProtocolError("the request is longer than " + describe_size(kLongestRequest));
    }
    const wire::Json json = wire::parse_object(request);
    const wire::Members members(json);
    reply = members.text("op") == "reset" ? reset(members) : play(members);
  } catch (const ProtocolError& error) {
    reply.error = error.what();
  }
  return write_reply(reply, declared_.catalog, names_);
}

void Server::serve(std::istream& in, std::ostream& out, std::optional<int> in_descriptor) {
  EagerPoller poller;
  for (std::string line; out && read_request_line(in, line);) {
    if (line.find_first_not_of(" \t\r") == std::string::npos) continue;
    out << answer(line) + '\n' << std::flush;
    if (!in_descriptor) continue;
    pollfd next_request{*in_descriptor, POLLIN, 0};
    poller.poll({&next_request, 1}, {});
  }
}

Reply Server::reset(const wire::Members& request) {
  booted_ = false;
  declared_ = read_reset(request);
  names_ = WireNames(declared_.catalog);
  booted_ = engine_.boot(declared_, release_);
  return {.seen = engine_.seen(), .extended = true};
}

Reply Server::play(const wire::Members& request) {
  if (!booted_) return {.error = "no device has been booted; send \"reset\" first"};
  const Step step = read_step(request, declared_.catalog, names_);
  const StepStatus status = engine_.play(step);
  if (status == StepStatus::played) return {.seen = engine_.seen()};
  const StatementPrinter printer(declared_.catalog);
  return {.error = (status == StepStatus::unsupported ? "unsupported: " : "") +
                   describe_refusal(printer, step, status, engine_.device())};
}

}  // namespace launchcheck
