#pragma once

#include "core/study/study.h"

namespace vertice {

struct Opened {
    Study study;
    bool wasStudy = false; ///< the file was a saved study, which took the place of the one given
    Warnings warnings;
    Import holdings; ///< what the file held besides market data, which `study` has taken too
};

/// `study` with one more file of data, or the study that the file holds. Throws Doubt or InputError.
Opened openFile(Study study, const std::filesystem::path& path, const ImportOptions& options = {});

/// The same for bytes that are already here, such as pasted cells.
Opened openBytes(Study study, const std::string& name, std::string_view bytes,
                 const ImportOptions& options = {});

} // namespace vertice
