#pragma once

#include "app/cli/arguments.h"
#include "core/study/opening/new_data.h"

namespace vertice::cli {

/// The files of a command, and how to read them.
struct Inputs {
    std::vector<std::string> files;
    std::vector<std::string> market; ///< these two only say what a file is for: its content decides
    std::vector<std::string> keptTables;
    std::vector<std::string> mortality;
    bool sample = false;
    ImportOptions options;
    ClosingChoice closing; ///< its date is that of `options`

    std::optional<std::string> saveAs;
    std::string commandName;
    PendingWrites* writes = nullptr;

    void declare(const OptionGroup& command);

    struct Loaded {
        Study study;
        bool hadSettings = false; ///< it came from a saved study or the sample
        /// Those asked for, else those that this command saved the study with; else the first curve, and no
        /// date.
        CurveId curve = CurveId::Pre;
        std::optional<Date> date;
    };
    [[nodiscard]] Loaded load() const;

    /// Warns if a date that nobody named is not the one that the study was saved on.
    void warnOfOtherDate(const Study& study, std::optional<Date> used) const;
    /// Saves the study if that was asked for, once the command has succeeded.
    void save(const Study& study) const;
    /// With the curve and date of these results, for this command and the window to open on.
    void save(Study study, const Bookmark& results) const;
};

/// The option that settles a doubt, with its values.
std::string optionFor(Topic topic);

} // namespace vertice::cli
