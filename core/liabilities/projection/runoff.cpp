#include "core/liabilities/projection/runoff.h"

#include "core/liabilities/projection/step_kernels.h"

#include <algorithm>
#include <ranges>

namespace vertice {
namespace {

void addLedger(const Ledger& more, Ledger& sums) {
    for (const auto column :
         {&Ledger::contributions, &Ledger::benefits, &Ledger::expenses, &Ledger::contractBenefits})
        addTo(sums.*column, 0, Money::reais(1), more.*column);
}

void enterLedger(const Ledger& ledger, Timeline& timeline) {
    const auto enter = [&](const std::vector<double>& column, const auto& placeIn) {
        timeline.resize(std::max(timeline.size(), column.size()));
        for (std::size_t step = 0; step < column.size(); ++step)
            placeIn(timeline[step]) += Money::reais(column[step]);
    };
    const auto part = [](FlowPart which) {
        return [which](ProjectedFlows& due) -> Money& { return due[which]; };
    };
    enter(ledger.contributions, part(FlowPart::Contributions));
    enter(ledger.benefits, part(FlowPart::Benefits));
    enter(ledger.expenses, part(FlowPart::Expenses));
    enter(ledger.contractBenefits, std::mem_fn(&ProjectedFlows::contractBenefits));
}

void trimTimeline(Timeline& timeline, int stepsPerYear) {
    const auto isEmpty = [](const ProjectedFlows& due) {
        return due.parts == ProjectedFlows{}.parts && due.contractBenefits == Money{};
    };
    const auto most = static_cast<std::size_t>(longestTerm.inYears() * stepsPerYear) + 1;
    while (timeline.size() > most || (!timeline.empty() && isEmpty(timeline.back())))
        timeline.pop_back();
}

} // namespace

void addTo(std::vector<double>& column, std::size_t first, Money amount, std::span<const double> shares) {
    if (amount == Money{} || shares.empty())
        return;
    column.resize(std::max(column.size(), first + shares.size()));
    kernels::addScaled(amount.inReais(), shares, std::span{column}.subspan(first));
}

Funds& GroupRunoff::fundsUnder(const FundRules& rules) {
    const auto known = std::ranges::find(funds, rules, &Funds::rules);
    return known != funds.end() ? *known : funds.emplace_back(rules);
}

void GroupRunoff::add(const GroupRunoff& more) {
    participants += more.participants;
    for (const auto& [account, amount] : more.provisions)
        provisions[account] += amount;
    addLedger(more.years, years);
    addLedger(more.months, months);
    for (const Funds& others : more.funds)
        fundsUnder(others.rules()).add(others);
}

bool GroupRunoff::needsCurve() const {
    return std::ranges::any_of(funds, [](const Funds& some) { return !some.rules().assumedReturn; });
}

bool GroupRunoff::hasGuarantee() const {
    return std::ranges::any_of(funds, [](const Funds& some) { return some.rules().guaranteed; });
}

void GroupRunoff::addOn(const Discount& discount, ProjectedGroup& group) const {
    group.participants += participants;
    for (const auto& [account, amount] : provisions)
        group.provisions[account] += amount;
    enterLedger(years, group.years);
    enterLedger(months, group.months);

    std::map<int, std::vector<double>> discountsBy; // steps a year
    for (const Funds& some : funds) {
        const int stepsPerYear = some.rules().stepsPerYear;
        std::vector<double>& discounts = discountsBy[stepsPerYear];
        while (discount && !some.rules().assumedReturn && discounts.size() < some.steps())
            discounts.push_back(discount(Term::years(static_cast<double>(discounts.size()) / stepsPerYear)));
        group.provisions[Account::Pic] += some.addFlows(discounts, group.timeline(stepsPerYear));
    }
    trimTimeline(group.years, 1);
    trimTimeline(group.months, 12);
}

ProjectedGroup GroupRunoff::on(const Discount& discount) const {
    ProjectedGroup group{name, index};
    addOn(discount, group);
    return group;
}

void GuaranteeNote::add(const GroupRunoff& runoff, const ProjectedGroup& projected) {
    if (!runoff.needsCurve() || !runoff.hasGuarantee())
        return;
    isNeeded_ = true;
    const std::map<int, Money> costs = projected.guaranteeCosts();
    if (costs.size() == 1)
        biting_.push_back(Text::tr("“%1”, in the year %2").arg(runoff.name).arg(costs.begin()->first));
    else if (!costs.empty())
        biting_.push_back(Text::tr("“%1”, between the years %2 and %3")
                              .arg(runoff.name)
                              .arg(costs.begin()->first)
                              .arg(costs.rbegin()->first));
}

void GuaranteeNote::addTo(Warnings& warnings) const {
    if (!isNeeded_)
        return;
    constexpr std::size_t mostNamed = 5;
    Text named;
    for (const Text& one : biting_ | std::views::take(mostNamed))
        named = named.empty() ? one : Text::tr("%1; %2").arg(named).arg(one);
    if (biting_.size() > mostNamed)
        named = Text::tr("%1 and %2 more").arg(named).arg(biting_.size() - mostNamed);
    warnings.push_back(
        Text::tr(
            "Guaranteed rates are valued on one path, that of the curve's forward rates, without their time "
            "value. %1")
            .arg(biting_.empty() ? Text::tr("None bites on it before retirement.")
                                 : Text::tr("They bite for: %1.").arg(named)));
}

} // namespace vertice
