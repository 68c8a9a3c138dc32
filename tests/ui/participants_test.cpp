#include "tests/ui/workbench.h"

#include <QTableView>

namespace vertice::test {
namespace {

void showLiabilitiesTab(Workbench& bench, const std::string& tab) {
    bench.window().showTab("liabilities", tab);
    bench.settle();
}

const Assumptions& assumedIn(Workbench& bench) {
    return bench.document().study().liabilities().assumptions;
}

} // namespace

TEST_CASE("One group takes assumptions of its own, flat or by age, and gives them up again") {
    Workbench bench;
    showLiabilitiesTab(bench, "participants");
    const Assumptions before = assumedIn(bench);
    const std::string provision = bench.figure("PIC");
    bench.choose("Assumptions of", "Full conversion");
    bench.type("Factor on qx, %", "70");
    bench.click("By age or by year");
    bench.type("Schedule: Surrenders", "40: 5; 55: 2");
    CHECK(assumedIn(bench).mortalityPercent == 100);
    CHECK(assumedIn(bench).byGroup ==
          std::map<std::string, GroupAssumptions>{
              {"Full conversion",
               {.mortalityPercent = 70, .surrenders = Schedule{ScheduleBy::Age, {{40, 5}, {55, 2}}}}}});
    CHECK(bench.figure("PIC") != provision);
    bench.click("Take those of all groups");
    CHECK(assumedIn(bench) == before);
}

TEST_CASE("A double click opens one participant, step by step") {
    Workbench bench;
    showLiabilitiesTab(bench, "participants");
    auto& card = bench.find<ui::TableCard>();
    card.showTable("participants");
    const auto& view = bench.find<QTableView>();
    const QPoint third = view.visualRect(view.model()->index(2, 0)).center();
    QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, third);
    QTest::mouseDClick(view.viewport(), Qt::LeftButton, {}, third);
    bench.settle();
    const Amounts& amounts = bench.document().study().liabilities().roster->participants.at(2).amounts;
    REQUIRE(card.currentTable().name == "participant");
    CHECK(std::get<double>(card.currentTable().at("fund").cell(0)) ==
          (amounts.fund + amounts.undistributed).inReais());
    bench.click("Back to them all");
    CHECK(card.tables().front().name == "provisions");
}

TEST_CASE("The tornado follows the sizes that are typed, with the widest swing at the top") {
    Workbench bench;
    showLiabilitiesTab(bench, "shocks");
    const auto top = [&] { return bench.find<ui::ChartCard>("tornado").chart().rowNames.back().english(); };
    CHECK_THAT(top(), Contains("Interest rates, ±100 bp"));
    bench.type("Interest rates, bp", "1");
    bench.type("Mortality, %", "90");
    CHECK_THAT(top(), Contains("Mortality, ±90"));
    CHECK(bench.trace("tornado", "If it falls").upper.back() > 0);
}

TEST_CASE("Under Duarte's list the test gives the difference, and a button turns to cash accounting") {
    Workbench bench;
    showLiabilitiesTab(bench, "participants");
    bench.choose("Accounting", "Duarte's list");
    showLiabilitiesTab(bench, "test");
    CHECK_THAT(bench.shownText(), Contains("On cash accounting the current estimate is"));
    bench.click("Use cash accounting");
    CHECK(assumedIn(bench).accounting == Accounting::Cash);
    CHECK_THAT(bench.shownText(), !Contains("On cash accounting"));
}

} // namespace vertice::test
