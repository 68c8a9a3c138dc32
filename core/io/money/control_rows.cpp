#include "core/io/money/control_rows.h"

#include "core/io/money/meaning.h"

#include <cmath>

namespace vertice {
namespace {

/// Of the rows before each: as they are written, only those that are flows, and those as a net flow.
using Sums = std::vector<std::array<double, 3>>;

Sums runningSums(const std::vector<double>& values, const std::vector<double>& signs) {
    Sums sums(1);
    for (std::size_t row = 0; row < signs.size(); ++row) {
        const auto [all, read, net] = sums.back();
        sums.push_back(
            {all + values[row], read + std::abs(signs[row]) * values[row], net + signs[row] * values[row]});
    }
    return sums;
}

using RowRange = std::pair<std::size_t, std::size_t>;

bool givesSum(const Sums& sums, RowRange rows, double stated, double rounding) {
    const auto count = static_cast<double>(rows.second - rows.first);
    const double margin = std::min(rounding * (1 + count), 0.002 * std::abs(stated)) + 1e-9 * std::abs(stated);
    for (std::size_t way = 0; way < 3; ++way)
        if (std::abs(std::abs(sums[rows.second][way] - sums[rows.first][way]) - std::abs(stated)) <= margin)
            return true;
    return false;
}

/// The block above, the block below, everything, and the rows of each name that its words have.
std::vector<RowRange> rangesFor(const FlowGrid& grid, std::size_t undated) {
    const std::size_t here = grid.undated[undated].rowsAbove;
    const auto earlier = std::ranges::lower_bound(grid.undated, here, {}, &UndatedRow::rowsAbove);
    const auto later = std::ranges::upper_bound(grid.undated, here, {}, &UndatedRow::rowsAbove);
    std::vector<RowRange> ranges{{0, grid.rows.size()},
                                 {earlier == grid.undated.begin() ? 0 : std::prev(earlier)->rowsAbove, here},
                                 {here, later == grid.undated.end() ? grid.rows.size() : later->rowsAbove}};
    constexpr std::size_t mostSearched = 2000;
    for (const LabelColumn& label : grid.labels) {
        std::size_t first = here;
        while (grid.undated.size() < mostSearched && first > 0 &&
               label.ofRow[first - 1] == label.ofRow[here - 1])
            --first;
        ranges.emplace_back(first, here);
    }
    return ranges;
}

} // namespace

void checkControlRows(const FlowGrid& grid, const std::vector<std::vector<double>>& signs,
                      std::size_t dueColumn, TableReader& reader) {
    std::vector<Sums> sums;
    for (std::size_t x = 0; x < grid.money.size() && !grid.undated.empty(); ++x)
        sums.push_back(runningSums(grid.money[x].numbers.values, signs[x]));

    for (std::size_t i = 0; i < grid.undated.size(); ++i) {
        const UndatedRow& row = grid.undated[i];
        const Meaning meaning = meaningOf(row.words);
        const std::size_t line = reader.sheet().line(row.index);
        std::vector<std::size_t> stated;
        for (std::size_t x = 0; x < grid.money.size(); ++x)
            if (row.amounts[x] && !signs[x].empty())
                stated.push_back(x);
        const auto agreesOver = [&](RowRange range, std::size_t x) {
            return givesSum(sums[x], range, *row.amounts[x], grid.money[x].numbers.rounding);
        };
        const std::vector<RowRange> ranges = rangesFor(grid, i);
        const auto agreeing = [&](RowRange range) {
            return std::ranges::count_if(stated, [&](std::size_t x) { return agreesOver(range, x); });
        };
        const RowRange best = *std::ranges::max_element(ranges, {}, agreeing);
        const auto wrong = std::ranges::find_if_not(stated, [&](std::size_t x) { return agreesOver(best, x); });

        Omission omission = Omission::Unreadable;
        if (!stated.empty() && wrong == stated.end() && (meaning.isTotal || best.second - best.first > 1)) {
            omission = Omission::Total;
        } else if (stated.empty() || (meaning.helper && meaning.helper != Omission::NoMoney) ||
                   foldedKey(row.words).starts_with("media") || foldedKey(row.words).starts_with("average")) {
            omission = meaning.helper.value_or(Omission::Note);
        } else if (meaning.isTotal) {
            omission = Omission::WrongTotal;
            reader.warn(Text::tr("The total on line %1 has %2 under “%3”, but the rows add up to %4.")
                            .arg(line)
                            .arg(*row.amounts[*wrong], 2)
                            .arg(std::string(reader.heading(grid.money[*wrong].column)))
                            .arg(sums[*wrong][best.second][1] - sums[*wrong][best.first][1], 2));
        } else {
            reader.reject(line, dueColumn,
                          Text::tr("the row has amounts but no time, and is no total of other rows"));
        }
        reader.tally().leaveOutRow(row.index, omission);
    }
}

} // namespace vertice
