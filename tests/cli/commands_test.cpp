#include "core/files/files.h"
#include "tests/support/command_line.h"

#include <nlohmann/json.hpp>

namespace vertice::test {
namespace {

const std::string quotesFile = fixture("simulated-quotes.csv");
const std::string humpedText = "0.095,-0.04,-0.03,0.05,1.6,0.3";

} // namespace

TEST_CASE("The tables keep the column names that scripts rely on") {
    const auto header = [](const std::string& command, const std::string& name) {
        return cli({command, quotesFile, "--table", name}).out;
    };
    const std::string fits =
        "date,beta0,beta1,beta2,beta3,lambda1,lambda2,objective,points,llp_years,beta0_pct,llr_pct,rmse_bp,";
    CHECK_THAT(header("import", "quotes"), Catch::StartsWith("date,curve,business_days,rate_pct,contracts,"));
    CHECK_THAT(header("fit", "fits"), Catch::StartsWith(fits));
    CHECK_THAT(header("fit", "rates"), Catch::StartsWith("term_years,rate_pct,forward_pct,discount,"));
    CHECK_THAT(header("fit", "residuals"), Contains("market_pct,fitted_pct,residual_bp"));
    CHECK_THAT(header("series", "fits"), Catch::StartsWith(fits));
    CHECK_THAT(header("series", "volatility"), Catch::StartsWith("rate,sd_pct,"));
    CHECK_THAT(header("series", "errors"), Catch::StartsWith("period,points,"));
}

TEST_CASE("import lists the quotes, narrowed by date") {
    const Csv quotes = cli({"import", quotesFile, "--date", "2022-02-25", "--table", "quotes"}).csv();
    CHECK(quotes.rows() == 12);
    CHECK(quotes.number(0, "business_days") == 23);
    CHECK(quotes.text(0, "curve") == "pre");
}

TEST_CASE("fit takes the last date, and its rates are annual effective and agree with its coefficients") {
    const Csv fit = cli({"fit", quotesFile, "--table", "fits"}).csv();
    CHECK(fit.date(0) == day("2022-03-31"));
    CHECK(fit.number(0, "beta0_pct") == Approx(100 * std::expm1(fit.number(0, "beta0"))));

    const Csv rates = cli({"fit", quotesFile, "--terms", "0,0.001,10", "--table", "rates"}).csv();
    CHECK(rates.number(0, "discount") == 1);
    CHECK(rates.number(0, "rate_pct") == rates.number(1, "rate_pct"));
    CHECK(rates.number(2, "rate_pct") == Approx(100 * std::expm1(fit.coefficients(0).spot(10))));
    CHECK(rates.number(2, "discount") == Approx(std::pow(1 + rates.number(2, "rate_pct") / 100, -10)));
}

TEST_CASE("The dollar curve discounts linearly") {
    const Csv rates = cli({"fit", "--sample", "--curve", "usd", "--terms", "10", "--table", "rates"}).csv();
    CHECK(rates.number(0, "discount") == Approx(1 / (1 + rates.number(0, "rate_pct") / 10)));
    CHECK(rates.text(0, "origin") == "simulated");
}

TEST_CASE("Options override the preset") {
    const auto fit = [](std::vector<std::string> options) {
        options.insert(options.begin(), {"fit", quotesFile, "--table", "fits"});
        return cli(options).csv();
    };
    CHECK(fit({}).number(0, "points") == 11);
    CHECK(fit({"--no-filter"}).number(0, "points") == 12);
    CHECK(fit({"--max-term", "1260"}).number(0, "llp_years") <= 5);
    CHECK(fit({"--exclude", "2022-03-31:190"}).number(0, "points") == 10);
    CHECK(fit({"--model", "nelson-siegel"}).number(0, "beta3") == 0);
    CHECK(fit({"--previous", humpedText, "--weight", "0.9"}).number(0, "beta0") == within(0.095, 0.002));
}

TEST_CASE("A fit is the same alone as in a series, and on one thread or two", "[heavy]") {
    const auto genetic = [](const std::string& command, const std::vector<std::string>& more) {
        std::vector<std::string> options{command,      quotesFile, "--solver", "genetic",
                                         "--previous", humpedText, "--table",  "fits"};
        options.insert(options.end(), more.begin(), more.end());
        return cli(options);
    };
    const Outcome series = genetic("series", {"--seed", "5", "--threads", "1"});
    CHECK(genetic("series", {"--seed", "5", "--threads", "2"}).out == series.out);
    CHECK(genetic("series", {"--seed", "6"}).out != series.out);
    CHECK(genetic("fit", {"--seed", "5", "--date", "2022-01-31"}).csv().coefficients(0) ==
          series.csv().coefficients(0));
    CHECK(genetic("fit", {"--seed", "5", "--chain"}).csv().coefficients(0) == series.csv().coefficients(2));
}

TEST_CASE("A study shows the same numbers when saved under one locale and opened under another") {
    const auto [saving, opening] =
        GENERATE(table<std::string, std::string>({{"pt_BR.UTF-8", "C"}, {"C", "pt_BR.UTF-8"}}));
    const Scratch scratch;
    const std::string study = scratch.path("s.vertice");
    const Outcome first = cli({"series", quotesFile, "--weight", "0.125", "--previous", humpedText, "--exclude",
                               "2022-02-25:212", "--save", study, "--table", "fits"},
                              saving);
    REQUIRE(first.csv().rows() == 3);
    CHECK(cli({"series", study, "--table", "fits"}, opening).out == first.out);
    CHECK(cli({"fit", study, "--table", "fits"}, opening).csv().coefficients(0) == first.csv().coefficients(2));
}

TEST_CASE("JSON and the workbook hold the same tables, and warnings stay on standard error") {
    const Scratch scratch;
    const Outcome outcome = cli({"series", quotesFile, "--preset", "susep", "--from", "2022-02", "--json",
                                 "--xlsx", scratch.path("out.xlsx")});
    const auto json = nlohmann::json::parse(outcome.out);
    CHECK(json.at("fits").size() == 2);
    CHECK(json.at("fits").at(0).at("date") == "2022-02-25");
    CHECK_THAT(outcome.err, Contains("warning: 2022-02-25: There is no previous curve"));
    CHECK_THAT(readFile(scratch.path("out.xlsx")),
               Catch::StartsWith("PK") &&
                   Contains("xl/worksheets/sheet" + std::to_string(json.size()) + ".xml"));
}

TEST_CASE("Bad input exits with status 2, names the cause and prints no result") {
    using Words = std::vector<std::string>;
    const Scratch scratch;
    const std::vector<std::pair<Words, std::string>> cases{
        {{"import", scratch.write("empty.csv", "")}, "empty.csv: The file is empty"},
        {{"import", scratch.write("binary.csv", std::string("\x89PNG\0\0\x01", 7))}, "binary"},
        {{"import", scratch.write("short.csv", "date,business_days\n2020-01-31,1\n")},
         "rate column is missing"},
        {{"import", scratch.write("doubt.csv", "date,du,rate_pct\n03/04/2020,1,4\n")}, "--date-order dmy|mdy"},
        {{"import", scratch.path("absent.csv")}, "does not exist"},
        {{"fit", quotesFile, "--max-term", "200"}, "Too few points"},
        {{"series", quotesFile, "--max-term", "200"}, "Too few points"},
        {{"fit", quotesFile, "--date", "2022-02-28"},
         "no quotes on 2022-02-28. The nearest date with quotes is 2022-02-25"},
        {{"fit", quotesFile, "--curve", "usd"}, "no quotes for the curve usd"},
        {{"series", quotesFile, "--from", "2030-01"}, "no quotes in the chosen period"},
        {{"fit", quotesFile, "--weight", "1.5"}, "weight must be from 0 to 1"},
        {{"fit", quotesFile, "--weight", "-0.1"}, "weight must be from 0 to 1"},
        {{"fit", quotesFile, "--weight", "nan"}, "--weight: “nan” is not a number"},
        {{"fit", quotesFile, "--previous", "1,2,3"}, "six coefficients"},
        {{"fit", quotesFile, "--exclude", "2022-03-31:5"}, "no quote of 5 days"},
        {{"fit", quotesFile, "--table", "nothing"}, "The tables are: fits"},
        {{"fit", scratch.write("cut.vertice", readFile(fixture("format-1.vertice")).substr(0, 900))},
         "corrupt study"},
        {{"fit", quotesFile, "--frobnicate"}, "--frobnicate"},
        {{"fit"}, "Give a file"},
        {{}, "Usage"}};
    for (const auto& [arguments, cause] : cases) {
        const Outcome outcome = cli(arguments);
        CAPTURE(arguments);
        CHECK(outcome.status == 2);
        CHECK_THAT(outcome.err, Contains(cause));
        CHECK(outcome.out.empty());
    }
}

TEST_CASE("A failure that is not the input's exits with status 1") {
    const Scratch scratch;
    CHECK(cli({"import", quotesFile, "--save", scratch.path("absent/s.vertice")}).status == 1);
}

TEST_CASE("Messages from the core come in Portuguese when asked") {
    CHECK_THAT(cli({"fit", quotesFile, "--weight", "1.5", "--language", "pt_BR"}).err,
               Contains("peso de estabilidade") && Contains("1,50"));
}

TEST_CASE("The window saves its pages without a display, and refuses a bad file") {
    const Scratch scratch;
    CHECK(runProgram("vertice", {"--screenshots", scratch.path("out"), "--language", "pt_BR", "--theme", "dark",
                                 "--size", "1366x768"})
              .status == 0);
    for (const char* page : {"out/start.png", "out/data.png", "out/curve.png", "out/history.png",
                             "out/calibration.png", "out/models.png"})
        CHECK(readFile(scratch.path(page)).substr(16, 8) ==
              std::string("\0\0\x05\x56\0\0\x03\0", 8)); // 1366 by 768

    const Outcome refused =
        runProgram("vertice", {"--screenshots", scratch.path("none"), scratch.write("empty.csv", "")});
    CHECK(refused.status == 2);
    CHECK_THAT(refused.err, Contains("empty"));
}

TEST_CASE("An output never replaces a file of quotes that was given") {
    const Scratch scratch;
    const std::string copy = scratch.write("mine.csv", readFile(quotesFile));
    CHECK(cli({"fit", copy, GENERATE("--xlsx", "--save"), scratch.path("./mine.csv")}).status == 2);
    CHECK(readFile(copy) == readFile(quotesFile));
}

TEST_CASE("A later --from narrows a study's series without changing its numbers") {
    const Csv whole = cli({"series", "--sample", "--table", "fits"}).csv();
    const Csv narrowed = cli({"series", "--sample", "--from", "2021-01", "--table", "fits"}).csv();
    CHECK(narrowed.rows() == 9);
    CHECK(narrowed.coefficients(0) == whole.coefficients(12));
}

} // namespace vertice::test
