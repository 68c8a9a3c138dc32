#pragma once

#include "core/study/study.h"
#include "core/tables/table.h"

namespace vertice {

struct Chapter {
    Text title;
    std::optional<CurveId> curve; ///< if there is a chapter like it for each curve
    std::vector<Table> tables;
    std::optional<ReportPart> part; ///< the summary, the audit trail and a listed analysis have none
    std::vector<Text> paragraphs;   ///< before its tables
};

/// All that a study has to say on one date, for the workbook, the PDF and the command line alike.
struct Report {
    ReportOptions options; ///< with their curve and date settled
    bool simulated = false;
    Text verdict;
    Chapter summary;
    std::vector<Chapter> chapters;
    Chapter audit;
    Warnings warnings;
    Warnings alerts; ///< those too grave to wait for the last page
    // These are of a closing's own report.
    std::optional<Date> issued;
    std::vector<Table> sheets;  ///< whole, for the workbook and the study. The chapters have what fits on paper
    std::optional<Table> front; ///< of the workbook

    /// Under distinct names: the curves' tables of one name are stacked, behind a column `curve`.
    [[nodiscard]] std::vector<Table> resultTables() const;
    /// Those, and the audit trail.
    [[nodiscard]] Results results() const;
};

/// The options that the study keeps, with its current closing if that has a date of its own.
ReportOptions reportOptionsOf(const Study& study);

/// A closing's own report, if the options ask for that. Otherwise a part that cannot be computed is left out,
/// with a warning. Throws InputError if there is nothing to report.
Report makeReport(const Study& study, ReportOptions options, const Monitor& monitor = {});

/// `curve_table`, for other systems: to 120 years, in the market's compounding unless the options name another.
Table curveTable(const std::shared_ptr<const Curve>& curve, CurveId id, const ReportOptions& options);

} // namespace vertice
