#include "core/report/closing_prose.h"

#include "core/base/sentences.h"
#include "core/liabilities/sensitivity.h"
#include "core/report/projection_prose.h"

#include <set>

namespace vertice {
namespace {

std::vector<std::string> groupsOf(const Adequacy& test, const Pool& pool) {
    std::vector<std::string> names;
    for (const std::size_t group : pool.groups)
        names.push_back(test.groups[group].liability.name);
    return names;
}

/// A set goes by its own name, since some of its groups may have a surplus.
std::string nameOfPool(const Adequacy& test, std::size_t index) {
    const Pool& pool = test.pools[index];
    return pool.groups.size() > 1 ? pool.name : groupsOf(test, pool).front();
}

Text timingInWords(const LiabilityOptions& options) {
    const auto hasPeriods = [](const FlowGroup& group) {
        return std::ranges::any_of(*group.flows,
                                   [](const Flow& flow) { return flow.due.kind != DueKind::Day; });
    };
    if (std::ranges::none_of(options.flows, hasPeriods))
        return {};
    if (options.timing == Timing::Middle)
        return Text::tr("A flow that is given for a month or a year is taken to fall in its middle.");
    return options.timing == Timing::Start
               ? Text::tr("A flow that is given for a month or a year is taken to fall at its start.")
               : Text::tr("A flow that is given for a month or a year is taken to fall at its end.");
}

/// Business days are not spread evenly, so the middle of a period of the calendar could be read several ways.
Text middleInWords(const LiabilityOptions& options) {
    const auto hasCalendarPeriods = [](const FlowGroup& group) {
        return std::ranges::any_of(*group.flows, [](const Flow& flow) {
            return flow.due.isOnCalendar() && flow.due.kind != DueKind::Day;
        });
    };
    if (options.timing != Timing::Middle || std::ranges::none_of(options.flows, hasCalendarPeriods))
        return {};
    return Text::tr("The middle of a year or month of the calendar is the mean of the terms of its first day "
                    "and its last. One that has begun counts from the base date.");
}

Text termsInWords(const Adequacy& test) {
    const bool hasDates =
        std::ranges::any_of(test.groups, [](const GroupTest& group) { return group.liability.isOnCalendar; });
    if (hasDates && !test.curves.curves.contains(CurveId::Usd))
        return Text::tr("The term of a flow that has a date, or a year or month of the calendar, is its "
                        "business days from the base date over 252. The first day counts, and the day of "
                        "payment does not.");
    return hasDates ? Text::tr("The term of a dated flow is its business days from the base date over 252; on "
                               "the dollar's curve, its calendar days over 360.")
                    : Text::tr("Terms count from the base date, and a month is a twelfth of a year.");
}

Text offsettingInWords(const Adequacy& test) {
    if (test.groups.size() == 1)
        return {};
    if (test.hasOneCarryingAmount)
        return Text::tr("One carrying amount stands for all the groups, so they all offset each other.");
    if (test.pools.size() == 1)
        return Text::tr("The surplus of any group offsets the deficit of any other.");
    if (test.pools.size() == test.groups.size())
        return Text::tr("Each group is tested alone: no surplus offsets another group's deficit.");
    std::vector<Text> sets;
    for (const Pool& pool : test.pools)
        if (pool.groups.size() > 1 && sets.size() < 8)
            sets.push_back(Text::verbatim(namesInList({pool.name}) + " (" +
                                          namesInList(groupsOf(test, pool), " + ") + ')'));
    return Text::tr("Surpluses offset deficits only within these sets of groups: %1.")
        .arg(sentences(sets, Text::tr("%1; %2")));
}

Text sourceInWords(CurveSource source) {
    if (source == CurveSource::OfficialFirst)
        return Text::tr("Each index takes the official curve of the month where the study has it, and "
                        "otherwise our fit of the market's quotes.");
    return source == CurveSource::Official
               ? Text::tr("Each index takes the official curve of the month.")
               : Text::tr("Each index takes our fit of the market's quotes, which is not an official curve.");
}

/// How to get the rates from the table of coefficients; empty if no curve is in it.
Text formulaInWords(const CurveSet& curves) {
    std::vector<const SvenssonCurve*> all;
    for (const auto& [id, used] : curves.curves)
        if (const auto* svensson = dynamic_cast<const SvenssonCurve*>(used.curve.get()))
            all.push_back(svensson);
    if (all.empty())
        return {};
    const auto isFloored = [](const SvenssonCurve* one) { return one->floorTerm() > Term{}; };
    const auto isBridged = [](const SvenssonCurve* one) { return one->bridgeEnd() > one->floorTerm(); };
    return sentences(std::array{
        Text::tr("With the coefficients below, and in the compounding beside them, the spot rate at t years is "
                 "β0 + β1 g(λ1 t) + β2 h(λ1 t) + β3 h(λ2 t), where g(x) = (1 − exp(−x)) ÷ x and h(x) = g(x) − "
                 "exp(−x)."),
        std::ranges::any_of(all, isFloored)
            ? Text::tr("Any term shorter than the one under “%1” takes that one's rate.")
                  .arg(Text::tr("Flat below, years"))
            : Text{},
        std::ranges::any_of(all, isBridged) ? Text::tr("From there to the term under “%1”, if it is later, the "
                                                       "logarithm of the discount factor runs in a "
                                                       "straight line between the formula's two values.")
                                                  .arg(Text::tr("Flat-forward up to, years"))
                                            : Text{}});
}

/// The total breaks even later than the test fails, unless all the groups offset each other.
Text firstDeficitInWords(const Adequacy& test) {
    if (test.pools.size() == 1)
        return {};
    const std::optional<FirstDeficit> first = firstDeficitOf(test);
    if (!first)
        return {};
    return (first->shiftBasisPoints < 0
                ? Text::tr(
                      "The first deficit that no surplus offsets, in “%2”, comes if all rates fall by %1 bp.")
                : Text::tr(
                      "The first deficit that no surplus offsets, in “%2”, comes if all rates rise by %1 bp."))
        .arg(std::abs(first->shiftBasisPoints), 0)
        .arg(nameOfPool(test, first->pool));
}

} // namespace

std::vector<Text> conclusionInWords(const Closing& closing, const Adequacy& test) {
    const Settlement settled = test.settlement();
    if (!settled.deficit)
        return {verdictOf(test)};
    std::vector said{Text::tr("On %1 the liabilities are carried at R$ %2, and the current estimate of their "
                              "future flows is R$ %3.")
                         .arg(closing.baseDate.value())
                         .arg(settled.total.carrying->inReais(), 2)
                         .arg(settled.total.estimate.inReais(), 2)};
    if (*settled.deficit == Money{}) {
        said.push_back(Text::tr("The provisions are sufficient, with a surplus of R$ %1. No complementary "
                                "provision (PCC) is due.")
                           .arg(std::abs(settled.total.surplus()->inReais()), 2));
        std::vector<std::string> offset;
        for (const GroupTest& group : test.groups)
            if (group.balance.finding() == Finding::Deficit)
                offset.push_back(group.liability.name);
        if (!offset.empty())
            said.push_back(Text::tr("That is after other groups' surplus has offset a deficit in: %1.")
                               .arg(namesInList(offset)));
        if (settled.pools.size() > 1) {
            const auto thinnest = std::ranges::min_element(settled.pools, {}, &Balance::surplus);
            said.push_back(
                Text::tr("Not all the groups offset each other, and the smallest surplus is R$ %1, in “%2”.")
                    .arg(std::abs(thinnest->surplus()->inReais()), 2)
                    .arg(nameOfPool(test, static_cast<std::size_t>(thinnest - settled.pools.begin()))));
        }
        return {sentences(said)};
    }
    std::vector<std::string> inDeficit;
    for (std::size_t pool = 0; pool < test.pools.size(); ++pool)
        if (settled.pools[pool].finding() == Finding::Deficit)
            inDeficit.push_back(nameOfPool(test, pool));
    said.push_back(
        (test.pools.size() == 1
             ? Text::tr("The provisions are insufficient by R$ %1.")
             : Text::tr("The provisions are insufficient by R$ %1, which no surplus offsets, in: %2."))
            .arg(settled.deficit->inReais(), 2)
            .arg(namesInList(inDeficit)));
    const auto hasSurplus = [](const Balance& pool) { return pool.surplus() > Money{}; };
    const bool hasSets = test.pools.size() > 1 && test.pools.size() < test.groups.size();
    if (hasSets || std::ranges::any_of(settled.pools, hasSurplus))
        said.push_back(offsettingInWords(test));
    if (test.heldToMaturityGain > Money{})
        said.push_back(Text::tr("A gain of R$ %1 on bonds held to maturity is set against the deficit.")
                           .arg(test.heldToMaturityGain.inReais(), 2));
    said.push_back(
        settled.pcc == Money{}
            ? Text::tr("No complementary provision (PCC) is due.")
            : Text::tr("A complementary provision (PCC) of R$ %1 is due.").arg(settled.pcc->inReais(), 2));
    return {sentences(said)};
}

Text pccChangeInWords(const Adequacy& test, const Adequacy& last) {
    const std::optional<Money> now = test.settlement().pcc;
    const std::optional<Money> before = last.settlement().pcc;
    if (!now || !before || *now == *before)
        return {};
    return (*now < *before ? Text::tr("The PCC of %1 was R$ %2, so it falls by R$ %3.")
                           : Text::tr("The PCC of %1 was R$ %2, so it rises by R$ %3."))
        .arg(last.curves.date.value())
        .arg(before->inReais(), 2)
        .arg(std::abs((*now - *before).inReais()), 2);
}

std::vector<Text> scopeInWords(const Closing& closing, const Adequacy& test) {
    std::vector<std::string> names;
    for (const GroupTest& group : test.groups)
        names.push_back(group.liability.name);
    const LiabilityOptions& options = closing.liabilities;
    std::vector<std::string> inPart;
    for (const ImportedTable& table : closing.tablesInUse())
        if (table.isInPart)
            inPart.push_back(table.receipt.file);
    const auto isTyped = [](const FlowGroup& group) {
        return std::ranges::count(*group.flows, 0U, &Flow::line) > 0;
    };
    return {sentences(std::array{
                Text::tr("The test covers these groups of contracts, as they stood on %1: %2.")
                    .arg(closing.baseDate.value())
                    .arg(namesInList(names)),
                options.flows.empty()
                    ? Text{}
                    : Text::tr("Flows that were projected elsewhere are taken as they were given."),
                options.roster->participants.empty()
                    ? Text{}
                    : Text::tr("Flows are projected here from a file of participants. Participants in it: %1.")
                          .arg(static_cast<double>(options.roster->participants.size()), 0),
                std::ranges::any_of(options.flows, isTyped)
                    ? Text::tr(
                          "Some flows were typed or changed by hand, so their totals can differ from a file's.")
                    : Text{},
                inPart.empty()
                    ? Text{}
                    : Text::tr("Amounts that were typed or came in a later file add to these files or replace "
                               "part of them, so the figures in use can differ from their totals: %1.")
                          .arg(namesInList(inPart))}),
            Text::tr("The totals below are there to be checked against the sources. The audit trail identifies "
                     "each file, and lists what was left out of it.")};
}

std::vector<Text> methodInWords(const Closing& closing, const Adequacy& test) {
    const LiabilityOptions& options = closing.liabilities;
    std::vector paragraphs{
        sentences(std::array{Text::tr("The current estimate is the present value of the future flows. What the "
                                      "entity pays counts as positive, and what it "
                                      "receives as negative. An indexed flow is in the money of the base date, "
                                      "and is discounted on the curve of real rates "
                                      "of its index. A nominal flow is discounted on the fixed-rate curve."),
                             timingInWords(options), termsInWords(test), middleInWords(options)})};
    if (!options.roster->participants.empty())
        std::ranges::move(projectionInWords(options), std::back_inserter(paragraphs));
    paragraphs.push_back(
        sentences(std::array{Text::tr("The carrying amount is the sum of the provisions, less deferred "
                                      "acquisition costs and intangibles."),
                             options.roster->participants.empty()
                                 ? Text{}
                                 : Text::tr("A provision that was not given for a group of participants is the "
                                            "one that the projection works out."),
                             Text::tr("A group has a surplus if its carrying amount exceeds its current "
                                      "estimate, and a deficit if it falls short."),
                             offsettingInWords(test),
                             Text::tr("The PCC is the sum of the deficits that remain, less any eligible gain "
                                      "on bonds held to maturity, and is never negative.")}));
    return paragraphs;
}

std::vector<Text> curvesInWords(const Closing& closing, const Adequacy& test) {
    const bool hasSpreads = std::ranges::any_of(
        test.groups, [](const GroupTest& group) { return group.liability.books.spreadBasisPoints != 0; });
    std::vector paragraphs{sentences(
        std::array{sourceInWords(closing.liabilities.source),
                   hasSpreads ? Text::tr("A group's spread is added to the curve's yearly rate at every term.")
                              : Text::tr("No spread is added to the curves.")})};
    for (const auto& [id, used] : test.curves.curves)
        paragraphs.push_back(Text::tr("%1. %2").arg(nameOf(id)).arg(used.origin));
    if (const Text formula = formulaInWords(test.curves); !formula.empty())
        paragraphs.push_back(formula);
    return paragraphs;
}

std::vector<Text> movementInWords(const MovementAnalysis& moved) {
    std::vector<Text> variations;
    for (const auto& [index, percent] : moved.indexation)
        variations.push_back(Text::tr("%1, %2%").arg(nameOf(index)).arg(percent, 2));
    return {
        moved.explanation,
        sentences(std::array{
            Text::tr("Interest is what the earlier curve expected the estimate to earn. Payments are the net "
                     "flows that were expected in the period. "
                     "Indexation is the rise of each index, on the flows that remain. Revised flows are all "
                     "other changes in them, valued on the "
                     "earlier curve. The curve's effect is the move from the rates that the earlier curve "
                     "expected for this date to the actual ones."),
            variations.empty()
                ? Text{}
                : Text::tr("The indices varied as follows: %1.").arg(sentences(variations, Text::tr("%1; %2"))),
            moved.steps.at(1).pcc
                ? Text::tr("The PCC is worked out again after each step, so its parts depend on their order.")
                : Text{}})};
}

std::vector<Text> sensitivityInWords(const Adequacy& test) {
    const Sensitivity total = sensitivityOf(test.total);
    std::vector said{
        (total.dv01 < Money{}
             ? Text::tr("If all rates fall by one basis point, the current estimate falls by about R$ %1.")
             : Text::tr("If all rates fall by one basis point, the current estimate rises by about R$ %1."))
            .arg(std::abs(total.dv01.inReais()), 0)};
    if (total.duration)
        said.push_back(Text::tr("Its duration, the mean term weighted by present value, is %1 years.")
                           .arg(*total.duration, 1));
    said.push_back(firstDeficitInWords(test));
    if (const std::optional<double> shift = breakEvenShift(test.total)) {
        said.push_back(
            (*shift < 0
                 ? Text::tr("The estimate would equal the total carrying amount if all rates fell by %1 bp.")
                 : Text::tr("The estimate would equal the total carrying amount if all rates rose by %1 bp."))
                .arg(std::abs(*shift), 0));
        if (test.pools.size() > 1)
            said.push_back(Text::tr("That is as if all the groups offset each other, which they do not."));
    }
    said.push_back(
        test.total.funds.empty()
            ? Text::tr("The flows and the carrying amounts are held as they are, and so are the assets, "
                       "which this test does not value.")
            : Text::tr("Funds that earn the curve's rates are projected again under each shift. The carrying "
                       "amounts are held as they are."));
    return {sentences(said)};
}

std::vector<Text> limitsInWords(const Closing& closing, const Adequacy& test) {
    const std::optional<double> share = shareBeyondQuotes(test);
    std::vector<Text> points;
    for (const auto& [id, curve] : test.curves.curves)
        if (curve.quotedTo)
            points.push_back(Text::tr("%1 at %2 years").arg(nameOf(id)).arg(curve.quotedTo->inYears(), 1));
    return {sentences(std::array{
        share ? Text::tr("Of the current estimate, %1% lies past the market's last liquid point, where rates "
                         "are extrapolated: %2.")
                    .arg(*share * percentPerUnit, 1)
                    .arg(sentences(points, Text::tr("%1; %2")))
              : Text::tr("Past the market's last liquid point the rates are extrapolated."),
        closing.liabilities.flows.empty()
            ? Text{}
            : Text::tr(
                  "The flows that were given, and the assumptions behind them, have not been checked here."),
        Text::tr("The estimate is of one set of expected flows: it has no risk margin, and no time value of "
                 "guarantees or options. This report claims no "
                 "compliance with any regulation or accounting standard; that judgement is the actuary's.")})};
}

} // namespace vertice
