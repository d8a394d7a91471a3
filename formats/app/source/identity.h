#pragma once

#include <string>

#include "formats/app/app_options.h"
#include "formats/app/project/variant.h"
#include "formats/app/source/source_manifest.h"

namespace launchcheck::app_input {

/// What an app is called when nothing names it.
inline constexpr std::string_view kUnnamedApp = "unnamed.app";

/// The two names that a manifest's `package` once stood for.
struct Identity {
  std::string application_id;
  std::string code_namespace;
  bool namespace_is_assumed = false;  ///< Nothing states it, so it is the application id.
};

/// The flags override the build, which overrides the manifest's `package`.
Identity identify(const Element& manifest, const gradle::Variant& variant,
                  const AppOptions& options, Notices& notices);

/// Gives a notice for what the scripts set in code that was not followed, unless a flag supplies
/// it.
void note_skipped(const gradle::Build& build, const Element& manifest, const AppOptions& options,
                  Notices& notices);

/// The namespace that a module states in its build or else in its manifest, or "".
std::string stated_namespace(const Element& manifest, const gradle::Config& defaults);

/// Writes the id and the variant's levels into the manifest, as a build does.
void stamp_manifest(Element& manifest, const Identity& identity, const gradle::Variant& variant);

}  // namespace launchcheck::app_input
