#pragma once

#include "core/study/opening/new_data.h"

namespace vertice {

struct Opened {
    Study study;
    bool wasStudy = false; ///< the file was a saved study, which took the place of the one given
    Warnings warnings;
};

/// `study` with one more file of data, or the study that the file holds. Throws Doubt or InputError.
Opened openFile(Study study, const std::filesystem::path& path, const ImportOptions& options = {});

/// What several files hold, on its way into a study. The window fills one as it asks about each file, and
/// `openFiles` does so without asking.
class FileBatch {
public:
    /// Throws InputError unless it is the first: what came before it would be lost.
    void addStudy(const std::string& name, Study study);
    void add(Import imported) { imports_.push_back(std::move(imported)); }

    [[nodiscard]] const std::optional<Study>& saved() const { return saved_; }
    [[nodiscard]] bool hasData() const { return !imports_.empty(); }
    [[nodiscard]] bool hasMarketData() const;
    [[nodiscard]] std::vector<MortalityTable> mortalityTables() const;

    /// `study`, which stands for the saved one if there is one, with all the data. The warnings are those of
    /// each file, after what the data did to the study besides. Throws Doubt.
    [[nodiscard]] Opened joinedTo(const Study& study, bool mayReplace, const ClosingChoice& choice = {}) &&;

private:
    std::optional<Study> saved_;
    std::vector<Import> imports_;
};

/// Files, folders and zips, after at most one study, which `start` counts as. A study inside a folder is passed
/// over, and quotes that name no curve are the fixed rate's, with a warning. Throws Doubt or InputError.
Opened openFiles(std::span<const std::filesystem::path> paths, const ImportOptions& options,
                 std::optional<Study> start = {});

struct FileToOpen {
    std::filesystem::path path;
    ImportOptions options;
};

/// The same, for files that have options of their own. It also gives the mortality tables that they brought.
std::pair<Opened, std::vector<MortalityTable>> openEach(std::span<const FileToOpen> files,
                                                        const ImportOptions& shared,
                                                        std::optional<Study> start = {},
                                                        const ClosingChoice& choice = {});

} // namespace vertice
