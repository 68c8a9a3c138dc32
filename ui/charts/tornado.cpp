#include "ui/charts/tornado.h"

#include "ui/widgets/parts.h"

#include <algorithm>

namespace vertice::ui {
namespace {

struct Swing {
    Text name;
    std::array<Money, 2> changes; ///< under the fall, and under the rise

    [[nodiscard]] Money reach() const { return std::max({changes[0], -changes[0], changes[1], -changes[1]}); }
};

std::vector<Swing> swingsIn(const Table& table) {
    const Plot& plot = table.plot.value();
    const auto number = [&table](std::string_view column, std::size_t row) {
        const Cell cell = table.at(column).cell(row);
        return std::holds_alternative<double>(cell) ? std::get<double>(cell) : 0;
    };
    const auto words = [&table](std::string_view column, std::size_t row) {
        return std::get<Label>(table.at(column).cell(row)).name;
    };
    std::vector<Swing> swings;
    for (std::size_t row = 0; row + 1 < table.rows; row += 2) {
        const double size = number("size", row + 1);
        const int decimals = size == std::round(size) ? 0 : 2;
        swings.push_back(
            {Text::tr("%1, ±%2 %3").arg(words(plot.x, row)).arg(size, decimals).arg(words("unit", row)),
             {Money::reais(number(plot.y.front(), row)), Money::reais(number(plot.y.front(), row + 1))}});
    }
    std::ranges::stable_sort(swings, {}, &Swing::reach);
    return swings;
}

} // namespace

Chart tornadoOf(const Table& table) {
    const std::vector<Swing> swings = swingsIn(table);
    if (swings.empty())
        return {};
    const Money widest = std::max(swings.back().reach(), Money::reais(1));
    const MoneyUnit unit = MoneyUnit::fitting(widest);
    const double room = 1.2 * unit.of(widest); // for the labels
    Chart chart{.title = table.plot->measure,
                .x = {.title = unit.name, .range = Interval{-room, room}},
                .y = {.range = Interval{-0.6, static_cast<double>(swings.size()) - 0.4}},
                .traces = {{Text::tr("If it falls"), Mark::Spans, Ink::Blue},
                           {Text::tr("If it rises"), Mark::Spans, Ink::Orange}},
                .simulated = table.simulated};
    for (const Swing& swing : swings) {
        const auto place = static_cast<double>(chart.rowNames.size());
        chart.rowNames.push_back(swing.name);
        for (std::size_t side = 0; side < swing.changes.size(); ++side) {
            const Money change = swing.changes[side];
            if (std::abs(change.inReais()) < 0.005)
                continue;
            Trace& trace = chart.traces[side];
            trace.add(0, place);
            trace.upper.push_back(unit.of(change));
            trace.labels.push_back(
                (change > Money{} ? Text::tr("+%1") : Text::tr("%1")).arg(unit.of(change), room < 20 ? 2 : 1));
        }
    }
    return chart;
}

} // namespace vertice::ui
