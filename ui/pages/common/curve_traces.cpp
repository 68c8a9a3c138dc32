#include "ui/pages/common/curve_traces.h"

#include "ui/pages/common/page.h"

namespace vertice::ui {
namespace {

double valueOf(const Curve& curve, Compounding quoted, Quantity quantity, Term term) {
    if (quantity == Quantity::Discount)
        return curve.discount(term);
    return (quantity == Quantity::Spot ? curve.spot(term).as(quoted, term)
                                       : curve.forward(term).as(quoted, Term{}))
        .percent();
}

/// In 48ths of a year: a week to 3 years, a month to 15, then half a year.
int stepAfter(int weeks) {
    if (weeks < 3 * 48)
        return 1;
    return weeks < 15 * 48 ? 4 : 24;
}

Text describe(const JudgedQuote& judged, bool clickable) {
    const Quote& quote = judged.quote;
    Text text = Text::tr("%1, %2 business {day|days}\n%3% a year")
                    .arg(quote.maturity)
                    .arg(quote.businessDays())
                    .arg(quote.percent, 3);
    if (quote.isBond())
        text = Text::tr("%1, %2").arg(nameOf(quote.instrument)).arg(text);
    if (quote.contracts)
        text = Text::tr("%1, %2 {contract|contracts}").arg(text).arg(static_cast<double>(*quote.contracts), 0);
    if (judged.verdict != Verdict::Kept)
        text = Text::tr("%1\n%2").arg(text).arg(nameOf(judged.verdict));
    if (clickable)
        text = Text::tr("%1\n%2").arg(text).arg(judged.kept() ? Text::tr("Click to exclude it")
                                                              : Text::tr("Click to include it"));
    return text;
}

} // namespace

std::vector<Text> quantityNames() {
    return {Text::tr("Spot"), Text::tr("Forward"), Text::tr("Discount")};
}

Axis axisOf(Quantity quantity, CurveId curve) {
    Axis axis = quantity == Quantity::Discount ? Axis{.title = Text::tr("Discount factor"), .digits = {6}}
                                               : rateAxis(curve);
    if (quantity == Quantity::Forward)
        axis.title = Text::tr("%1, %2").arg(Text::tr("Forward")).arg(axis.title);
    return axis;
}

Trace sampled(Trace trace, const Curve& curve, CurveId id, Quantity quantity, Term from, Term to) {
    // One grid for every curve, so that the read-out finds them all at the same terms.
    const auto add = [&](Term term) {
        trace.add(term.inYears(), valueOf(curve, conventionOf(id).quoted, quantity, term));
    };
    add(from);
    for (int weeks = 1; Term::years(weeks / 48.0) < to; weeks += stepAfter(weeks))
        if (const Term term = Term::years(weeks / 48.0); term > from)
            add(term);
    add(to);
    return trace;
}

std::vector<Trace> quoteTraces(const Selection& selection, const std::function<double(const Quote&)>& y,
                               const QuoteClicked& clicked) {
    std::vector<Trace> traces{{Text::tr("Quotes"), Mark::Dots, Ink::Orange},
                              {Text::tr("Dropped by a rule"), Mark::Rings, Ink::Grey},
                              {Text::tr("Excluded by hand"), Mark::Crosses, Ink::Red}};
    std::array<std::vector<JudgedQuote>, 3> members;
    for (const JudgedQuote& judged : selection.quotes) {
        const std::size_t dropped = judged.verdict == Verdict::ExcludedByHand ? 2 : 1;
        const std::size_t group = judged.kept() ? 0 : dropped;
        traces[group].add(judged.quote.term.inYears(), y(judged.quote));
        members[group].push_back(judged);
    }
    for (std::size_t group = 0; Trace & trace : traces) {
        const std::vector<JudgedQuote>& quotes = members[group++];
        trace.describe = [quotes, clickable = static_cast<bool>(clicked)](std::size_t i) {
            return describe(quotes[i], clickable);
        };
        if (clicked)
            trace.clicked = [quotes, clicked](std::size_t i) { clicked(quotes[i]); };
    }
    return traces;
}

} // namespace vertice::ui
