#include "core/fitting/objectives/bond_objective.h"
#include "core/fitting/objectives/stability_objective.h"
#include "core/fitting/solvers/global_search.h"
#include "core/fitting/solvers/marquardt.h"
#include "core/fitting/solvers/quasi_newton.h"
#include "core/study/sample/sample.h"
#include "tests/support/support.h"

namespace vertice::test {
namespace {

/// NTN-B whose yields give exactly the curve's prices, each then off by `noise` percent times a seeded normal.
std::vector<Bond> bondsOn(const Curve& curve, double noise = 0) {
    Random random{1};
    std::vector<Bond> bonds;
    for (const int year : {2022, 2023, 2024, 2025, 2026, 2028, 2030, 2035, 2040, 2045, 2050, 2055}) {
        Quote quote{.curve = CurveId::Ipca,
                    .date = day("2021-06-30"),
                    .maturity = makeDate(year, year % 2 == 0 ? 8 : 5, 15).value(),
                    .instrument = Instrument::NtnB};
        quote.term = Term::between(quote.date, quote.maturity, DayCount::Business252);
        quote.percent = Bond{quote}.yieldFor(Bond{quote}.priceOn(curve)).percent() + noise * random.normal();
        bonds.emplace_back(quote);
    }
    return bonds;
}

const Box franklinBox = presetFor(CurveId::Ipca, Recipe::Franklin, Basis::Bonds).box();

Estimate lastOfSample(CurveId curve, const std::function<void(SeriesPlan&)>& change) {
    const Study study = sampleStudy();
    SeriesPlan plan = study.plan(curve);
    change(plan);
    return estimate(poseProblem(study.market(), plan, day("2021-09-30"), {}), plan.method);
}

} // namespace

TEST_CASE("A fit to bonds recovers the curve that priced them, in either convention") {
    const Compounding compounding = GENERATE(Compounding::Continuous, Compounding::Annual);
    const Fit fit =
        fitGlobal(BondObjective{bondsOn(SvenssonCurve{humped, compounding}), compounding}, franklinBox);
    for (const double years : {1.0, 5.0, 30.0, 120.0})
        CHECK(fit.coefficients.spot(years) == within(humped.spot(years), 1e-6));
}

TEST_CASE("The bond objective is the same in vectors, in scalars and from the bonds' own prices") {
    forAll("three ways, and the gradient", [] {
        const auto compounding = static_cast<Compounding>(anyInteger(0, 1));
        const BondObjective objective{bondsOn(SvenssonCurve{humped, compounding}, 0.05), compounding};
        Population population{11};
        for (std::size_t i = 0; i < population.size(); ++i)
            population.set(i, anyCoefficients());
        objective.score(population);
        for (std::size_t i = 0; i < population.size(); ++i) {
            RC_ASSERT(population.objective[i] == Approx(objective.value(population[i]).total()).epsilon(1e-10));
            RC_ASSERT(
                population.objective[i] ==
                Approx(objective.valueOf(SvenssonCurve{population[i], compounding}).total()).epsilon(1e-10));
        }
        const auto k = static_cast<std::size_t>(anyInteger(0, 5));
        const auto moved = [&](double step) {
            Coefficients::Array values = population[0].toArray();
            values[k] += step;
            return objective.value(Coefficients::from(values)).total();
        };
        RC_ASSERT(objective.gradient(population[0])[k] ==
                  Approx((moved(1e-7) - moved(-1e-7)) / 2e-7).epsilon(1e-5).margin(1e-4));
    });
}

TEST_CASE("Under Franklin's constraints every solver keeps the short rate positive, and none beats the global "
          "search") {
    const Coefficients negative{0.05, -0.07, 0.02, 0.01, 1.2, 0.2};
    const StabilityObjective rates{pointsOn(negative, 1e-4)};
    const BondObjective bonds{bondsOn(SvenssonCurve{negative, Compounding::Continuous}, 0.01),
                              Compounding::Continuous};
    for (const Objective* objective : std::array<const Objective*, 2>{&rates, &bonds}) {
        const Fit global = fitGlobal(*objective, franklinBox);
        for (const Fit& fit :
             {global, fitQuasiNewton(*objective, franklinBox, negative),
              fitMarquardt(*objective, franklinBox, negative),
              fitGenetic(*objective, franklinBox, negative, {.maxGenerations = 150}, Random{1})}) {
            CHECK(fit.coefficients.spot(0) > 0);
            CHECK(reachesLowest(global.summary.objective.total(), fit.summary.objective.total()));
        }
    }
    CHECK(fitGlobal(rates, franklinBox).coefficients.spot(0) < 1e-7);
}

TEST_CASE("Every individual of the genetic algorithm meets Franklin's constraints") {
    const StabilityObjective objective{pointsOn({0.05, -0.049, 0.02, 0.01, 1.2, 0.2})};
    Evolution evolution{objective, franklinBox, {}, {}, Random{1}};
    for (int generation = 0; generation < 30; ++generation, evolution.advance()) {
        double shortest = 1;
        for (std::size_t i = 0; i < evolution.population().size(); ++i)
            shortest = std::min({shortest, evolution.population()[i].spot(0), evolution.population()[i].beta0});
        REQUIRE(shortest >= 0);
    }
}

TEST_CASE("Marquardt improves on the fixed decays that it starts from, and given humps are obeyed") {
    const auto solved = [](Solver solver) {
        return lastOfSample(CurveId::Pre, [solver](SeriesPlan& plan) {
            plan.method.solver = solver;
            plan.method.firstHump = 5;
            plan.method.secondHump = 18;
        });
    };
    const Estimate fixed = solved(Solver::FixedDecays);
    CHECK(fixed.fit->coefficients.lambda1 / 12 == within(0.35866, 5e-6)); // Duarte's table 4, per month
    CHECK(fixed.fit->coefficients.lambda2 / 12 == within(0.09963, 5e-6));
    CHECK(solved(Solver::Marquardt).objective.total() < 0.9 * fixed.objective.total());
    CHECK(fitMarquardt(StabilityObjective{pointsOn(humped)}, Box::of(Model::Svensson),
                       {0.09, -0.03, -0.02, 0.04, 1.4, 0.35})
              .coefficients.lambda1 == Approx(1.6));

    double squares = 0;
    double total = 0;
    std::vector<Residual> kept = fixed.residuals();
    std::erase_if(kept, [](const Residual& residual) { return !residual.judged.kept(); });
    const auto n = static_cast<double>(kept.size());
    const double average =
        std::accumulate(kept.begin(), kept.end(), 0.0,
                        [](double sum, const Residual& r) { return sum + r.judged.quote.percent; }) /
        n;
    for (const Residual& residual : kept) {
        squares += std::pow(residual.judged.quote.percent - residual.fitted.percent(), 2);
        total += std::pow(residual.judged.quote.percent - average, 2);
    }
    CHECK(fixed.adjustedRSquared().value() == Approx(1 - squares / (n - 4) / (total / (n - 1))).epsilon(1e-12));
}

TEST_CASE("Quasi-Newton alone reports convergence at minima that are not the lowest") {
    const Study study = sampleStudy();
    int falselyConverged = 0;
    for (const EstimatePtr& global : fitSeries(study.market(), study.plan(CurveId::Pre)).estimates) {
        const Estimate alone =
            estimate(global->problem, study.plan(CurveId::Pre).solvedBy(Solver::QuasiNewton).method);
        falselyConverged += alone.fit->summary.stop == Stop::Converged &&
                                    !reachesLowest(alone.objective.total(), global->objective.total())
                                ? 1
                                : 0;
    }
    CHECK(falselyConverged > 0);
}

TEST_CASE("A UFR is the limit of every model") {
    const CurveId curve = GENERATE(CurveId::Pre, CurveId::Ipca);
    for (const auto& model : choicesOf(Model{})) {
        const Estimate fitted = lastOfSample(curve, [&](SeriesPlan& plan) {
            plan.method.model = model.value;
            plan.method.ufrPercent = 6;
        });
        CAPTURE(model.code);
        CHECK(fitted.beta0().percent() == Approx(6));
        CHECK(fitted.spot(Term::years(1e6)).percent() == within(6, 0.01));
    }
}

TEST_CASE("The method of moments recovers the parameters that made the moments") {
    const VasicekParameters truth{0.95, 0.006, 0.0008, -0.05};
    MonthlyMoments moments;
    for (const double months : {1, 12, 24, 60, 120})
        moments.terms.push_back({months, truth.mean(months), truth.deviation(months)});
    const VasicekParameters found = fitVasicek(moments);
    for (std::size_t i = 0; i < 4; ++i)
        CHECK(found.named()[i].value == Approx(truth.named()[i].value).epsilon(1e-4));
}

TEST_CASE("A history's moments are those of its continuous monthly rates, and a short one is refused") {
    std::vector<Points> history;
    for (int month = 0; month < 12; ++month)
        history.push_back({{Term::years(1), Rate::continuous(month % 2 == 0 ? 0.06 : 0.12)}});
    const MonthlyMoments moments = momentsOf(history);
    CHECK(moments.terms.size() == 13);
    CHECK(moments.terms.back().mean == Approx(0.0075));
    CHECK(moments.terms.back().deviation == Approx(0.0025 * std::sqrt(12.0 / 11)));
    CHECK(moments.shapes.at(120).median == Approx(0.0075));
    CHECK(moments.shapes.at(120).kurtosis.value() ==
          Approx(-22.0 / 9)); // of two values in turn: -2 (n - 1) / (n - 3)
    // The example of Excel's manual for SKEW and KURT.
    const SampleShape shape = SampleShape::of(std::array{3.0, 4.0, 5.0, 2.0, 3.0, 4.0, 5.0, 6.0, 4.0, 7.0});
    CHECK(shape.skewness.value() == within(0.359543, 5e-7));
    CHECK(shape.kurtosis.value() == within(-0.151799637, 5e-10));
    history.pop_back();
    CHECK_THAT(failureOf([&] { momentsOf(history); }), Contains("too short for Vasicek: it has 11"));
}

TEST_CASE("An official curve as the previous one keeps its compounding, once or every month") {
    Study study = sampleStudy();
    study.addTyped({CurveId::Pre, day("2021-05-31"), Compounding::Annual, {.beta0 = 0.10}});
    SeriesPlan plan = study.plan(CurveId::Pre);
    plan.method.weight = 0.999;
    const auto juneBeta0 = [&] {
        return fitSeries(study.market(), plan).on(day("2021-06-30"))->spot(Term::years(100)).percent();
    };
    const double chained = juneBeta0();

    plan.officialEveryMonth = true;
    CHECK(juneBeta0() == within(10, 0.02));
    const Series series = fitSeries(study.market(), plan);
    CHECK(series.on(day("2021-07-30"))->problem.previous == series.on(day("2021-06-30"))->fit->coefficients);
    plan.officialEveryMonth = false;
    CHECK(juneBeta0() == chained);

    plan.edits[day("2021-06-30")].previous = PreviousCurve::Official;
    plan.officialAsIs = true;
    CHECK(juneBeta0() == within(100 * std::expm1(0.10), 0.02));
}

TEST_CASE("A comparison fits each model, says why one fails, and measures the gaps") {
    const Study study = sampleStudy();
    SeriesPlan plan = study.plan(CurveId::Pre);
    plan.period.from = day("2021-06-01");
    const std::array contenders{Contender::NelsonSiegel, Contender::FlatForward, Contender::Vasicek,
                                Contender::Official};
    const Comparison comparison = compareModels(
        study.market(), plan, poseProblem(study.market(), plan, day("2021-09-30"), humped), contenders);
    REQUIRE(comparison.entries.size() == 3);
    CHECK_THAT(comparison.entries[2].failure.english(), Contains("too short"));
    const auto at50 = [&](std::size_t i) {
        return comparison.entries[i].estimate->spot(Term::years(50)).percent();
    };
    CHECK(comparison.gaps().at(2).basisPoints() == Approx(100 * std::abs(at50(0) - at50(1))));
}

TEST_CASE("Break-even inflation divides the growth factors") {
    const auto flat = [](Rate rate) {
        return std::make_shared<const Estimate>(Estimate{
            .curve = std::make_shared<SvenssonCurve>(Coefficients{rate.fraction()}, rate.compounding())});
    };
    CHECK(BreakEven{flat(Rate::continuous(std::log(1.155))), flat(Rate::annual(0.05))}
              .at(Term::years(7))
              .percent() == Approx(10));
}

} // namespace vertice::test
