#pragma once

#include "core/base/error.h"

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

class QString;

namespace vertice {

inline constexpr std::size_t maxFileBytes = std::size_t{512} * 1024 * 1024;

/// Throws InputError if the file is missing, unreadable or over the limit.
std::string readFile(const std::filesystem::path& path);

bool isPresent(const std::filesystem::path& path);
bool isFolder(const std::filesystem::path& path);

/// What `*` and `?` stand for, in order of name, since Windows leaves that to each program. A path without
/// them, or one that exists, stands for itself. Throws InputError if nothing matches.
std::vector<std::filesystem::path> pathsMatching(const std::filesystem::path& pattern);

/// The file itself, or every file in and below a folder, in order of name. Throws InputError for an empty
/// folder.
std::vector<std::filesystem::path> filesAt(const std::filesystem::path& path);
/// What systems and spreadsheets leave beside people's files.
bool isHousekeeping(std::string_view name);

/// The old file is only replaced once the new one has been read back whole. Throws Error.
void writeAtomically(const std::filesystem::path& path, std::string_view bytes);
Error cannotWrite(const std::filesystem::path& path, const Text& cause);

/// Under whatever names or links, and whether or not it exists yet.
bool isSameFile(const std::filesystem::path& a, const std::filesystem::path& b);

std::string sha256Of(std::string_view bytes);

/// The last part of the path, in UTF-8.
std::string nameOfFile(const std::filesystem::path& path);

std::filesystem::path toPath(const QString& path);
QString fromPath(const std::filesystem::path& path);

} // namespace vertice
