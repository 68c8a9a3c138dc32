#include "tests/ui/workbench.h"

#include <QAbstractButton>

namespace vertice::test {
namespace {

const Scenario& scenarioShown(Workbench& bench) {
    return bench.document().study().stress().scenarios.current();
}

} // namespace

TEST_CASE("A handle dragged past the last vertex changes the shape, and all three figures follow") {
    Workbench bench;
    bench.click("Stress");
    CHECK(bench.figure("Shape in use") == "HJM");
    const std::string surplus = "In the surplus of 2021-09-30";
    const std::array before{bench.figure("Change in assets"), bench.figure("In liabilities"),
                            bench.figure(surplus)};
    ui::ChartView& view = bench.find<ui::ChartCard>("shock").view();
    QTest::mousePress(&view.widget(), Qt::LeftButton, {}, view.pixelAt(1092, 110).toPoint());
    dragTo(view.widget(), view.pixelAt(1900, 40).toPoint());
    CHECK(bench.figure("Shape in use") == "Most likely move");
    CHECK(bench.figure("Change in assets") != before[0]);
    CHECK(bench.figure("In liabilities") != before[1]);
    CHECK(bench.figure(surplus) != before[2]);
    CHECK(std::ranges::max(bench.trace("shock", "Shock").y) < 160);
    QTest::mouseRelease(&view.widget(), Qt::LeftButton, {}, view.pixelAt(1900, 40).toPoint());
    CHECK(scenarioShown(bench).curve == CurveId::Pre);
}

TEST_CASE("A curve that only follows gets a handle of its own, and follows again when that is removed") {
    Workbench bench;
    bench.click("Stress");
    bench.type("Shock, bp", "35");
    const Scenario before = scenarioShown(bench);
    bench.document().selectCurve(CurveId::Ipca);
    bench.settle();
    CHECK(bench.figure("Shape in use") == "Following by history");
    bench.click("Add a handle on this curve");
    bench.type("Shock, bp", "-20");
    CHECK(scenarioShown(bench).moreAnchors.at(CurveId::Ipca).at(0).basisPoints == -20);
    CHECK(scenarioShown(bench).anchors == before.anchors);
    bench.click("Remove");
    CHECK(scenarioShown(bench) == before);
    bench.choose("Other curves", "Staying still");
    CHECK(std::ranges::max(bench.trace("shock", "Shock").y) == 0);
}

TEST_CASE("The worst period opens as a replay with the same loss, and a typed hedge is solved for") {
    Workbench bench;
    bench.click("Stress");
    bench.click("VaR");
    const std::string filtered = bench.figure("VaR on 2021-09-30");
    bench.choose("Method", "Plain historical");
    CHECK(bench.figure("Filtered historical") == filtered);
    const std::vector<Table> tables = bench.find<ui::TableCard>().tables();
    const Cell loss = std::ranges::find(tables, "worst_periods", &Table::name)->at("surplus").cell(0);
    bench.click("Replay a worst period");
    CHECK(bench.figure("Shape in use") == "Replay");
    CHECK(bench.figure("In the surplus of 2021-09-30") ==
          localised(ui::shortMoneyText(Money::reais(std::get<double>(loss)))).toStdString());

    bench.click("Balance sheet");
    bench.type("Instruments", "DI1F25, NTN-B 2035-05-15");
    CHECK(bench.document().study().stress().risk.hedges.size() == 2);
    bench.type("Instruments", "gold");
    CHECK_THAT(bench.shownText(), Contains("neither a ticker"));
}

} // namespace vertice::test
