#include "core/analyses/risk.h"
#include "core/analyses/stress.h"
#include "core/tables/table_writers.h"
#include "tests/core/risk/simulated_market.h"

#include <numeric>

namespace vertice::test {
namespace {

Study withBook(Study study, Date date) {
    study.stress().portfolio = {flowAt(date, 252, 3e6), flowAt(date, 900, -2e6),
                                flowAt(date, 6000, 9e6, CurveId::Ipca)};
    return study;
}

ValueAtRisk riskOn(const Study& study, Date date) {
    return analyseVar(study, balanceSheetOf(study, {.date = date})).risk;
}

} // namespace

TEST_CASE("The historical and the filtered VaR of one flow are those worked out from its quotes") {
    const int holding = GENERATE(1, 5);
    Study study = simulatedStudy();
    const Date date = lastDateOf(study);
    study.stress().portfolio = {flowAt(date, 1260, 1e6)};
    study.stress().risk = {.holdingDays = holding, .confidence = 0.95, .window = 200};

    std::vector<double> rates;
    for (const Quote& quote : study.quotes().of(CurveId::Pre))
        if (quote.term == Term::years(5))
            rates.push_back(quote.percent / 100);
    std::vector<double> changes;
    for (std::size_t i = 1; i < rates.size(); ++i)
        changes.push_back(rates[i] - rates[i - 1]);
    std::vector<double> filtered;
    double variance = std::pow(sampleDeviation(std::span{changes}.first(60)).value(), 2);
    for (const double change : changes) {
        filtered.push_back(change / std::sqrt(variance));
        variance = 0.94 * variance + 0.06 * change * change;
    }
    for (double& change : filtered)
        change *= std::sqrt(variance);

    const ValueAtRisk risk = riskOn(study, date);
    for (const auto& [method, moves] :
         {std::pair{VarMethod::Historical, changes}, {VarMethod::Filtered, filtered}}) {
        std::vector<double> losses;
        for (auto end = moves.end(); losses.size() < 200; --end)
            losses.push_back(1e6 * (std::pow(1 + rates.back(), -5) -
                                    std::pow(1 + rates.back() + std::accumulate(end - holding, end, 0.0), -5)));
        const double limit = quantile(losses, 0.95);
        std::erase_if(losses, [limit](double loss) { return loss < limit; });
        CHECK(risk.by(method).alone.valueAtRisk.inReais() == Approx(limit).epsilon(1e-9));
        CHECK(risk.by(method).alone.expectedShortfall.inReais() == Approx(mean(losses)).epsilon(1e-9));
    }
}

TEST_CASE("The parts of the positions, and those of the curves, add up to the VaR and the shortfall") {
    Study study = withBook(simulatedStudy(), lastDateOf(simulatedStudy()));
    study.stress().risk.method = GENERATE(VarMethod::Filtered, VarMethod::Historical, VarMethod::Normal);
    const ValueAtRisk risk = riskOn(study, lastDateOf(study));
    const TailLoss whole = risk.scopes.front().alone;
    REQUIRE(whole.expectedShortfall > whole.valueAtRisk);
    for (const auto figure : {&TailLoss::valueAtRisk, &TailLoss::expectedShortfall}) {
        Money ofPositions;
        for (const Contribution& one : risk.contributions)
            ofPositions += one.loss.*figure;
        Money ofCurves;
        for (const ScopeRisk& one : risk.scopes)
            if (one.method == study.stress().risk.method && fromCode<CurveId>(one.scope.code))
                ofCurves += one.contribution.*figure;
        CHECK(ofPositions / (whole.*figure) == within(1, 1e-7));
        CHECK(ofCurves / (whole.*figure) == within(1, 1e-7));
    }
}

TEST_CASE("No quote after a date changes that date's VaR") {
    const std::vector<Quote> quotes = simulatedDays(150);
    const Date date = day("2015-06-01");
    const auto figuresOf = [date](std::vector<Quote> given) {
        Study study = withBook(studyOf(std::move(given)), date);
        study.stress().simulation.paths = 200;
        const Request request{.date = date};
        return toCsv(varTable(riskOn(study, date))) +
               toCsv(analyseStress(study, request, scenarioModelOf(study, CurveId::Pre)).risk.value());
    };
    const std::string expected = figuresOf(quotes);

    Random random{1};
    std::vector<Quote> changed = quotes;
    for (Quote& quote : changed)
        quote.percent += quote.date > date ? random.normal() : 0;
    CHECK(figuresOf(changed) == expected);
    std::erase_if(changed,
                  [date](const Quote& quote) { return quote.date > date && quote.term > Term::years(6); });
    CHECK(figuresOf(changed) == expected);
    std::erase_if(changed, [date](const Quote& quote) { return quote.date > date; });
    CHECK(figuresOf(changed) == expected);
    changed.front().percent += 1;
    CHECK(figuresOf(changed) != expected);
}

TEST_CASE("Each day of a backtest has the VaR that the same values would have had the evening before") {
    Random random{3};
    for (std::size_t book = 0; book < 6; ++book) {
        Study study = simulatedStudy();
        const Date last = lastDateOf(study);
        const Date eve = study.quotes().dates(CurveId::Pre, Frequency::Daily).at(260 + 20 * book);
        study.stress().risk = {.holdingDays = book % 2 == 0 ? 1 : 3, .confidence = 0.975, .window = 200};
        study.stress().risk.backtest.from =
            Calendar::inForceOn(eve).advance(eve, study.stress().risk.holdingDays);
        Study then = study;
        for (const CurveId curve : {CurveId::Pre, CurveId::Ipca}) {
            for (const int days : {252, 1260, 7560}) {
                const double value = 1e6 * random.normal();
                const auto worthOn = [&](Date date) {
                    const MarketCurve market = marketCurveOn(study.market(), study.plan(curve), date);
                    return flowAt(date, days, value / market.curve->discount(Term::businessDays(days)), curve);
                };
                study.stress().portfolio.push_back(worthOn(last));
                then.stress().portfolio.push_back(worthOn(eve));
            }
        }
        const TestedPeriod first = analyseBacktest(study, {}).test.periods.front();
        const ValueAtRisk risk = riskOn(then, eve);
        for (const VarMethod method : methodsFrom({}))
            CHECK(first.valueAtRisk(method) / risk.by(method).alone.valueAtRisk == within(1, 1e-8));
    }
}

TEST_CASE("Kupiec's and Christoffersen's tests give their formulas' values") {
    // Of 250 days, 8 exceed, 2 of them on the day after another. The p-values are SciPy's, of the two ratios.
    std::vector<bool> exceeded(250);
    for (const std::size_t at : {10U, 11U, 50U, 90U, 91U, 130U, 170U, 210U})
        exceeded[at] = true;
    const Coverage coverage = coverageOf(exceeded, 0.99);
    CHECK(coverage.kupiec == within(0.0054204, 1e-7));
    CHECK(coverage.independence == within(0.0181131, 1e-7));
    CHECK_FALSE(coverage.passes());

    exceeded.resize(600);
    exceeded[260] = exceeded[261] = exceeded[262] = true;
    CHECK(coverageOf(exceeded, 0.99).worst250 == 9);
    CHECK(coverageOf(std::vector<bool>(100), 0.99).kupiec ==
          Approx(std::erfc(std::sqrt(-100 * std::log(0.99)))));
}

TEST_CASE("A curve without a history is named beside the VaR, and month ends say how few they are") {
    std::vector<Quote> quotes = simulatedDays(400);
    const Date date = quotes.back().date;
    std::vector<Quote> monthly = quotes;
    std::erase_if(quotes,
                  [date](const Quote& quote) { return quote.curve == CurveId::Ipca && quote.date < date; });
    CHECK_THAT(analyseRisk(withBook(studyOf(quotes), date), {}).conclusion.english(),
               Contains("The risk of IPCA coupon is left out"));

    const std::vector<Date> ends = simulatedStudy().quotes().dates(CurveId::Ipca, Frequency::Monthly);
    std::erase_if(monthly, [&](const Quote& quote) {
        return quote.curve == CurveId::Ipca && std::ranges::count(ends, quote.date) == 0;
    });
    const Results results = analyseRisk(withBook(studyOf(monthly), date), {});
    std::string said;
    for (const Text& warning : results.warnings)
        said += warning.english();
    CHECK_THAT(said, Contains("so the holding period is 21 and not 1") && Contains("only 19 separate moves"));
}

} // namespace vertice::test
