#pragma once

// The study as one JSON file that holds its own data. docs/files.md describes it.

#include "core/study/study.h"

namespace vertice {

inline constexpr int studyFormatVersion = 2;

/// From the first bytes alone, so a study that was cut short is still reported as a damaged study.
bool looksLikeStudy(std::string_view bytes);
bool startsLikeStudy(const std::filesystem::path& path);

std::string serialise(const Study& study);

/// Throws InputError for a study that is damaged or from a newer version.
Study parseStudy(const std::string& name, std::string_view bytes);

/// The old file stays whole unless the new one is, and opens. Throws Error.
void saveStudy(const Study& study, const std::filesystem::path& path);

} // namespace vertice
