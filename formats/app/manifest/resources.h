#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "formats/app/xml/element.h"

namespace launchcheck::app_input {

/// `android.R.attr.windowNoDisplay`.
inline constexpr std::uint32_t kWindowNoDisplay = 0x0101021e;

/// One value of a resource.
struct Definition {
  int since_level = 0;  ///< From its `-v30` qualifier.
  Value value;          ///< For a style, its parent.
  std::optional<Value> window_no_display;
};

/// An app's resources, as far as a manifest can use them. This base class has none.
class Resources {
 public:
  Resources() = default;
  Resources(const Resources&) = delete;
  Resources(Resources&&) = delete;
  Resources& operator=(const Resources&) = delete;
  Resources& operator=(Resources&&) = delete;
  virtual ~Resources() = default;

  /// Only those with no qualifier but a level: a manifest's values do not follow the locale or the
  /// screen. Of two for one level, the first counts.
  virtual std::vector<Definition> find(const std::string& /*reference*/) { return {}; }
};

}  // namespace launchcheck::app_input
