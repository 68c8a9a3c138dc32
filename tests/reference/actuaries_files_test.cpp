#include "core/files/files.h"
#include "tests/reference/reference.h"
#include "tests/support/command_line.h"

namespace vertice::test {
namespace {

Outcome atOneRate(const std::string& file, const std::string& rate, std::vector<std::string> more) {
    more.insert(more.begin(), {"lat", referencePath(file), "--coefficients", rate + ",0,0,0,1,1",
                               "--compounding", "annual", "--curve", "ipca", "--date", "2024-12-31"});
    return cli(more);
}

} // namespace

TEST_CASE("The pension ministry's flow file gives its receipts, its expenses and its surplus") {
    const std::string file = "data/formats/2019_FLX_CIVIL_PREV_GA.csv";
    const Csv components = atOneRate(file, "0.06", {"--table", "components"}).csv();
    REQUIRE(components.rows() == 2);
    CHECK(components.number(0, "present_value") == within(-39'028'419.22, 0.005));
    CHECK(components.number(1, "present_value") == within(65'488'219.23, 0.005));
    // The file's own surplus comes from discount factors that are rounded to five decimals.
    CHECK(atOneRate(file, "0.06", {"--table", "lat"}).csv().number(0, "surplus") == within(5'384'237.80, 200));
}

TEST_CASE("A municipal scheme's flows need one word, and add up to the file's own totals") {
    const std::string file = "data/rpps-jaboatao-flows-2024-12-31.csv";
    CHECK_THAT(atOneRate(file, "0.0505", {}).err, Contains("“compensation”") && Contains("--columns"));
    const Csv components =
        atOneRate(file, "0.0505", {"--columns", "compensation=other_income", "--table", "components"}).csv();
    REQUIRE(components.rows() == 6);

    const Csv source{readFile(referencePath(file))};
    double benefits = 0;
    for (std::size_t row = 0; source.text(row, "fund") == "capitalised"; ++row)
        benefits += source.number(row, "benefits_total");
    CHECK(components.text(2, "component") == "benefits");
    CHECK(components.number(2, "undiscounted") == within(benefits, 1));
}

TEST_CASE("Jaboatão's granted benefits are worth what its published valuation says") {
    const Csv source{readFile(referencePath("data/rpps-jaboatao-flows-2024-12-31.csv"))};
    std::string flows = "year,index,amount\n";
    for (std::size_t row = 0; source.text(row, "fund") == "capitalised"; ++row)
        for (const char* column : {"retirements_granted", "pensions_granted"})
            flows += std::to_string(row + 1) + ",ipca," + source.text(row, column) + '\n';
    const Scratch scratch;
    CHECK(cli({"lat", scratch.write("f.csv", flows), "--coefficients", "0.0505,0,0,0,1,1", "--compounding",
               "annual", "--date", "2024-12-31", "--close", "--table", "closings"})
              .csv()
              .number(0, "current_estimate") == within(44'788'273.39, 0.02)); // each published flow is rounded
}

TEST_CASE("An actuary's collection of tables agrees with the Society of Actuaries' own") {
    const auto tablesIn = [](const std::string& file) {
        return importBytes("t", readFile(referencePath(file))).tables;
    };
    const std::vector<MortalityTable> collection = tablesIn("data/formats/tabuas.csv");
    const std::vector<MortalityTable> published = tablesIn("data/mortality-tables.csv");
    CHECK(collection.size() == 50);
    for (const Sex sex : {Sex::Male, Sex::Female})
        CHECK(findTable(collection, "AT-49", sex).q.at(65) ==
              Approx(findTable(published, "AT-49", sex).q.at(65)));
    CHECK(findTable(collection, "AT2000 (Suavizada 10%)", Sex::Male).q.back() == 1);
}

TEST_CASE("The export of B3's former page gives its rates") {
    const std::string name = "PRE20251001 .xls";
    const std::vector<Quote> quotes =
        importBytes(name, readFile(referencePath("data/formats/" + name))).source.quotes;
    CHECK(quotes.size() > 250);
    CHECK(std::tuple{quotes[0].curve, quotes[0].date, quotes[0].percent} ==
          std::tuple{CurveId::Pre, day("2025-10-01"), 14.9});
}

} // namespace vertice::test
