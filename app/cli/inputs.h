#pragma once

#include "app/cli/arguments.h"
#include "core/study/study.h"

namespace vertice::cli {

/// The files of a command, and how to read them.
struct Inputs {
    std::vector<std::string> files;
    std::vector<std::string> market; ///< these two only say what a file is for: its content decides
    std::vector<std::string> mortality;
    bool sample = false;
    ImportOptions options;
    std::optional<std::string> saveAs;

    void declare(const OptionGroup& command);

    struct Loaded {
        Study study;
        bool hadSettings = false;     ///< it came from a saved study or the sample
        CurveId curve = CurveId::Pre; ///< the one asked for, else the first that has quotes
    };
    [[nodiscard]] Loaded load() const;

    /// Notes where the window should open the study, and warns if an unnamed date is not the one that it had.
    void bookmark(Study& study, CurveId curve, std::optional<Date> used) const;
    /// Saves the study if that was asked for.
    void save(const Study& study) const;

    /// Throws InputError if writing to `output` would destroy one of the files; only a study may replace a
    /// study.
    static void requireNotAnInput(const std::vector<std::string>& files, const std::string& output,
                                  bool isStudy);
};

/// The option that settles a doubt, with its values.
std::string optionFor(Topic topic);

} // namespace vertice::cli
