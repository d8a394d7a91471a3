#include "properties/scenario.h"

namespace launchcheck {

const SourceLocation* Declarations::source_of(const std::string& subject,
                                              const std::string& attribute) const {
  auto found = sources.find({subject, attribute});
  if (found == sources.end()) found = sources.find({subject, ""});
  return found == sources.end() ? nullptr : &found->second;
}

}  // namespace launchcheck
