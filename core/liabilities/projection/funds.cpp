#include "core/liabilities/projection/funds.h"

#include "core/liabilities/projection/step_kernels.h"

#include <algorithm>
#include <cmath>

namespace vertice {
namespace {

template <class T>
void reach(std::vector<T>& items, std::size_t count) {
    items.resize(std::max(items.size(), count));
}

void addColumn(double scale, std::span<const double> values, std::vector<double>& sums) {
    reach(sums, values.size());
    kernels::addScaled(scale, values, sums);
}

} // namespace

void StakesByStep::add(Stake stake, std::span<const double> shares) {
    addColumn(stake.fund.inReais(), shares, funds_);
    addColumn(stake.contribution.inReais(), shares, contributions_);
}

void StakesByStep::add(const StakesByStep& more) {
    addColumn(1, more.funds_, funds_);
    addColumn(1, more.contributions_, contributions_);
}

/// One path of returns, by step.
struct Funds::Path {
    double promised = 1;           ///< what the contract's rate makes of 1 in a step
    std::vector<double> earned;    ///< what the assets make of it
    std::vector<double> credited;  ///< and what a fund does
    std::vector<double> perFund;   ///< the fund at each step of someone who stays, for each real of today's
    std::vector<double> perSaving; ///< and for each real a year that is contributed

    [[nodiscard]] Money worth(Stake stake, std::size_t step) const {
        return stake.fund * perFund[step] + stake.contribution * perSaving[step];
    }
};

std::size_t Funds::instalments() const {
    return static_cast<std::size_t>(std::max(rules_.payoutYears * rules_.stepsPerYear, 1));
}

void Funds::add(const FundFate& fate) {
    const std::size_t wait = fate.inForce.size() - 1;
    saving_.add(fate.stake, fate.inForce.first(wait));
    reach(retirements_, wait + 1);
    Retirement& retirement = retirements_[wait];
    const Stake retiring = fate.stake * fate.inForce.back();
    retirement.stake += retiring;
    retirement.unconverted += retiring * (1 - fate.converted);
    if (fate.converted > 0) {
        retirement.longevityCost += retiring * (fate.converted * fate.longevityCost);
        retirement.benefits.add(retiring * (fate.converted / fate.annuityFactor), fate.payments);
    }
    steps_ = std::max(steps_, wait + std::max(retirement.benefits.size(), instalments()));
}

void Funds::add(const Funds& more) {
    saving_.add(more.saving_);
    reach(retirements_, more.retirements_.size());
    for (std::size_t step = 0; const Retirement& other : more.retirements_) {
        Retirement& own = retirements_[step++];
        own.stake += other.stake;
        own.unconverted += other.unconverted;
        own.longevityCost += other.longevityCost;
        own.benefits.add(other.benefits);
    }
    steps_ = std::max(steps_, more.steps_);
}

Funds::Path Funds::pathOn(std::span<const double> discounts) const {
    const double years = 1.0 / rules_.stepsPerYear;
    const double assumed = std::pow(1 + rules_.assumedReturn.value_or(rules_.rate), years);
    const double kept = std::pow(1 - rules_.partialSurrenders, years);
    const bool isOnCurve = !rules_.assumedReturn && !discounts.empty();

    Path path{.promised = std::pow(1 + rules_.rate, years), .perFund = {1}, .perSaving = {0}};
    for (std::size_t step = 0; step + 1 < steps_; ++step) {
        const double earned = isOnCurve ? discounts[step] / discounts[step + 1] : assumed;
        const double credited =
            rules_.guaranteed ? path.promised + rules_.surplusShare * std::max(earned - path.promised, 0.0)
                              : earned;
        path.earned.push_back(earned);
        path.credited.push_back(credited);
        path.perFund.push_back(path.perFund.back() * credited * kept);
        path.perSaving.push_back((path.perSaving.back() + years) * credited * kept);
    }
    return path;
}

/// Whatever was credited in a step and is no longer in a fund at its end has been paid out: on a surrender,
/// whole or partial, on a death or on disability. Returns the guarantee's cost, at the contract's rate.
Money Funds::addSaving(const Path& path, Timeline& timeline) const {
    Money deficit;
    double discount = 1;
    for (std::size_t step = 0; step < saving_.size(); ++step) {
        const Money paidIn = saving_.at(step).contribution / rules_.stepsPerYear;
        const Money held = path.worth(saving_.at(step), step);
        timeline[step][FlowPart::Contributions] += paidIn;
        timeline[step].funds += held;

        Stake staying = retirements_[step + 1].stake;
        staying += saving_.at(step + 1);
        const Money invested = held + paidIn;
        ProjectedFlows& end = timeline[step + 1];
        end[FlowPart::Surrenders] += invested * path.credited[step] - path.worth(staying, step + 1);
        if (!rules_.guaranteed)
            continue;

        const Money shortfall = invested * std::max(path.promised - path.earned[step], 0.0);
        end.guaranteeCost += shortfall;
        discount /= path.promised;
        deficit += shortfall * discount;
        if (rules_.accounting == Accounting::Duarte) {
            end[FlowPart::FinancialSurplus] += invested * (path.credited[step] - path.promised);
            end[FlowPart::FinancialDeficit] += shortfall;
        }
    }
    return deficit;
}

/// What is not converted stays in the fund, and is used up by equal instalments, the first at once.
void Funds::addPayout(std::size_t step, const Path& path, Timeline& timeline) const {
    const Money rest = path.worth(retirements_[step].unconverted, step);
    if (rest == Money{})
        return;
    double factor = 1;
    for (std::size_t later = instalments() - 1; later > 0; --later)
        factor = 1 + factor / path.credited[step + later - 1];
    for (ProjectedFlows& due : std::span{timeline}.subspan(step, instalments()))
        due[FlowPart::Surrenders] += rest / factor;
}

Money Funds::addFlows(std::span<const double> discounts, Timeline& timeline) const {
    reach(timeline, steps_);
    const Path path = pathOn(discounts);
    Money pic = addSaving(path, timeline);
    for (std::size_t step = 0; step < retirements_.size(); ++step) {
        const Retirement& retirement = retirements_[step];
        timeline[step].funds += path.worth(retirement.stake, step);
        pic += path.worth(retirement.longevityCost, step);
        addPayout(step, path, timeline);
        for (std::size_t later = 0; later < retirement.benefits.size(); ++later)
            timeline[step + later][FlowPart::Benefits] += path.worth(retirement.benefits.at(later), step);
    }
    return pic;
}

} // namespace vertice
