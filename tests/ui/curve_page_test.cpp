#include "tests/ui/workbench.h"

#include <QApplication>
#include <QClipboard>
#include <QSlider>
#include <QTableView>

namespace vertice::test {

TEST_CASE("A click on a point excludes it and refits, and undo brings it back") {
    Workbench bench;
    const Estimate before = bench.estimate();
    const Quote last = before.lastLiquid();

    bench.clickChart("curve", last.term.inYears(), last.percent);
    CHECK(bench.estimate().lastLiquid().term < last.term);
    CHECK(bench.estimate().fit->coefficients != before.fit->coefficients);
    CHECK(bench.trace("curve", "Excluded by hand").x == std::vector{last.term.inYears()});
    CHECK(bench.window().isWindowModified());

    bench.press(Qt::Key_Z, Qt::ControlModifier);
    CHECK(bench.estimate().fit->coefficients == before.fit->coefficients);
    CHECK(bench.trace("curve", "Excluded by hand").x.empty());
    CHECK_FALSE(bench.window().isWindowModified());

    bench.press(Qt::Key_Y, Qt::ControlModifier);
    bench.clickChart("curve", last.term.inYears(), last.percent);
    CHECK(bench.document().plan().editsOn(last.date).points.empty());
}

TEST_CASE("A click includes a point that a rule dropped, and a click on nothing does nothing") {
    Workbench bench;
    bench.clickChart("curve", 6, 7.5);
    CHECK(bench.document().history().count() == 0);
    const Quote illiquid = bench.estimate().problem.selection.quotes.back().quote;
    bench.clickChart("curve", illiquid.term.inYears(), illiquid.percent);
    CHECK(bench.estimate().lastLiquid() == illiquid);
}

TEST_CASE("Enter on a row excludes its point") {
    Workbench bench;
    auto& view = bench.find<QTableView>();
    QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, view.visualRect(view.model()->index(1, 0)).center());
    bench.press(Qt::Key_Return);
    CHECK(bench.estimate().problem.selection.quotes[1].verdict == Verdict::ExcludedByHand);
}

TEST_CASE("The arrow keys step through the months and stop at the ends") {
    Workbench bench;
    bench.press(Qt::Key_Right);
    CHECK(bench.document().date() == day("2021-09-30"));
    bench.press(Qt::Key_Left);
    bench.press(Qt::Key_Left);
    CHECK_THAT(bench.shownText(), Contains("Fixed rate, 2021-07-30"));
    bench.press(Qt::Key_Right);
    CHECK(bench.document().date() == day("2021-08-31"));
    CHECK_FALSE(bench.document().isModified());
}

TEST_CASE("A drag of the weight is one undo step, and Esc cancels one") {
    Workbench bench;
    const double beta0 = bench.estimate().fit->coefficients.beta0;
    auto& slider = bench.find<QSlider>("Stability weight");
    QTest::mousePress(&slider, Qt::LeftButton, {}, {60, 10});
    for (const int x : {90, 120, 150})
        dragTo(slider, {x, 10});
    CHECK(bench.estimate().fit->coefficients.beta0 != beta0); // it follows before the button is released
    QTest::mouseRelease(&slider, Qt::LeftButton, {}, {150, 10});
    const double dragged = bench.method().weight;
    CHECK(dragged > 0.2);

    QTest::mousePress(&slider, Qt::LeftButton, {}, {20, 10});
    CHECK(bench.method().weight < 0.1);
    QTest::keyClick(&slider, Qt::Key_Escape);
    QTest::mouseRelease(&slider, Qt::LeftButton, {}, {20, 10});
    CHECK(bench.method().weight == dragged);

    bench.press(Qt::Key_Z, Qt::ControlModifier);
    CHECK(bench.method().weight == 0.07);
    CHECK(bench.estimate().fit->coefficients.beta0 == beta0);
}

TEST_CASE("The weight can be nudged, or typed with either decimal mark") {
    Workbench bench;
    bench.find<QSlider>("Stability weight").setFocus();
    bench.press(Qt::Key_Left);
    CHECK(bench.method().weight == 0.06);
    CHECK(bench.document().date() == day("2021-09-30"));
    bench.type("Stability weight", "0,725");
    CHECK(bench.method().weight == 0.725);
}

TEST_CASE("The model, the solver and the previous curve can be changed", "[heavy]") {
    Workbench bench;
    bench.choose("Model", "Nelson-Siegel");
    CHECK(bench.estimate().fit->coefficients.beta3 == 0);
    bench.choose("Solver", "Genetic algorithm");
    CHECK(bench.estimate().fit->summary.generations > 100);

    const auto chained = bench.estimate().problem.previous;
    bench.choose("Previous curve", "Typed coefficients");
    CHECK(bench.estimate().problem.previous == chained);
    bench.type("β0", "0,11");
    CHECK(bench.estimate().problem.previous.value().beta0 == 0.11);
    bench.type("λ1", "-2");
    CHECK_THAT(bench.shownText(), Contains("must be positive"));
    CHECK(bench.estimate().problem.previous.value().lambda1 == chained.value().lambda1);

    QApplication::clipboard()->setText("0,095\t-0,04\t-0,03\t0,05\t1,6\t0,3\n");
    bench.click("Paste the coefficients");
    CHECK(bench.estimate().problem.previous == humped);
}

TEST_CASE("Too few points are explained on the page, with Nelson-Siegel offered") {
    Workbench bench;
    bench.click("Point selection");
    bench.type("Longest term, days", "90");
    CHECK_THAT(bench.shownText(), Contains("5 cannot fix 6"));
    bench.click("Use Nelson-Siegel");
    CHECK(bench.estimate().problem.selection.keptCount() == 5);
}

TEST_CASE("The chart shows spot, forward or discount") {
    Workbench bench;
    const Term llp = bench.estimate().lastLiquid().term;
    CHECK(bench.trace("curve", "Fit").y.back() == bench.estimate().spot(llp).percent());
    bench.click("Forward");
    CHECK(bench.trace("curve", "Fit").y.back() == bench.estimate().forward(llp).percent());
    bench.click("Discount");
    CHECK(bench.trace("curve", "Fit").y.front() == 1);
}

} // namespace vertice::test
