#include "tests/support/command_line.h"

namespace vertice::test {

TEST_CASE("Every model runs on every curve, in fit and in series", "[heavy]") {
    for (const auto& curve : choicesOf(CurveId{})) {
        for (const auto& model : choicesOf(Model{})) {
            CAPTURE(curve.code, model.code);
            const auto run = [&](const char* command) {
                return cli({command, "--sample", "--curve", std::string(curve.code), "--model",
                            std::string(model.code), "--ufr-pct", "6", "--terms", "50", "--table", "rates"})
                    .csv();
            };
            const Csv series = run("series");
            CHECK(series.rows() >= 20);
            CHECK(run("fit").number(0, "rate_pct") == series.number(series.rows() - 1, "rate_pct"));
        }
    }
}

TEST_CASE("Bonds have residuals in price and in yield, and ANBIMA's preset has annual coefficients") {
    const Csv residuals = cli({"fit", "--sample", "--curve", "ipca", "--table", "residuals"}).csv();
    for (std::size_t row = 0; row < residuals.rows(); ++row)
        CHECK(residuals.number(row, "price_residual") * residuals.number(row, "residual_bp") < 0);
    const Csv fit = cli({"fit", "--sample", "--curve", "ipca", "--preset", "anbima", "--table", "fits"}).csv();
    CHECK(fit.number(0, "beta0_pct") == Approx(100 * fit.number(0, "beta0")));
    CHECK_THAT(cli({"import", "--sample", "--table", "bonds"}).out,
               Catch::StartsWith("date,bond,maturity,rate_pct,"));
    CHECK_THAT(cli({"import", "--sample", "--table", "coefficients"}).out,
               Catch::StartsWith("date,curve,compounding,beta0,beta1,beta2,beta3,lambda1,lambda2,"));
}

TEST_CASE("Official coefficients are a curve alone, an overlay, and a previous curve") {
    const Scratch scratch;
    const std::string quotes = fixture("simulated-quotes.csv");
    const std::string file = scratch.write(
        "official.csv", "date,curve,compounding,beta0,beta1,beta2,lambda1\n2022-02-28,pre,annual,0.12,0,0,1\n");
    CHECK(cli({"official", file, "--terms", "2", "--table", "rates"}).csv().number(0, "discount") ==
          Approx(1 / 1.2544));

    const Csv rates =
        cli({"fit", quotes, file, "--date", "2022-02-25", "--terms", "5", "--table", "rates"}).csv();
    CHECK(rates.number(0, "difference_bp") == Approx(100 * (rates.number(0, "rate_pct") - 12)));
    const Csv both = cli({"series", quotes, file, "--weight", "0", "--table", "official"}).csv();
    CHECK(both.number(0, "objective") < both.number(0, "official_objective"));

    const auto march = [&](const std::vector<std::string>& more) {
        std::vector<std::string> options{"fit", quotes, file, "--table", "fits"};
        options.insert(options.end(), more.begin(), more.end());
        return cli(options).csv().coefficients(0);
    };
    CHECK(march({"--previous", "official", "--official-as-is"}) == march({"--previous", "0.12,0,0,1"}));
    CHECK(march({"--previous", "official"}) == march({"--official-every-month"}));
    CHECK(march({"--previous", "official"}) != march({"--previous", "0.12,0,0,1"}));
}

TEST_CASE("models compares them all, and breakeven joins two curves") {
    const Csv models = cli({"models", "--sample", "--models", "all", "--table", "models"}).csv();
    REQUIRE(models.rows() == 10);
    for (std::size_t row = 1; row < 6; ++row)
        CHECK(models.number(0, "objective") <= 1.000001 * models.number(row, "objective"));
    const Csv inflation = cli({"breakeven", "--sample", "--terms", "5", "--table", "breakeven"}).csv();
    CHECK(inflation.number(0, "real_pct") ==
          cli({"fit", "--sample", "--curve", "ipca", "--terms", "5", "--table", "rates"})
              .csv()
              .number(0, "rate_pct"));
    CHECK(inflation.number(0, "breakeven_pct") ==
          Approx(100 *
                 ((100 + inflation.number(0, "nominal_pct")) / (100 + inflation.number(0, "real_pct")) - 1)));
}

TEST_CASE("models and run compare alike, whatever model the study itself uses") {
    const Scratch scratch;
    const std::string study = scratch.path("s.vertice");
    REQUIRE(cli({"fit", "--sample", "--model", "spline", "--save", study}).status == 0);
    const double chained = cli({"fit", "--sample", "--table", "fits"}).csv().number(0, "rate_50y_pct");
    CHECK(cli({"models", study, "--table", "models"}).csv().number(0, "rate_50y_pct") == chained);
    CHECK(cli({"run", study, "--curve", "pre", "--sections", "models", "--table", "models"})
              .csv()
              .number(0, "rate_50y_pct") == chained);
}

TEST_CASE("breakeven leaves a point out of the real curve alone") {
    const Csv bonds = cli({"fit", "--sample", "--curve", "ipca", "--table", "residuals"}).csv();
    const std::string point = bonds.text(2, "date") + ':' + bonds.text(2, "business_days");
    const Csv whole = cli({"breakeven", "--sample", "--terms", "5", "--table", "breakeven"}).csv();
    const Csv less =
        cli({"breakeven", "--sample", "--terms", "5", "--exclude", point, "--table", "breakeven"}).csv();
    CHECK(less.number(0, "real_pct") != whole.number(0, "real_pct"));
    CHECK(less.number(0, "nominal_pct") == whole.number(0, "nominal_pct"));
}

TEST_CASE("Bad input to the models exits with status 2 and names the cause") {
    const std::string quotes = fixture("simulated-quotes.csv");
    const std::vector<std::pair<std::vector<std::string>, std::string>> cases{
        {{"fit", "--sample", "--curve", "ipca", "--max-term", "1000"}, "Too few bonds"},
        {{"fit", quotes, "--model", "vasicek"}, "too short for Vasicek"},
        {{"series", quotes, "--model", "vasicek"}, "too short for Vasicek"},
        {{"fit", quotes, "--model", "smith-wilson"}, "needs a UFR"},
        {{"fit", quotes, "--model", "smith-wilson", "--ufr-pct", "2", "--sw-alpha", "0.02"}, "not positive"},
        {{"fit", quotes, "--basis", "bonds"}, "no quotes of this kind"},
        {{"fit", quotes, "--previous", "official"}, "no official coefficients"},
        {{"fit", quotes, "--solver", "ols", "--first-hump", "1"}, "outside the limits"},
        {{"sweep", "--sample", "--curve", "ipca"}, "stability weight"},
        {{"map", quotes, "--model", "spline"}, "needs Svensson"},
        {{"breakeven", quotes}, "no quotes for the curve ipca"}};
    for (const auto& [arguments, cause] : cases) {
        const Outcome outcome = cli(arguments);
        CAPTURE(arguments);
        CHECK(outcome.status == 2);
        CHECK_THAT(outcome.err, Contains(cause));
    }
}

} // namespace vertice::test
