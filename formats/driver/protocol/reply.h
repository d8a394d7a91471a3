#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "formats/driver/protocol/wire.h"
#include "properties/replay/observation.h"

namespace launchcheck {

struct Reply {
  std::optional<std::string> error;  ///< The driver could not play the request.
  Observation seen;
  bool extended = false;  ///< To `reset`: the driver knows the protocol's optional keys.
};

enum class ReplyTo : std::uint8_t { reset, step };

/// A pure function of one line, which throws nothing but `ProtocolError`. `names` are `catalog`'s.
Reply parse_reply(std::string_view line, ReplyTo request, const Catalog& catalog,
                  const WireNames& names);

std::string write_reply(const Reply& reply, const Catalog& catalog, const WireNames& names);

}  // namespace launchcheck
