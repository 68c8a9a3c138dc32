#pragma once

#include "core/liabilities/liabilities.h"

#include <filesystem>

namespace vertice {

/// The mortality tables that the user has imported before. A study takes a copy of one, and never refers back.
class MortalityLibrary {
public:
    explicit MortalityLibrary(std::filesystem::path file) : file_(std::move(file)) {}
    /// In the user's own data folder, for the window and the command line alike.
    static MortalityLibrary ofUser();

    /// Throws InputError if its file is damaged.
    [[nodiscard]] std::vector<MortalityTable> tables() const;
    [[nodiscard]] std::vector<std::string> names() const;

    /// Each takes the place of one with its name and sex. It returns a warning if they could not be kept.
    [[nodiscard]] Warnings keep(std::span<const MortalityTable> added) const;

    /// Both sexes of the table, unless the study has one of that name. Throws InputError if there is none here.
    void copyTo(LiabilityOptions& liabilities, const std::string& name) const;

private:
    std::filesystem::path file_;
};

} // namespace vertice
