#include "core/liabilities/adequacy.h"

#include "core/base/error.h"
#include "core/base/sentences.h"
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

/// The amount given for all the groups, unless each has been given its own: then it is only a control.
std::optional<Money> oneCarryingAmount(const std::vector<Liability>& groups, const LiabilityOptions& options) {
    const auto hasOwn = [&](const Liability& group) {
        const auto given = options.books.find(group.name);
        return given != options.books.end() && !given->second.accounts.empty();
    };
    if (!options.wholeCarrying || groups.size() == 1 || !std::ranges::all_of(groups, hasOwn))
        return options.wholeCarrying;
    Money sum;
    for (const Liability& group : groups)
        sum += netOf(group.books.accounts).value();
    requireTotalAgrees(*options.wholeCarrying, sum, groups.size());
    return std::nullopt;
}

void findFunds(Adequacy& test) {
    test.total.funds.clear();
    for (GroupTest& group : test.groups) {
        group.funds = CurveFunds::of(group.liability, test.curves);
        std::ranges::copy(group.funds, std::back_inserter(test.total.funds));
    }
}

/// Discounts the groups, and adds them up.
void discountAll(Adequacy& test) {
    test.total.flows.clear();
    test.total.balance.estimate = {};
    const bool hasSpreads = std::ranges::any_of(
        test.groups, [](const GroupTest& group) { return group.liability.books.spreadBasisPoints != 0; });
    for (GroupTest& group : test.groups) {
        group.flows = discounted(group.liability.streams, test.curves, group.liability.books.spreadBasisPoints);
        group.balance.estimate = valueOf(group.flows);
        test.total.balance.estimate += group.balance.estimate;
        if (hasSpreads) // then flows of one term have different rates, and cannot be added up first
            std::ranges::copy(group.flows, std::back_inserter(test.total.flows));
    }
    if (!hasSpreads)
        test.total.flows = discounted(test.total.liability.streams, test.curves);
    findFunds(test);
}

Warnings whatIsMissing(const CurveSet& curves) {
    Warnings reasons;
    for (const auto& [id, reason] : curves.missing)
        reasons.push_back(Text::tr("%1 Import its quotes or its official coefficients for the month of %2, or "
                                   "type the coefficients in.")
                              .arg(reason)
                              .arg(curves.date.value()));
    return reasons;
}

Warnings notesOn(const Adequacy& test) {
    Warnings notes;
    if (!test.unvalued.empty())
        return notes;
    if (const Money listed = test.listedValue(); std::abs(listed.inReais()) >= 0.005)
        notes.push_back(
            Text::tr("The flows follow Duarte's list, which counts the financial surplus and deficit "
                     "a second time. On cash accounting the current estimate is R$ %1, and not R$ %2.")
                .arg((test.total.balance.estimate - listed).inReais(), 2)
                .arg(test.total.balance.estimate.inReais(), 2)
                .settledBy("--accounting cash"));
    std::ranges::move(notesOnCarrying(test), std::back_inserter(notes));
    if (test.total.balance.estimate < Money{})
        notes.push_back(
            Text::tr("The current estimate is negative. What the insurer pays should be positive."));
    return notes;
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

Money GroupTest::revisionUnder(const Shift& shift) const {
    Money sum;
    for (const CurveFunds& some : funds)
        sum += some.revisionUnder(shift);
    return sum;
}

Balance GroupTest::underEach(const CurveShifts& shifts) const {
    Money revision;
    for (const CurveFunds& some : funds)
        revision += some.revisionUnder([&](Term term) { return shifts(some.curve(), term); });
    return {valueUnderEach(flows, shifts) + revision, balance.carrying};
}

Settlement Adequacy::settlement(const Shift& shift) const {
    return settlementUnderEach(shift ? [&shift](CurveId, Term term) { return shift(term); } : CurveShifts{});
}

Settlement Adequacy::settlementUnderEach(const CurveShifts& shifts) const {
    const auto balanceOf = [&](const GroupTest& test) {
        return shifts ? test.underEach(shifts) : test.balance;
    };
    if (!unvalued.empty())
        return {};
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
    Adequacy test{std::move(others),  groups, total,    pools,
                  heldToMaturityGain, {},     unvalued, hasOneCarryingAmount};
    if (!total.funds.empty()) {
        std::vector<Liability> followed;
        for (GroupTest& group : test.groups) {
            group.liability.follow(test.curves);
            followed.push_back(group.liability);
        }
        test.total.liability.streams = totalOf(followed);
    }
    discountAll(test);
    return test;
}

void Adequacy::takeFundsOf(const Liabilities& liabilities) {
    for (std::size_t i = 0; i < std::min(groups.size(), liabilities.groups.size()); ++i)
        if (groups[i].liability.name == liabilities.groups[i].name)
            groups[i].liability.funded = liabilities.groups[i].funded;
    findFunds(*this);
}

Money Adequacy::listedValue() const {
    Money sum;
    for (const GroupTest& group : groups)
        sum += valueOf(discounted(group.liability.listed, curves, group.liability.books.spreadBasisPoints));
    return sum;
}

std::vector<const GroupTest*> Adequacy::withTotal() const {
    std::vector<const GroupTest*> all;
    for (const GroupTest& group : groups)
        all.push_back(&group);
    if (groups.size() > 1 && unvalued.empty())
        all.push_back(&total);
    return all;
}

Warnings notesOnCarrying(const Adequacy& test) {
    Warnings notes;
    std::vector<std::string> lacking;
    for (const GroupTest& group : test.groups)
        if (!group.balance.carrying)
            lacking.push_back(group.liability.name);
    if (!test.total.balance.carrying && !lacking.empty())
        notes.push_back(
            Text::tr("There is no verdict until every group has a carrying amount. It is missing for: %1.")
                .arg(namesInList(lacking)));
    if (test.hasOneCarryingAmount && test.groups.size() > 1)
        notes.push_back(
            Text::tr("One carrying amount stands for all the groups, so they all offset each other."));
    return notes;
}

void requireTotalAgrees(Money total, Money ofGroups, std::size_t groups) {
    require(std::abs((total - ofGroups).inReais()) <= 0.5 * static_cast<double>(groups),
            Text::tr("The total carrying amount is R$ %1, but the groups add up to R$ %2. Correct them, or "
                     "clear the total.")
                .arg(total.inReais(), 2)
                .arg(ofGroups.inReais(), 2));
}

Adequacy testAdequacy(const Liabilities& liabilities, CurveSet curves, const LiabilityOptions& options) {
    const std::optional<Money> whole = oneCarryingAmount(liabilities.groups, options);
    Adequacy test{.curves = std::move(curves),
                  .heldToMaturityGain = options.heldToMaturityGain,
                  .hasOneCarryingAmount = whole.has_value()};
    test.warnings = whatIsMissing(test.curves);
    const auto isMissing = [&](const auto& stream) { return test.curves.missing.contains(stream.first); };
    std::vector<Liability> valued;
    for (const Liability& group : liabilities.groups)
        (std::ranges::any_of(group.streams, isMissing) ? test.unvalued : valued).push_back(group);
    if (valued.empty() && !test.warnings.empty())
        throw InputError(test.warnings.front());

    Balance sum{{}, Money{}};
    GuaranteeNote guarantees;
    for (Liability& group : valued) {
        group.follow(test.curves, &guarantees);
        test.groups.push_back(
            {group, {}, {{}, liabilities.groups.size() == 1 && whole ? whole : netOf(group.books.accounts)}});
        sum += test.groups.back().balance;
    }
    const bool isAsGiven = test.unvalued.empty() &&
                           std::ranges::all_of(valued, [](const Liability& group) { return !group.funded; });
    test.total = {{.streams = isAsGiven ? liabilities.total : totalOf(valued)},
                  {},
                  {{}, whole ? whole : sum.carrying},
                  true};
    test.pools = poolsOf(valued, options.offsetAll || whole);
    discountAll(test);

    std::ranges::move(deflationIn(test.curves, liabilities.total), std::back_inserter(test.curves.warnings));
    for (const Warnings& more : {liabilities.warnings, test.curves.warnings, notesOn(test)})
        std::ranges::copy(more, std::back_inserter(test.warnings));
    guarantees.addTo(test.warnings);
    return test;
}

} // namespace vertice
