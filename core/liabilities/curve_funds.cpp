#include "core/liabilities/curve_funds.h"

namespace vertice {

std::vector<CurveFunds> CurveFunds::of(const Liability& group, const CurveSet& curves) {
    std::vector<CurveFunds> all;
    if (!group.funded)
        return all;
    for (const GroupRunoff& runoff : group.funded->participants) {
        const CurveId id = curveOf(runoff.index);
        const auto rateAt = [&](Term term) {
            return curves.at(id).rateAt(term, id, group.books.spreadBasisPoints);
        };
        for (const Funds& funds : runoff.funds)
            if (funds.rules().followsCurve())
                all.push_back({id, {group.funded, &funds}, rateAt});
    }
    return all;
}

CurveFunds::CurveFunds(CurveId curve, std::shared_ptr<const Funds> funds,
                       const std::function<Rate(Term)>& rateAt)
    : curve_(curve), funds_(std::move(funds)) {
    std::vector<double> discounts;
    for (std::size_t step = 0; step < funds_->steps(); ++step) {
        rates_.push_back(rateAt(termOf(step)));
        discounts.push_back(rates_.back().discount(termOf(step)));
    }
    Timeline timeline;
    funds_->addFlows(discounts, timeline);
    for (const ProjectedFlows& due : timeline)
        flows_.push_back(due.net());
}

Term CurveFunds::termOf(std::size_t step) const {
    return Term::years(static_cast<double>(step) / funds_->rules().stepsPerYear);
}

Money CurveFunds::revisionUnder(const Shift& shift) const {
    std::vector<double> discounts;
    for (std::size_t step = 0; step < rates_.size(); ++step) {
        const Term term = termOf(step);
        discounts.push_back(shifted(rates_[step], shift(term), term).discount(term));
    }
    Timeline timeline;
    funds_->addFlows(discounts, timeline);
    Money revision;
    for (std::size_t step = 0; step < flows_.size(); ++step)
        revision += (timeline[step].net() - flows_[step]) * discounts[step];
    return revision;
}

} // namespace vertice
