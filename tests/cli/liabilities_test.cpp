#include "core/files/files.h"
#include "tests/support/command_line.h"

namespace vertice::test {

TEST_CASE("lat discounts on typed coefficients, and has the columns that scripts rely on") {
    const Scratch scratch;
    const std::string flows = scratch.write("f.csv", "year,amount\n1,105\n2,110.25\n");
    std::vector<std::string> command{
        "lat", flows, "--curve", "ipca", "--coefficients", "0.05,0,0,0,1,1", "--carrying-amount", "190"};
    CHECK_THAT(cli(command).err, Contains("--compounding"));
    command.insert(command.end(), {"--compounding", "annual"});
    CHECK_THAT(cli(command).out,
               Contains("Deficit: the current estimate exceeds the carrying amount by R$ 10.00"));
    command.insert(command.end(), {"--table", "lat"});
    CHECK_THAT(cli(command).out,
               Catch::StartsWith("group,model,current_estimate,carrying_amount,surplus,mean_term,duration,"));
    CHECK(cli(command).csv().number(0, "duration") == Approx(1.5));
    command.insert(command.end(), {"--timing", "start"});
    CHECK(cli(command).csv().number(0, "surplus") == Approx(-20));
}

TEST_CASE("An amount that may have a thousands mark is refused") {
    const auto refused = cli({"lat", "--sample", "--carrying-amount", "500.000"});
    CHECK(refused.status == 2);
    CHECK_THAT(refused.err, Contains("“500.000” could be read two ways"));
    CHECK(cli({"lat", "--sample", "--carrying-amount", "500000.50"}).status == 0);
    CHECK_THAT(cli({"lat", "--sample", "--htm-gain", "1.234,50"}).err, Contains("is not an amount"));
}

TEST_CASE("The year-by-year table can be redone by hand, on the curve that fit gives") {
    const Csv rows = cli({"lat", "--sample", "--table", "discounting"}).csv();
    double sum = 0;
    for (std::size_t i = 0; i < rows.rows(); ++i)
        sum += rows.number(i, "flow") /
               std::pow(1 + rows.number(i, "rate_pct") / 100, rows.number(i, "term_years"));
    const Csv lat = cli({"lat", "--sample", "--table", "lat"}).csv();
    CHECK(lat.text(4, "group") == "total");
    CHECK(sum == Approx(lat.number(4, "current_estimate")).epsilon(1e-12));
    CHECK(rows.number(30, "rate_pct") ==
          cli({"fit", "--sample", "--curve", "igpm", "--terms", "30", "--table", "rates"})
              .csv()
              .number(0, "rate_pct"));
}

TEST_CASE("What project writes, lat reads, and a study keeps it") {
    const Scratch scratch;
    const std::string people = scratch.path("p.csv");
    REQUIRE(cli({"project", "--template", people}).status == 0);
    CHECK(cli({"project", "--template", people}).status == 2);
    const std::string flows =
        scratch.write("f.csv", cli({"project", "--sample", people, "--expense", "90", "--table", "flows"}).out);
    const std::string books = scratch.write(
        "b.csv", cli({"project", "--sample", people, "--expense", "90", "--table", "provisions"}).out);
    const std::string study = scratch.path("s.vertice");
    const Csv direct =
        cli({"lat", "--sample", people, "--expense", "90", "--save", study, "--table", "lat"}).csv();
    CHECK(cli({"lat", "--sample", flows, books, "--table", "lat"}).csv().number(2, "surplus") ==
          Approx(direct.number(2, "surplus")));
    CHECK(cli({"lat", study, "--table", "lat"}).csv().number(2, "surplus") == direct.number(2, "surplus"));
    const Csv verdict = cli({"lat", study, "--carrying-amount", "accumulation=0,payment=0", "--offset",
                             "accumulation+payment", "--htm-gain", "100", "--table", "verdict"})
                            .csv();
    CHECK(verdict.number(0, "pcc") == Approx(direct.number(2, "current_estimate") - 100));
}

TEST_CASE("The reverse stress, imported as a scenario, leaves a surplus of zero") {
    const Scratch scratch;
    const std::string reverse = scratch.write(
        "r.csv", cli({"lat", "--sample", "--with", "scenarios", "--history", "pre", "--table", "reverse"}).out);
    const Csv stressed =
        cli({"lat", "--sample", reverse, "--with", "scenarios", "--history", "pre", "--table", "stressed"})
            .csv();
    CHECK(stressed.rows() == 5);
    CHECK(stressed.number(3, "surplus") == within(0, 0.01));
    const Csv sensitivities = cli({"lat", "--sample", "--table", "sensitivities"}).csv();
    CHECK(stressed.number(3, "parallel_shift_bp") ==
          within(sensitivities.number(4, "breakeven_shift_bp"), 1e-4));
}

TEST_CASE("lat adds the further analyses that it is asked for") {
    const Outcome run =
        cli({"lat", "--sample", "--date", "2020-08-31", "--with", "models,history,seeds", "--seeds", "2"});
    CHECK_THAT(run.out,
               Contains("dispersion:") && Contains("2020-02-28") && Contains("swings:") && Contains("seeds:"));
}

TEST_CASE("Bad liabilities exit with 2 and name the cause") {
    const Scratch scratch;
    const std::string market = fixture("simulated-quotes.csv");
    const auto [text, cause] = GENERATE(
        table<std::string, std::string>({{"year,amount,index\n1,1,igpm\n", "need the curve IGP-M coupon"},
                                         {"date,amount,index\n2021-01-04,1,nominal\n2031-01-04,1,nominal\n",
                                          "f.csv, line 2: the flow of 2021-01-04 is before"},
                                         {"age,qx\n60,1\n", "no flows and no participants"}}));
    const Outcome run = cli({"lat", scratch.write("f.csv", text), "--market", market});
    CHECK(run.status == 2);
    CHECK(run.out.empty());
    CHECK_THAT(run.err, Contains(cause));
}

TEST_CASE("Groups may have spaces in their names") {
    const Scratch scratch;
    const std::string flows = scratch.write("f.csv", "group,year,amount\nPlan A,0,100\nPlan B,0,100\n");
    std::vector<std::string> command{"lat",
                                     "--sample",
                                     flows,
                                     "--curve",
                                     "ipca",
                                     "--table",
                                     "verdict",
                                     "--carrying-amount",
                                     "Plan A = 70, Plan B=120"};
    CHECK(cli(command).csv().number(0, "pcc") == Approx(30));
    command.insert(command.end(), {"--offset", "Plan A + Plan B"});
    CHECK(cli(command).csv().number(0, "pcc") == Approx(10));
}

TEST_CASE("Typed coefficients are used though the month has official ones of a later day") {
    const Scratch scratch;
    const std::string official = scratch.write(
        "o.csv", "date,curve,compounding,beta0,beta1,beta2,lambda1\n2022-01-31,ipca,annual,0.25,0,0,1\n");
    const Csv lat =
        cli({"lat", scratch.write("f.csv", "year,amount\n1,105\n"), official, "--curve", "ipca", "--date",
             "2022-01-28", "--coefficients", "0.05,0,0,0,1,1", "--compounding", "annual", "--table", "lat"})
            .csv();
    CHECK(lat.number(0, "current_estimate") == Approx(100));
}

TEST_CASE("A study that was saved on another date than the results' says so") {
    const Scratch scratch;
    const std::string study = scratch.path("s.vertice");
    REQUIRE(cli({"fit", "--sample", "--date", "2020-12-31", "--save", study}).status == 0);
    CHECK_THAT(cli({"lat", study}).err, Contains("saved on the valuation date 2020-12-31"));
    CHECK_THAT(cli({"lat", study, "--date", "2021-06-30"}).err, !Contains("saved on"));
}

TEST_CASE("The template is a workbook if its name says so, and reads back the same") {
    const Scratch scratch;
    const auto provisions = [&](const std::string& name) {
        REQUIRE(cli({"project", "--template", scratch.path(name)}).status == 0);
        return cli({"project", scratch.path(name), "--table", "provisions"}).csv().number(0, "carrying_amount");
    };
    CHECK(provisions("p.xlsx") == provisions("p.csv"));
    CHECK(readFile(scratch.path("p.xlsx")).starts_with("PK"));
}

} // namespace vertice::test
