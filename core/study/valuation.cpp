#include "core/study/valuation.h"

namespace vertice {
namespace {

bool holdsCurve(const Source& source, CurveId id, const DiscountCurve& used) {
    const auto isOfIt = [&](const auto& one) { return one.curve == id && one.date == used.date; };
    return used.model.code == codeOf(Contender::Official) ? std::ranges::any_of(source.official, isOfIt)
                                                          : std::ranges::any_of(source.quotes, isOfIt);
}

/// Flows carry their own base date, and `liabilitiesOn` warns of theirs.
Warnings tablesOfOtherDates(const Closing& closing, Date valuation) {
    Warnings warnings;
    for (const ImportedTable& table : closing.tablesInUse()) {
        const Receipt& receipt = table.receipt;
        if (receipt.kind != ImportKind::Flows && receipt.baseDate &&
            std::chrono::abs(*receipt.baseDate - valuation) > longestClosure)
            warnings.push_back(
                (receipt.kind == ImportKind::Carrying
                     ? Text::tr("The carrying amounts of %1 have the base date %2, but the test is of %3.")
                     : Text::tr("The participants of %1 have the base date %2, but the test is of %3."))
                    .arg(receipt.file)
                    .arg(*receipt.baseDate)
                    .arg(valuation));
    }
    return warnings;
}

/// A file seldom says when in its year a flow falls, and the year's end is the kindest reading of a payment.
std::optional<Text> warningOfTiming(const Adequacy& test, const LiabilityOptions& options, Date valuation,
                                    const Monitor& monitor) {
    const auto hasYearlyFlows = [](const FlowGroup& group) {
        return std::ranges::any_of(*group.flows, [](const Flow& flow) {
            return flow.due.kind == DueKind::YearNumber || flow.due.kind == DueKind::CalendarYear;
        });
    };
    if (options.timing != Timing::End || std::ranges::none_of(options.flows, hasYearlyFlows) ||
        !test.unvalued.empty() || test.settlement().pcc != Money{})
        return std::nullopt;
    LiabilityOptions midYear = options;
    midYear.timing = Timing::Middle;
    const std::optional<Money> pcc =
        testAdequacy(liabilitiesOn(valuation, midYear, monitor.quiet()), test.curves, midYear).settlement().pcc;
    if (!(pcc > Money{}))
        return std::nullopt;
    return Text::tr("The verdict rests on yearly flows falling at the end of their year. If they are spread "
                    "over it, choose its middle: a PCC of R$ %1 is then due.")
        .arg(pcc->inReais(), 2)
        .settledBy("--timing");
}

} // namespace

CurveSupply supplyOf(const Study& study, const Closing& closing, bool chained) {
    CurveSupply supply{study.market(), {}, closing.liabilities.source, chained};
    for (const CurveId curve : closing.liabilities.curves())
        supply.plans.push_back(study.plan(curve));
    return supply;
}

Liabilities liabilitiesOf(const Closing& closing, std::optional<Date> valuation, const Monitor& monitor) {
    Liabilities liabilities = liabilitiesOn(valuation, closing.liabilities, monitor);
    if (valuation)
        std::ranges::move(tablesOfOtherDates(closing, *valuation),
                          std::inserter(liabilities.warnings, liabilities.warnings.begin()));
    return liabilities;
}

Adequacy testOf(const Study& study, const Closing& closing, Date valuation, MissingCurve missing,
                const Monitor& monitor) {
    if (closing.isClosed() && closing.baseDate == valuation) {
        Adequacy test = thaw(closing.seal->test, valuation, closing.liabilities);
        if (closing.liabilities.hasFundsOnCurve())
            test.takeFundsOf(liabilitiesOn(valuation, closing.liabilities, monitor));
        return test;
    }
    const Liabilities liabilities = liabilitiesOf(closing, valuation, monitor);
    const CurveSupply supply = supplyOf(study, closing);
    Adequacy test = testAdequacy(liabilities,
                                 missing == MissingCurve::IsError ? supply.on(valuation, monitor)
                                                                  : supply.availableOn(valuation, monitor),
                                 closing.liabilities);
    if (const std::optional<Text> warning = warningOfTiming(test, closing.liabilities, valuation, monitor))
        test.warnings.insert(test.warnings.begin(), *warning);
    return test;
}

std::vector<Attachment> marketFilesOf(const Study& study, const CurveSet& curves) {
    std::vector<Attachment> files;
    for (const SourcePtr& source : study.sources())
        if (std::ranges::any_of(curves.curves,
                                [&](const auto& one) { return holdsCurve(*source, one.first, one.second); }))
            files.push_back({source->name, source->sha256});
    return files;
}

void closeWith(Study& study, const Adequacy& test, Date today) {
    require(test.curves.date.has_value(), Text::tr("A closing needs a base date.").settledBy("--date"));
    Seal seal{freeze(test), VERTICE_VERSION, marketFilesOf(study, test.curves), study.isSimulated()};
    study.closings().setBaseDate(*test.curves.date);
    study.closings().close(std::move(seal), today);
}

namespace {

std::optional<Date> lastSharedDate(const Study& study, const Closing& closing) {
    std::vector<std::vector<Date>> ofCurves;
    for (const SeriesPlan& plan : supplyOf(study, closing).plans)
        if (std::vector<Date> dates = plan.dates(study.market()); !dates.empty())
            ofCurves.push_back(std::move(dates));
    if (ofCurves.empty())
        return std::nullopt;
    const auto isQuotedByAll = [&ofCurves](Date date) {
        return std::ranges::all_of(ofCurves, [date](const std::vector<Date>& dates) {
            const auto after = std::ranges::upper_bound(dates, date);
            return after != dates.begin() && date - after[-1] <= longestClosure;
        });
    };
    const std::vector<Date>& shortest =
        *std::ranges::min_element(ofCurves, {}, [](const auto& dates) { return dates.back(); });
    Date last = shortest.back();
    for (const Date date : shortest)
        if (isQuotedByAll(date))
            last = date;
    // Books close on the month's last day, whether or not the market was open.
    const Date monthEnd = lastDayOf(monthOf(last));
    return monthEnd - last < longestClosure ? monthEnd : last;
}

std::optional<Due> firstOnCalendar(const LiabilityOptions& options) {
    std::optional<Due> first;
    for (const FlowGroup& group : options.flows)
        for (const Flow& flow : *group.flows)
            if (flow.due.isOnCalendar() && (!first || flow.due.firstDay() < first->firstDay()))
                first = flow.due;
    return first;
}

} // namespace

void suggestBaseDate(Study& study) {
    Closing& closing = study.closings().current();
    if (closing.baseDate || closing.liabilities.empty())
        return;
    closing.baseDate = closing.liabilities.baseDate();
    if (closing.baseDate)
        return;
    const std::optional<Date> last = closing.baseDate = lastSharedDate(study, closing);
    const std::optional<Due> first = firstOnCalendar(closing.liabilities);
    if (!last || !first)
        return;
    // Quotes that run on past the first flow, or into the middle of a month, were not cut for this closing.
    if (first->lastDay() < *last || *last != lastDayOf(monthOf(*last)))
        closing.baseDate = std::min(*last, firstDayOf(monthOf(first->firstDay())) - std::chrono::days{1});
}

} // namespace vertice
