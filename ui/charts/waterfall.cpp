#include "ui/charts/waterfall.h"

#include "ui/widgets/parts.h"

namespace vertice::ui {

Chart waterfallOf(const Table& table) {
    const Plot& plot = table.plot.value();
    Chart chart{.title = plot.measure, .simulated = table.simulated};
    std::vector<Money> amounts;
    std::vector<Money> levels; // after each step
    for (std::size_t row = 0; row < table.rows; ++row) {
        if (const Cell cell = table.at(plot.y.front()).cell(row); std::holds_alternative<double>(cell)) {
            chart.categories.push_back(std::get<Label>(table.at(plot.x).cell(row)).name);
            amounts.push_back(Money::reais(std::get<double>(cell)));
            levels.push_back(levels.empty() || row + 1 == table.rows ? amounts.back()
                                                                     : levels.back() + amounts.back());
        }
    }
    const auto [lowest, highest] = std::ranges::minmax(levels);
    const MoneyUnit unit = MoneyUnit::fitting(std::max(highest, -lowest) / 10);
    // The steps are small beside the amounts, so the axis need not reach zero.
    const double room = std::max(0.25 * unit.of(highest - lowest), 0.01);
    const Interval range{unit.of(lowest) - room, unit.of(highest) + room};
    chart.x.range = Interval{-0.6, static_cast<double>(amounts.size()) - 0.4};
    chart.y = {.title = unit.name, .range = range};

    chart.traces = {{Text::tr("Current estimate"), Mark::Blocks, Ink::Blue},
                    {Text::tr("Increase"), Mark::Blocks, Ink::Orange},
                    {Text::tr("Decrease"), Mark::Blocks, Ink::Green}};
    const int decimals = room < 5 ? 2 : 1;
    for (std::size_t i = 0; i < amounts.size(); ++i) {
        const bool isLevel = i == 0 || i + 1 == amounts.size();
        const std::size_t kind = amounts[i] < Money{} ? 2 : 1;
        Trace& trace = chart.traces[isLevel ? 0 : kind];
        const double from = isLevel ? 0 : unit.of(levels[i - 1]);
        const double to = unit.of(levels[i]);
        trace.add(static_cast<double>(i), std::min(from, to));
        trace.upper.push_back(std::max(from, to));
        trace.labels.push_back((!isLevel && amounts[i] > Money{} ? Text::tr("+%1") : Text::tr("%1"))
                                   .arg(unit.of(amounts[i]), decimals));
        if (i + 1 < amounts.size())
            chart.traces.push_back(
                {{}, Mark::Hair, Ink::Strong, {static_cast<double>(i), static_cast<double>(i) + 1}, {to, to}});
    }
    return chart;
}

} // namespace vertice::ui
