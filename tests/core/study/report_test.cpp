#include "core/analyses/adequacy.h"
#include "core/base/statistics.h"
#include "core/curves/vasicek.h"
#include "core/files/files.h"
#include "core/files/zip.h"
#include "core/report/closing_prose.h"
#include "core/report/verification.h"
#include "core/study/file/study_file.h"
#include "core/study/sample/sample.h"
#include "core/tables/localised.h"
#include "core/tables/table_writers.h"
#include "core/tables/workbook.h"
#include "tests/support/support.h"
#include <hwy/targets.h>
#include <set>

namespace vertice::test {
namespace {

const ReportOptions curvesAndTest{.date = makeDate(2020, 3, 31),
                                  .parts = {ReportPart::Curves, ReportPart::Liabilities}};

std::string partOfWorkbook(const std::vector<Table>& tables, const std::string& part) {
    const Scratch scratch;
    writeWorkbook(scratch.path("w"), tables);
    const std::string bytes = readFile(scratch.path("w"));
    const Zip zip{bytes};
    REQUIRE(zip.find(part) != nullptr);
    return readAll(zip.open(*zip.find(part)), 0);
}

} // namespace

TEST_CASE("A report's tables have distinct names, and its audit trail has every choice") {
    Study study = sampleStudy();
    study.plan(CurveId::Tr).method.seed = 77;
    study.plan(CurveId::Pre).edits[day("2020-02-28")] = {
        .points = {{{Term::businessDays(23)}, Override::Exclude}},
        .previous = PreviousCurve::Typed,
        .typed = {0.0763422567015199, -0.03, 0, 0, 1.5, 1},
        .pin = Decays{2, 0.5}};
    const Results results = makeReport(study, {.date = day("2020-03-31")}).results();
    for (const Table& table : results.tables)
        CHECK(std::ranges::count(results.tables, table.name, &Table::name) == 1);
    CHECK_THAT(toCsv(results.table("edits")), Contains("23 days was excluded") && Contains("λ1 = 2.0000") &&
                                                  Contains("(0.0763422567015199; -0.03; 0; 0; 1.5; 1)"));
    CHECK_THAT(toCsv(results.table("curve_settings")), Contains("method.seed,1,1,1,77,1"));
    CHECK(results.table("curve_table").rows == std::size_t{5} * 1440);
    CHECK(seriesOf(results.table("residuals")).size() == 10);
}

TEST_CASE("Every setting in the audit trail has a name for people, and no two the same") {
    const Results results = makeReport(sampleStudy(), curvesAndTest).results();
    const Table& table = results.table(GENERATE("curve_settings", "settings"));
    std::set<std::string> names;
    for (std::size_t row = 0; row < table.rows; ++row)
        names.insert(localised(table.column("meaning")->cell(row), {}).toStdString());
    CHECK(table.rows > 20);
    CHECK(names.size() == table.rows);
    CHECK_FALSE(names.contains(""));
}

TEST_CASE("A report says when a scenario is only the example") {
    Study study = sampleStudy();
    const auto title = [&] {
        return makeReport(study, {.parts = {ReportPart::Stress}}).results().table("scenarios").title.english();
    };
    study.stress().scenarios = {};
    CHECK_THAT(title(), Contains("the program's example"));
    study.stress().scenarios.current().anchors.front().basisPoints += 1;
    CHECK(title() == "Scenarios");
}

TEST_CASE("A risk report opens on the VaR and on the scenario that loses most") {
    Study study = sampleStudy();
    study.closings().current().liabilities = {};
    ScenarioList& scenarios = study.stress().scenarios = {};
    const Scenario example = scenarios.current();
    scenarios.all.clear();
    for (const auto& [name, basisPoints] : {std::pair{"Mild", 20.0}, {"Harsh", 150.0}, {"Kind", -200.0}}) {
        Scenario& scenario = scenarios.all.emplace_back(example);
        scenario.name = name;
        for (auto& anchor : scenario.anchors)
            anchor.basisPoints = basisPoints;
    }
    const Report report =
        makeReport(study, {.everyCurve = false, .parts = {}, .sections = std::vector<std::string>{"risk"}});
    CHECK_THAT(report.summary.paragraphs.at(0).english(), Contains("VaR"));
    CHECK_THAT(report.summary.paragraphs.at(1).english(), Contains("The worst of the scenarios is “Harsh”"));
}

TEST_CASE("A closing's conclusion names the group whose deficit was offset") {
    const Study study = sampleStudy();
    const Adequacy test = assess(study, day("2021-09-30"));
    REQUIRE(test.settlement().pcc == Money{});
    const std::string said = conclusionInWords(study.closing(), test).at(0).english();
    CHECK_THAT(said, Contains("has offset a deficit in"));
    for (const GroupTest& group : test.groups)
        CHECK((said.find(group.liability.name) != std::string::npos) == (group.balance.surplus() < Money{}));
}

TEST_CASE("A closing's report gives its curves' formula, and its workbook leads from the provisions") {
    Study study = sampleStudy();
    study.plan(CurveId::Igpm).useRecipe(Recipe::Anchored);
    const AdequacyAnalysis analysis = analyseAdequacy(study, {.date = day("2021-09-30")});
    CHECK_THAT(curvesInWords(study.closing(), analysis.test).back().english(),
               Contains("β0 + β1 g(λ1 t)") && Contains("“Flat below, years”"));
    CHECK(analysis.tables.lat.at("carrying_amount").formula(1) == "carrying!B3");
    CHECK(analysis.tables.carrying.at("carrying_amount").formula(1) == "SUM(D3:I3)-SUM(J3:K3)");
}

TEST_CASE("The summaries in a closing's workbook repeat the test's own cells") {
    const Study study = sampleStudy();
    const Results results =
        makeReport(study, {.closing = study.closing().baseDate, .isOfClosing = true}).results();
    std::size_t linked = 0;
    for (const char* name : {"headline", "results_by_group"}) {
        const Table& summary = results.table(name);
        for (const Column& column : summary.columns) {
            for (std::size_t row = 0; column.formula && column.name != "change" && row < summary.rows; ++row) {
                const std::string formula = column.formula(row); // such as lat!C5
                const std::size_t mark = formula.find('!');
                const Cell source = results.table(formula.substr(0, mark))
                                        .columns.at(static_cast<std::size_t>(formula.at(mark + 1) - 'A'))
                                        .cell(std::stoul(formula.substr(mark + 2)) - 2);
                CHECK(localised(source, {}) == localised(column.cell(row), {}));
                ++linked;
            }
        }
    }
    CHECK(linked == 6 + 4 * results.table("lat").rows);
}

TEST_CASE("An anchored curve's origin gives the forward rate that its discount factors have") {
    Study study = sampleStudy();
    study.plan(CurveId::Igpm).useRecipe(Recipe::Anchored);
    const DiscountCurve used = assess(study, day("2021-09-30")).curves.curves.at(CurveId::Igpm);
    const double growth = used.curve->discount(Term::years(49.5)) / used.curve->discount(Term::years(50.5));
    CHECK_THAT(used.origin.english(),
               Contains(Text::tr("at 50 years is %1%").arg((growth - 1) * 100, 2).english()));
}

TEST_CASE("The curve table converts its compounding and keeps its discount factors") {
    const auto flat = std::make_shared<SvenssonCurve>(Coefficients{.beta0 = 0.1}, Compounding::Annual);
    const Table table =
        curveTable(flat, CurveId::Pre, {.step = TableStep::Yearly, .compounding = Compounding::Linear});
    CHECK(table.rows == 120);
    CHECK(std::get<double>(table.column("rate_pct")->cell(1)) == Approx(10.5));
    CHECK(std::get<double>(table.column("discount")->cell(1)) == Approx(1 / 1.21));
}

TEST_CASE("What was reported survives a save, and a later change is listed cell by cell") {
    Study study = sampleStudy();
    CHECK_THAT(failureOf([&] { verifyReported(study); }), Contains("Nothing has been reported"));
    study.presentation().reported = storedFrom(makeReport(study, curvesAndTest));
    Study reopened = parseStudy("s", serialise(study));
    CHECK(reopened.presentation() == study.presentation());
    CHECK_FALSE(verifyReported(reopened).failed);

    reopened.liabilities().heldToMaturityGain = Money::reais(5);
    const Results found = verifyReported(reopened);
    CHECK(found.failed);
    CHECK_THAT(toCsv(found.table("differences")), Contains("verdict,1,htm_gain,0,5"));
}

TEST_CASE("A tenth of a centavo is a change, and another processor's rounding is none") {
    Study study = sampleStudy();
    study.presentation().reported = storedFrom(makeReport(study, curvesAndTest));
    study.liabilities().heldToMaturityGain = Money::reais(1e-7);
    CHECK_FALSE(verifyReported(study).failed);
    study.liabilities().heldToMaturityGain = Money::reais(0.001);
    CHECK(verifyReported(study).failed);
}

TEST_CASE("A history of fits verifies on every instruction set, though two of them have nearly equal decays") {
    Study study = sampleStudy();
    study.presentation().reported = storedFrom(
        makeReport(study, {.curve = CurveId::Ipca, .everyCurve = false, .parts = {ReportPart::History}}));
    for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
        hwy::SetSupportedTargetsForTest(target);
        const Results found = verifyReported(study);
        INFO(hwy::TargetName(target) << ": " << found.conclusion.english());
        CHECK_FALSE(found.failed);
    }
    hwy::SetSupportedTargetsForTest(0);
}

TEST_CASE("Other coefficients are a difference unless they give the same curve") {
    Study study = sampleStudy();
    const Report report =
        makeReport(study, {.everyCurve = false, .parts = {ReportPart::Curves, ReportPart::History}});
    const Table fitted = report.results().table(GENERATE("fits", "parameters"));
    const auto differsWith = [&](Parameter parameter, double change) {
        const bool isByRow = fitted.name == "parameters";
        const std::size_t changed = isByRow ? static_cast<std::size_t>(parameter) : 0;
        Table altered = fitted;
        Column& column =
            *std::ranges::find(altered.columns, isByRow ? "value" : codeOf(parameter), &Column::name);
        column.cell = [cell = column.cell, changed, change](std::size_t row) {
            return Cell{std::get<double>(cell(row)) + (row == changed ? change : 0)};
        };
        study.presentation().reported =
            Reported{"0", report.options, std::vector<StoredTable>{{fitted.name, toCsv(altered)}}};
        return verifyReported(study).failed;
    };
    CHECK(differsWith(Parameter::Beta0, 1e-7));
    CHECK(differsWith(Parameter::Beta2, 1e-6));
    CHECK(differsWith(Parameter::Lambda1, 1e-4));
    CHECK_FALSE(differsWith(Parameter::Beta2, 2e-8)); // the hump's loading is below 0.3 at every term
}

TEST_CASE(
    "The workbook has formulas with their values and charts of its own, and a user's name is never a formula") {
    Study study = sampleStudy();
    study.liabilities() = {{{"=2+2", std::vector<Flow>{{Index::Nominal, Due::inYear(0), Money::reais(7)}}}}};
    const Results results = makeReport(study, curvesAndTest).results();
    const std::vector tables{results.table("discounting"), results.table("lat"), results.table("yearly_flows")};
    CHECK_THAT(partOfWorkbook(tables, "xl/worksheets/sheet1.xml"),
               Contains("<f>D2*F2</f><v>7</v>") && Contains("discount_curves!$B$2") && !Contains("2+2"));
    CHECK_THAT(partOfWorkbook(tables, "xl/worksheets/sheet2.xml"),
               Contains("<f>SUM(discounting!G2:G2)</f><v>7</v>"));
    CHECK_THAT(partOfWorkbook(tables, "xl/comments1.xml"), Contains("Present value, R$"));
    CHECK_THAT(partOfWorkbook(tables, "xl/charts/chart1.xml"), Contains("yearly_flows!$C$2"));
}

TEST_CASE("Vasicek's paths return to the mean and spread as the closed form says") {
    Random random{1};
    std::vector<double> ends;
    for (int path = 0; path < 10'000; ++path)
        ends.push_back(ContinuousVasicek{0.5, 0.06, 0.02}.path(0.12, Term::months(3), 8, random).back());
    const double deviation = 0.02 * std::sqrt(1 - std::exp(-2.0));
    CHECK(mean(ends) == within(0.06 + 0.06 * std::exp(-1.0), 4 * deviation / 100)); // four standard errors
    CHECK(sampleDeviation(ends).value() == within(deviation, 4 * deviation / 141));
}

} // namespace vertice::test
