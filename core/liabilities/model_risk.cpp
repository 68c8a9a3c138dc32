#include "core/liabilities/model_risk.h"
#include "core/base/error.h"
#include <ranges>

namespace vertice {
namespace {

std::vector<CurveSet> contendersOn(const CurveSupply& supply, Date date, std::span<const Contender> contenders,
                                   Warnings& warnings, const Monitor& monitor) {
    std::map<Contender, CurveSet> sets;
    for (const SeriesPlan& plan : supply.plans) {
        const Comparison comparison = compareModelsOn(supply.market, plan, supply.quoteDate(plan, date),
                                                      contenders, supply.chained, monitor);
        for (const Entry& entry : comparison.entries) {
            if (entry.estimate)
                sets[entry.contender].curves[plan.curve] =
                    DiscountCurve::of(*entry.estimate, labelOf(entry.contender));
            else
                warnings.push_back(Text::tr("%1 is left out on %2: %3")
                                       .arg(nameOf(entry.contender))
                                       .arg(date)
                                       .arg(entry.failure));
        }
    }
    std::vector<CurveSet> whole;
    for (auto& [contender, set] : sets)
        if (set.curves.size() == supply.plans.size())
            whole.emplace_back(std::move(set)).date = date;
    return whole;
}

} // namespace

double Dispersion::variation() const {
    Money sum;
    for (const Balance& balance : balances)
        sum += balance.estimate;
    return std::abs(range() / (sum / static_cast<double>(balances.size())));
}

bool Dispersion::reversesVerdict() const {
    return std::ranges::adjacent_find(balances, std::not_equal_to{}, &Balance::finding) != balances.end();
}

ModelRisk compareEstimates(const Liabilities& liabilities, std::span<const CurveSet> sets,
                           const LiabilityOptions& options) {
    ModelRisk risk;
    for (const CurveSet& set : sets) {
        const Adequacy test = testAdequacy(liabilities, set, options);
        const std::vector<const GroupTest*> groups = test.withTotal();
        if (risk.rows.empty() || risk.rows.back().date != set.date)
            for (const GroupTest* group : groups)
                risk.rows.push_back({{},
                                     group->liability.name,
                                     group->isTotal,
                                     set.date.value(),
                                     meanTermOf(group->liability.streams)});
        for (std::size_t i = 0; GroupDispersion & row : std::span{risk.rows}.last(groups.size())) {
            row.models.push_back(set.model());
            row.balances.push_back(groups[i++]->balance);
        }
    }
    for (const GroupDispersion& row : risk.rows | std::views::reverse)
        if (row.reversesVerdict())
            risk.warnings.push_back(
                (row.isTotal ? Text::tr("On %1 the choice of model reverses the verdict for the total.")
                             : Text::tr("On %1 the choice of model reverses the verdict for “%2”."))
                    .arg(row.date)
                    .arg(row.group));
    return risk;
}

ModelRisk compareContenders(const Liabilities& liabilities, const CurveSupply& supply, Date date,
                            std::span<const Contender> contenders, const LiabilityOptions& options,
                            const Monitor& monitor) {
    std::vector<CurveSet> sets;
    Warnings warnings;
    const SeriesPlan& first = supply.plans.at(0);
    for (const int back : {12, 6}) {
        const Month month = monthOf(date) - std::chrono::months{back};
        for (const Date earlier :
             first.book(supply.market)
                 .dates(first.curve, Frequency::Monthly, {firstDayOf(month), lastDayOf(month)})) {
            try {
                std::ranges::move(contendersOn(supply, earlier, contenders, warnings, monitor),
                                  std::back_inserter(sets));
            } catch (const InputError& error) {
                warnings.push_back(error.text());
            }
        }
    }
    std::ranges::move(contendersOn(supply, date, contenders, warnings, monitor), std::back_inserter(sets));
    require(!sets.empty(), warnings.empty() ? Text::tr("Choose a model to compare.") : warnings.back());

    ModelRisk risk = compareEstimates(liabilities, sets, options);
    std::ranges::move(warnings, std::back_inserter(risk.warnings));
    return risk;
}

} // namespace vertice
