// The JSON files of a campaign folder. Writes are atomic; a damaged file is an `InputError`.
#pragma once

#include <filesystem>

#include "fuzz/store/findings.h"
#include "fuzz/store/session.h"

namespace launchcheck::fuzz {

int read_format_version(const std::filesystem::path& file);
void write_format_version(const std::filesystem::path& file, int version);

Session read_session(const std::filesystem::path& file);
void write_session(const std::filesystem::path& file, const Session& session);

StoredFinding read_finding(const std::filesystem::path& file);
void write_finding(const std::filesystem::path& file, const StoredFinding& finding);

}  // namespace launchcheck::fuzz
