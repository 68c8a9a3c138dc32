#include "core/base/statistics.h"
#include "core/files/files.h"
#include "core/fitting/series_statistics.h"
#include "core/results/fit_tables.h"
#include "tests/reference/reference.h"

namespace vertice::test {
namespace {

const std::string bondHistory = "data/anbima-bonds-month-ends-2007-2025.csv";

Series anchoredSeries(const Market& market, SeriesPlan plan, Basis basis) {
    plan.method = presetFor(plan.curve, Recipe::Anchored, basis);
    return fitSeries(market, plan);
}

/// By how many points the curve at `term` lies outside the range of the date's kept quotes.
double strayOf(const Estimate& estimate, Term term) {
    std::vector<double> quoted;
    for (const JudgedQuote& judged : estimate.problem.selection.quotes)
        if (judged.kept())
            quoted.push_back(judged.quote.percent);
    const double rate = estimate.spot(term).percent();
    return std::max(std::ranges::min(quoted) - rate, rate - std::ranges::max(quoted));
}

std::vector<double> changesOf(const std::vector<double>& values) {
    std::vector<double> changes;
    std::transform(values.begin() + 1, values.end(), values.begin(), std::back_inserter(changes), std::minus{});
    return changes;
}

} // namespace

TEST_CASE("The daily DI1 file gives the anchored method's figures by default, with no warning") {
    const Outcome run = cli({"series", referencePath(dailyFile), "--table", "fits"});
    CHECK(run.err.empty());
    const Csv fits = run.csv();
    REQUIRE(fits.rows() == 225);

    const std::map<Date, std::array<double, 3>> checks{{day("2006-06-30"), {15.560, 15.585, 15.590}},
                                                       {day("2018-05-30"), {12.206, 12.186, 12.241}},
                                                       {day("2019-12-30"), {9.837, 8.332, 8.892}},
                                                       {day("2024-12-30"), {12.003, 13.661, 13.059}}};
    std::size_t met = 0;
    double widestGap = 0;
    for (std::size_t row = 0; row < fits.rows(); ++row) {
        widestGap =
            std::max(widestGap, std::abs(fits.number(row, "rate_50y_pct") - fits.number(row, "llr_pct")));
        if (const auto check = checks.find(fits.date(row)); check != checks.end()) {
            for (std::size_t i = 0; const char* column : {"anchor_pct", "rate_30y_pct", "rate_50y_pct"})
                CHECK(fits.number(row, column) == within(check->second.at(i++), 0.0005));
            ++met;
        }
    }
    CHECK(met == checks.size());
    CHECK(widestGap == within(3.03, 0.005));
    CHECK(mean(fits.numbers("rmse_bp")) == within(4.4, 0.05));
    CHECK(*sampleDeviation(changesOf(fits.numbers("rate_50y_pct"))) /
              *sampleDeviation(changesOf(fits.numbers("llr_pct"))) ==
          within(0.41, 0.005));
}

TEST_CASE("The anchored curves lie 67 bp from the official ones at 30 years, and meet SUSEP's criterion in 98% "
          "of years") {
    Study study = referenceStudy(dailyFile);
    const std::string official = "data/published-coefficients-2015-2020.csv";
    study.take(importBytes(official, readFile(referencePath(official))));
    Series series = anchoredSeries(study.market(), study.plan(CurveId::Pre), Basis::Rates);

    const Term term = Term::years(30);
    std::vector<double> gaps;
    for (const EstimatePtr& ours : series.estimates)
        if (const std::optional<OfficialCurve>& theirs = ours->problem.official)
            gaps.push_back(std::abs(ours->spot(term).percent() -
                                    theirs->asCurve().spot(term).as(Compounding::Annual, term).percent()));
    CHECK(gaps.size() == 51);
    CHECK(100 * quantile(gaps, 0.5) == within(67, 0.5));

    std::vector<double> held;
    for (std::size_t first = 0; first + 12 <= series.estimates.size(); ++first) {
        series.plan.calibration = {series.estimates[first]->date(), series.estimates[first + 11]->date()};
        held.push_back(steadinessOf(series, Stage::Calibration).holds() ? 100 : 0);
    }
    CHECK(mean(held) == within(98, 0.5));
}

TEST_CASE("Dropping the years before 2018 changes no anchored curve from 2021 on") {
    const Study study = referenceStudy(dailyFile);
    std::vector<Quote> recent;
    std::ranges::copy_if(study.quotes().all(), std::back_inserter(recent),
                         [](const Quote& quote) { return quote.date >= day("2018-01-01"); });
    SeriesPlan plan = study.plan(CurveId::Pre);
    plan.period.from = day("2021-01-01");
    const auto coefficientsOn = [&plan](const Market& market) {
        std::vector<Coefficients> all;
        for (const EstimatePtr& fitted : anchoredSeries(market, plan, Basis::Rates).estimates)
            all.push_back(fitted->fit->coefficients);
        return all;
    };
    const std::vector<Coefficients> whole = coefficientsOn(study.market());
    CHECK(whole.size() == 50);
    CHECK(coefficientsOn(Market{{recent}}) == whole);
}

TEST_CASE("Fitted to five years only, the anchored curve misses the last liquid rate by 31 bp") {
    const Study study = referenceStudy(dailyFile);
    SeriesPlan plan = study.plan(CurveId::Pre);
    plan.useRecipe(Recipe::Anchored);
    SeriesPlan cut = plan;
    cut.method.selection.maxDays = 5 * 252;
    std::vector<double> misses;
    for (const EstimatePtr& fitted : fitSeries(study.market(), cut).estimates)
        if (const Quote last = plan.selectionOn(study.market(), fitted->date()).lastLiquid();
            last.term > Term::years(8.5))
            misses.push_back(100 * (fitted->spot(last.term).percent() - last.percent));
    CHECK(misses.size() == 189);
    CHECK(rootMeanSquare(misses) == within(31, 0.5));
}

TEST_CASE("On all 219 months of bonds both ends are held, and IPCA keeps Franklin's coefficients") {
    const Study study = referenceStudy(bondHistory);
    const Series real = anchoredSeries(study.market(), study.plan(CurveId::Ipca), Basis::Bonds);
    const Series franklin = fitSeries(study.market(), study.plan(CurveId::Ipca));
    const Series nominal = anchoredSeries(study.market(), study.plan(CurveId::Pre), Basis::Bonds);
    for (const Series* series : {&real, &franklin, &nominal})
        REQUIRE(series->estimates.size() == 219);
    for (std::size_t i = 0; i < 219; ++i) {
        CAPTURE(real.estimates[i]->date());
        CHECK(real.estimates[i]->fit->coefficients == franklin.estimates[i]->fit->coefficients);
        for (int month = 1; month <= 12; ++month)
            CHECK(strayOf(*real.estimates[i], Term::months(month)) < 2);
        CHECK(strayOf(*nominal.estimates[i], Term::years(50)) < 3);
    }
}

TEST_CASE("All five curves of both TaxaSwap files follow their quotes, and stay near them to 100 years") {
    const Study study = referenceStudy(GENERATE("data/formats/TaxaSwap.txt", "data/formats/TS190910.ex_"));
    REQUIRE(study.market().curves().size() == 5);
    for (const CurveId curve : study.market().curves()) {
        CAPTURE(codeOf(curve));
        const EstimatePtr fitted =
            anchoredSeries(study.market(), study.plan(curve), Basis::Rates).estimates.at(0);
        CHECK(fitted->rmseBasisPoints() < 20);
        for (int month = 1; month <= 1200; ++month) {
            REQUIRE(strayOf(*fitted, Term::months(month)) < 1.5);
            REQUIRE(fitted->forward(Term::months(month)).fraction() > 0);
        }
    }
}

TEST_CASE("A sixty-year annuity on DI1 is worth 1,281,388, before saving and after") {
    const Scratch scratch;
    const std::string study = scratch.path("s.vertice");
    const auto [preset, estimate] =
        GENERATE(table<std::string, double>({{"", 1'281'388}, {"susep", 1'377'540}}));
    std::vector<std::string> command{"lat",
                                     fixture("curves/annuity60-nominal.csv"),
                                     "--market",
                                     referencePath(dailyFile),
                                     "--date",
                                     "2019-12-30",
                                     "--carrying-amount",
                                     "1200000",
                                     "--save",
                                     study,
                                     "--table",
                                     "lat"};
    if (!preset.empty())
        command.insert(command.end(), {"--preset", preset});
    const Outcome saved = cli(command);
    CHECK(saved.csv().number(0, "current_estimate") == within(estimate, 0.5));
    CHECK(cli({"lat", study, "--table", "lat"}).out == saved.out);
}

TEST_CASE("The 50-year rate of 2018-05-30 is 12.2%") {
    CHECK(cli({"fit", referencePath(dailyFile), "--date", "2018-05-30", "--terms", "50", "--table", "rates"})
              .csv()
              .number(0, "rate_pct") == within(12.2, 0.05));
}

TEST_CASE("A real flow in one month is discounted at about the shortest NTN-B's yield") {
    // That bond yields 6.7722%, and half a point of rate is R$ 390.
    CHECK(cli({"lat", fixture("curves/one-month-ipca.csv"), "--market", referencePath(bondHistory), "--date",
               "2023-08-31", "--table", "lat"})
              .csv()
              .number(0, "current_estimate") == within(1e6 / std::pow(1.067722, 1 / 12.0), 390));
}

TEST_CASE("A UFR of 4% is the limit of Vasicek's IPCA curve") {
    CHECK(cli({"fit", referencePath(bondHistory), "--curve", "ipca", "--date", "2024-12-30", "--model",
               "vasicek", "--ufr-pct", "4", "--table", "fits"})
              .csv()
              .number(0, "beta0_pct") == Approx(4));
}

TEST_CASE("The spline of 2011-12-29 continues at a forward rate of 15.44%") {
    CHECK(cli({"fit", referencePath(dailyFile), "--date", "2011-12-29", "--model", "spline", "--terms", "50",
               "--table", "rates"})
              .csv()
              .number(0, "forward_pct") == within(15.44, 0.005));
}

TEST_CASE("Vasicek alone does not reverse a verdict, and the user is told why") {
    const Outcome run = cli({"lat", fixture("curves/annuity60-nominal.csv"), "--market",
                             referencePath(dailyFile), "--date", "2019-12-30", "--carrying-amount", "1100000",
                             "--with", "models", "--models", "svensson,vasicek", "--table", "comparison"});
    const Csv models = run.csv();
    const std::size_t last = models.rows() - 1;
    CHECK(models.text(last - 1, "verdict") != models.text(last, "verdict"));
    CHECK(models.number(last, "set_apart") == 1);
    CHECK_THAT(run.err, Contains("Vasicek is set apart on") && Contains("2019-12-30: it misses the quotes") &&
                            !Contains("reverses"));
}

TEST_CASE("Cut at five years, validate finds that the anchored method beats SUSEP's chain") {
    const Csv scores =
        cli({"validate", referencePath(dailyFile), "--cut-years", "5", "--table", "extrapolation"}).csv();
    REQUIRE(scores.text(0, "method") == "anchored");
    REQUIRE(scores.text(1, "method") == "susep");
    const std::vector<double> lastPoints =
        cli({"series", referencePath(dailyFile), "--table", "fits"}).csv().numbers("llp_years");
    CHECK(std::lround(scores.number(0, "dates")) ==
          std::ranges::count_if(lastPoints, [](double years) { return years > 5; }));
    // The 31 bp are of the 189 dates that are quoted past 8.5 years, and the others have less far to go.
    CHECK(scores.number(0, "llr_rmse_bp") == within(31, 3));
    for (const char* miss : {"rmse_bp", "llr_rmse_bp"})
        CHECK(scores.number(0, miss) < scores.number(1, miss));
}

} // namespace vertice::test
