#include "core/stress/hjm.h"
#include "core/time/calendar.h"
#include "tests/support/support.h"
#include <numeric>

namespace vertice::test {
namespace {

/// Changes from three shapes of falling size and a little noise.
Panel simulatedChanges(std::size_t width, std::size_t days, std::uint64_t seed) {
    Random random{seed};
    Panel changes;
    for (std::size_t i = 0; i < width; ++i)
        changes.vertices.push_back(static_cast<int>(21 * (i + 1)));
    for (std::size_t row = 0; row < days; ++row) {
        changes.dates.push_back(day("2020-01-01") + std::chrono::days{row});
        const Xi draw{random.normal(), random.normal(), random.normal()};
        for (std::size_t i = 0; i < width; ++i) {
            const double x = 2.0 * static_cast<double>(i) / static_cast<double>(width - 1) - 1;
            changes.values.push_back(
                1e-3 * (draw[0] + 0.6 * draw[1] * x + 0.5 * draw[2] * (0.4 - x * x) + 0.05 * random.normal()));
        }
    }
    return changes;
}

/// Quotes at four terms on consecutive business days, but for those that `skipped` names.
Study dailyStudy(int days, const std::function<bool(int)>& skipped = {}, double shortMoves = 1) {
    Random random{3};
    std::vector<Quote> quotes;
    for (int i = 0; i < days; ++i) {
        const Date date = Calendar::inForceOn(day("2021-01-04")).advance(day("2021-01-04"), i);
        const auto percent = [&](double level, double size) { return level + 0.05 * size * random.normal(); };
        if (!skipped || !skipped(i))
            std::ranges::copy(listOf(date, {{0.5, percent(5, shortMoves)},
                                            {1, percent(6, 1)},
                                            {2, percent(7, 1)},
                                            {3, percent(8, 1)}}),
                              std::back_inserter(quotes));
    }
    Study study;
    study.add({{quotes}, "daily.csv"});
    return study;
}

RateHistory historyAt(const Study& study, std::vector<int> vertices = {126, 252, 504, 756}) {
    return historyOf(study.market(), study.plan(CurveId::Pre), {VertexSet::Typed, std::move(vertices)});
}

} // namespace

TEST_CASE("The components of an equicorrelated panel are known exactly") {
    // Each column is a common ±1 plus its own ±1, all orthogonal: correlations of 1/2, eigenvalues 2.5 and 0.5.
    Panel changes{{1, 2, 3, 4}};
    for (unsigned row = 0; row < 32; ++row) {
        changes.dates.emplace_back();
        for (unsigned column = 0; column < 4; ++column)
            changes.values.push_back((column + 1.0) * (((row >> 4U) & 1U) + ((row >> column) & 1U)));
    }
    const Components found = principalComponents(changes);
    CHECK(found.shares[0] == Approx(2.5 / 4));
    CHECK(found.shares[2] == Approx(0.5 / 4));
    for (const double loading : found.loadings[0])
        CHECK(loading == Approx(0.5));
}

TEST_CASE("Level is up, slope rises and curvature humps") {
    forAll("for any history of that kind", [] {
        const auto [level, slope, curvature] =
            principalComponents(simulatedChanges(11, 300, static_cast<std::uint64_t>(anyInteger(1, 100'000))))
                .loadings;
        RC_ASSERT(std::ranges::min(level) > 0);
        RC_ASSERT(slope.back() > slope.front());
        RC_ASSERT(curvature[5] > std::max(curvature.front(), curvature.back()));
    });
}

TEST_CASE("Rolling windows equal fresh decompositions, and no loading flips sign between them") {
    forAll("for narrow and wide panels", [] {
        const auto width = static_cast<std::size_t>(anyInteger(4, 40));
        const Panel changes = simulatedChanges(width, 90, static_cast<std::uint64_t>(anyInteger(1, 100'000)));
        const RollingComponents rolling = rollingComponents(changes, 60);
        RC_ASSERT(rolling.windows.size() == 31U);

        Panel last = changes;
        last.dates.resize(60);
        last.values.erase(last.values.begin(), last.values.begin() + static_cast<std::ptrdiff_t>(30 * width));
        const Components fresh = principalComponents(last);
        const auto dot = [](const auto& a, const auto& b) {
            return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
        };
        for (std::size_t j = 0; j < factorCount; ++j) {
            RC_ASSERT(std::abs(rolling.windows.back().shares[j] - fresh.shares[j]) < 1e-10);
            RC_ASSERT(std::abs(dot(rolling.windows.back().loadings[j], fresh.loadings[j])) > 1 - 1e-9);
            for (std::size_t i = 1; i < rolling.windows.size(); ++i)
                RC_ASSERT(dot(rolling.windows[i].loadings[j], rolling.windows[i - 1].loadings[j]) > 0);
        }
    });
}

TEST_CASE("The volatility fit finds the function that made its points") {
    forAll("wherever γ lies in its box", [] {
        const Volatility truth{anyNumber(-0.02, 0.02), anyNumber(0.01, 0.04), anyNumber(-5, -0.2),
                               anyNumber(-0.02, 0.02)};
        std::vector<double> observed;
        for (const int days : tradedVertices())
            observed.push_back(truth.at(Term::businessDays(days)));
        const VolatilityFit fit = fitVolatility(tradedVertices(), observed);
        RC_ASSERT(fit.rSquared > 1 - 1e-7);
        RC_ASSERT(std::abs(fit.function.at(Term::years(2)) - truth.at(Term::years(2))) < 1e-5);
    });
}

TEST_CASE("A bad history is reported, never a NaN") {
    CHECK_THAT(failureOf([] { historyAt(dailyStudy(9)); }), Contains("too short: it has 8 changes"));
    CHECK_THAT(failureOf([] { historyAt(dailyStudy(40, {}, 0)); }), Contains("vertex 126 is constant"));
    CHECK_THAT(failureOf([] {
                   historyAt(dailyStudy(40), {126, 252, 504, 900});
               }),
               Contains("900 lies beyond the quotes") && Contains("756"));
    CHECK_THAT(failureOf([] {
                   historyAt(dailyStudy(40), {126, 252, 252, 504});
               }),
               Contains("252 is given twice"));
    CHECK_THAT(failureOf([] { historyAt(dailyStudy(40), {126, 252}); }), Contains("4 to 500 vertices"));
    const Study study = dailyStudy(40);
    CHECK_THAT(failureOf([&] { historyOf(study.market(), study.plan(CurveId::Pre), {VertexSet::MostTraded}); }),
               Contains("too few volumes"));
    CHECK_THAT(rollingComponents(historyAt(study).changes, 100).warnings.at(0).english(),
               Contains("39 changes"));
}

TEST_CASE("A short gap is one step, a long one is left out, and both are reported") {
    const RateHistory history = historyAt(dailyStudy(60, [](int i) { return i == 5 || (i >= 20 && i < 30); }));
    CHECK(history.rates.dates.size() == 49);
    CHECK(history.changes.dates.size() == 47);
    REQUIRE(history.warnings.size() == 2);
    CHECK_THAT(history.warnings[0].english(), Contains("Long gaps") && Contains("2021-01-29"));
    CHECK_THAT(history.warnings[1].english(), Contains("counts as one day's") && Contains("2021-01-08"));
}

TEST_CASE("Volatilities are yearly whatever the step between dates") {
    const RateHistory daily{.changes = simulatedChanges(8, 200, 5)};
    RateHistory monthly = daily;
    monthly.stepDays = 21;
    const FactorAnalysis factors = analyseFactors(daily);
    CHECK(factors.fits[0].observed[3] == Approx(1e-3 * std::sqrt(252)).epsilon(0.15)); // three standard errors
    CHECK(factors.fits[0].observed[3] == Approx(analyseFactors(monthly).fits[0].observed[3] * std::sqrt(21)));
}

TEST_CASE("The tests of invariance see a change of regime and a trend") {
    Panel changes{{1}};
    for (int i = 0; i < 100; ++i) {
        changes.dates.emplace_back();
        changes.values.push_back(i < 50 ? 1 : -1);
    }
    const Invariance found = invarianceOf(changes).at(0);
    CHECK(found.distance == 1);
    CHECK(found.autocorrelation == Approx(0.97));
}

} // namespace vertice::test
