#include "core/fitting/calibration/hold_out.h"
#include "core/study/sample/sample.h"
#include "tests/support/support.h"

namespace vertice::test {
namespace {

const MethodScore& scoreNamed(const HoldOut& holdOut, const std::string& code) {
    const auto found =
        std::ranges::find(holdOut.scores, code, [](const MethodScore& score) { return score.method.code; });
    REQUIRE(found != holdOut.scores.end());
    return *found;
}

/// The sample's fixed-rate month ends, with `change` made to each quote.
Market changedSample(const std::function<void(Quote&)>& change) {
    const Study sample = sampleStudy();
    std::vector<Quote> quotes;
    for (const Date date : sample.plan(CurveId::Pre).dates(sample.market()))
        std::ranges::copy(sample.quotes().on(CurveId::Pre, date), std::back_inserter(quotes));
    std::ranges::for_each(quotes, change);
    return Market{{quotes}};
}

} // namespace

TEST_CASE("A flat curve that rises past the cut is missed by the amounts worked out by hand") {
    std::vector<Quote> quotes;
    for (const auto& [date, level] :
         {std::pair{"2024-01-31", 10.0}, {"2024-02-29", 11.0}, {"2024-03-28", 10.5}, {"2024-04-30", 12.0}}) {
        std::vector<std::pair<double, double>> points{{7, level + 0.3}, {9, level + 0.4}};
        for (const double years : {0.5, 1.0, 2.0, 3.0, 4.0, 5.0})
            points.emplace_back(years, level);
        std::ranges::copy(listOf(day(date), points), std::back_inserter(quotes));
    }
    SeriesPlan plan = SeriesPlan::preset(CurveId::Pre);
    plan.useRecipe(Recipe::Anchored);
    const HoldOut holdOut = scoreExtrapolations(Market{{quotes}}, plan, Term::years(5));
    const MethodScore& flat = scoreNamed(holdOut, "flat-forward");
    CHECK(flat.dates.size() == 4);
    CHECK(flat.rmseBasisPoints() == Approx(std::sqrt((30 * 30 + 40 * 40) / 2.0)));
    CHECK(flat.biasBasisPoints() == Approx(-35));
    CHECK(flat.worstBasisPoints() == Approx(40));
    CHECK(flat.llrRmseBasisPoints() == Approx(40));
    CHECK(flat.fitBasisPoints() == within(0, 1e-6));
    CHECK(flat.swingRatio().value() == Approx(1));
    CHECK_THAT(holdOut.warnings.at(0).english(), Contains("Vasicek is left out") && Contains("too short"));
}

TEST_CASE("The advice passes over a method that sees ahead, misses dates, or is steady but far off") {
    const auto score = [](const char* code, double miss, double swing, int dates = 10, bool seesAhead = false) {
        MethodScore made{{code, {}}, seesAhead};
        for (int i = 0; i < dates; ++i)
            made.dates.push_back({{}, {miss}, 0, swing * (i % 2), 1.0 * (i % 2)});
        return made;
    };
    const HoldOut holdOut{{},
                          10,
                          {score("ahead", 1, 0.1, 10, true), score("patchy", 2, 0.1, 8),
                           score("closest", 10, 1.3), score("steady", 12, 0.4), score("far", 13, 0.1)}};
    CHECK(holdOut.best()->method.code == "closest");
    CHECK(holdOut.steadiestOfTheClose()->method.code == "steady");
}

TEST_CASE("No method sees a quote past the cut, and none but Vasicek a later date") {
    const Term cut = Term::years(5);
    const Date middle = day("2020-11-30");
    SeriesPlan plan = SeriesPlan::preset(CurveId::Pre);
    plan.useRecipe(Recipe::Anchored);
    const Market market = changedSample([](Quote&) {});
    plan.edits[middle].points[plan.selectionOn(market, middle).lastLiquid().point()] = Override::Include;

    const HoldOut plain = scoreExtrapolations(market, plan, cut);
    const HoldOut longer = scoreExtrapolations(
        changedSample([&](Quote& quote) { quote.percent += quote.term > cut ? 0.2 : 0; }), plan, cut);
    const HoldOut later = scoreExtrapolations(
        changedSample([&](Quote& quote) { quote.percent += quote.date > middle ? 1 : 0; }), plan, cut);
    REQUIRE(plain.scores.size() == 8);
    for (const MethodScore& score : plain.scores) {
        CAPTURE(score.method.code);
        const auto fiftyYearsOn = [&](const HoldOut& holdOut) {
            const std::vector<HeldOutDate>& dates = scoreNamed(holdOut, score.method.code).dates;
            return dates
                .at(static_cast<std::size_t>(std::ranges::find(dates, middle, &HeldOutDate::date) -
                                             dates.begin()))
                .fiftyYearPercent;
        };
        CHECK(fiftyYearsOn(longer) == fiftyYearsOn(plain));
        CHECK(scoreNamed(longer, score.method.code).biasBasisPoints() == Approx(score.biasBasisPoints() - 20));
        CHECK((fiftyYearsOn(later) != fiftyYearsOn(plain)) == score.seesLaterDates);
        CHECK(score.seesLaterDates == (score.method.code == "vasicek"));
    }
}

} // namespace vertice::test
