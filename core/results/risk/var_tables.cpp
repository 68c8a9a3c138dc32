#include "core/results/risk/var_tables.h"

namespace vertice {
namespace {

Text horizonText(int days) {
    return days == 1 ? Text::tr("one business day") : Text::tr("%1 business {day|days}").arg(days);
}

Label outcomeOf(const Coverage& coverage) {
    if (coverage.passes())
        return {"passes", Text::tr("Passes")};
    if (coverage.kupiec >= 0.05)
        return {"clustered", Text::tr("Clustered")};
    return static_cast<double>(coverage.exceedances) > coverage.expected
               ? Label{"too_many", Text::tr("Too many")}
               : Label{"too_few", Text::tr("Too few")};
}

} // namespace

Text confidenceText(double confidence) {
    const long hundredths = std::lround(confidence * 10'000);
    return Text::tr("%1%").arg(confidence * percentPerUnit,
                               (hundredths % 100 != 0 ? 1 : 0) + (hundredths % 10 != 0 ? 1 : 0));
}

Table varTable(const ValueAtRisk& risk) {
    using S = const ScopeRisk&;
    return TableOf{
        "var",
        Text::tr("VaR at %1, over %2").arg(confidenceText(risk.confidence)).arg(horizonText(risk.holdingDays)),
        risk.scopes}
        .add("scope", Text::tr("Scope"), &ScopeRisk::scope)
        .add("method", Text::tr("Method"), &ScopeRisk::method)
        .add("var", Text::tr("VaR, R$"), [](S s) { return s.alone.valueAtRisk; }, {0})
        .add("expected_shortfall", Text::tr("Expected shortfall, R$"),
             [](S s) { return s.alone.expectedShortfall; }, {0})
        .add("var_contribution", Text::tr("Part of the VaR, R$"),
             [](S s) { return s.contribution.valueAtRisk; }, {0})
        .add("shortfall_contribution", Text::tr("Part of the shortfall, R$"),
             [](S s) { return s.contribution.expectedShortfall; }, {0})
        .add("observations", Text::tr("Moves"), &ScopeRisk::observations)
        .add("holding_days", Text::tr("Holding"), [days = risk.holdingDays](S) { return days; })
        .done();
}

Table contributionsTable(const ValueAtRisk& risk) {
    using C = const Contribution&;
    std::vector<Contribution> rows = risk.contributions;
    std::ranges::stable_sort(rows, std::greater{}, [](C c) { return c.loss.expectedShortfall; });
    const auto side = [](C c) {
        return c.isOwed ? Label{"liabilities", Text::tr("Liabilities")} : Label{"assets", Text::tr("Assets")};
    };
    return TableOf{"contributions", Text::tr("Parts of the risk"), std::move(rows)}
        .add("name", Text::tr("Position or group"),
             [](C c) {
                 return Label{c.name, c.shown};
             })
        .add("scope", Text::tr("Scope"), side)
        .add("var_contribution", Text::tr("Part of the VaR, R$"), [](C c) { return c.loss.valueAtRisk; }, {0})
        .add("shortfall_contribution", Text::tr("Part of the shortfall, R$"),
             [](C c) { return c.loss.expectedShortfall; }, {0})
        .done();
}

Table coverageTable(const VarBacktest& test) {
    return TableOf{"backtest",
                   Text::tr("Backtest at %1, over %2")
                       .arg(confidenceText(test.confidence))
                       .arg(horizonText(test.holdingDays)),
                   test.methods}
        .add("method", Text::tr("Method"), &MethodCoverage::method)
        .add("days", Text::tr("Periods"), &Coverage::observations)
        .add("exceedances", Text::tr("Exceedances"), &Coverage::exceedances)
        .add("expected", Text::tr("Expected number"), &Coverage::expected, {1})
        .add("kupiec_p", Text::tr("Kupiec's p"), &Coverage::kupiec, {3})
        .add("independence_p", Text::tr("Christoffersen's p"), &Coverage::independence, {3})
        .add("worst_250", Text::tr("Most in 250"), &Coverage::worst250)
        .add("passes", Text::tr("Passes"), &Coverage::passes)
        .add("verdict", Text::tr("Verdict"), outcomeOf)
        .done();
}

Table coverageInWords(const Table& coverage) {
    return coverage.without({"passes"});
}

Table testedPeriodsTable(const VarBacktest& test) {
    TableOf table{"backtest_days", Text::tr("Losses against the VaR"), test.periods};
    table.add("date", Text::tr("Date"), &TestedPeriod::end)
        .add("loss", Text::tr("Loss, R$"), &TestedPeriod::loss, {0});
    for (const MethodCoverage& one : test.methods)
        table.add("var_" + codeOf(one.method), nameOf(one.method),
                  [method = one.method](const TestedPeriod& period) { return period.valueAtRisk(method); },
                  {0});
    Table drawn = table.asDetail().done();
    drawn.plot =
        Plot{"date", {"loss", "var_" + codeOf(test.methods.front().method)}, Text::tr("Loss, R$"), {}, true};
    return drawn;
}

Table exceedancesTable(const VarBacktest& test) {
    const VarMethod method = test.methods.front().method;
    std::vector<TestedPeriod> rows;
    std::ranges::copy_if(test.periods, std::back_inserter(rows),
                         [method](const TestedPeriod& one) { return one.exceeds(method); });
    return TableOf{"exceedances", Text::tr("Exceedances"), std::move(rows)}
        .add("date", Text::tr("Date"), &TestedPeriod::end)
        .add("loss", Text::tr("Loss, R$"), &TestedPeriod::loss, {0})
        .add("var", Text::tr("VaR, R$"), [method](const TestedPeriod& one) { return one.valueAtRisk(method); },
             {0})
        .asDetail()
        .done();
}

Text conclusionOf(const ValueAtRisk& risk) {
    const ScopeRisk& surplus = risk.scopes.front();
    const bool owes = std::ranges::count(risk.contributions, true, &Contribution::isOwed) > 0;
    return (owes ? Text::tr("At %1 over %2, the surplus has a VaR of R$ %3 and an expected shortfall of R$ %4, "
                            "by the method “%5”.")
                 : Text::tr("At %1 over %2, the portfolio has a VaR of R$ %3 and an expected shortfall of R$ "
                            "%4, by the method “%5”."))
        .arg(confidenceText(risk.confidence))
        .arg(horizonText(risk.holdingDays))
        .arg(surplus.alone.valueAtRisk.inReais(), 0)
        .arg(surplus.alone.expectedShortfall.inReais(), 0)
        .arg(nameOf(surplus.method));
}

Text conclusionOf(const VarBacktest& test) {
    const MethodCoverage& chosen = test.methods.front();
    Text verdict = Text::tr("Neither test rejects it at 5%.");
    if (chosen.kupiec < 0.05)
        verdict = static_cast<double>(chosen.exceedances) > chosen.expected
                      ? Text::tr("That is too many: it understates the risk.")
                      : Text::tr("That is too few: it overstates the risk.");
    else if (chosen.independence < 0.05)
        verdict = Text::tr("Their number is right, but they come in clusters.");
    else if (chosen.expected < 5)
        verdict = Text::tr("So few periods can say little either way.");
    return Text::tr("“%1” was exceeded in %2 of %3 {period|periods} from %4 to %5, where %6 are expected. %7")
        .arg(nameOf(chosen.method))
        .arg(chosen.exceedances)
        .arg(chosen.observations)
        .arg(test.periods.front().end)
        .arg(test.periods.back().end)
        .arg(chosen.expected, 1)
        .arg(verdict);
}

} // namespace vertice
