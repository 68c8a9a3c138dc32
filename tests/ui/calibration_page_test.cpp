#include "tests/ui/workbench.h"

#include <QAbstractButton>

namespace vertice::test {
namespace {

void openCalibration(Workbench& bench, const QString& tab) {
    bench.document().editPlan({}, [](SeriesPlan& plan) {
        plan.period.to = day("2020-06-30");
        plan.method.genetic.population = 100;
    });
    bench.click("Calibration");
    bench.click(tab);
}

} // namespace

TEST_CASE("Hovering a weight shows its series, and a click adopts it") {
    Workbench bench;
    openCalibration(bench, "Weight sweep");
    const std::vector<double> before = bench.trace("series", "β0").y;
    CHECK(before.back() == bench.estimate().beta0().percent());

    bench.hoverChart("deviations", 0.2, 0.3);
    CHECK_THAT(bench.shownText(), Contains("β0 at a weight of 0.200"));
    const std::vector<double> hovered = bench.trace("series", "β0").y;
    CHECK(hovered != before);
    CHECK(bench.method().weight == 0.07);

    bench.clickChart("deviations", 0.2, 0.3);
    CHECK(bench.method().weight == 0.2);
    CHECK(bench.estimate().beta0().percent() == hovered.back());
    bench.click("Adopt the smallest that suffices");
    CHECK(bench.method().weight == bench.trace("deviations", "Smallest that suffices").x.at(0));
}

TEST_CASE("The fan holds every seed, with the global search and SUSEP's series over it", "[heavy]") {
    Workbench bench;
    openCalibration(bench, "Spread of the runs");
    const ui::Trace band = bench.trace("fan", "All runs");
    const double first = bench.trace("fan", "Each run").y.back();
    CHECK((band.y.back() <= first && first <= band.upper.back() && band.y.back() < band.upper.back()));
    CHECK(bench.trace("fan", "Global search").y.back() == bench.estimate().beta0().percent());
    CHECK(bench.trace("fan", "SUSEP's β0").y.size() == 6);
    bench.type("Number of runs", "1");
    CHECK(bench.trace("fan", "All runs").upper.back() == first);
}

TEST_CASE("A long spread shows what it has so far, and Cancel keeps it") {
    Workbench bench;
    openCalibration(bench, "Weight sweep");
    bench.document().edit({}, [](Study& study) { study.calibration().spreadSeeds = 10'000; });
    QTest::mouseClick(&bench.button("Spread of the runs"), Qt::LeftButton);
    REQUIRE(QTest::qWaitFor(
        [&] {
            return bench.shownText().find("β0 over the runs") != std::string::npos &&
                   bench.shownText().find("Repeating the fit") != std::string::npos;
        },
        60'000));
    bench.click("Cancel");
    CHECK_FALSE(bench.trace("fan", "Median").y.empty());
    CHECK_THAT(bench.shownText(), Contains("Cancelled"));
}

TEST_CASE("A click on the map previews a minimum, and pinning it moves the chain") {
    Workbench bench;
    openCalibration(bench, "Map of the objective");
    bench.press(Qt::Key_Left);
    const Estimate lowest = bench.estimate();
    const Minimum other = lowest.fit->minima.back();
    CHECK(bench.trace("preview", "Previewed").y == bench.trace("preview", "In use").y);

    bench.clickChart("map", other.coefficients.lambda1, other.coefficients.lambda2);
    CHECK(bench.trace("preview", "Previewed").y != bench.trace("preview", "In use").y);
    CHECK(bench.estimate().fit->coefficients == lowest.fit->coefficients);

    bench.click("Pin this minimum");
    const Coefficients pinned = bench.estimate().fit->coefficients;
    CHECK(pinned.beta0 == Approx(other.coefficients.beta0).epsilon(1e-3));
    bench.press(Qt::Key_Right);
    CHECK(bench.estimate().problem.previous == pinned);

    bench.press(Qt::Key_Left);
    bench.click("Unpin");
    CHECK(bench.estimate().fit->coefficients == lowest.fit->coefficients);
    bench.choose("Model", "Nelson-Siegel");
    CHECK(bench.trace("map", "Objective").x.size() == 200);
}

TEST_CASE("The population moves while it plays, holds when paused, and follows the settings") {
    Workbench bench;
    openCalibration(bench, "The algorithm");
    const auto places = [&] { return bench.trace("population", "Individuals").x; };
    const std::vector<double> first = places();
    CHECK(first.size() == 100);
    bench.click("Play");
    REQUIRE(QTest::qWaitFor([&] { return places() != first; }));
    bench.click("Pause");
    const std::vector<double> paused = places();
    QTest::qWait(400);
    CHECK(places() == paused);

    bench.type("Generation", "1");
    CHECK(places() == first);
    bench.type("σ, noise", "0.1");
    CHECK(std::ranges::max(places()) < std::ranges::max(first));
}

TEST_CASE("Settings are compared when asked, and the recommended one can be adopted", "[heavy]") {
    Workbench bench;
    openCalibration(bench, "The algorithm");
    CHECK_FALSE(bench.button("Adopt the recommended one").isEnabled());
    bench.type("Runs for each date", "1");
    bench.click("Compare settings");
    const Table table = bench.find<ui::TableCard>().currentTable();
    REQUIRE(table.name == "tune");
    bench.click("Adopt the recommended one");

    const GeneticOptions& adopted = bench.method().genetic;
    const auto number = [&](const char* column, std::size_t row) {
        return std::get<double>(table.column(column)->cell(row));
    };
    for (std::size_t row = 0; row < table.rows; ++row)
        CHECK(std::get<bool>(table.column("recommended")->cell(row)) ==
              (number("sigma", row) == adopted.sigma && number("eta", row) == adopted.survival &&
               number("alpha", row) == adopted.alpha && number("pi", row) == adopted.mutation));
}

} // namespace vertice::test
