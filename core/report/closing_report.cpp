#include "core/report/closing_report.h"

#include "core/analyses/adequacy.h"
#include "core/report/audit_trail.h"
#include "core/report/closing_exhibits.h"
#include "core/report/closing_prose.h"
#include "core/results/data_tables.h"
#include "core/results/live_formulas.h"
#include "core/results/projection/roster_tables.h"
#include "core/results/projection/shock_tables.h"
#include "core/results/receipt_tables.h"

namespace vertice {
namespace {

/// Without its centavos, so that many columns of money fit across a page.
Table inWholeReais(Table table) {
    for (Column& column : table.columns)
        column.digits.decimals = 0;
    return table;
}

Table withoutColumnsOfZeros(Table table) {
    std::erase_if(table.columns, [rows = table.rows](const Column& column) {
        for (std::size_t row = 0; row < rows; ++row)
            if (const Cell cell = column.cell(row); std::holds_alternative<double>(cell)
                                                        ? std::get<double>(cell) != 0
                                                        : !std::holds_alternative<std::monostate>(cell))
                return false;
        return true;
    });
    return table;
}

class ClosingReporter {
public:
    ClosingReporter(const Study& study, const ReportOptions& options, const Monitor& monitor)
        : study_(study), closing_(study.closing()),
          analysis_(analyseAdequacy(study, {.date = options.date}, monitor)),
          test_(analysis_.test), report_{options, study.isSimulated(), analysis_.verdict} {
        const Results results = analysis_.results();
        report_.sheets = results.tables;
        report_.warnings = results.warnings;
        shocks_ = describeAssumptionShocks(shockAssumptions(test_, closing_.liabilities, monitor));
        try {
            if (study.closings().before(options.date.value()) != nullptr)
                moved_ = analyseMovement(study, {.to = options.date}, monitor);
        } catch (const InputError& error) {
            report_.warnings.push_back(
                Text::tr("There is no comparison with the last closing. %1").arg(error.text()));
        }
    }

    Report write() && {
        addFirstPage();
        addChapter(Text::tr("Scope and data"), scopeInWords(closing_, test_),
                   {controlTotalsTable(closing_), groupDataTable(closing_, test_),
                    withoutColumnsOfZeros(analysis_.tables.carrying.without({"offset"}))});
        addChapter(Text::tr("Method and assumptions"), methodInWords(closing_, test_), basisTables());
        addCurves();
        addResults();
        addMovement();
        addSensitivities();
        addLimits();
        addAnnexes();
        report_.sheets = markedIfSimulated(study_, Results{report_.sheets}).tables;
        return std::move(report_);
    }

private:
    [[nodiscard]] const Adequacy* last() const { return moved_ ? &moved_->opening : nullptr; }

    void keep(const Table& table) {
        if (std::ranges::count(report_.sheets, table.name, &Table::name) == 0)
            report_.sheets.push_back(table);
    }

    /// A table with a chart keeps its own say in whether it is printed. Any other that is long goes to the
    /// annex.
    void addChapter(const Text& title, std::vector<Text> paragraphs, std::vector<Table> tables) {
        constexpr std::size_t mostRowsInBody = 20;
        Chapter chapter{.title = title, .paragraphs = std::move(paragraphs)};
        for (Table& table : tables) {
            if (table.rows == 0 || table.columns.size() < 2)
                continue;
            keep(table);
            table.isDetail = table.isDetail && table.plot;
            const bool isLong = table.rows > mostRowsInBody && !table.plot;
            if (isLong)
                chapter.paragraphs.push_back(Text::tr("The table “%1” is in the annex.").arg(table.title));
            (isLong ? annex_ : chapter.tables).push_back(markedIfSimulated(study_, table));
        }
        report_.chapters.push_back(std::move(chapter));
    }

    void addFirstPage() {
        report_.issued = today();
        report_.front = frontOf(closing_, analysis_.tables, report_.options, report_.simulated);
        report_.summary = {.title = statusOf(closing_).name,
                           .tables = {headlineTable(test_, last())},
                           .paragraphs = conclusionInWords(closing_, test_)};
        if (const Text change = last() != nullptr ? pccChangeInWords(test_, *last()) : Text{}; !change.empty())
            report_.summary.paragraphs.push_back(change);
        linkHeadline(report_.summary.tables.front(), analysis_.tables);
        keep(report_.summary.tables.front());
        if (!closing_.isClosed())
            report_.alerts.push_back(
                Text::tr("This is a draft: the closing is open, so its figures can still change."));
        if (!analysis_.officialNotice.empty())
            report_.alerts.push_back(analysis_.officialNotice);
    }

    void addCurves() {
        const auto [drawn, listed] = ratesTables(test_, last());
        addChapter(Text::tr("Discount curves"), curvesInWords(closing_, test_),
                   {withoutColumnsOfZeros(analysis_.tables.groupCurves), drawn, listed,
                    withoutColumnsOfZeros(analysis_.discountCurves)});
    }

    void addResults() {
        std::vector tables{resultsByGroupTable(test_, last(), moved_ ? &moved_->movement : nullptr)};
        linkResultsByGroup(tables.front(), analysis_.tables.lat, test_.groups.size());
        if (test_.pools.size() > 1 && test_.pools.size() < test_.groups.size())
            tables.push_back(analysis_.tables.offsetting);
        if (const Table components = resultsByComponentTable(test_, last()); components.rows > 2)
            tables.push_back(components);
        tables.push_back(yearlyFlowsTable(test_));
        addChapter(Text::tr("Results"), {analysis_.verdict}, std::move(tables));
    }

    void addMovement() {
        const Text title = Text::tr("Why the estimate moved");
        if (!moved_) {
            addChapter(title, {Text::tr("There is no earlier closing to compare this one with.")}, {});
            return;
        }
        const Results results = moved_->results();
        std::ranges::for_each(results.tables, [this](const Table& table) { keep(table); });
        std::ranges::copy(results.warnings, std::back_inserter(report_.warnings));
        const MovementTables& tables = moved_->tables;
        std::vector shown{tables.steps, inWholeReais(tables.groups), withoutColumnsOfZeros(tables.curveEffect),
                          withoutColumnsOfZeros(tables.keyTerms)};
        if (moved_->lockedIn)
            shown.push_back(*moved_->lockedIn);
        addChapter(title, movementInWords(*moved_), std::move(shown));
    }

    [[nodiscard]] std::vector<Table> basisTables() const {
        const LiabilityOptions& options = closing_.liabilities;
        if (options.roster->participants.empty())
            return {};
        return {withoutColumnsOfZeros(plansTable(options.plans)),
                withoutColumnsOfZeros(varyingAssumptionsTable(options.assumptions))};
    }

    void addSensitivities() {
        std::vector<Text> paragraphs = sensitivityInWords(test_);
        paragraphs.push_back(
            closing_.liabilities.roster->participants.empty()
                ? Text::tr("Each shock below moves one assumption alone, down and up, in basis points or by a "
                           "percentage of itself.")
                : Text::tr("Each shock below moves one assumption alone, down and up. Rates move in basis "
                           "points or by a percentage of themselves, and improvement in percentage points a "
                           "year. Any other moves by a percentage of itself."));
        std::ranges::copy(shocks_.warnings, std::back_inserter(paragraphs));
        const AdequacyTables& tables = analysis_.tables;
        addChapter(Text::tr("Sensitivities"), std::move(paragraphs),
                   {shocks_.tables.front(), rateShiftsTable(test_), tables.sensitivities,
                    withoutColumnsOfZeros(tables.keyRates)});
    }

    void addLimits() {
        std::vector<Text> paragraphs = limitsInWords(closing_, test_);
        if (report_.warnings.empty())
            paragraphs.push_back(Text::tr("The test gave no warnings."));
        for (const Text& warning : report_.warnings)
            paragraphs.push_back(Text::tr("Warning: %1").arg(warning));
        addChapter(Text::tr("Limits and warnings"), std::move(paragraphs), {});
    }

    void addAnnexes() {
        const Table& components = analysis_.tables.components;
        if (!components.isDetail && test_.groups.size() > 1)
            annex_.push_back(components);
        Table yearly = yearlyFlowsTable(test_);
        yearly.plot.reset();
        yearly.isDetail = false;
        annex_.push_back(yearly);
        report_.chapters.push_back({.title = Text::tr("Annex: long tables"), .tables = annex_});

        std::vector<Receipt> receipts;
        for (const ImportedTable& table : closing_.tablesInUse())
            receipts.push_back(table.receipt);
        const Seal* seal = closing_.seal.get();
        std::vector audit{
            closingRecordTable(std::array{&closing_}).without({"date"}),
            closingFilesTable(closing_,
                              seal != nullptr ? seal->marketFiles : marketFilesOf(study_, test_.curves),
                              study_.attachments()),
            columnsTable(receipts), linesTable(receipts),
            TableOf{"warnings", Text::tr("Warnings"), report_.warnings}
                .add("warning", Text::tr("Warning"), std::identity{})
                .asDetail()
                .done()};
        std::erase_if(audit, [](const Table& table) { return table.rows == 0; });
        report_.audit = {.title = Text::tr("Annex: audit trail"),
                         .tables = std::move(audit),
                         .paragraphs = {Text::tr("The test was computed by Vértice %1. The workbook of this "
                                                 "closing has every flow with its rate, "
                                                 "its discount factor and its present value.")
                                            .arg(seal != nullptr ? seal->version : programVersion())}};
    }

    const Study& study_;
    const Closing& closing_;
    AdequacyAnalysis analysis_;
    const Adequacy& test_;
    Report report_;
    Results shocks_;
    std::optional<MovementAnalysis> moved_;
    std::vector<Table> annex_;
};

} // namespace

Report makeClosingReport(const Study& study, ReportOptions options, const Monitor& monitor) {
    require(study.closing().baseDate.has_value(), Text::tr("A closing needs a base date.").settledBy("--date"));
    options.isOfClosing = true;
    options.date = options.closing = study.closing().baseDate;
    return ClosingReporter{study, options, monitor}.write();
}

} // namespace vertice
