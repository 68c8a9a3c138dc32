#include "core/liabilities/model_risk.h"
#include "core/base/error.h"
#include "core/fitting/alarms.h"
#include <ranges>
#include <set>

namespace vertice {
namespace {

std::vector<CurveSet> contendersOn(const CurveSupply& supply, Date date, std::span<const Contender> contenders,
                                   Warnings& warnings, const Monitor& monitor) {
    std::map<Contender, CurveSet> sets;
    for (const SeriesPlan& plan : supply.plans) {
        const Comparison comparison = compareModelsOn(supply.market, plan, supply.quoteDate(plan, date),
                                                      contenders, supply.chained, monitor);
        for (const Entry& entry : comparison.entries) {
            if (entry.estimate && entry.estimate->stop() != Stop::Failed)
                sets[entry.contender].curves[plan.curve] =
                    DiscountCurve::of(*entry.estimate, labelOf(entry.contender));
            else
                warnings.push_back(Text::tr("%1 is left out on %2: %3")
                                       .arg(nameOf(entry.contender))
                                       .arg(date)
                                       .arg(entry.estimate
                                                ? Text::tr("its solver failed, so it is not the best fit.")
                                                : entry.failure));
        }
    }
    std::vector<CurveSet> whole;
    for (auto& [contender, set] : sets)
        if (set.curves.size() == supply.plans.size())
            whole.emplace_back(std::move(set)).date = date;
    return whole;
}

/// Of the curves that discount these flows.
double worstMissOf(const CurveSet& set, const Streams& flows) {
    double worst = 0;
    for (const auto& [id, stream] : flows)
        worst = std::max(worst, set.curves.at(id).missBasisPoints);
    return worst;
}

/// A sentence for each model that is.
Warnings whySetApart(std::span<const CurveSet> sets, const Streams& flows) {
    struct Apart {
        Text model;
        Text dates;
        double miss = 0;
    };
    std::map<std::string, Apart> byModel;
    for (const CurveSet& set : sets) {
        if (const double miss = worstMissOf(set, flows); miss > poorFitBasisPoints) {
            Apart& apart = byModel[set.model().code];
            const Text dates = apart.dates.empty() ? Text::tr("%1") : Text::tr("%1, %2").arg(apart.dates);
            apart = {set.model().name, dates.arg(set.date.value()), std::max(apart.miss, miss)};
        }
    }
    Warnings reasons;
    for (const auto& [code, apart] : byModel)
        reasons.push_back(Text::tr("%1 is set apart on %2: it misses the quotes by up to %3 bp, so its "
                                   "estimate is shown but is not counted when verdicts are compared.")
                              .arg(apart.model)
                              .arg(apart.dates)
                              .arg(apart.miss, 0));
    return reasons;
}

} // namespace

Money Dispersion::mean() const {
    Money sum;
    for (const Balance& balance : balances)
        sum += balance.estimate;
    return sum / static_cast<double>(balances.size());
}

double Dispersion::variation() const {
    return std::abs(range() / mean());
}

bool Dispersion::isSetApart(std::size_t model) const {
    return model < misses.size() && misses[model] > poorFitBasisPoints;
}

bool Dispersion::reversesVerdict() const {
    std::set<std::optional<Finding>> findings;
    for (std::size_t model = 0; model < balances.size(); ++model)
        if (!isSetApart(model))
            findings.insert(balances[model].finding());
    return findings.size() > 1;
}

Text GroupDispersion::reversal() const {
    return (isTotal ? Text::tr("On %1 the choice of model reverses the verdict for the total.")
                    : Text::tr("On %1 the choice of model reverses the verdict for “%2”."))
        .arg(date)
        .arg(group);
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
            row.misses.push_back(worstMissOf(set, groups[i]->liability.streams));
            row.balances.push_back(groups[i++]->balance);
        }
    }
    for (const GroupDispersion& row : risk.rows | std::views::reverse)
        if (row.reversesVerdict())
            risk.warnings.push_back(row.reversal());
    std::ranges::move(whySetApart(sets, liabilities.total), std::back_inserter(risk.warnings));
    return risk;
}

std::vector<Date> earlierDatesToCompare(const CurveSupply& supply, Date date) {
    const SeriesPlan& first = supply.plans.at(0);
    std::vector<Date> dates;
    for (const int back : {12, 6}) {
        const Month month = monthOf(date) - std::chrono::months{back};
        std::ranges::copy(first.book(supply.market)
                              .dates(first.curve, Frequency::Monthly, {firstDayOf(month), lastDayOf(month)}),
                          std::back_inserter(dates));
    }
    return dates;
}

ModelRisk compareContenders(const Liabilities& liabilities, const CurveSupply& supply, Date date,
                            std::span<const Contender> contenders, const LiabilityOptions& options,
                            const Monitor& monitor) {
    std::vector<CurveSet> sets;
    Warnings warnings;
    for (const Date earlier : earlierDatesToCompare(supply, date)) {
        try {
            std::ranges::move(contendersOn(supply, earlier, contenders, warnings, monitor),
                              std::back_inserter(sets));
        } catch (const InputError& error) {
            warnings.push_back(error.text());
        }
    }
    std::ranges::move(contendersOn(supply, date, contenders, warnings, monitor), std::back_inserter(sets));
    require(!sets.empty(), warnings.empty() ? Text::tr("Choose a model to compare.") : warnings.back());

    ModelRisk risk = compareEstimates(liabilities, sets, options);
    std::ranges::move(warnings, std::back_inserter(risk.warnings));
    return risk;
}

} // namespace vertice
