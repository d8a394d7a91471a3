// What the package manager says about apps and activities on one release.
#pragma once

#include "engine/state/system.h"

namespace launchcheck {

/// Works out `System::apps` from the catalog.
void install_apps(System& sys);

Uid uid_of(const System& sys, AppId app, UserId user);
Principal principal_of(const System& sys, AppId app, UserId user);
inline constexpr Principal kShell{};

/// The system and the shell hold every privilege that is asked about here.
bool holds(const System& sys, const Principal& principal, bool InstalledApp::* privilege);
bool holds_permission(const System& sys, const Principal& principal, Symbol permission);

ApiLevel target_sdk_of(const System& sys, AppId app);
DocumentLaunchMode document_mode_of(const System& sys, const ActivityRecord& activity);

/// The record that starting the explicit `intent` would add.
ActivityRecord record_for(const System& sys, const Intent& intent, UserId user);

}  // namespace launchcheck
