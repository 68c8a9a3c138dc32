#include "core/risk/balance_sheet.h"

#include <set>

namespace vertice {
namespace {

/// Groups with funds have a leg of their own, since only they are slow to revalue.
std::vector<Leg> legsOf(const PricedBook& book, const std::optional<Adequacy>& liabilities) {
    std::map<std::tuple<bool, CurveId, bool>, Leg> legs;
    const auto legOf = [&legs](bool isOwed, CurveId curve, bool hasFunds) -> Leg& {
        return legs.try_emplace({isOwed, curve, hasFunds}, Leg{curve, isOwed}).first->second;
    };
    for (const DiscountedFlow& flow : book.flows)
        legOf(false, flow.curve, false).flows.push_back(flow);
    for (const GroupTest& group : liabilities ? std::span{liabilities->groups} : std::span<const GroupTest>{}) {
        for (const DiscountedFlow& flow : group.flows)
            legOf(true, flow.curve, !group.funds.empty()).flows.push_back(flow);
        for (const CurveFunds& funds : group.funds)
            legOf(true, funds.curve(), true).funds.push_back(funds);
    }

    std::vector<Leg> all;
    for (auto& [key, leg] : legs) {
        leg.flows = gathered(std::move(leg.flows));
        leg.value = valueOf(leg.flows);
        all.push_back(std::move(leg));
    }
    return all;
}

Text leftOutOf(const BalanceSheet& sheet, bool owes) {
    Text what;
    if (owes && !sheet.liabilities)
        what = Text::tr("the liabilities");
    else if (owes && !sheet.liabilities->unvalued.empty())
        what = Text::tr("%1 of the groups of liabilities").arg(sheet.liabilities->unvalued.size());
    if (const std::size_t count = sheet.book.count(Unpriced::NoCurve) + sheet.book.count(Unpriced::NoFace)) {
        const Text positions = Text::tr("%1 of the positions").arg(count);
        what = what.empty() ? positions : Text::tr("%1 and %2").arg(positions).arg(what);
    }
    return what.empty() ? what : Text::tr("The totals leave out %1.").arg(what);
}

} // namespace

Money Leg::changeUnder(const Shift& shift) const {
    Money change = valueUnder(flows, shift) - value;
    for (const CurveFunds& some : funds)
        change += some.revisionUnder(shift);
    return change;
}

Sides BalanceSheet::value() const {
    return {book.value, liabilities ? liabilities->total.balance.estimate : Money{}};
}

Sides BalanceSheet::changeUnder(const CurveShifts& shifts) const {
    Sides change;
    for (const Leg& leg : legs)
        (leg.isOwed ? change.liabilities : change.assets) +=
            leg.changeUnder([&](Term term) { return shifts(leg.curve, term); });
    return change;
}

std::vector<CurveId> BalanceSheet::curves() const {
    std::set<CurveId> all;
    for (const Leg& leg : legs)
        all.insert(leg.curve);
    return {all.begin(), all.end()};
}

BalanceSheet balanceSheetOf(Date date, std::map<CurveId, MarketCurve> markets, PricedBook book,
                            std::optional<Adequacy> liabilities, bool owes) {
    BalanceSheet sheet{date, std::move(markets), std::move(book), std::move(liabilities)};
    sheet.legs = legsOf(sheet.book, sheet.liabilities);
    sheet.warnings = sheet.book.warnings;
    sheet.leftOut = leftOutOf(sheet, owes);
    return sheet;
}

} // namespace vertice
