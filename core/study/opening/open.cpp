#include "core/study/opening/open.h"

#include "core/files/files.h"
#include "core/study/file/study_file.h"
#include "core/study/opening/side_effects.h"
#include <QString>

namespace vertice {
namespace {

/// There is nobody to ask, so quotes that name no curve are the fixed rate's, with a warning.
Import importAssumingPre(const std::string& name, std::string_view bytes, ImportOptions options) {
    try {
        return importBytes(name, bytes, options);
    } catch (const Doubt& doubt) {
        if (doubt.topic() != Topic::Curve)
            throw;
    }
    options.curve = CurveId::Pre;
    Import imported = importBytes(name, bytes, options);
    imported.warnings.push_back(
        Text::tr("%1 names no curve and was read as pre.").arg(name).settledBy("--curve"));
    return imported;
}

/// A folder may hold anything, but leaving a file out still takes the user's word.
Warnings importFolder(const std::filesystem::path& folder, const ImportOptions& options, FileBatch& into) {
    std::vector<Text> failures;
    for (const std::filesystem::path& path : filesAt(folder)) {
        try {
            const std::string bytes = readFile(path);
            if (!looksLikeStudy(bytes))
                into.add(importAssumingPre(nameOfFile(path), bytes, options));
        } catch (const Doubt&) {
            throw;
        } catch (const InputError& error) {
            failures.push_back(error.text());
        }
    }
    if (!failures.empty() && !options.skipBadRows)
        throw Doubt(Topic::BadRows,
                    Text::tr("Files of %1 that cannot be read: %2.")
                        .arg(fromPath(folder).toStdString())
                        .arg(failures.size()),
                    failures);
    for (Text& failure : failures)
        failure = Text::tr("Left out: %1").arg(failure);
    return failures;
}

} // namespace

Opened openFile(Study study, const std::filesystem::path& path, const ImportOptions& options) {
    const std::string bytes = readFile(path);
    if (looksLikeStudy(bytes))
        return {parseStudy(nameOfFile(path), bytes), true};
    Import imported = importBytes(nameOfFile(path), bytes, options);
    Warnings warnings = std::move(imported.warnings);
    study.take(std::move(imported), options.replaceConflicts);
    return {std::move(study), false, std::move(warnings)};
}

void FileBatch::addStudy(const std::string& name, Study study) {
    require(!saved_ && imports_.empty(),
            Text::tr("%1 is a study, so it must come before every other input.").arg(name));
    saved_ = std::move(study);
}

bool FileBatch::hasMarketData() const {
    return std::ranges::any_of(imports_, [](const Import& one) { return one.source.rows() > 0; });
}

std::vector<MortalityTable> FileBatch::mortalityTables() const {
    std::vector<MortalityTable> tables;
    for (const Import& imported : imports_)
        std::ranges::copy(imported.tables, std::back_inserter(tables));
    return tables;
}

Opened FileBatch::joinedTo(const Study& study, bool mayReplace, const ClosingChoice& choice) && {
    Warnings ofFiles;
    for (const Import& imported : imports_)
        std::ranges::copy(imported.warnings, std::back_inserter(ofFiles));
    Opened opened{study, saved_.has_value()};

    // A saved test keeps its date and its flows, and new flows of another date go to a new closing.
    if (Closing& closing = opened.study.closings().current();
        saved_ && choice.choosesDate && closing.baseDate && std::ranges::any_of(imports_, &Import::hasFlows))
        closing.isDateChosen = true;
    takeNewData(opened.study, std::move(imports_), mayReplace, choice);
    opened.warnings = sideEffectsOfImport(study, opened.study);
    std::ranges::move(ofFiles, std::back_inserter(opened.warnings));
    return opened;
}

Opened openFiles(std::span<const std::filesystem::path> paths, const ImportOptions& options,
                 std::optional<Study> start) {
    std::vector<FileToOpen> files;
    for (const std::filesystem::path& path : paths)
        files.push_back({path, options});
    return openEach(files, options, std::move(start)).first;
}

std::pair<Opened, std::vector<MortalityTable>> openEach(std::span<const FileToOpen> files,
                                                        const ImportOptions& shared, std::optional<Study> start,
                                                        const ClosingChoice& choice) {
    FileBatch batch;
    if (start)
        batch.addStudy({}, std::move(*start));
    Warnings leftOut;
    for (const auto& [path, options] : files) {
        if (isFolder(path))
            std::ranges::move(importFolder(path, options, batch), std::back_inserter(leftOut));
        else if (const std::string bytes = readFile(path); looksLikeStudy(bytes))
            batch.addStudy(nameOfFile(path), parseStudy(nameOfFile(path), bytes));
        else
            batch.add(importAssumingPre(nameOfFile(path), bytes, options));
    }
    const Study base = batch.saved().value_or(Study{});
    std::vector<MortalityTable> tables = batch.mortalityTables();
    Opened opened = std::move(batch).joinedTo(base, shared.replaceConflicts, choice);
    opened.warnings.insert(opened.warnings.begin(), leftOut.begin(), leftOut.end());
    if (!opened.study.closing().isClosed())
        opened.study.liabilities().leaveOutBadRows |= shared.skipBadRows;
    return {std::move(opened), std::move(tables)};
}

} // namespace vertice
