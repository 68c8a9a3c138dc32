// One study goes through every door: the window, each command, the workbook and the stored report.

#include "core/analyses/list.h"
#include "core/files/files.h"
#include "core/io/spreadsheets/xlsx.h"
#include "core/results/data_tables.h"
#include "core/study/file/study_file.h"
#include "core/tables/localised.h"
#include "core/tables/table_writers.h"
#include "tests/support/command_line.h"
#include "tests/ui/workbench.h"

#include <set>

namespace vertice::test {
namespace {

/// Where an analysis shows.
struct Place {
    std::string page;
    std::vector<std::string> tabs;
    std::string table;   ///< its main one, which must be found behind every door
    std::string section; ///< of the report, if the report has it
    std::string button;  ///< that starts it, if it does not start unasked
};

std::string nameOf(const ListedAnalysis& analysis) {
    return std::string(analysis.partOf) + (analysis.partOf.empty() ? "" : " ") + std::string(analysis.code);
}

/// An analysis that is missing here fails the test.
const Place& placeOf(const ListedAnalysis& analysis) {
    static const std::map<std::string, Place> places{
        {"fit", {"curve", {""}, "rates", "curves"}},
        {"series", {"history", {""}, "fits", "history"}},
        {"sweep", {"calibration", {"weight"}, "sweep", "calibration"}},
        {"spread", {"calibration", {"seeds"}, "spread"}},
        {"tune", {"calibration", {"algorithm"}, "tune", "", "Compare settings"}},
        {"map", {"calibration", {"map"}, "minima"}},
        {"models", {"models", {"comparison"}, "models", "models"}},
        {"validate", {"models", {"extrapolation"}, "extrapolation", "validate"}},
        {"breakeven", {"models", {"breakeven"}, "breakeven"}},
        {"pca", {"factors", {"loadings", "rolling", "invariance"}, "factors", "factors"}},
        {"stress", {"stress", {"editor", "scenarios", "portfolio"}, "risk", "stress"}},
        {"risk", {"stress", {"balance", "var", "scenarios"}, "var", "risk"}},
        {"backtest", {"stress", {"backtest"}, "backtest", "backtest"}},
        {"project", {"liabilities", {"participants"}, "provisions", "liabilities"}},
        {"lat", {"liabilities", {"test"}, "lat", "liabilities"}},
        {"movement", {"liabilities", {"movement"}, "movement"}},
        {"lat shocks", {"liabilities", {"shocks"}, "assumption_shocks"}},
        {"lat models", {"liabilities", {"models"}, "dispersion", "risks"}},
        {"lat history", {"liabilities", {"history"}, "history", "risks"}},
        {"lat seeds", {"liabilities", {"seeds"}, "seeds"}},
        {"lat scenarios", {"liabilities", {"scenarios"}, "stressed", "risks"}}};
    return places.at(nameOf(analysis));
}

/// What came out of one door.
struct Seen {
    std::vector<std::pair<std::string, Sheet>> tables;
    std::string warnings;

    void add(const std::string& name, const std::string& csv) {
        tables.emplace_back(name, splitDelimited(csv, ','));
    }
};

Seen inWindow(Workbench& bench, const Place& place) {
    Seen seen;
    for (const std::string& tab : place.tabs) {
        bench.window().showTab(place.page, tab);
        bench.settle();
        if (!place.button.empty())
            bench.click(QString::fromStdString(place.button));
        for (const Table& table : bench.find<ui::TableCard>().tables())
            seen.add(table.name, toCsv(table));
        for (const QFrame* frame : bench.window().findChildren<QFrame*>("notice"))
            if (frame->isVisible())
                seen.warnings += dynamic_cast<const ui::Notice&>(*frame).lines().join('\n').toStdString();
    }
    return seen;
}

Seen inWorkbook(const std::string& path, const Outcome& run) {
    Seen seen{.warnings = run.err};
    REQUIRE(run.status == 0);
    const std::string bytes = readFile(path);
    std::size_t unpackable = maxFileBytes;
    for (const NamedSheet& sheet : sheetsOfXlsx(bytes, unpackable))
        seen.tables.emplace_back(sheet.name, sheet.read(maxRows));
    return seen;
}

/// To the 15 digits of a spreadsheet, in each column that both have.
void compareNumbers(const Table& table, const Sheet& shown) {
    CAPTURE(table.name);
    REQUIRE(shown.rows() == table.rows + 1);
    for (std::size_t x = 0; x < shown.width(0); ++x) {
        const Column* column = table.column(shown.at(0, x));
        std::size_t different = 0;
        for (std::size_t row = 0; column != nullptr && row < table.rows; ++row)
            if (const Cell cell = column->cell(row); std::holds_alternative<double>(cell))
                different += QString::fromUtf8(std::string(shown.at(row + 1, x))).toDouble() ==
                                     Approx(std::get<double>(cell)).epsilon(1e-14)
                                 ? 0
                                 : 1;
        CAPTURE(shown.at(0, x));
        CHECK(different == 0);
    }
}

void compare(const Results& results, const Seen& seen, const Place& place, const char* door) {
    CAPTURE(door);
    std::set<std::string> compared;
    for (const auto& [name, sheet] : seen.tables) {
        if (const auto own = std::ranges::find(results.tables, name, &Table::name);
            own != results.tables.end()) {
            compareNumbers(*own, sheet);
            compared.insert(name);
        }
    }
    CAPTURE(compared);
    CHECK(compared.contains(place.table));
    for (const Text& warning : results.warnings)
        CHECK_THAT(seen.warnings, Contains(localised(warning).toStdString()) || Contains(warning.english()));
}

} // namespace

TEST_CASE("Every analysis has the same numbers and warnings in the window, its command, the workbook and the "
          "report") {
    const Scratch scratch;
    const Study study = smallStudy();
    const std::string file = scratch.path("s.vertice");
    const std::string workbook = scratch.path("w.xlsx");
    saveStudy(study, file);
    Workbench bench;
    bench.drop({file});
    REQUIRE(bench.document().study().calibration() == study.calibration());

    for (const ListedAnalysis& analysis : listedAnalyses()) {
        CAPTURE(nameOf(analysis));
        const Place& place = placeOf(analysis);
        const Results results = markedIfSimulated(study, analysis.run(study, {}, {}));
        compare(results, inWindow(bench, place), place, "window");

        std::vector<std::string> command{std::string(analysis.code), file, "--json", "--xlsx", workbook};
        if (!analysis.partOf.empty()) {
            command.front() = analysis.partOf;
            command.insert(command.end(), {"--with", std::string(analysis.code), "--history", "pre"});
        }
        const Outcome run = cli(command);
        for (const Table& table : results.tables) {
            const std::string json = toJson({&table, 1});
            CAPTURE(table.name);
            CHECK(run.out.find(json.substr(2, json.size() - 5)) != std::string::npos); // without its braces
        }
        compare(results, inWorkbook(workbook, run), place, "the command's workbook");
        if (place.section.empty())
            continue;

        const std::string reported = scratch.path("reported.vertice");
        const Outcome report = cli({"run", file, "--curve", "pre", "--sections", place.section, "--xlsx",
                                    workbook, "--save", reported});
        compare(results, inWorkbook(workbook, report), place, "the report's workbook");
        Seen stored{.warnings = report.err};
        const Study saved = parseStudy("", readFile(reported));
        for (const StoredTable& table : *saved.presentation().reported.value().tables)
            stored.add(table.name, table.csv);
        compare(results, stored, place, "the stored report");
    }
}

} // namespace vertice::test
