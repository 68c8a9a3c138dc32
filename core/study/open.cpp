#include "core/study/open.h"

#include "core/io/files.h"
#include "core/study/study_file.h"

namespace vertice {

Opened openFile(Study study, const std::filesystem::path& path, const ImportOptions& options) {
    return openBytes(std::move(study), nameOfFile(path), readFile(path), options);
}

Opened openBytes(Study study, const std::string& name, std::string_view bytes, const ImportOptions& options) {
    if (looksLikeStudy(bytes))
        return {parseStudy(name, bytes), true};

    Import imported = importBytes(name, bytes, options);
    study.take({std::exchange(imported.source, {})}, options.replaceConflicts);
    study.take(imported, options.replaceConflicts);
    return {std::move(study), false, imported.warnings, imported};
}

} // namespace vertice
