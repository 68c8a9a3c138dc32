#include "tests/ui/workbench.h"

namespace vertice::test {

TEST_CASE("A click on a month of History opens it in Curve") {
    Workbench bench;
    bench.click("History");
    bench.click(GENERATE("β0 and LLR", "Long rates", "Heat map"));
    bench.clickChart("history", ui::axisValue(day("2020-06-27")), 8);
    CHECK(bench.window().currentPage() == "curve");
    CHECK_THAT(bench.shownText(), Contains("Fixed rate, 2020-06-30"));
}

TEST_CASE("History lays SUSEP's series of the selected curve over ours") {
    Workbench bench;
    bench.click("History");
    CHECK(bench.trace("history", "SUSEP's β0").y[2] == 8.56);
    CHECK(bench.trace("history", "β0").y.back() == bench.estimate().beta0().percent());
    bench.choose("Curve", "Dollar coupon");
    CHECK(bench.trace("history", "SUSEP's β0").y.front() == 2.37);
    CHECK(bench.trace("history", "β0").y.size() == 20);
}

TEST_CASE("The histograms of the calibration period and after it each add up to 100%") {
    Workbench bench;
    bench.click("History");
    bench.click("Errors");
    for (const char* stage : {"Calibration period", "After calibration"}) {
        const std::vector<double>& shares = bench.trace("errors", stage).y;
        CHECK(std::accumulate(shares.begin(), shares.end(), 0.0) == Approx(100));
    }
}

TEST_CASE("The period narrows the series") {
    Workbench bench;
    bench.click("History");
    bench.choose("From", "Jan 2021");
    CHECK(bench.trace("history", "β0").y.size() == 9);
}

} // namespace vertice::test
