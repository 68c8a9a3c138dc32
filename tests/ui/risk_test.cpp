#include "tests/ui/workbench.h"

#include <QAbstractButton>
#include <QSlider>
#include <QTableView>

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
    const std::string surplus = "Change in the surplus of 2021-09-30";
    const std::array before{bench.figure("Change in assets"), bench.figure("Change in liabilities"),
                            bench.figure(surplus)};
    ui::ChartView& view = bench.find<ui::ChartCard>("shock").view();
    QTest::mousePress(&view.widget(), Qt::LeftButton, {}, view.pixelAt(1092, 110).toPoint());
    dragTo(view.widget(), view.pixelAt(1900, 40).toPoint());
    CHECK(bench.figure("Shape in use") == "Most likely move");
    CHECK(bench.figure("Change in assets") != before[0]);
    CHECK(bench.figure("Change in liabilities") != before[1]);
    CHECK(bench.figure(surplus) != before[2]);
    CHECK(std::ranges::max(bench.trace("shock", "Shock").y) < 160);
    QTest::mouseRelease(&view.widget(), Qt::LeftButton, {}, view.pixelAt(1900, 40).toPoint());
    CHECK(scenarioShown(bench).curve == CurveId::Pre);
}

TEST_CASE("The date outlives a look at a curve that lacks it") {
    Workbench bench;
    bench.document().goToDate(day("2021-03-17"));
    bench.choose("Curve", "TR coupon");
    CHECK(bench.document().date() == day("2021-03-31"));
    bench.choose("Curve", "Fixed rate");
    CHECK(bench.document().date() == day("2021-03-17"));
}

TEST_CASE("A new book is shown on the curve that values most of it") {
    Workbench bench;
    const Scratch scratch;
    bench.choose("Curve", "IPCA coupon");
    bench.drop({scratch.write(
        "b.csv", "instrument,maturity,quantity\nLTN,2024-01-01,5\nLTN,2025-01-01,5\nNTN-B,2035-05-15,9\n")});
    bench.click("Import");
    CHECK(bench.document().study().stress().portfolio.size() == 3);
    CHECK(bench.document().curve() == CurveId::Pre);
}

TEST_CASE("Later quotes move the date of a book only if that was the last") {
    const auto [valued, expected] =
        GENERATE(std::pair{"2024-11-29", "2024-11-29"}, std::pair{"2024-12-30", "2025-01-31"});
    Workbench bench;
    const Scratch scratch;
    const auto open = [&](const std::string& name, const std::string& text) {
        bench.window().opener().openUnattended({QString::fromStdString(scratch.write(name, text))}, {});
        bench.settle();
    };
    for (const std::string date : {"2024-11-29", "2024-12-30", "2025-01-31"}) {
        if (date == "2025-01-31") {
            open("b.csv", "instrument,maturity,quantity\nLTN,2027-01-01,5\n");
            bench.document().goToDate(day(valued));
        }
        std::string quotes = "curve,date,business_days,rate_pct\n";
        for (int year = 1; year <= 8; ++year)
            quotes += "pre," + date + ',' + std::to_string(252 * year) + ",12\n";
        open(date + ".csv", quotes);
    }
    CHECK(bench.document().date() == day(expected));
}

TEST_CASE("In a table the arrows move between cells, and leave the date alone") {
    Workbench bench;
    bench.window().showTab("stress", "portfolio");
    bench.settle();
    auto& view = bench.find<QTableView>();
    QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, view.visualRect(view.model()->index(1, 2)).center());
    bench.press(Qt::Key_Left);
    CHECK(view.currentIndex().column() == 1);
    CHECK(bench.document().date() == day("2021-09-30"));
}

TEST_CASE("A curve that only follows gets a handle of its own, and follows again when that is removed") {
    Workbench bench;
    bench.click("Stress");
    bench.type("Shock, bp", "35");
    const Scenario before = scenarioShown(bench);
    bench.document().selectCurve(CurveId::Ipca);
    bench.settle();
    CHECK(bench.figure("Shape in use") == "By correlation");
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
    CHECK(bench.figure("Change in the surplus of 2021-09-30") ==
          localised(ui::shortMoneyText(Money::reais(std::get<double>(loss)))).toStdString());

    CHECK_FALSE(bench.find<QSlider>("Level").isEnabled());
    CHECK_THAT(bench.shownText(), !Contains("beyond every past move"));

    bench.click("Balance sheet");
    bench.type("Instruments", "DI1F25, NTN-B 15/05/2035");
    CHECK(bench.document().study().stress().risk.hedges.at(1).maturity == day("2035-05-15"));
    bench.type("Instruments", "gold");
    CHECK_THAT(bench.shownText(), Contains("neither a ticker"));
}

TEST_CASE("A date typed over another is taken whole, and one that is no date changes nothing") {
    Workbench bench{{.language = Language::Portuguese}};
    bench.click("Estresse");
    bench.click("Cenários");
    bench.click("Repetir um período");
    bench.type("Repetir de", "05/03/2020");
    bench.type("Repetir até", "12/3/2020");
    bench.type("Repetir até", "31/02/2020");
    bench.click("Incluir a repetição");
    CHECK(scenarioShown(bench).replay == Period{day("2020-03-05"), day("2020-03-12")});
}

TEST_CASE("The editor says when a shock goes beyond all that history has seen") {
    Workbench bench;
    bench.click("Stress");
    CHECK_THAT(bench.shownText(), !Contains("beyond every past move"));
    bench.type("Shock, bp", "900");
    CHECK_THAT(bench.shownText(), Contains("beyond every past move"));
}

} // namespace vertice::test
