#include "core/liabilities/adequacy.h"

#include "core/fitting/alarms.h"

namespace vertice {
namespace {

std::vector<Pool> poolsOf(const std::vector<Liability>& groups, bool allTogether) {
    std::vector<Pool> pools;
    std::map<std::string, std::size_t> shared;
    for (std::size_t i = 0; i < groups.size(); ++i) {
        const std::string& own = groups[i].books.pool;
        if (!allTogether && own.empty()) {
            pools.push_back({groups[i].name, {i}});
            continue;
        }
        const auto [place, isNew] = shared.try_emplace(allTogether ? "" : own, pools.size());
        (isNew ? pools.emplace_back(Pool{place->first}) : pools[place->second]).groups.push_back(i);
    }
    return pools;
}

/// As far as there are flows.
Warnings deflationIn(const CurveSet& set, const Streams& flows) {
    Term last;
    for (const auto& [id, stream] : flows)
        last = stream.empty() ? last : std::max(last, stream.back().term);
    Warnings alarms;
    if (const auto nominal = set.curves.find(CurveId::Pre); nominal != set.curves.end())
        for (const auto& [id, real] : set.curves)
            if (const std::optional<Text> alarm =
                    alarmAboutDeflation(*nominal->second.curve, *real.curve, id, last))
                alarms.push_back(*alarm);
    return alarms;
}

} // namespace

const Choices<Finding>& choicesOf(Finding) {
    static const Choices<Finding> all{{Finding::Surplus, "surplus", Text::tr("Surplus")},
                                      {Finding::Deficit, "deficit", Text::tr("Deficit")}};
    return all;
}

std::optional<Finding> Balance::finding() const {
    if (!carrying)
        return std::nullopt;
    return *surplus() > Money::reais(-0.005) ? Finding::Surplus : Finding::Deficit;
}

Balance& Balance::operator+=(const Balance& more) {
    estimate += more.estimate;
    carrying = carrying && more.carrying ? std::optional{*carrying + *more.carrying} : std::nullopt;
    return *this;
}

Settlement Adequacy::settlement(const Shift& shift) const {
    const auto balanceOf = [&](const GroupTest& test) { return shift ? test.under(shift) : test.balance; };
    Settlement settled{.total = balanceOf(total), .deficit = Money{}};
    for (const Pool& pool : pools) {
        Balance sum{{}, Money{}};
        if (pools.size() == 1)
            sum = settled.total;
        else
            for (const std::size_t group : pool.groups)
                sum += balanceOf(groups[group]);
        settled.pools.push_back(sum);
        if (!sum.carrying)
            settled.deficit.reset();
        else if (settled.deficit && sum.finding() == Finding::Deficit)
            *settled.deficit += -*sum.surplus();
    }
    if (settled.deficit)
        settled.pcc = std::max(*settled.deficit - heldToMaturityGain, Money{});
    return settled;
}

Adequacy Adequacy::on(CurveSet others) const {
    Adequacy test{std::move(others), groups, total, pools, heldToMaturityGain};
    test.total.flows = discounted(total.liability.streams, test.curves);
    test.total.balance.estimate = {};
    for (GroupTest& group : test.groups) {
        group.flows = discounted(group.liability.streams, test.curves);
        group.balance.estimate = valueOf(group.flows);
        test.total.balance.estimate += group.balance.estimate;
    }
    return test;
}

std::vector<const GroupTest*> Adequacy::withTotal() const {
    std::vector<const GroupTest*> all;
    for (const GroupTest& group : groups)
        all.push_back(&group);
    if (groups.size() > 1)
        all.push_back(&total);
    return all;
}

Adequacy testAdequacy(const Liabilities& liabilities, CurveSet curves, const LiabilityOptions& options) {
    Adequacy test{.curves = std::move(curves),
                  .pools = poolsOf(liabilities.groups, options.offsetAll || options.wholeCarrying),
                  .heldToMaturityGain = options.heldToMaturityGain,
                  .warnings = liabilities.warnings};
    std::ranges::move(deflationIn(test.curves, liabilities.total), std::back_inserter(test.curves.warnings));
    std::ranges::copy(test.curves.warnings, std::back_inserter(test.warnings));

    Balance sum{{}, Money{}};
    for (const Liability& group : liabilities.groups) {
        DiscountedFlows flows = discounted(group.streams, test.curves);
        const Balance balance{valueOf(flows), liabilities.groups.size() == 1 && options.wholeCarrying
                                                  ? options.wholeCarrying
                                                  : netOf(group.books.accounts)};
        test.groups.push_back({group, std::move(flows), balance});
        sum += balance;
    }
    if (options.wholeCarrying)
        sum.carrying = options.wholeCarrying;
    test.total = {{.streams = liabilities.total}, discounted(liabilities.total, test.curves), sum, true};

    const auto lacksCarrying = [](const GroupTest& group) { return !group.balance.carrying; };
    if (!sum.carrying)
        test.warnings.push_back(Text::tr("There is no verdict until “%1” has a carrying amount.")
                                    .arg(std::ranges::find_if(test.groups, lacksCarrying)->liability.name));
    if (sum.estimate < Money{})
        test.warnings.push_back(
            Text::tr("The current estimate is negative. What the insurer pays should be positive."));
    return test;
}

} // namespace vertice
