#include "core/files/files.h"
#include "core/io/spreadsheets/xlsx.h"
#include "core/io/user_tables/user_tables.h"
#include "core/results/data_tables.h"
#include "core/tables/table_writers.h"
#include "core/tables/workbook.h"
#include "tests/support/support.h"
#include "tests/support/zipped.h"
#include <QStringEncoder>

namespace vertice::test {
namespace {

std::string example(const std::string& name) {
    return readFile(fixture("formats/" + name));
}

/// "curve business-days rate [contracts]" for each quote.
std::string quotesIn(const Import& imported) {
    std::string text;
    for (const Quote& quote : imported.source.quotes) {
        CHECK(quote.date == day("2022-01-31"));
        text += Text::tr("%1 %2 %3%4; ")
                    .arg(quote.isBond() ? codeOf(quote.instrument) : codeOf(quote.curve))
                    .arg(quote.businessDays())
                    .arg(quote.percent, 3)
                    .arg(quote.contracts ? ' ' + std::to_string(*quote.contracts) : "")
                    .english();
    }
    return text;
}

std::string workbookOf(const std::vector<Table>& tables) {
    const Scratch scratch;
    writeWorkbook(scratch.path("w"), tables);
    return readFile(scratch.path("w"));
}

const std::string contractsInExamples = "pre 42 10.756 900; pre 61 11.000 0; ";

} // namespace

TEST_CASE("Each publisher's layout is recognised by its content, and gives its values") {
    const auto [name, expected] = GENERATE(table<std::string, std::string>(
        {{"TaxaSwap.txt",
          "pre 20 10.500; pre 42 10.760; pre 61 11.000; ipca 252 5.250; tr 252 9.500; usd 249 -1.500; "},
         {"price-report.xml", contractsInExamples},
         {"consolidated.csv", contractsInExamples},
         {"TaxaReferencia_DIM_20220131.csv", "igpm 42 4.250; igpm 252 5.500; "},
         {"reference-page.html", "pre 42 10.760; pre 252 12.000; "},
         {"CurvaZero.csv", "pre 252 11.700; ipca 252 5.800; ipca 1008 5.900; "}}));
    CHECK(quotesIn(importBytes(name + ".any", example(name))) == expected);
    CHECK(quotesIn(importBytes(
              "z", zipped({{"inner.zip", zipped({{"folder/" + name, example(name)}, {".DS_Store", "x"}})}}))) ==
          expected);
}

TEST_CASE(
    "ANBIMA's bonds are at their indicative rate, the Treasury's half-way, and its coefficients are annual") {
    const std::vector<Quote> anbima = importBytes("", example("ms220131.txt")).source.quotes;
    REQUIRE(anbima.size() == 2);
    CHECK(anbima[1].percent == 5.625);
    const std::vector<Quote> retail = importBytes("", example("tesouro.csv")).source.quotes;
    REQUIRE(retail.size() == 2);
    CHECK(retail[0].percent == 12.25);
    CHECK(retail[1].percent == 5.56);
    CHECK(importBytes("", example("CurvaZero.csv")).source.official.at(0) ==
          OfficialCurve{CurveId::Pre,
                        day("2022-01-31"),
                        Compounding::Annual,
                        {0.12, -0.025, 0.03, 0.01, 1.5, 0.4},
                        "ANBIMA"});
}

TEST_CASE("The layouts of other years are read too") {
    CHECK(quotesIn(importBytes("", "0000010010120220131T1PRE  Inventada      0006000042+000107600000M\r\n")) ==
          "pre 42 10.760; ");
    const std::string exported =
        "<table><tr><td><b>Dias "
        "Corridos</b></td><td>Cupom</td></tr><tr><td>360(3)</td></tr><tr><td>360</td><td>\xA0"
        "1,50</td></tr></table>";
    CHECK(quotesIn(importBytes("DOC20220131 .xls", exported)) == "usd 249 1.500; ");
    CHECK_THAT(failureOf([&] { importBytes("TP20220131.xls", exported); }),
               Contains("TP is none of the five curves"));
    CHECK_THAT(failureOf([] { importBytes("renamed.csv", example("TaxaReferencia_DIM_20220131.csv")); }),
               Contains("[date]"));
}

TEST_CASE("A self-extracting zip is read behind its stub, and of a price report's versions only the last") {
    CHECK(importBytes("", "MZ" + std::string(500, '\0') + zipped({{"TaxaSwap.txt", example("TaxaSwap.txt")}}))
              .source.quotes.size() == 6);
    const std::string stem = "BVBG.086.01_BV00032820220131";
    CHECK(quotesIn(importBytes("", zipped({{stem + "2.xml", example("price-report.xml")},
                                           {stem + "1.xml", "not even read"}}))) == contractsInExamples);
}

TEST_CASE("A reference table and its price report combine in either order, and a published curve's vertices "
          "give way") {
    std::vector<Import> imports;
    for (const char* name : {"TaxaSwap.txt", "price-report.xml", "CurvaZero.csv"})
        imports.push_back(importBytes(name, example(name)));
    if (GENERATE(false, true))
        std::ranges::reverse(imports);
    Study study;
    for (const Import& one : imports)
        study.take(one);
    const std::span<const Quote> pre = study.quotes().of(CurveId::Pre);
    REQUIRE(pre.size() == 3);
    CHECK(pre[1].percent == 10.756);
    CHECK_THAT(study.filesOf(pre[1]), Contains("TaxaSwap.txt") && Contains("price-report.xml"));
    CHECK(selectPoints(study.quotes(), CurveId::Usd, day("2022-01-31"), {}).volumesMissing == false);
    CHECK(selectPoints(study.quotes(), CurveId::Pre, day("2022-01-31"), {}).quotes.back().verdict ==
          Verdict::Illiquid);
}

TEST_CASE("A publisher's file that is cut short is refused") {
    const std::string name = GENERATE("TaxaSwap.txt", "price-report.xml", "consolidated.csv",
                                      "reference-page.html", "ms220131.txt", "tesouro.csv");
    const std::string whole = example(name);
    CHECK_THAT(failureOf([&] {
                   importBytes(name, whole.substr(0, whole.size() - (name.ends_with("html") ? 30 : 12)));
               }),
               Contains("cut short"));
    const std::string zip = zipped({{name, whole}});
    CHECK_THAT(failureOf([&] { importBytes(name, zip.substr(0, zip.size() - 30)); }), Contains("cut short"));
}

TEST_CASE("A zip that is empty, too deep, or partly unreadable says so") {
    const std::string rates = example("TaxaSwap.txt");
    CHECK_THAT(failureOf([] { importBytes("z", zipped({})); }), Contains("zip is empty"));
    const std::string threeDeep = zipped({{"b", zipped({{"c", zipped({{"d", rates}})}})}});
    CHECK(importBytes("z", threeDeep).source.rows() == 6);
    CHECK_THAT(failureOf([&] { importBytes("z", zipped({{"a", threeDeep}})); }), Contains("three deep"));
    const std::string mixed = zipped({{"a.txt", rates}, {"notes.txt", "hello"}});
    CHECK_THAT(failureOf([&] { importBytes("z", mixed); }),
               Contains("[skip-bad-rows]") && Contains("notes.txt"));
    CHECK(importBytes("z", mixed, {.skipBadRows = true}).source.rows() == 6);
}

TEST_CASE("A workbook gives what its text would, and asks which sheet when several could be meant") {
    const std::vector<Quote> quotes = importBytes("", readFile(fixture("simulated-quotes.csv"))).source.quotes;
    const Table table = quotesTable(quotes);
    const Import fromText = importBytes("", toCsv(table));
    const Table notes =
        TableOf{"notes", {}, std::vector<std::string>{"=1+1"}}.add("words", {}, std::identity{}).done();
    CHECK(importBytes("", workbookOf({notes, table})).source.quotes == fromText.source.quotes);

    const std::string two =
        workbookOf({table, bondsTable(importBytes("", example("ms220131.txt")).source.quotes)});
    CHECK_THAT(failureOf([&] { importBytes("", two); }), Contains("[sheet]") && Contains("“quotes”, “bonds”"));
    CHECK(importBytes("", two, {.sheet = "bonds"}).source.rows() == 2);
    CHECK(importBytes("", two, {.sheet = "*"}).source.rows() == quotes.size() + 2);
}

TEST_CASE("Dates and percentages are read by their look from both kinds of workbook") {
    CHECK(quotesIn(importBytes("", example(GENERATE("percent-cells.xlsx", "percent-cells.xls")))) ==
          "pre 42 10.755; pre 1008 11.500; ");
}

TEST_CASE("An .xls that the fuzzer damaged, or one cut short, is refused") {
    CHECK_THAT(failureOf([] { importBytes("", readFile(fixture("damaged.xls"))); }), Contains("damaged"));
    CHECK_THAT(failureOf([] { importBytes("", example("percent-cells.xls").substr(0, 3000)); }),
               Contains("damaged"));
}

TEST_CASE("A workbook's cells are read by their look, and a formula without a value is not taken for a blank") {
    XlsxContext context{{"data"}};
    context.readStyles(sourceOf(
        R"(<s><numFmt numFmtId="170" formatCode="0.0&quot; dias&quot;"/><cellStyleXfs><xf numFmtId="9"/></cellStyleXfs>)"
        R"(<cellXfs><xf numFmtId="170"/><xf numFmtId="14"/><xf numFmtId="10"/></cellXfs></s>)"));
    const std::string row =
        R"(<w><row><c><v>1.234</v></c><c s="1"><v>43861.5</v></c><c s="2"><v>0.1105</v></c></row></w>)";
    const Sheet sheet = context.readSheet(sourceOf(row), 9);
    CHECK(sheet.at(0, 0) == "1.2340");
    CHECK(sheet.at(0, 1) == "2020-01-31");
    CHECK(sheet.at(0, 2) == "11.05%");
    Detection found;
    CHECK_THAT(failureOf([&] {
                   readSheetTable(context.readSheet(sourceOf(example("sheet.xml")), 9), {.curve = CurveId::Pre},
                                  found);
               }),
               Contains("line 4") && Contains("“=A1” is not a number"));
    context.countsFrom1904 = true;
    CHECK(context.readSheet(sourceOf(row), 9).at(0, 1) == "2024-02-01");
}

TEST_CASE("What was detected is reported, and each part can be overruled") {
    const std::string text = "dia|prz|tx|rate\n2022-01-31|42|10,76|x\n";
    Detection found;
    const ImportOptions options{
        .curve = CurveId::Pre,
        .columns = {{"dia", "date"}, {"prz", "business_days"}, {"tx", "rate_pct"}, {"rate", ""}}};
    CHECK(quotesIn(importBytes("", text, options, &found)) == "pre 42 10.760; ");
    CHECK(found.separator == Separator::Bar);
    CHECK(found.decimal == DecimalMark::Comma);
    CHECK(found.headings.size() == 4);
    importBytes("", example("flows.csv"), {.encoding = Encoding::Windows1252}, &found);
    CHECK(found.headings.at(2) == "MÃªs");
    CHECK_THAT(failureOf([] { importBytes("", example("flows.csv"), {.format = FileFormat::TaxaSwap}); }),
               Contains("cut short"));
    for (std::size_t field = 0; field < columnNames().size(); ++field)
        CHECK(fieldNamed(columnNames()[field]) == static_cast<Field>(field));
}

TEST_CASE("A TaxaSwap that an editor saved again as Unicode, with a blank line, reads the same") {
    const std::string bytes = readFile(fixture("formats/TaxaSwap.txt"));
    QStringEncoder encoder{GENERATE(QStringConverter::Utf8, QStringConverter::Utf16LE),
                           QStringConverter::Flag::WriteBom};
    const QString text = QString::fromLatin1(bytes.c_str()) + "  \r\n";
    const QByteArray saved = encoder(text);
    CHECK(importBytes("t", saved.toStdString()).source.quotes == importBytes("t", bytes).source.quotes);
}

} // namespace vertice::test
