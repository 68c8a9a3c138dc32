#include "tests/support/command_line.h"
#include "tests/ui/workbench.h"
#include "ui/pages/pages.h"

namespace vertice::test {
namespace {

const std::string threeMonths = fixture("simulated-quotes.csv");

std::string officialOf(const Scratch& scratch, const std::string& date) {
    return scratch.write("official.csv", "date,curve,compounding,beta0,beta1,beta2,beta3,lambda1,lambda2\n" +
                                             date + ",pre,annual,0.1,0,0,0,1,1\n");
}

} // namespace

TEST_CASE(
    "Dropped quotes are anchored, the anchor is drawn and explained, and SUSEP's method is one choice away") {
    Workbench bench;
    CHECK(bench.document().plan().recipe() == Recipe::Susep);
    bench.drop({threeMonths});
    CHECK(bench.document().plan().recipe() == Recipe::Anchored);
    CHECK(bench.trace("curve", "Anchor").y.front() == Approx(bench.estimate().lastLiquid().percent));
    CHECK_THAT(bench.shownText(), Contains("an anchor holds the curve") && Contains("of 3 months"));

    bench.click("Long-end anchor");
    bench.type("Months averaged", "1");
    CHECK(bench.estimate().anchorLevel().value().percent() == Approx(bench.estimate().lastLiquid().percent));

    bench.choose("Preset", "SUSEP 2022");
    CHECK(bench.method() == presetFor(CurveId::Pre));
    CHECK_THAT(bench.shownText(), Contains("the previous curve holds this one"));
}

TEST_CASE("History draws the anchor, and lays the two methods over each other") {
    Workbench bench;
    const double chained = bench.estimate().spot(Term::years(50)).percent();
    bench.choose("Preset", "Anchored");
    bench.click("History");
    CHECK(bench.trace("history", "Anchor").y.back() == bench.estimate().anchorLevel().value().percent());
    bench.click("Both methods");
    CHECK(bench.trace("history", "Anchored").y.back() == bench.estimate().spot(Term::years(50)).percent());
    CHECK(bench.trace("history", "SUSEP 2022").y.back() == chained);
}

TEST_CASE("A chain that is adrift offers the anchored method") {
    Workbench bench;
    bench.document().editDate({}, bench.document().dates().front(),
                              [](DateEdits& edits) { edits.typed.beta0 = 0.3; });
    REQUIRE(bench.estimate().isAdrift());
    bench.click("Use the anchored method");
    CHECK_FALSE(bench.estimate().isAdrift());
}

TEST_CASE("Last month's official curve is offered as the start of SUSEP's chain") {
    const Scratch scratch;
    Workbench bench;
    bench.drop({threeMonths, officialOf(scratch, "2022-02-25")});
    bench.document().selectDate(day("2022-03-31"));
    if (GENERATE(true, false)) {
        bench.click("SUSEP 2022, from the official curve");
    } else {
        bench.choose("Preset", "SUSEP 2022");
        bench.click("Start from the official curve");
    }
    CHECK(bench.estimate().problem.previous == Coefficients{.beta0 = 0.1});
    CHECK_THAT(bench.shownText(), !Contains("could start"));
}

TEST_CASE(
    "A closing takes the month's official curve; under our fit it is named beside the verdict, a click away") {
    const Scratch scratch;
    Workbench bench;
    bench.drop({threeMonths, officialOf(scratch, "2022-03-31"), fixture("curves/annuity60-nominal.csv")});
    bench.click("Import");
    bench.click("Liabilities");
    CHECK_THAT(bench.shownText(), Contains("The current estimate is R$ 996,715.73"));
    bench.choose("Discount on", "Our fit of the quotes");
    CHECK_THAT(bench.shownText(), Contains("On them the current estimate is R$ 996,715.73"));
    bench.click("Discount on the official curve");
    CHECK_THAT(bench.shownText(), Contains("The current estimate is R$ 996,715.73") && !Contains("our fit"));
}

TEST_CASE("The window opens a study that a command saved in mid-month on that day's numbers") {
    const Scratch scratch;
    const std::string study = scratch.path("s.vertice");
    const Csv saved =
        cli({"fit", "--sample", "--date", "2021-03-15", "--save", study, "--table", "fits"}).csv();
    Workbench bench;
    bench.drop({study});
    REQUIRE(bench.document().date() == day("2021-03-15"));
    CHECK(bench.document().seriesAtDate()->on(day("2021-03-15"))->fit->coefficients == saved.coefficients(0));
    for (const ui::PageEntry& page : ui::allPages())
        bench.window().showPage(page.id);
    bench.settle();
    CHECK(bench.document().date() == day("2021-03-15"));
}

TEST_CASE("Models scores the extrapolations at a typed cut, as the command does") {
    Workbench bench;
    bench.click("Models");
    bench.click("Which extrapolation");
    bench.type("Cut, years", "4");
    const Csv misses =
        cli({"validate", "--sample", "--cut-years", "4", "--table", "extrapolation_misses"}).csv();
    const std::vector<double> drawn = bench.trace("misses", "Anchored").y;
    REQUIRE(drawn.size() == 21);
    CHECK(std::equal(drawn.begin(), drawn.end(), misses.numbers("llr_miss_bp").begin()));
    CHECK_THAT(bench.shownText(), Contains("Fitted to 4.0 years"));
}

} // namespace vertice::test
