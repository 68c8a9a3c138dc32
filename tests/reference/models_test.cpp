#include "core/base/parallel.h"
#include "core/curves/smith_wilson.h"
#include "core/files/decoding.h"
#include "core/files/files.h"
#include "core/fitting/solvers/quasi_newton.h"
#include "core/study/opening/open.h"
#include "tests/reference/reference.h"

namespace vertice::test {
namespace {

const std::string bondsFile = "data/anbima-bonds-month-ends-2007-2025.csv";

/// One of ANBIMA's CurvaZero files: its two sets of coefficients, and its table of vertices.
struct CurvaZero {
    std::map<CurveId, Coefficients> coefficients;
    std::vector<std::array<std::optional<double>, 4>> vertices; ///< days, IPCA, fixed rate, inflation

    explicit CurvaZero(const std::string& name) {
        const bool withAts = name.ends_with(".txt");
        const Sheet sheet = splitDelimited(decodeText(readFile(referencePath("data/formats/" + name))).utf8,
                                           withAts ? '@' : ';');
        const std::size_t first = withAts ? 1 : 0;
        for (std::size_t row = 0; row < sheet.rows(); ++row) {
            const auto at = [&](std::size_t column) {
                return parseNumber(sheet.at(row, first + column),
                                   withAts ? DecimalMark::Point : DecimalMark::Comma);
            };
            if (at(6))
                coefficients[sheet.at(row, first) == "IPCA" ? CurveId::Ipca : CurveId::Pre] = {
                    *at(1), *at(2), *at(3), *at(4), *at(5), *at(6)};
            else if (at(0) && at(1))
                vertices.push_back({at(0), at(1), at(2), at(3)});
            else if (!vertices.empty())
                break;
        }
    }
};

} // namespace

TEST_CASE("The NTN-B of 2010-12-30 give SUSEP's published curve within 0.2 bp at every term") {
    const auto fitWith = [](const std::vector<std::string>& more) {
        std::vector<std::string> options{
            "fit", referencePath(bondsFile), "--curve", "ipca", "--date", "2010-12-30", "--table", "fits"};
        options.insert(options.end(), more.begin(), more.end());
        return cli(options).csv();
    };
    const Csv fit = fitWith({});
    CHECK(fit.number(0, "points") == 16);
    CHECK(fit.number(0, "objective") == within(0.18739, 0.000005));
    CHECK(fitWith({"--solver", "marquardt"}).number(0, "objective") == within(0.18739, 0.000005));

    // The only lower minimum has a short rate of zero, which Franklin's strict constraint rules out.
    const Csv lowest = fitWith({"--lowest"});
    CHECK(lowest.number(0, "objective") < 0.18);
    CHECK(lowest.coefficients(0).spot(0) == within(0, 1e-7));

    const Coefficients published{0.04829, -0.03660, 0.07895, 0.02163, 1.876257, 0.19271};
    double widest = 0;
    for (int days = 0; days <= 120 * 252; ++days)
        widest =
            std::max(widest, std::abs(fit.coefficients(0).spot(days / 252.0) - published.spot(days / 252.0)));
    CHECK(widest * basisPointsPerUnit < 0.2);
}

TEST_CASE("series fits all 219 months of bonds, 51 of them beside the official coefficients") {
    const std::string curve = GENERATE("ipca", "pre");
    const auto table = [&](const char* name) {
        return cli({"series", referencePath(bondsFile),
                    referencePath("data/published-coefficients-2015-2020.csv"), "--curve", curve, "--preset",
                    "anbima", "--lowest", "--any-short-rate", "--table", name})
            .csv();
    };
    CHECK(table("fits").rows() == 219);
    CHECK(cli({"series", referencePath(bondsFile), "--curve", curve, "--table", "fits"}).csv().rows() == 219);
    const Csv official = table("official");
    REQUIRE(official.rows() == 51);
    for (std::size_t row = 0; row < official.rows(); ++row)
        CHECK(official.number(row, "objective") <= official.number(row, "official_objective"));
}

TEST_CASE("No quasi-Newton search from 36 starts beats the global search on any month of NTN-B",
          "[exhaustive]") {
    const Study study = referenceStudy(bondsFile);
    const SeriesPlan& plan = study.plan(CurveId::Ipca);
    const std::vector<EstimatePtr> fits = fitSeries(study.market(), plan).estimates;
    std::vector<double> lowest(fits.size(), 1e9);
    forEachInParallel(fits.size(), [&](std::size_t i) {
        const std::unique_ptr<Objective> objective = fits[i]->problem.objective(plan.method);
        Coefficients start = naiveStart(objective->quoted());
        for (const double first : {0.03, 0.1, 0.3, 1.0, 3.0, 9.0}) {
            for (const double second : {0.02, 0.07, 0.2, 0.6, 2.0, 6.0}) {
                start.lambda1 = first;
                start.lambda2 = second;
                lowest[i] = std::min(
                    lowest[i], fitQuasiNewton(*objective, plan.method.box(), start).summary.objective.total());
            }
        }
    });
    for (std::size_t i = 0; i < fits.size(); ++i) {
        CAPTURE(fits[i]->date());
        CHECK(fits[i]->fit->minima.front().objective <= 1.001 * lowest[i]);
    }
}

TEST_CASE("ANBIMA's vertices follow from its coefficients as annual rates, truncated to four decimals") {
    const CurvaZero file{GENERATE("CurvaZero_20171123.csv", "CurvaZero_20260320.csv", "CurvaZero_202512.txt")};
    const auto curve = [&](CurveId id) {
        return std::make_shared<const Estimate>(
            Estimate{.curve = std::make_shared<SvenssonCurve>(file.coefficients.at(id), Compounding::Annual)});
    };
    const BreakEven both{curve(CurveId::Pre), curve(CurveId::Ipca)};
    REQUIRE(file.vertices.size() > 50);
    for (const auto& [days, real, nominal, inflation] : file.vertices) {
        const Term term = Term::businessDays(*days);
        CHECK(both.real->curve->spot(term).percent() == within(*real + 0.00005, 0.0000501));
        if (nominal) {
            CHECK(both.nominal->curve->spot(term).percent() == within(*nominal + 0.00005, 0.0000501));
            CHECK(both.at(term).percent() == within(inflation.value(), 0.0002)); // from two truncated rates
        }
    }
}

TEST_CASE("In ANBIMA's convention our objective is no higher than that of ANBIMA's own coefficients") {
    const auto [file, date, curve, ours, theirs] =
        GENERATE(table<std::string, std::string, CurveId, double, double>(
            {{"CurvaZero_20171123.csv", "2017-11-23", CurveId::Ipca, 0.1463, 0.1592},
             {"CurvaZero_20260320.csv", "2026-03-20", CurveId::Ipca, 0.0573, 0.0896},
             {"CurvaZero_20171123.csv", "2017-11-23", CurveId::Pre, 0.0213, 0.0245},
             {"CurvaZero_20260320.csv", "2026-03-20", CurveId::Pre, 0.0279, 0.0356}}));
    const Study study = referenceStudy("data/anbima-bonds-curve-dates.csv");
    SeriesPlan plan{curve, presetFor(curve, Recipe::Anbima, Basis::Bonds)};
    const Problem problem = plan.problemOn(study.market(), day(date), {});
    CHECK(problem.objective(plan.method)->value(CurvaZero{file}.coefficients.at(curve)).total() ==
          within(theirs, 0.00005));
    CHECK(estimate(problem, plan.method).objective.total() < theirs);

    // The independent figures were found without β0 + β1 > 0: the first has a short rate of -95%.
    plan.method.limits.positiveShortRate = false;
    CHECK(estimate(problem, plan.method).objective.total() <= ours + 0.00005);
}

TEST_CASE("Duarte's moments give the independently computed Vasicek parameters") {
    const auto parameters = [](const char* curve) {
        return cli({"vasicek", referencePath("reference/duarte-moments-2005-2012.csv"), "--curve", curve,
                    "--table", "parameters"})
            .csv();
    };
    const std::map<const char*, std::array<std::pair<double, double>, 4>> expected{
        {"ipca", {{{0.97453, 5e-6}, {0.00553, 5e-6}, {0.000555, 5e-7}, {-0.0240, 5e-5}}}},
        {"igpm", {{{0.8751, 5e-5}, {0.00457, 5e-6}, {0.00271, 5e-6}, {-0.0625, 5e-5}}}}};
    for (const auto& [curve, figures] : expected) {
        const Csv found = parameters(curve);
        for (std::size_t row = 0; row < figures.size(); ++row)
            CHECK(found.number(row, "value") == within(figures[row].first, figures[row].second));
    }
}

TEST_CASE("Smith-Wilson gives EIOPA's BRL curve within 0.5 bp to 150 years, and its alpha within 0.0001") {
    const Csv rates = referenceCsv("data/eiopa-spot-rates.csv");
    Points published;
    for (std::size_t row = 0; row < rates.rows(); ++row)
        if (rates.text(row, "currency") == "BRL" && rates.date(row) == day("2024-12-31"))
            published.push_back({Term::years(rates.number(row, "maturity_years")),
                                 Rate::annual(rates.number(row, "spot_rate"))});
    REQUIRE(published.size() == 150);
    const auto curve =
        SmithWilsonCurve::converging({published.begin(), published.begin() + 10}, Rate::annual(0.0505));
    CHECK(curve.alpha() == within(0.145535, 0.0001));
    for (const auto& [term, rate] : published)
        CHECK(curve.spot(term).as(Compounding::Annual, term).fraction() == within(rate.fraction(), 0.00005));
}

TEST_CASE("The usd preset runs on the dollar coupon and discounts linearly") {
    const Csv rates = cli({"series", referencePath("data/usd-coupon-month-ends-2020-2021.csv"), "--curve",
                           "usd", "--terms", "10", "--table", "rates"})
                          .csv();
    REQUIRE(rates.rows() == 21);
    for (std::size_t row = 0; row < rates.rows(); ++row)
        CHECK(rates.number(row, "discount") == Approx(1 / (1 + rates.number(row, "rate_pct") / 10)));
}

TEST_CASE("Vasicek runs on the DI1 and DAP histories, and its long rate lies among their last liquid rates") {
    const auto [file, curve] = GENERATE(table<std::string, std::string>(
        {{dailyFile, "pre"}, {"data/ipca-coupon-dap-daily-2020-2022.csv", "ipca"}}));
    const Outcome outcome =
        cli({"series", referencePath(file), "--curve", curve, "--model", "vasicek", "--table", "volatility"});
    const Csv volatility = outcome.csv();
    CHECK_THAT(outcome.err, !Contains("skipped"));
    CHECK(volatility.number(3, "mean_pct") > volatility.number(1, "min_pct"));
    CHECK(volatility.number(3, "mean_pct") < volatility.number(1, "max_pct"));
}

} // namespace vertice::test
