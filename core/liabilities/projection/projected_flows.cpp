#include "core/liabilities/projection/projected_flows.h"

namespace vertice {

const Choices<FlowPart>& choicesOf(FlowPart) {
    static const Choices<FlowPart> all{
        {FlowPart::Contributions, "contributions", Text::tr("Contributions")},
        {FlowPart::FinancialSurplus, "financial_surplus", Text::tr("Financial surplus")},
        {FlowPart::FinancialDeficit, "financial_deficit", Text::tr("Financial deficit")},
        {FlowPart::Surrenders, "surrenders", Text::tr("Surrenders")},
        {FlowPart::Benefits, "benefits", Text::tr("Benefits")},
        {FlowPart::Expenses, "expenses", Text::tr("Expenses")}};
    return all;
}

ProjectedFlows& ProjectedFlows::operator+=(const ProjectedFlows& more) {
    for (std::size_t part = 0; part < parts.size(); ++part)
        parts[part] += more.parts[part];
    contractBenefits += more.contractBenefits;
    funds += more.funds;
    guaranteeCost += more.guaranteeCost;
    return *this;
}

Money ProjectedFlows::net() const {
    using enum FlowPart;
    const ProjectedFlows& due = *this;
    return due[FinancialDeficit] + due[Surrenders] + due[Benefits] + due[Expenses] - due[Contributions] -
           due[FinancialSurplus];
}

std::vector<std::pair<int, ProjectedFlows>> ProjectedGroup::byMonth() const {
    std::vector<std::pair<int, ProjectedFlows>> all;
    for (const ProjectedFlows& due : months)
        all.emplace_back(static_cast<int>(all.size()), due);
    for (std::size_t year = 0; year < years.size(); ++year)
        if (12 * year < months.size())
            all[12 * year].second += years[year];
        else
            all.emplace_back(static_cast<int>(12 * year), years[year]);
    return all;
}

CashFlows ProjectedGroup::netFlows() const {
    CashFlows flows;
    for (const auto& [month, due] : byMonth())
        flows.push_back({Term::months(month), due.net()});
    return flows;
}

std::map<int, Money> ProjectedGroup::guaranteeCosts() const {
    std::map<int, Money> costs;
    for (const auto& [month, due] : byMonth())
        costs[(month + 11) / 12] += due.guaranteeCost;
    std::erase_if(costs, [](const auto& year) { return year.second < Money::reais(0.005); });
    return costs;
}

} // namespace vertice
