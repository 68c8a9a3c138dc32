#include "core/market/quote.h"

#include "core/time/calendar.h"

#include <cmath>

namespace vertice {

const Choices<Listing>& choicesOf(Listing) {
    static const Choices<Listing> all{{Listing::Chosen, "chosen", Text::tr("Own list")},
                                      {Listing::Contract, "contract", Text::tr("Futures")},
                                      {Listing::FullTable, "full-table", Text::tr("Reference table")},
                                      {Listing::Modelled, "modelled", Text::tr("Published curve")}};
    return all;
}

const Choices<Instrument>& choicesOf(Instrument) {
    static const Choices<Instrument> all{{Instrument::Zero, "zero", Text::tr("Zero rate")},
                                         {Instrument::Ltn, "LTN", Text::verbatim("LTN")},
                                         {Instrument::NtnF, "NTN-F", Text::verbatim("NTN-F")},
                                         {Instrument::NtnB, "NTN-B", Text::verbatim("NTN-B")},
                                         {Instrument::NtnC, "NTN-C", Text::verbatim("NTN-C")}};
    return all;
}

int Quote::businessDays() const {
    if (conventionOf(curve).dayCount == DayCount::Business252)
        return term.inDays(DayCount::Business252);
    return Calendar::inForceOn(date).businessDays(date, maturity);
}

std::optional<Text> faultOf(const Quote& quote) {
    if (!(quote.term > Term{}))
        return Text::tr("the term is not after the date");
    if (quote.term > longestTerm)
        return Text::tr("the term is over the limit of 200 years");
    if (quote.isBond() &&
        (quote.maturity <= quote.date || quote.calendarDays() > 210 * 365 || quote.curve == CurveId::Usd))
        return Text::tr("the bond's maturity or curve is not a possible one");
    if (!(quote.percent > -100 && quote.percent < 1000))
        return Text::tr("a rate of %1% a year is outside -100% to 1000%").arg(quote.percent, 2);
    if (quote.contracts.value_or(0) < 0)
        return Text::tr("the number of contracts is negative");
    return std::nullopt;
}

bool agree(const Quote& a, const Quote& b) {
    const bool sameVolume = !a.contracts || !b.contracts || a.contracts == b.contracts;
    return sameVolume && std::abs(a.percent - b.percent) < 1e-9;
}

} // namespace vertice
