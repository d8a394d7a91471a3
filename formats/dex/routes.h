// Reads an app's navigation from its compiled code. docs/routes.md gives the method and its limits.
#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "properties/scenario.h"

namespace launchcheck {

/// One `classesN.dex` of an APK or AAB.
struct DexInput {
  std::string name;  ///< For messages: "app.apk!classes2.dex".
  std::string bytes;
};

struct AppCode {
  AppId app;
  /// In class loader order: the first definition of a class counts.
  std::vector<DexInput> files;
  /// The app's activities and aliases by their full names, such as "com.example.ui.Main".
  std::map<std::string, ComponentId, std::less<>> activities;
  /// The analysis's budget. By default it grows with the files' size.
  std::optional<std::size_t> steps;
};

/// A start site is a call in the code that starts an activity or makes a PendingIntent for one.
struct StartSites {
  std::size_t resolved = 0;     ///< The target and flags are known, even if it is another app.
  std::size_t unresolved = 0;   ///< Each of these became an assumed route.
  std::size_t unreachable = 0;  ///< In code that nothing runs, so they have no route.
  bool is_complete = true;      ///< False if the analysis ran out of steps.
};

/// A sentence for each way in which the routes say less than the code does.
std::vector<std::string> describe_gaps(const StartSites& sites);

/// Appends the app's routes to `declared` and lists the app as fully routed. The app's activities
/// and filters must be in the catalog already. With no files, it does nothing.
///
/// Throws `InputError`, naming the file and the cause, if one is damaged. The routes of `declared`
/// are then as they were, so the caller can give a notice and go on from the manifest alone.
StartSites extract_routes(const AppCode& code, Declarations& declared);

}  // namespace launchcheck
