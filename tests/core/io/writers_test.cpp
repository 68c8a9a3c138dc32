#include "core/files/files.h"
#include "core/tables/table_writers.h"
#include "tests/support/support.h"

#include <QLocale>

namespace vertice::test {
namespace {

Table twoRows() {
    struct Row {
        std::string name;
        Date date;
        std::optional<double> value;
    };
    return TableOf{
        "t", Text::verbatim("T"),
        std::vector<Row>{{"=1+1", day("2020-01-31"), 1234.1 + 0.2}, {"a,\"é\"", day("2020-02-28"), {}}}}
        .add("name", Text::verbatim("Name"), &Row::name)
        .add("date", Text::verbatim("Day"), &Row::date)
        .add("value", Text::verbatim("Value"), &Row::value)
        .done();
}

} // namespace

TEST_CASE("CSV has every digit and a decimal point in any locale, and no formula") {
    const BrazilianCLocale locale;
    Table table = twoRows();
    table.columns[2].cell = [](std::size_t row) { return row == 0 ? Cell{0.1 + 0.2} : Cell{}; };
    CHECK(toCsv(table) ==
          "name,date,value\n'=1+1,2020-01-31,0.30000000000000004\n\"a,\"\"é\"\"\",2020-02-28,\n");
}

TEST_CASE("The clipboard has numbers with the user's decimal mark and no grouping") {
    QLocale::setDefault(QLocale{"pt_BR"});
    CHECK_THAT(toClipboardText(twoRows()), Catch::StartsWith("Name\tDay\tValue\n'=1+1\t2020-01-31\t1234,3\n"));
    QLocale::setDefault(QLocale::c());
}

TEST_CASE("A CSV for a Brazilian spreadsheet has semicolons and decimal commas") {
    QLocale::setDefault(QLocale{"pt_BR"});
    CHECK_THAT(toLocalCsv(twoRows()),
               Catch::StartsWith("\xEF\xBB\xBFname;date;value\n'=1+1;2020-01-31;1234,3\n"));
    QLocale::setDefault(QLocale::c());
    CHECK(toLocalCsv(twoRows()) == toCsv(twoRows()));
}

TEST_CASE("Aligned text counts characters, not bytes") {
    CHECK(toAlignedText(twoRows().only({"name", "value"})) ==
          "t: T\nname     value\n=1+1   1234.30\na,\"é\"\n");
}

TEST_CASE("A column that a table lacks is a bug, and is not passed over") {
    CHECK(toCsv(twoRows().with({"value", "name"})) == toCsv(twoRows().only({"value", "nmae", "name"})));
    CHECK(toCsv(twoRows().without({"date"})) == toCsv(twoRows().with({"name", "value"})));
    CHECK_THROWS_AS(twoRows().with({"nmae"}), std::logic_error);
    CHECK_THROWS_AS(twoRows().without({"nmae"}), std::logic_error);
}

TEST_CASE("Every export of simulated data says so") {
    Table table = twoRows();
    table.simulated = true;
    for (const std::string& text :
         {toCsv(table), toJson({&table, 1}), toAlignedText(table), toClipboardText(table)})
        CHECK_THAT(text, Contains("simulated"));
}

TEST_CASE("A file that cannot be read or written is named") {
    const Scratch scratch;
    CHECK_THAT(failureOf([&] { readFile(scratch.path("absent.csv")); }), Contains("absent.csv does not exist"));
    CHECK_THAT(failureOf([&] { readFile(scratch.path(".")); }), Contains("folder"));
    CHECK_THROWS_WITH(writeAtomically(scratch.path("absent/out.csv"), "x"), Contains("Cannot write"));

    const std::string huge = scratch.write("huge.csv", "");
    std::filesystem::resize_file(huge, maxFileBytes + 1);
    CHECK_THAT(failureOf([&] { readFile(huge); }), Contains("512 MB"));
}

TEST_CASE("The hash is SHA-256") {
    CHECK(sha256Of("abc") == "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad"); // FIPS 180-2
}

} // namespace vertice::test
