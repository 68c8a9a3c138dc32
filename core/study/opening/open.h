#pragma once

#include "core/study/study.h"

namespace vertice {

struct Opened {
    Study study;
    bool wasStudy = false; ///< the file was a saved study, which took the place of the one given
    Warnings warnings;
};

/// `study` with one more file of data, or the study that the file holds. Throws Doubt or InputError.
Opened openFile(Study study, const std::filesystem::path& path, const ImportOptions& options = {});

} // namespace vertice
