#include "core/files/files.h"
#include "core/files/zip.h"
#include "core/study/opening/outputs.h"
#include "core/tables/workbook.h"
#include "core/tables/workbook_check.h"
#include "tests/support/support.h"
#include "tests/support/zipped.h"

namespace vertice::test {
namespace {

namespace fs = std::filesystem;

Table quarters(int rows) {
    std::vector<double> values;
    for (int row = 1; row <= rows; ++row)
        values.push_back(row / 4.0);
    return TableOf{"t", Text::verbatim("T"), values}.add("x", Text::verbatim("X"), std::identity{}).done();
}

std::string firstSheetOf(const std::string& workbook) {
    const std::string bytes = readFile(workbook);
    const Zip zip{bytes};
    return readAll(zip.open(*zip.find("xl/worksheets/sheet1.xml")), 0);
}

std::string refusalOf(const std::vector<OutputFile>& outputs, const std::vector<fs::path>& inputs) {
    return failureOf([&] { requireHarmless(outputs, inputs); });
}

} // namespace

TEST_CASE("The tests run in the locale that they were given") {
    CHECK(hasDecimalComma() == qgetenv("LC_ALL").startsWith("pt_BR"));
}

TEST_CASE("A write that fails at any byte is reported, and leaves the old file and no draft", "[full-disk]") {
    const Scratch scratch;
    const std::string file = scratch.write("table.csv", "old");
    // A short file only meets the disk when it is flushed, and a long one while it is written.
    const std::string shortFile(40, 'x');
    const std::string longFile(100'000, 'x');
    const auto failsAt = [&](std::size_t limit, const std::string& bytes) {
        const FileSizeCap cap{limit};
        CHECK_THROWS_WITH(writeAtomically(file, bytes), Contains("Cannot write") && Contains("table.csv"));
        CHECK(readFile(file) == "old");
        CHECK(scratch.fileCount() == 1);
    };
    for (std::size_t limit = 0; limit < shortFile.size(); ++limit)
        failsAt(limit, shortFile);
    for (const std::size_t limit : {0U, 16'384U, 99'999U})
        failsAt(limit, longFile);

    const FileSizeCap justEnough{shortFile.size()};
    writeAtomically(file, shortFile);
    CHECK(readFile(file) == shortFile);
}

TEST_CASE("A file is replaced through its link, keeps its permissions, and is never a folder", "[links]") {
    const Scratch scratch;
    const std::string file = scratch.write("private.csv", "old");
    fs::permissions(file, fs::perms::owner_read | fs::perms::owner_write);
    fs::create_symlink("private.csv", scratch.path("link.csv"));
    writeAtomically(scratch.path("link.csv"), "new");
    CHECK(fs::is_symlink(scratch.path("link.csv")));
    CHECK(readFile(file) == "new");
    CHECK(fs::status(file).permissions() == (fs::perms::owner_read | fs::perms::owner_write));
    CHECK_THROWS_WITH(writeAtomically(scratch.path(""), "x"), Contains("not an ordinary file"));
}

TEST_CASE("A workbook has a decimal point under a decimal comma, which the caller gets back") {
    const Scratch scratch;
    const BrazilianCLocale locale;
    writeWorkbook(scratch.path("w.xlsx"), std::array{quarters(3)});
    CHECK_THAT(firstSheetOf(scratch.path("w.xlsx")), Contains("<v>0.25</v>") && !Contains(","));
    CHECK(hasDecimalComma());
}

TEST_CASE("A workbook whose sheet is cut short on the disk never replaces a good one", "[full-disk]") {
    const Scratch scratch;
    const std::string file = scratch.path("w.xlsx");
    writeWorkbook(file, std::array{quarters(2000)});
    const std::string good = readFile(file);
    const std::size_t sheet = firstSheetOf(file).size();
    REQUIRE(sheet > 2 * good.size()); // so that the zip fits where the sheet does not
    for (const std::size_t limit : {std::size_t{0}, good.size() / 2, good.size() + 100, sheet - 1}) {
        const FileSizeCap cap{limit};
        CHECK_THROWS_WITH(writeWorkbook(file, std::array{quarters(2000)}), Contains("Cannot write"));
        CHECK(readFile(file) == good);
    }
}

TEST_CASE("The check of a workbook sees a comma, a changed number and a lost cell") {
    const auto holds = [](const std::string& cells) {
        return workbookHolds(zipped({{"xl/worksheets/sheet1.xml", "<worksheet>" + cells + "</worksheet>"}}),
                             std::array{SheetContents{1, {0.25}}});
    };
    const std::string words = R"(<c t="s"><v>0</v></c>)";
    CHECK(holds(words + "<c><v>0.25</v></c>"));
    CHECK_FALSE(holds(words + "<c><v>0,25</v></c>"));
    CHECK_FALSE(holds(words + "<c><v>0.2500001</v></c>"));
    CHECK_FALSE(holds("<c><v>0.25</v></c>"));
}

TEST_CASE("An output is refused if it is an input or another output, under whatever name", "[links]") {
    const Scratch scratch;
    fs::create_directory(scratch.path("in"));
    const fs::path quotes = scratch.write("in/quotes.csv", "date,rate");
    const fs::path study = scratch.write("in/s.vertice", readFile(fixture("format-1.vertice")));
    fs::create_symlink(quotes, scratch.path("link"));
    fs::create_symlink(scratch.path("new.pdf"), scratch.path("dangling"));
    const fs::path folder = scratch.path("in");

    CHECK_THAT(refusalOf({{quotes, true}}, {folder}), Contains("is an input"));
    CHECK_THAT(refusalOf({{scratch.path("link")}}, {folder}), Contains("is an input"));
    CHECK_THAT(refusalOf({{study}}, {folder}), Contains("is an input"));
    CHECK_THAT(refusalOf({{study}}, {}), Contains("only a study may replace it"));
    CHECK(refusalOf({{study, true}, {scratch.path("in/new.xlsx")}}, {study, folder}).empty());
    for (const char* other : {"new.pdf", "in/../new.pdf", "NEW.pdf", "dangling"})
        CHECK_THAT(refusalOf({{scratch.path("new.pdf")}, {scratch.path(other)}}, {}), Contains("two outputs"));
}

} // namespace vertice::test
