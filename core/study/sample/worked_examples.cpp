#include "core/study/sample/worked_examples.h"

#include "core/base/random.h"
#include "core/curves/svensson.h"
#include "core/market/bond.h"

namespace vertice {
namespace {

Adequacy pensionOn(Date date, int years, double yearly, Rate rate) {
    std::vector<Flow> flows;
    for (int year = 1; year <= years; ++year)
        flows.push_back({Index::Ipca, {DueKind::YearNumber, year}, Money::reais(yearly)});
    const LiabilityOptions options{.flows = {{"pension", flows}}};
    CurveSet curves{.date = date};
    curves.curves[CurveId::Ipca].curve = std::make_shared<const SvenssonCurve>(
        Coefficients{.beta0 = rate.fraction(), .lambda1 = 1}, rate.compounding());
    return testAdequacy(liabilitiesOn(date, options), curves, options);
}

} // namespace

ExampleBond::ExampleBond(int maturityYear, Rate yield, Money face) {
    const Date bought = makeDate(2021, 9, 30).value();
    const Date maturity = makeDate(maturityYear, maturityYear % 2 == 0 ? 8 : 5, 15).value();
    const Bond bond{{.curve = CurveId::Ipca,
                     .date = bought,
                     .maturity = maturity,
                     .term = Term::between(bought, maturity, DayCount::Business252),
                     .percent = yield.percent(),
                     .instrument = Instrument::NtnB}};
    for (const auto& [term, amount] : bond.payments())
        flows.push_back({CurveId::Ipca, term, face * (amount / percentPerUnit), yield});
    sensitivity = sensitivityOf(flows);
}

Money ExampleBond::priceAfter(double shift) const {
    return valueUnder(flows, [shift](Term) { return shift; });
}

Money ExampleBond::byDuration(double shift) const {
    return price() * (1 - sensitivity.modifiedDuration.value() * shift);
}

Money ExampleBond::byConvexity(double shift) const {
    return byDuration(shift) + price() * (sensitivity.convexity.value() * shift * shift / 2);
}

HjmModel exampleFactors() {
    return {{{{.alpha = -0.006, .gamma = -1, .delta = 0.02},
              {.alpha = -0.02, .gamma = -0.45, .delta = 0.008},
              {.alpha = -0.002, .beta = 0.017, .gamma = -0.6, .delta = -0.005}}},
            {21, 252, 504, 756, 1260, 1764, 2520},
            Tail::Flat};
}

VarBacktest exampleBacktest(double turbulence, const RiskOptions& options) {
    constexpr int days = 1500;
    constexpr int vertex = 1260;
    constexpr double usualMove = 0.0005;
    constexpr double meanRate = 0.1;
    constexpr double dailyPull = 0.01;
    JointHistory history;
    history.columns = {{CurveId::Pre}, {vertex}};
    history.rates.vertices = {vertex};
    Random random{1};
    double rate = meanRate;
    for (int day = 0; day < days; ++day) {
        const bool isTurbulent = (day >= 600 && day < 720) || (day >= 1250 && day < 1370);
        rate += dailyPull * (meanRate - rate) + usualMove * (isTurbulent ? turbulence : 1) * random.normal();
        history.rates.dates.push_back(
            Term::businessDays(day + 1).dateFrom(makeDate(2015, 1, 2).value(), DayCount::Business252));
        history.rates.values.push_back(rate);
    }
    takeChanges(history);

    const Term term = Term::businessDays(vertex);
    const Money value = Money::reais(1e6);
    const Rate today = Rate::annual(meanRate);
    const Leg held{.flows = {{CurveId::Pre, term, value / today.discount(term), today}}, .value = value};
    return backtestVar({&held, 1}, std::move(history), options);
}

ExampleMovement movementOf(const ExamplePension& pension) {
    constexpr int years = 30;
    constexpr double yearly = 100;
    const double growth =
        (1 + pension.inflationPercent / percentPerUnit) * (1 + pension.revisionPercent / percentPerUnit);
    const Adequacy opening = pensionOn(makeDate(2020, 12, 31).value(), years, yearly, pension.before);
    const Adequacy closing =
        pensionOn(makeDate(2021, 12, 31).value(), years - 1, yearly * growth, pension.after);
    Movement movement = movementBetween(opening, closing, {{Index::Ipca, pension.inflationPercent}});
    std::vector<StepEffect> steps = stepsOf(movement, opening, closing);
    return {std::move(movement), std::move(steps)};
}

} // namespace vertice
