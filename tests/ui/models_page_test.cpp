#include "tests/ui/workbench.h"
#include "ui/pages/pages.h"

#include <QApplication>
#include <QClipboard>

namespace vertice::test {

TEST_CASE("Every model can be chosen on Curve and History, for rates and for bonds") {
    Workbench bench;
    bench.choose("Curve", GENERATE("Fixed rate", "IPCA coupon"));
    bench.choose("Model", "Smith-Wilson");
    CHECK_THAT(bench.shownText(), Contains("needs a UFR"));
    bench.click("Take the LLR as the UFR");
    bench.type("UFR, % a year", "6");
    for (const auto& model : choicesOf(Model{})) {
        bench.click("Curve");
        bench.choose("Model", localised(model.name));
        CHECK(bench.trace("curve", "Extrapolation").y.back() ==
              bench.estimate().spot(Term::years(120)).percent());
        bench.click("History");
        CHECK(bench.trace("history", hasDecays(model.value) ? "β0" : "Limit").y.back() ==
              bench.estimate().beta0().percent());
    }
}

TEST_CASE("A click excludes a bond, and a preset changes the convention") {
    Workbench bench;
    bench.choose("Curve", "IPCA coupon");
    const Quote last = bench.estimate().lastLiquid();
    bench.clickChart("curve", last.term.inYears(), last.percent);
    CHECK(bench.estimate().lastLiquid().maturity == day("2050-08-15"));
    bench.choose("Preset", "ANBIMA");
    CHECK(bench.estimate().convention.fitted == Compounding::Annual);
}

TEST_CASE("Pasted official coefficients are laid over the fit and can start the next month") {
    Workbench bench;
    bench.press(Qt::Key_Left);
    bench.click("Official curve");
    QApplication::clipboard()->setText("0.09 0 0 1");
    bench.click("Paste the coefficients");
    CHECK(bench.trace("curve", "Official curve").y.back() == Approx(100 * std::expm1(0.09)));
    bench.choose("Compounding", "annual effective");
    CHECK(bench.trace("curve", "Official curve").y.back() == Approx(9));

    bench.press(Qt::Key_Right);
    bench.choose("Previous curve", "Last month's official curve");
    CHECK(bench.trace("curve", "Previous curve").y.back() == Approx(9));
    bench.click("History");
    CHECK(bench.trace("history", "Official β0").y == std::vector{9.0});
}

TEST_CASE("Coefficients alone are shown as a curve") {
    const Scratch scratch;
    Workbench bench;
    bench.drop({scratch.write(
        "official.csv",
        "date,curve,compounding,beta0,beta1,beta2,lambda1\n2022-02-25,igpm,annual,0.05,0,0,1\n")});
    CHECK(bench.document().curve() == CurveId::Igpm);
    CHECK(bench.trace("curve", "Official curve").y.front() == Approx(5));
    for (const ui::PageEntry& page : ui::allPages())
        bench.click(localised(page.title));
}

TEST_CASE("Models overlays the chosen models to 120 years, as spot or forward") {
    Workbench bench;
    bench.click("Models");
    CHECK(bench.trace("models", "Svensson").y.back() == bench.estimate().spot(Term::years(120)).percent());
    CHECK_THAT(bench.shownText(), Contains("Gap at 80 years"));
    bench.click("Flat-forward");
    bench.type("UFR, % a year", "7");
    bench.click("Forward");
    CHECK(bench.trace("models", "Flat-forward").y.back() == Approx(7));
    CHECK(bench.trace("models", "Smith-Wilson").y.back() == within(7, 0.01));
}

TEST_CASE("Models overlays several dates, the papers' curves, and break-even inflation") {
    Workbench bench;
    bench.click("Models");
    bench.click("Several dates");
    CHECK(bench.find<ui::ChartCard>("dates").chart().traces.size() == 5);
    bench.click("2 months before");
    CHECK_FALSE(bench.trace("dates", "2021-07-30").y.empty());

    bench.click("Break-even inflation");
    const double nominal = bench.trace("breakeven", "Fixed rate").y.back();
    CHECK(bench.trace("breakeven", "Break-even inflation").y.back() ==
          Approx(100 * ((100 + nominal) / (100 + bench.trace("breakeven", "IPCA coupon").y.back()) - 1)));

    bench.choose("Curve", "IPCA coupon");
    bench.click("Published curves");
    bench.click("Duarte's Vasicek curves");
    CHECK(bench.trace("published", "Franklin 2011, 2010-12-30").y.front() ==
          Approx(100 * std::expm1(0.04829 - 0.03660)));
    CHECK(bench.trace("published", "Vasicek, 2012-06-29").y.back() == within(7.2, 0.05));
    CHECK_FALSE(bench.find<ui::ChartCard>("published").chart().simulated);
}

} // namespace vertice::test
