#include "core/study/opening/open.h"

#include "core/files/files.h"
#include "core/study/file/study_file.h"

namespace vertice {

Opened openFile(Study study, const std::filesystem::path& path, const ImportOptions& options) {
    const std::string bytes = readFile(path);
    if (looksLikeStudy(bytes))
        return {parseStudy(nameOfFile(path), bytes), true};
    Import imported = importBytes(nameOfFile(path), bytes, options);
    Warnings warnings = std::move(imported.warnings);
    study.take(std::move(imported), options.replaceConflicts);
    return {std::move(study), false, std::move(warnings)};
}

} // namespace vertice
