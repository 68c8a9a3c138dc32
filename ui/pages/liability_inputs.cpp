#include "ui/pages/liability_inputs.h"
#include "ui/pages/page.h"

namespace vertice::ui {

Inputs liabilityInputs(const Document& document) {
    Inputs inputs = Inputs::ofDate(document);
    inputs.study.liabilities() = document.study().liabilities();
    return inputs;
}

Figures::Figure findingFigure(const Balance& balance) {
    const Text explanation = Text::tr("The carrying amount less the current estimate, over all the groups");
    if (!balance.carrying)
        return {nameOf(Finding::Surplus), absentText(), explanation};
    return {nameOf(*balance.finding()), shortMoneyText(std::max(*balance.surplus(), -*balance.surplus())),
            explanation};
}

Axis moneyAxis(const MoneyUnit& unit) {
    return {.title = unit.name, .digits = {3}};
}

Trace byYear(Trace trace, std::span<const CashFlow> amounts, const MoneyUnit& unit) {
    std::map<double, Money> years;
    for (const auto& [term, amount] : amounts)
        years[std::max(std::ceil(term.inYears() - 0.02), 0.0)] +=
            amount; // a calendar year may run a few days over
    // The last centavos of a run-off go on for decades, and would only squeeze the rest.
    Money largest;
    for (const auto& [year, amount] : years)
        largest = std::max({largest, amount, -amount});
    while (years.size() > 1 && std::abs(years.rbegin()->second / largest) < 1e-4)
        years.erase(std::prev(years.end()));
    for (const auto& [year, amount] : years)
        trace.add(year, unit.of(amount));
    return trace;
}

Chart flowsChart(const Text& title, std::span<const Liability> groups) {
    constexpr std::size_t mostShown = 12;
    std::vector<CashFlows> flows;
    Money largest;
    for (const Liability& group : groups.first(std::min(groups.size(), mostShown))) {
        CashFlows& all = flows.emplace_back();
        for (const auto& [curve, stream] : group.streams)
            all.insert(all.end(), stream.begin(), stream.end());
        for (const CashFlow& flow : all)
            largest = std::max(largest, flow.amount);
    }
    const MoneyUnit unit = MoneyUnit::fitting(largest);
    Chart chart{groups.size() > mostShown ? Text::tr("%1, the first %2 groups").arg(title).arg(mostShown)
                                          : title,
                termAxis(), moneyAxis(unit)};
    for (std::size_t i = 0; i < flows.size(); ++i) {
        Trace& trace =
            chart.traces.emplace_back(byYear(nthLine(i, Text::verbatim(groups[i].name)), flows[i], unit));
        trace.mark = trace.x.size() < 20 ? Mark::LineAndDots : trace.mark;
    }
    return chart;
}

} // namespace vertice::ui
