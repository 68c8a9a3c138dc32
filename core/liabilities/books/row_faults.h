#pragma once

#include "core/base/text.h"

#include <set>

namespace vertice {

/// Rows that were read, and prove unusable once the date and the tables are known.
class RowFaults {
public:
    /// `line` is 0 for a row that was typed.
    void add(const std::string& origin, std::size_t line, const Text& reason);

    /// Throws InputError with the first few reasons, unless they may be left out: then it adds a warning.
    void report(bool mayLeaveOut, Warnings& warnings) const;

private:
    /// The rows of one origin that fail for one reason.
    struct Fault {
        std::string origin;
        std::string words;
        Text reason;
        std::vector<std::size_t> lines;

        [[nodiscard]] Text places() const;
    };

    std::size_t count_ = 0;
    std::set<std::pair<std::string, std::size_t>> counted_; ///< since one line may hold several flows
    std::vector<Fault> faults_;
};

} // namespace vertice
