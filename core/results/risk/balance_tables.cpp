#include "core/results/risk/balance_tables.h"

namespace vertice {
namespace {

/// The three columns of a figure that each side has.
template <class Row>
TableOf<Row>& addSides(TableOf<Row>& table, Sides Row::*sides, const Text& ofSurplus) {
    return table
        .add("assets", Text::tr("Assets, R$"), [sides](const Row& row) { return (row.*sides).assets; }, {0})
        .add("liabilities", Text::tr("Liabilities, R$"),
             [sides](const Row& row) { return (row.*sides).liabilities; }, {0})
        .add("surplus", ofSurplus, [sides](const Row& row) { return (row.*sides).surplus(); }, {0});
}

std::optional<Date> maturityOf(const Holding& holding) {
    return holding.position.asset == Asset::Cash ? std::nullopt : std::optional{holding.position.maturity};
}

template <class Row>
TableOf<Row>& addInstrument(TableOf<Row>& table) {
    return table
        .add("instrument", Text::tr("Instrument"), [](const Holding& one) { return one.position.asset; })
        .add("maturity", Text::tr("Maturity"), maturityOf)
        .add("quantity", Text::tr("Quantity"), [](const Holding& one) { return one.position.quantity; }, {0});
}

/// The market's, or for a curve that has no quotes the one that discounts the liabilities.
std::optional<Rate> baseRateOf(const BalanceSheet& sheet, CurveId curve, Term term) {
    if (sheet.markets.contains(curve))
        return sheet.markets.at(curve).at(term);
    if (sheet.liabilities && sheet.liabilities->curves.curves.contains(curve))
        return sheet.liabilities->curves.at(curve).rateAt(term, curve);
    return std::nullopt;
}

} // namespace

Table balanceTable(const BalanceSheet& sheet, const Gaps& gaps) {
    struct Row {
        Label scope;
        Money value;
        Money dv01;
    };
    const Sides dv01 = gaps.dv01();
    const Sides value = sheet.value();
    return TableOf{
        "balance", Text::tr("Balance sheet of %1").arg(sheet.date),
        std::vector<Row>{{{"assets", Text::tr("Assets")}, value.assets, dv01.assets},
                         {{"liabilities", Text::tr("Liabilities")}, value.liabilities, dv01.liabilities},
                         {{"surplus", Text::tr("Surplus")}, value.surplus(), dv01.surplus()}}}
        .add("scope", Text::tr("Scope"), &Row::scope)
        .add("value", Text::tr("Value, R$"), &Row::value)
        .add("dv01", Text::tr("DV01, R$"), &Row::dv01)
        .done();
}

Table holdingsTable(const BalanceSheet& sheet) {
    struct Row : Holding {
        std::optional<double> spread;
        Money dv01;
    };
    const auto gainsAt = [&](double basisPoints) {
        return sheet.book.gainsUnder([=](CurveId, Term) { return basisPoints / basisPointsPerUnit; });
    };
    const std::vector<Money> down = gainsAt(-1);
    const std::vector<Money> up = gainsAt(1);
    std::vector<Row> rows;
    rows.reserve(down.size());
    for (const Holding& one : sheet.book.holdings)
        rows.push_back({one, one.unpriced ? std::nullopt : sheet.book.units[one.unit].spreadBasisPoints,
                        (down[rows.size()] - up[rows.size()]) / 2});

    const auto ifPriced = [](const auto& get) {
        return [get](const Row& row) { return row.unpriced ? Cell{} : toCell(std::invoke(get, row)); };
    };
    TableOf table{"holdings", Text::tr("Positions"), std::move(rows)};
    return addInstrument(table)
        .add("face", Text::tr("Face, R$"), ifPriced(&Row::face))
        .add("price", Text::tr("Price, R$"), ifPriced(&Row::unitPrice))
        .add("spread_bp", Text::tr("Spread, bp"), &Row::spread, {1})
        .add("value", Text::tr("Value, R$"), ifPriced(&Row::value), {0})
        .add("dv01", Text::tr("DV01, R$"), ifPriced(&Row::dv01), {0})
        .add("left_out", Text::tr("Left out"), &Row::unpriced)
        .done();
}

Table keyRateGapsTable(const Gaps& gaps) {
    TableOf table{"key_rates", Text::tr("DV01 by term"), gaps.keyRates};
    table.add("curve", Text::tr("Curve"), &KeyRateGap::curve)
        .add("term_years", Text::tr("Years"), &KeyRateGap::years);
    return addSides(table, &KeyRateGap::dv01, Text::tr("Gap, R$"))
        .add("hedged", Text::tr("After the hedge, R$"),
             [](const KeyRateGap& gap) { return gap.dv01.surplus() + gap.hedge; }, {0})
        .done();
}

Table flowGapsTable(const Gaps& gaps) {
    TableOf table{"flow_gap", Text::tr("Flows by year"), gaps.flows};
    table.add("curve", Text::tr("Curve"), &FlowGap::curve).add("year", Text::tr("Year"), &FlowGap::year);
    return addSides(table, &FlowGap::flows, Text::tr("Gap, R$"))
        .add("cumulative", Text::tr("Cumulative, R$"), &FlowGap::cumulative, {0})
        .asDetail()
        .done();
}

Table hedgeTable(const Gaps& gaps) {
    TableOf table{"hedge", Text::tr("Hedge"), gaps.trades};
    return addInstrument(table)
        .add("price", Text::tr("Price, R$"), &Holding::unitPrice)
        .add("cost", Text::tr("Cost, R$"), &Holding::value, {0})
        .done();
}

Table stressedSheetsTable(const BalanceSheet& sheet, std::vector<StressedSheet> stressed) {
    TableOf table{"balance_scenarios", Text::tr("Changes in the balance sheet"), std::move(stressed)};
    table.add("scenario", Text::tr("Scenario"), &StressedSheet::name);
    addSides(table, &StressedSheet::change, Text::tr("Surplus, R$"))
        .add("surplus_after", Text::tr("Surplus after, R$"),
             [before = sheet.value().surplus()](const StressedSheet& one) {
                 return before + one.change.surplus();
             },
             {0});
    for (const CurveId curve : sheet.curves())
        table.add("shape_" + codeOf(curve), nameOf(curve),
                  [curve](const StressedSheet& one) { return one.shocks.byCurve.at(curve).label(); });
    return table.done();
}

Table stressedCurvesTable(const BalanceSheet& sheet, std::span<const StressedSheet> stressed,
                          std::span<const int> vertices) {
    struct Row {
        std::string scenario;
        CurveId curve = CurveId::Pre;
        int days = 0;
        double basePercent = 0;
        double stressedPercent = 0;
        double basisPoints = 0;
    };
    std::vector<Row> rows;
    for (const StressedSheet& one : stressed) {
        for (const auto& [curve, shock] : one.shocks.byCurve) {
            for (const int days : vertices) {
                const Term term = Term::businessDays(days);
                const double shift = shock.shift(term);
                if (const std::optional<Rate> base = baseRateOf(sheet, curve, term))
                    rows.push_back({one.name, curve, days, base->percent(),
                                    shifted(*base, shift, term).percent(), shift * basisPointsPerUnit});
            }
        }
    }
    return TableOf{"stressed_curves", Text::tr("Stressed curves"), std::move(rows)}
        .add("scenario", Text::tr("Scenario"), &Row::scenario)
        .add("curve", Text::tr("Curve"), &Row::curve)
        .add("business_days", Text::tr("Business days"), &Row::days)
        .add("base_pct", Text::tr("Base, %"), &Row::basePercent, {3})
        .add("stressed_pct", Text::tr("Stressed, %"), &Row::stressedPercent, {3})
        .add("shock_bp", Text::tr("Shock, bp"), &Row::basisPoints, {1})
        .asDetail()
        .done();
}

Table worstPeriodsTable(std::vector<ReplayedPeriod> periods) {
    TableOf table{"worst_periods", Text::tr("Worst periods"), std::move(periods)};
    table.add("from", Text::tr("From"), &ReplayedPeriod::from).add("to", Text::tr("To"), &ReplayedPeriod::to);
    return addSides(table, &ReplayedPeriod::change, Text::tr("Surplus, R$")).done();
}

} // namespace vertice
