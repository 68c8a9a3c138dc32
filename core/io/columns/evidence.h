#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <string>
#include <string_view>

namespace vertice {

/// Gathers what a file's cells say about a convention with two values, such as its decimal mark.
template <class Convention, auto parse>
class Evidence {
public:
    void observe(std::string_view text) {
        const auto first = parse(text, Convention{0});
        const auto second = parse(text, Convention{1});
        if (first && second) {
            if (doubtful_.empty() && *first != *second)
                doubtful_ = text;
        } else if (first || second) {
            ++votes_[first ? 0 : 1];
        }
    }

    /// The value that most cells need, if any cell needs one.
    [[nodiscard]] std::optional<Convention> verdict() const {
        if (votes_[0] + votes_[1] == 0)
            return std::nullopt;
        return votes_[0] >= votes_[1] ? Convention{0} : Convention{1};
    }

    /// The first cell that reads differently under each value, such as "1.234"; empty if there is none.
    [[nodiscard]] const std::string& doubtful() const { return doubtful_; }

    /// Past this, a cell that says otherwise is a mistake, and will be rejected when its row is read.
    [[nodiscard]] bool isOverwhelming() const {
        return std::max(votes_[0], votes_[1]) > 10'000 + 100 * std::min(votes_[0], votes_[1]);
    }

private:
    std::array<std::size_t, 2> votes_{};
    std::string doubtful_;
};

} // namespace vertice
