#pragma once

#include <string_view>

namespace launchcheck {

/// The parts of a URI that intent filters look at.
struct Uri {
  std::string_view scheme;
  std::string_view host;
  std::string_view port;
  std::string_view path;
};

Uri split_uri(std::string_view text);

/// Whether a filter's "host" or "host:port" takes `uri`. Letter case does not count.
bool authority_matches(std::string_view authority, const Uri& uri);

/// `android:pathPattern`: `.` is any character, `*` repeats the one before, `\` escapes. Like
/// Android's, it never backtracks: `.*` runs only to the first occurrence of what follows it.
bool glob_matches(std::string_view pattern, std::string_view text);

}  // namespace launchcheck
