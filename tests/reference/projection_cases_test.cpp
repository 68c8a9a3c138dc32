#include "core/files/files.h"
#include "tests/reference/reference.h"

namespace vertice::test {
namespace {

using Arguments = std::vector<std::string>;

Outcome runCase(const std::string& command, const std::string& name, const Arguments& more) {
    Arguments all{command, fixture("liabilities/" + name), "--mortality",
                  referencePath("data/mortality-tables.csv")};
    all.insert(all.end(), more.begin(), more.end());
    return cli(all);
}

std::vector<double> estimatesAt(const std::string& flatRate, const std::string& name, Arguments more = {}) {
    more.insert(more.end(),
                {"--coefficients", flatRate + ",0,0,0,1,1", "--compounding", "annual", "--table", "lat"});
    return runCase("lat", name, more).csv().numbers("current_estimate");
}

} // namespace

TEST_CASE("A PGBL of 100,000 is worth 100,000 on the real curve, and has no DV01") {
    Arguments options{"--market", referencePath("data/anbima-bonds-month-ends-2007-2025.csv"),
                      "--date",   "2024-12-30",
                      "--table",  "lat"};
    CHECK(runCase("lat", "pgbl-default-return.csv", options).csv().number(0, "current_estimate") ==
          within(100'000, 1e-4));
    options.back() = "sensitivities";
    CHECK(runCase("lat", "pgbl-default-return.csv", options).csv().number(0, "dv01") == within(0, 1e-6));
    CHECK_THAT(runCase("project", "pgbl-default-return.csv", {}).err, Contains("earn the contract's rate"));
}

TEST_CASE("What is paid out over the years goes on earning the return, under either accounting") {
    const std::string accounting = GENERATE("cash", "duarte");
    CHECK(estimatesAt("0.06", "payout-at-contract-rate.csv", {"--return-pct", "6", "--accounting", accounting})
              .at(0) == within(100'000, 1e-4));
    const std::vector<double> withPef = estimatesAt("0.04", "pef-in-payment.csv", {"--accounting", accounting});
    CHECK(withPef.at(0) == within(138'406, 0.5));
    CHECK(withPef.at(1) == within(168'406, 0.5));
}

TEST_CASE("Cash accounting counts the financial surplus and deficit once, and Duarte's list twice") {
    const std::vector<double> surplus = estimatesAt("0.06", "surplus-inflow.csv", {"--return-pct", "6"});
    CHECK(surplus.at(0) == within(100'000, 1e-4));
    CHECK(surplus.at(1) == within(100'000, 1e-4));
    CHECK(estimatesAt("0.06", "surplus-inflow.csv", {"--return-pct", "6", "--accounting", "duarte"}).at(0) ==
          within(45'389, 0.5));
    CHECK(estimatesAt("0.03", "deficit-twice.csv", {"--return-pct", "3"}).at(0) == within(174'492, 0.5));
    CHECK(estimatesAt("0.03", "deficit-twice.csv", {"--return-pct", "3", "--accounting", "duarte"}).at(0) ==
          within(248'984, 0.5));
}

TEST_CASE("A negative PMBaC is said") {
    CHECK_THAT(runCase("project", "negative-pmbac.csv", {}).err,
               Contains("The PMBaC is negative") && Contains("line 2"));
}

TEST_CASE("R$ 5,000 a month with a thirteenth, at 70 on AT-2000 Basic and 4%, is worth 711,895.65") {
    CHECK(runCase("project", "monthly-benefit.csv", {"--date", "2024-12-31", "--table", "provisions"})
              .csv()
              .number(0, "pmbc") == within(711'895.65, 0.005));
}

TEST_CASE("An insurer's export reads as it is, and no name or CPF is kept") {
    const Scratch scratch;
    const Outcome run = runCase("project", "system-export.csv",
                                {"--date", "2024-12-31", "--save", scratch.path("s.vertice"), "--json"});
    REQUIRE(run.status == 0);
    for (const std::string& written : {run.out, run.err, readFile(scratch.path("s.vertice"))})
        CHECK_THAT(written, !Contains("Participante 1") && !Contains("000.00"));
    const Csv provisions = cli({"project", scratch.path("s.vertice"), "--table", "provisions"}).csv();
    REQUIRE(provisions.rows() == 2);
    CHECK(provisions.text(0, "group") == "PL002");
    CHECK(provisions.number(0, "participants") + provisions.number(1, "participants") == 20);
}

TEST_CASE("The Society of Actuaries' scales are read, and improvement from the table's year raises the PIC") {
    const auto pic = [](const Arguments& more) {
        Arguments all{"--mortality", referencePath("data/improvement-scales.csv"),
                      "--date",      "2024-12-31",
                      "--table",     "provisions"};
        all.insert(all.end(), more.begin(), more.end());
        return runCase("project", "monthly-benefit.csv", all).csv().number(0, "pic");
    };
    CHECK(pic({}) == 0);
    CHECK(pic({"--improvement-scale", "G2"}) > 0);
    CHECK(pic({"--improvement-scale", "G2", "--table-year", "2024"}) == pic({"--improvement-scale", "G2"}));
    CHECK(pic({"--improvement-scale", "G2", "--table-year", "2000"}) > 2 * pic({"--improvement-scale", "G2"}));
}

} // namespace vertice::test
