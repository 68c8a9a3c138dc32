#include "core/files/files.h"
#include "core/report/verification.h"
#include "core/results/fit_tables.h"
#include "core/study/file/study_file.h"
#include "core/study/opening/new_data.h"
#include "core/study/opening/open.h"
#include "core/study/opening/side_effects.h"
#include "core/study/published.h"
#include "core/study/sample/sample.h"
#include "core/study/valuation.h"
#include "tests/support/support.h"
#include <nlohmann/json.hpp>

namespace vertice::test {
namespace {

/// The sample with no setting left at its default.
Study studyWithEverything() {
    Study study = sampleStudy();
    study.calibration() = {{0.02, 0.5}, 7, 3};
    study.add({{.moments = {{CurveId::Ipca, 12, 6.5, 2.25, 0.99}}}, "moments.csv"});
    SeriesPlan& plan = study.plan(CurveId::Pre);
    plan.method = {{false, true, 321, 12, false, 2000, true},
                   Model::NelsonSiegel,
                   0.1 + 0.2,
                   Term::months(1),
                   {0.02, 9, 1.5, false, true},
                   Solver::Genetic,
                   {0.4, 0.3, 4, 0.25, 200, 90, 30},
                   18'446'744'073'709'551'615U,
                   Basis::Bonds,
                   true,
                   5.25,
                   0.125,
                   5,
                   18,
                   true,
                   true,
                   24,
                   0.25,
                   true};
    study.presentation().commands["lat"] = {CurveId::Tr, day("2021-06-15")};
    plan.calibration = {day("2020-03-01"), {}};
    plan.every = Frequency::Daily;
    plan.officialEveryMonth = plan.officialAsIs = true;
    study.comparison() = {{Contender::Marquardt}, {24}};
    study.stress() = {
        {VertexSet::Typed, {5, 50, 500, 900}, {day("2020-02-01"), {}}, 60},
        {{{"one", {{3, -0.5}}, 7, day("2020-05-05")}, {"two", {}, 9, {}, Shape::Flattener, -0.5}}, 1},
        Tail::Fade,
        {{Asset::NtnB, day("2035-05-15"), -2.5, Money::reais(3500.25)},
         {Asset::Flow, day("2031-01-02"), 9, {}, CurveId::Tr}},
        {700, 8}};
    study.liabilities() = {
        {{"a", std::vector<Flow>{{Index::Inpc, Due::on(day("2040-02-29")), Money::reais(-0.1), 7}}, "a.csv"}},
        Timing::Middle,
        templateRoster(),
        std::vector<MortalityTable>{{"t", Sex::Female, 60, {0.25, 1}}},
        {"t", "u", 1.5, -2, 3, 40, 5, Money::reais(60), 21, true},
        true,
        {{"a", {{{Account::Intangibles, Money::reais(3)}}, "set"}}},
        Money::reais(9),
        true,
        Money::reais(2),
        CurveSource::Official,
        Tail::Fade,
        63,
        true};
    study.plan(CurveId::Ipca).edits[day("2020-01-31")].points[{Term::years(3), Instrument::NtnB}] =
        Override::Exclude;
    plan.period = {day("2020-02-01"), day("2021-01-31")};
    plan.edits[day("2020-02-28")] = {
        {{{Term::businessDays(23)}, Override::Exclude}, {{Term::years(3)}, Override::Include}},
        PreviousCurve::Typed,
        humped,
        Decays{2.4, 0.3}};
    return study;
}

void checkSame(const Study& a, const Study& b) {
    for (const auto& curve : choicesOf(CurveId{}))
        CHECK(a.plan(curve.value) == b.plan(curve.value));
    CHECK(a.calibration() == b.calibration());
    CHECK(a.comparison() == b.comparison());
    CHECK(a.stress() == b.stress());
    CHECK(a.presentation() == b.presentation());
    CHECK(a.liabilities() == b.liabilities());
    CHECK(std::ranges::equal(a.sources(), b.sources(),
                             [](const SourcePtr& x, const SourcePtr& y) { return *x == *y; }));
}

void checkKeepsEveryValue(const std::string& saved, const Study& opened) {
    const nlohmann::json now = nlohmann::json::parse(serialise(opened)).flatten();
    const nlohmann::json then = nlohmann::json::parse(saved).flatten();
    for (const auto& [path, value] : then.items()) {
        std::string place = path; // format 1's liabilities become those of its one closing
        if (path.starts_with("/liabilities/roster/"))
            place.replace(0, 19, "/rosters/0");
        else if (path.starts_with("/liabilities/"))
            place.insert(0, "/closings/0");
        if (path != "/version" && !value.is_null() && now.value(place, nlohmann::json{}) != value)
            FAIL_CHECK(path);
    }
}

std::string replaced(std::string text, const std::string& from, const std::string& to) {
    return text.replace(text.find(from), from.size(), to);
}

} // namespace

TEST_CASE("A study saved under a decimal comma opens the same under C, and the other way") {
    const Study study = studyWithEverything();
    const std::string underC = serialise(study);
    std::string underComma;
    {
        const BrazilianCLocale locale;
        underComma = serialise(study);
        checkSame(parseStudy("s", underC), study);
    }
    CHECK(underComma == underC);
    checkSame(parseStudy("s", underComma), study);
}

TEST_CASE("A study saved in format 1 opens whole") {
    const auto [study, wasStudy, warnings] = openFile({}, fixture("format-1.vertice"));
    CHECK(wasStudy);
    REQUIRE(study.sources().size() == 1);
    CHECK(study.sources()[0]->name == "simulated-quotes.csv");
    CHECK(study.sources()[0]->quotes ==
          importBytes("", readFile(fixture("simulated-quotes.csv"))).source.quotes);

    SeriesPlan expected = SeriesPlan::preset(CurveId::Pre);
    expected.method.weight = 0.12;
    expected.method.solver = Solver::Genetic;
    expected.method.seed = 42;
    expected.method.selection.maxDays = 2400;
    expected.edits[day("2022-01-31")] = {.previous = PreviousCurve::Typed, .typed = humped};
    expected.edits[day("2022-02-25")].points[{Term::businessDays(212)}] = Override::Exclude;
    CHECK(study.plan(CurveId::Pre) == expected);
}

TEST_CASE(
    "Every value of a format 1 study with liabilities, scenarios and a report is still there once it is open") {
    const std::string saved = readFile(fixture("format-1-whole.vertice"));
    const Study study = parseStudy("s", saved);
    checkKeepsEveryValue(saved, study);
    CHECK(study.liabilities().flows.at(0).flows->at(1) ==
          Flow{Index::Nominal, Due::inMonth(monthOf(day("2031-06-01"))), Money::reais(-30.5), 3});
    CHECK(study.liabilities().roster->participants.at(1).lives.beneficiaryAge == 66);
    REQUIRE(study.closings().all().size() == 1);
    CHECK_FALSE(study.closing().isClosed());
    CHECK(study.closing().baseDate == day("2022-03-31"));
    CHECK_FALSE(study.presentation().reported.value().tables->empty());
}

TEST_CASE("Every value of a format 2 study is still there once it is open") {
    const std::string saved = readFile(fixture("format-2.vertice"));
    const Study study = parseStudy("s", saved);
    checkKeepsEveryValue(saved, study);
    SeriesPlan expected = SeriesPlan::preset(CurveId::Pre);
    expected.useRecipe(Recipe::Anchored);
    expected.method.anchorMonths = 24;
    expected.method.anchorSpeed = 0.2;
    CHECK(study.plan(CurveId::Pre) == expected);
    REQUIRE(study.closings().all().size() == 2);
    CHECK(study.closings().at(day("2022-01-31")).isClosed());
    CHECK(study.closing().record.back().reason == "Late amounts");
    CHECK_FALSE(verifyReported(study).failed);
}

TEST_CASE("New quotes take the anchored method, and a curve that a study had keeps its own") {
    const auto importOf = [](const char* name) {
        return std::vector{importBytes(name, readFile(fixture(name)))};
    };
    Study fresh;
    CHECK(fresh.plan(CurveId::Pre).method == presetFor(CurveId::Pre, Recipe::Susep));
    takeNewData(fresh, importOf("formats/ms220131.txt"));
    takeNewData(fresh, importOf("simulated-quotes.csv"));
    CHECK(fresh.plan(CurveId::Pre).method == presetFor(CurveId::Pre, Recipe::Anchored));

    Study released;
    released.take(importOf("simulated-quotes.csv"));
    const Study before = released;
    takeNewData(released, importOf("formats/ms220131.txt"));
    CHECK(released.plan(CurveId::Pre) == before.plan(CurveId::Pre));
    CHECK(released.plan(CurveId::Ipca).recipe() == Recipe::Anchored);
    CHECK_THAT(sideEffectsOfImport(before, released).at(0).english(), Contains("IPCA coupon is new here"));
}

TEST_CASE("A study that would not open again never replaces one that does") {
    const Scratch scratch;
    const std::string file = scratch.write("s.vertice", "old");
    Study study;
    study.liabilities().flows = {{"no flows", std::vector<Flow>{}, "a.csv"}};
    CHECK_THROWS_WITH(saveStudy(study, file), Contains("would not open again"));
    CHECK(readFile(file) == "old");
}

TEST_CASE("A corrupt study is refused with the cause") {
    const std::string good = serialise(sampleStudy());
    const auto refusal = [](const std::string& bytes) {
        return failureOf([&] { parseStudy("s.vertice", bytes); });
    };
    CHECK_THAT(refusal(good.substr(0, good.size() / 2)),
               Contains("s.vertice is a corrupt study") && Contains("cut short"));
    CHECK_THAT(refusal("{}"), Contains("does not say that it is a study"));
    CHECK_THAT(refusal(replaced(good, "\"weight\":0.07", "\"weight\":7")),
               Contains("corrupt") && Contains("weight"));
    CHECK_THAT(refusal(replaced(good, "\"svensson\"", "\"cubic\"")), Contains("cubic"));
    CHECK_THAT(refusal(replaced(good, "\"population\":1000", "\"population\":4294968296")),
               Contains("4294968296"));
    CHECK_THAT(refusal(replaced(good, "\"sources\"", "\"sauces\"")), Contains("sources"));
    CHECK_THAT(refusal("{\"a\":" + std::string(100'000, '[')), Contains("nested too deeply"));
    CHECK_THAT(refusal(replaced(good, "\"version\":2", "\"version\":99")), Contains("newer"));
}

TEST_CASE("A study that cannot be saved leaves the old file") {
    const Scratch scratch;
    const std::string path = scratch.write("s.vertice", "the old file");
    Study study;
    study.plan(CurveId::Pre).method.weight = 2;
    CHECK_THROWS_AS(saveStudy(study, path), InputError);
    CHECK(readFile(path) == "the old file");
}

TEST_CASE("The same quote in two files counts once, and two values for it are a conflict") {
    const Date date = day("2020-01-31");
    Study study;
    study.add({{listOf(date, {{1, 5}, {2, 6}})}, "a.csv", "a"});
    study.add({{listOf(date, {{1, 5}, {2, 6}})}, "a.csv", "a"});
    study.add({{listOf(date, {{2, 6}, {3, 7}})}, "b.csv", "b"});
    CHECK(study.sources().size() == 2);
    CHECK(study.quotes().all().size() == 3);

    const Source other{{listOf(date, {{2, 6.5}})}, "c.csv", "c"};
    CHECK_THAT(failureOf([&] { study.add(other); }),
               Contains("[replace] c.csv") && Contains("6.5000% here, 6.0000% loaded"));
    study.add(other, true);
    CHECK(study.quotes().all()[1].percent == 6.5);
    study.remove(2);
    study.remove(0);
    CHECK(study.quotes().all()[0].percent == 6);
}

TEST_CASE("Bonds that take over from a curve's zero rates say so, and so does a date that has only the rates") {
    Study before;
    before.take({importBytes("r.csv", "curve,date,business_days,rate_pct\nipca,2021-12-30,252,5.5\n")});
    Study after = before;
    after.take({importBytes("b.csv", "date,bond,maturity,rate_pct\n2022-01-31,NTN-B,2035-05-15,5.6\n")});
    CHECK(sideEffectsOfImport({}, before).empty());
    CHECK_THAT(sideEffectsOfImport(before, after).at(0).english(), Contains("has both kinds of quote"));
    CHECK_THAT(failureOf([&] { after.requireQuotes(CurveId::Ipca, day("2021-12-30")); }),
               Contains("Fit it to those instead"));
}

TEST_CASE("A portfolio that replaces another says so") {
    const std::string headings = "instrument,maturity,quantity\n";
    Study before;
    before.take({importBytes("a.csv", headings + "LTN,2030-01-01,10\nLTN,2031-01-01,20\n")});
    Study after = before;
    after.take({importBytes("b.csv", headings + "LTN,2030-01-01,5\n")});
    CHECK(sideEffectsOfImport({}, before).empty());
    CHECK_THAT(sideEffectsOfImport(before, after).at(0).english(), Contains("Positions before: 2; now: 1"));
}

TEST_CASE("Carrying amounts outlast the sample's participants, whether they come before the flows or after") {
    const Import books = importBytes("b.csv", "group,carrying_amount\nMine,900\n");
    const Import flows = importBytes("f.csv", "group,index,year,amount\nMine,ipca,1,1000\n");
    Study study = sampleStudy();
    for (const Import& one : GENERATE_REF(std::vector{books, flows}, std::vector{flows, books}))
        study.take({one});
    CHECK(study.liabilities().roster->participants.empty());
    CHECK(netOf(study.liabilities().books.at("Mine").accounts) == Money::reais(900));
}

TEST_CASE("A carrying amount finds its group without the index in brackets, but not without other words") {
    Study study;
    study.take(
        {importBytes("f.csv", "group,index,year,amount\nRendas (IPCA),ipca,1,10\nVida (B),ipca,1,10\n")});
    study.take({importBytes("b.csv", "group,carrying_amount\nRENDAS,9\nVida,8\n")});
    CHECK(netOf(study.liabilities().books.at("Rendas (IPCA)").accounts) == Money::reais(9));
    CHECK_FALSE(study.liabilities().books.contains("Vida (B)"));
}

TEST_CASE(
    "The suggested base date is the one in the flows' title, or the last month end that all curves have") {
    const auto [title, expected] =
        GENERATE(std::pair{"", "2024-08-31"}, std::pair{"TAP 30/06/2024\n", "2024-06-30"});
    std::string quotes = "curve,date,business_days,rate_pct\n";
    for (const char* quoted :
         {"pre,2024-08-30", "pre,2024-09-30", "pre,2024-10-31", "ipca,2024-08-30", "ipca,2024-11-29"})
        for (int year = 1; year <= 8; ++year)
            quotes += std::string(quoted) + ',' + std::to_string(252 * year) + ",6\n";
    Study study;
    study.take({importBytes("q.csv", quotes)});
    study.take(
        {importBytes("f.csv", std::string(title) + "group,index,year,amount\nA,nominal,1,9\nB,ipca,1,9\n")});
    suggestBaseDate(study);
    CHECK(study.closing().baseDate == day(expected));
}

TEST_CASE("The suggested base date is before the flows' first year, unless the quotes end with a month of it") {
    const auto [quoted, expected] =
        GENERATE(std::pair{"2025-02-17", "2023-12-31"}, std::pair{"2025-01-31", "2023-12-31"},
                 std::pair{"2024-02-15", "2023-12-31"}, std::pair{"2024-06-28", "2024-06-30"},
                 std::pair{"2023-11-14", "2023-11-14"});
    Study study;
    study.add({{listOf(day(quoted), {{1, 5}, {2, 6}, {3, 6}, {4, 6}, {5, 6}, {6, 6}})}, "q.csv"});
    study.take({importBytes("f.csv", "year,index,amount\n2025,nominal,9\n2024,nominal,9\n")});
    suggestBaseDate(study);
    CHECK(study.closing().baseDate == day(expected));
}

TEST_CASE("Quotes of two files that end up in one fit say so, unless one file has them all") {
    const Date date = day("2020-01-31");
    Study before;
    before.add({{listOf(date, {{1, 5}, {2, 6}})}, "a.csv", "a"});
    Study fuller = before;
    fuller.add({{listOf(date, {{1, 5}, {2, 6}, {3, 7}})}, "b.csv", "b"});
    CHECK(sideEffectsOfImport(before, fuller).empty());
    Study mixed = before;
    mixed.add({{listOf(date, {{3, 9}, {4, 9}})}, "c.csv", "c"});
    CHECK_THAT(sideEffectsOfImport(before, mixed).at(0).english(), Contains("On 1 date, such as 2020-01-31"));
    CHECK(sideEffectsOfImport(mixed, mixed).empty());
}

TEST_CASE("The sample is simulated and fits on every date of all five curves") {
    const Study study = sampleStudy();
    CHECK(study.isSimulated());
    REQUIRE(study.market().curves().size() == 5);
    for (const CurveId curve : study.market().curves()) {
        const Series series = fitSeries(study.market(), study.plan(curve));
        CHECK(series.estimates.size() >= 20);
        CHECK(series.skipped.empty());
        for (const Text& warning : warningsAbout(series.estimates, series.plan.method))
            CHECK_THAT(warning.english(),
                       !Contains("misses the quotes") && !Contains("stays near where the chain started"));
    }
}

} // namespace vertice::test
