#include "core/report/report_file.h"
#include "core/study/file/study_file.h"
#include "core/study/sample/sample.h"
#include "core/tables/table_writers.h"
#include "tests/support/command_line.h"

#include <QProcess>

namespace vertice::test {
namespace {

std::string textOfPdf(const std::string& pdf) {
    QProcess reader;
    reader.start("pdftotext", {"-layout", QString::fromStdString(pdf), "-"});
    REQUIRE(reader.waitForFinished());
    return reader.readAllStandardOutput().toStdString();
}

} // namespace

TEST_CASE("stress and run give one VaR and the same warnings for a scenario with a date of its own") {
    const Scratch scratch;
    const std::string study = scratch.path("s.vertice");
    saveStudy(smallStudy(), study);
    for (const std::string date : {"2021-09-30", "2021-08-31"}) {
        const Outcome stress = cli({"stress", study, "--date", date, "--table", "risk"});
        const Outcome run =
            cli({"run", study, "--date", date, "--curve", "pre", "--sections", "stress", "--table", "risk"});
        CHECK(stress.csv().numbers("var") == run.csv().numbers("var"));
        for (const Outcome* outcome : {&stress, &run})
            CHECK_THAT(outcome->err, Contains("the scenario's own date") && Contains("lie beyond the quotes"));
    }

    // Naming the scenario beside --date moves it, in the study too.
    const Csv moved = cli({"stress", study, "--scenario", "A", "--date", "2021-08-31", "--save", study,
                           "--table", "scenarios"})
                          .csv();
    CHECK(moved.date(0) == day("2021-08-31"));
    CHECK(cli({"run", study, "--date", "2021-08-31", "--sections", "stress", "--table", "scenarios"})
              .csv()
              .numbers("gain") == moved.numbers("gain"));
}

TEST_CASE("The program that draws the PDF is handed the report, cell for cell and word for word") {
    const Report report = makeReport(smallStudy(), {.everyCurve = false, .notes = "50% <b>"});
    const Report handed = parseReport(serialise(report));
    CHECK(handed.options == report.options);
    CHECK(handed.verdict.english() == report.verdict.english());
    CHECK(std::ranges::equal(handed.warnings, report.warnings, {}, &Text::english, &Text::english));
    const std::vector<Table> tables = report.results().tables;
    const std::vector<Table> copies = handed.results().tables;
    REQUIRE(copies.size() == tables.size());
    for (std::size_t i = 0; i < tables.size(); ++i) {
        CAPTURE(tables[i].name);
        if (!tables[i].isDetail || tables[i].plot)
            CHECK(
                (toCsv(copies[i]) == toCsv(tables[i]) && toAlignedText(copies[i]) == toAlignedText(tables[i])));
    }
    CHECK_THAT(failureOf([&] { parseReport(serialise(report).substr(0, 500)); }),
               Contains("could not be drawn"));
}

TEST_CASE("A closing's waterfall and tornado reach the program that draws them") {
    const Report handed =
        parseReport(serialise(makeReport(sampleStudy(), {.closing = day("2021-09-30"), .isOfClosing = true})));
    std::vector<Plot> plots;
    for (const Chapter& chapter : handed.chapters)
        for (const Table& table : chapter.tables)
            plots.push_back(table.plot.value_or(Plot{}));
    CHECK(std::ranges::count(plots, true, &Plot::isWaterfall) == 1);
    CHECK(std::ranges::count(plots, true, &Plot::isTornado) == 1);
}

TEST_CASE("The PDF names no option of the command line, which the command itself does", "[pdftotext]") {
    const Scratch scratch;
    Study study = sampleStudy();
    study.liabilities().assumptions.realisticTable.clear();
    study.liabilities().assumptions.improvementPercent = 0;
    saveStudy(study, scratch.path("s.vertice"));
    const Outcome run =
        cli({"run", scratch.path("s.vertice"), "--sections", "liabilities", "--pdf", scratch.path("r.pdf")});
    CHECK_THAT(run.err, Contains("(--realistic-table)"));
    CHECK_THAT(textOfPdf(scratch.path("r.pdf")), Contains("No realistic table") && !Contains("--"));
}

TEST_CASE("Both programs refuse a study that comes after other files, which would be lost") {
    const Scratch scratch;
    const std::vector<std::string> files{fixture("simulated-quotes.csv"), fixture("format-1.vertice")};
    for (const Outcome& run : {runProgram("vertice", {"--pdf", scratch.path("r.pdf"), files[0], files[1]}),
                               cli({"run", files[0], files[1]})}) {
        CHECK(run.status == 2);
        CHECK_THAT(run.err, Contains("must come before every other input"));
    }
    CHECK(scratch.fileCount() == 0);
}

TEST_CASE("validate saves its cut, and the report has its tables") {
    const Scratch scratch;
    const std::string study = scratch.path("s.vertice");
    const Csv scores =
        cli({"validate", "--sample", "--cut-years", "4", "--save", study, "--table", "extrapolation"}).csv();
    CHECK(scores.rows() == 8);
    CHECK(cli({"validate", study, "--table", "extrapolation"}).csv().numbers("rmse_bp") ==
          scores.numbers("rmse_bp"));
    const std::vector<std::string> run{"run", study, "--curve", "pre", "--sections", "validate", "--table"};
    const auto reported = [&run](const std::string& table) {
        std::vector<std::string> command = run;
        command.push_back(table);
        return cli(command);
    };
    CHECK(reported("extrapolation").csv().numbers("rmse_bp") == scores.numbers("rmse_bp"));
    CHECK_THAT(reported("settings").out, Contains("analyses.cut-years,4"));
    CHECK_THAT(cli({"validate", "--sample", "--cut-years", "40"}).err,
               Contains("No month end has a quote past the cut"));
    CHECK_THAT(cli({"validate", "--sample", "--cut-years", "0"}).err, Contains("must be from 0.25"));

    const auto upTo = [&study](const char* option) {
        return cli({"validate", "--sample", option, "2020-12-30", "--save", study, "--table", "extrapolation"})
            .csv();
    };
    const Csv early = upTo("--to");
    CHECK(early.numbers("dates").front() < scores.numbers("dates").front());
    CHECK(upTo("--date").numbers("rmse_bp") == early.numbers("rmse_bp"));
    CHECK(cli({"validate", study, "--table", "extrapolation"}).csv().numbers("rmse_bp") ==
          early.numbers("rmse_bp"));
}

} // namespace vertice::test
