#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "formats/dex/routes.h"

namespace launchcheck::dex {

/// A file built from smali/, such as "intents.dex". Empty if the tools to build it are missing.
std::string sample_path(std::string_view name);
std::string sample_bytes(std::string_view name);

/// The package "app", whose activities are the classes `app.NAME`.
class SampleApp {
 public:
  /// `activities` are separated by spaces. `more` is further `.launch` lines for the last of them.
  explicit SampleApp(std::string_view activities, std::string_view more = "");

  StartSites extract(std::string bytes, std::optional<std::size_t> steps = {});
  /// Each as its `route` line reads after the word `route`, without the comment and, unless it is
  /// assumed, the origin.
  [[nodiscard]] std::vector<std::string> routes() const;

  Declarations declared;

 private:
  AppCode code_;
};

}  // namespace launchcheck::dex
