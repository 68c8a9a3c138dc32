#include "tests/support/command_line.h"

namespace vertice::test {

TEST_CASE("pca has the tables that scripts rely on") {
    CHECK_THAT(cli({"pca", "--sample", "--table", "factors"}).out,
               Catch::StartsWith("factor,share,alpha,beta,gamma,delta,r2,"));
    const Outcome rolling =
        cli({"pca", "--sample", "--vertices", "all", "--window", "400", "--table", "rolling"});
    CHECK_THAT(rolling.out, Catch::StartsWith("date,share1,share2,share3,"));
    CHECK(rolling.csv().date(rolling.csv().rows() - 1) == day("2021-09-30"));
    CHECK(cli({"pca", "--sample", "--vertices", "volume", "--table", "loadings"}).csv().rows() == 10);
    CHECK_THAT(cli({"pca", "--sample", "--curve", "igpm"}).err, Contains("21 business days apart"));
}

TEST_CASE("stress meets its anchors and lays the actual move beside them") {
    const Outcome run = cli({"stress", "--sample", "--date", "2021-03-10", "--shock", "1:80,504:200,1092:-50",
                             "--holding", "5", "--at", "1,504,1092", "--table", "shocks"});
    CHECK_THAT(run.out, Catch::StartsWith("business_days,base_pct,stressed_pct,shock_bp,confidence,"));
    const Csv shocks = run.csv();
    CHECK(shocks.number(2, "shock_bp") == Approx(-50));
    CHECK(shocks.number(1, "stressed_pct") - shocks.number(1, "base_pct") == Approx(2));
    const Csv later =
        cli({"stress", "--sample", "--date", "2021-03-17", "--at", "504", "--table", "shocks"}).csv();
    CHECK(shocks.number(1, "actual_bp") ==
          Approx(100 * (later.number(0, "base_pct") - shocks.number(1, "base_pct"))));
}

TEST_CASE("Scenarios and a portfolio come from files, and stay in the study") {
    const Scratch scratch;
    const std::string portfolio = scratch.write("p.csv", "ticker,quantity\nDI1F25,10\n");
    const std::string scenarios = scratch.write("s.csv", "scenario,business_days,shock_bp\nmine,800,100\n");
    const std::string study = scratch.path("s.vertice");
    const Outcome first = cli({"stress", "--sample", portfolio, scenarios, "--ready-made", "basel,worst",
                               "--scenario", "mine", "--save", study, "--table", "portfolio"});
    CHECK(first.csv().number(0, "gain") < -10'000);
    CHECK(cli({"stress", study, "--table", "portfolio"}).out == first.out);
    CHECK(cli({"stress", study, "--table", "scenarios"}).csv().rows() == 16);
    const Csv risk = cli({"stress", study, "--table", "risk"}).csv();
    CHECK(risk.number(2, "expected_shortfall") > risk.number(2, "var"));
    CHECK(risk.number(2, "var") !=
          cli({"stress", study, "--seed", "2", "--table", "risk"}).csv().number(2, "var"));
}

TEST_CASE("Bad stress options exit with 2 and name the cause") {
    const auto [option, value, cause] = GENERATE(
        table<std::string, std::string, std::string>({{"--shock", "252", "DAYS:BP"},
                                                      {"--shock", "0:5", "vertex 0"},
                                                      {"--holding", "0", "holding period"},
                                                      {"--from", "2021-09-25", "too short"},
                                                      {"--vertices", "21,252,504,9000", "beyond the quotes"},
                                                      {"--date", "2021-09-07", "no quotes on 2021-09-07"},
                                                      {"--scenario", "Z", "no scenario"}}));
    const Outcome run = cli({"stress", "--sample", option, value});
    CHECK(run.status == 2);
    CHECK_THAT(run.err, Contains(cause));
}

} // namespace vertice::test
