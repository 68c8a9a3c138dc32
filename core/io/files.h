#pragma once

#include <filesystem>
#include <string>
#include <string_view>

class QString;

namespace vertice {

inline constexpr std::size_t maxFileBytes = std::size_t{512} * 1024 * 1024;

/// Throws InputError if the file is missing, unreadable or over the limit.
std::string readFile(const std::filesystem::path& path);

/// The old file stays whole unless the new one is. Throws Error.
void writeAtomically(const std::filesystem::path& path, std::string_view bytes);

std::string sha256Of(std::string_view bytes);

/// The last part of the path, in UTF-8.
std::string nameOfFile(const std::filesystem::path& path);

std::filesystem::path toPath(const QString& path);
QString fromPath(const std::filesystem::path& path);

} // namespace vertice
