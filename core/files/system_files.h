#pragma once

// What each operating system does with files in its own way.

#include "core/base/text.h"

#include <filesystem>
#include <optional>

namespace vertice {

/// Where writing to `path` lands: through every link, even to a file that is not there yet.
std::filesystem::path resolvedPath(const std::filesystem::path& path);

/// False unless both exist.
bool isOneFile(const std::filesystem::path& a, const std::filesystem::path& b);

/// Puts `draft` in the place of `target` in one step. Returns the cause if it cannot.
std::optional<Text> replaceFile(const std::filesystem::path& draft, const std::filesystem::path& target);

/// Where the program keeps what belongs to its user, and what it can fetch again. XDG_DATA_HOME and
/// XDG_CACHE_HOME move them, on Windows too.
std::filesystem::path userDataFolder();
std::filesystem::path userCacheFolder();

} // namespace vertice
