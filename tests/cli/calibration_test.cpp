#include "tests/support/command_line.h"

namespace vertice::test {

TEST_CASE("sweep prints a row for each weight and chooses one") {
    const Outcome outcome =
        cli({"sweep", "--sample", "--step", "0.02", "--max-weight", "0.1", "--table", "sweep"});
    CHECK_THAT(outcome.out, Catch::StartsWith("weight,sd_beta0_pct,sd_llr_pct,rmse_bp,chosen,"));
    const Csv sweep = outcome.csv();
    REQUIRE(sweep.rows() == 6);
    CHECK(sweep.text(0, "chosen") + sweep.text(1, "chosen") + sweep.text(2, "chosen") == "010");
    CHECK(sweep.number(1, "sd_beta0_pct") < sweep.number(1, "sd_llr_pct"));
    CHECK_THAT(cli({"sweep", "--sample", "--max-weight", "0"}).err, Contains("No weight up to 0.000"));
}

TEST_CASE("sweep calibrates on the period that --to closes, unless another is named") {
    const auto deviation = [](std::vector<std::string> options) {
        options.insert(options.begin(), {"sweep", "--sample", "--max-weight", "0", "--table", "sweep"});
        return cli(options).csv().number(0, "sd_llr_pct");
    };
    const Csv volatility = cli({"series", "--sample", "--table", "volatility"}).csv();
    CHECK(deviation({}) == volatility.number(1, "sd_calibration_pct"));
    CHECK(deviation({"--to", "2021-09"}) == volatility.number(1, "sd_pct"));
    CHECK(deviation({"--to", "2021-09", "--calibration-to", "2020-12"}) == deviation({}));
}

TEST_CASE("spread gives the same fan on one thread or two", "[heavy]") {
    const auto spread = [](const char* threads) {
        return cli({"spread", "--sample", "--to", "2020-04", "--seeds", "4", "--rate", "50y", "--threads",
                    threads, "--table", "spread"});
    };
    const Outcome one = spread("1");
    CHECK(one.csv().number(3, "seeds") == 4);
    CHECK(one.csv().number(3, "min_pct") < one.csv().number(3, "max_pct"));
    CHECK(spread("2").out == one.out);
}

TEST_CASE("tune recommends exactly one of the settings that it compares") {
    const Csv tune = cli({"tune", "--sample", "--curve", "tr", "--to", "2020-02", "--seeds", "2", "--pis",
                          "0.1,0.6", "--table", "tune"})
                         .csv();
    REQUIRE(tune.rows() == 3);
    CHECK(tune.number(2, "pi") == 0.6);
    CHECK(tune.number(2, "runs") == 4);
    CHECK(tune.number(0, "recommended") + tune.number(1, "recommended") + tune.number(2, "recommended") == 1);
}

TEST_CASE("A minimum that map lists can be pinned") {
    const Csv minima = cli({"map", "--sample", "--date", "2020-03-31", "--table", "minima"}).csv();
    const std::size_t last = minima.rows() - 1;
    const Outcome pinned = cli(
        {"series", "--sample", "--pin",
         "2020-03-31:" + minima.text(last, "lambda1") + ':' + minima.text(last, "lambda2"), "--table", "fits"});
    CHECK(pinned.csv().number(2, "beta0_pct") == Approx(minima.number(last, "beta0_pct")));
    CHECK_THAT(pinned.err, Contains("2020-03-31: A local minimum is pinned"));
}

TEST_CASE("Bad calibration options exit with status 2") {
    const auto [command, option, value, cause] =
        GENERATE(table<std::string, std::string, std::string, std::string>(
            {{"sweep", "--step", "0", "step"},
             {"sweep", "--max-weight", "2", "highest weight"},
             {"spread", "--seeds", "0", "number of runs"},
             {"tune", "--etas", "1.5", "η"},
             {"series", "--pin", "2020-03-31:-1:2", "positive"},
             {"series", "--pin", "2020-03-29:1:2", "no quotes on 2020-03-29"}}));
    const Outcome outcome = cli({command, "--sample", option, value});
    CHECK(outcome.status == 2);
    CHECK_THAT(outcome.err, Contains(cause));
}

} // namespace vertice::test
