#include "core/io/workbook.h"

#include "core/base/error.h"
#include "core/base/overloaded.h"
#include "core/io/files.h"
#include "core/io/localised.h"

#include "core/io/workbook_chart.h"
#include <QTemporaryDir>
#include <xlsxwriter.h>

namespace vertice {
namespace {

lxw_format* numberFormat(lxw_workbook* workbook, const std::string& pattern) {
    lxw_format* format = workbook_add_format(workbook);
    format_set_num_format(format, pattern.c_str());
    return format;
}

std::string patternOf(Digits digits) {
    const std::string decimals =
        digits.decimals > 0 ? '.' + std::string(static_cast<std::size_t>(digits.decimals), '0') : "";
    return digits.scientific ? '0' + decimals + "E+00" : "#,##0" + decimals;
}

/// In letters, from its first rows and its last, so that no number shows as ####.
double widthOf(const Column& column, std::size_t rows) {
    qsizetype letters = std::max<qsizetype>(9, std::ssize(column.name));
    for (std::size_t row = 0; row < rows; row = row < 200 || row + 1 == rows ? row + 1 : rows - 1)
        letters = std::max(letters, localised(column.cell(row), column.digits).size());
    return static_cast<double>(std::min<qsizetype>(letters, 80) + 3);
}

void writeSheet(lxw_workbook* workbook, const Table& table) {
    using namespace std::chrono;
    constexpr Date serialZero = 1899y / December / 30;

    lxw_worksheet* sheet = workbook_add_worksheet(workbook, table.name.c_str());
    lxw_format* heading = workbook_add_format(workbook);
    format_set_bold(heading);
    format_set_bottom(heading, LXW_BORDER_THIN);
    lxw_format* day = numberFormat(workbook, "yyyy-mm-dd");
    worksheet_freeze_panes(sheet, 1, 0);

    lxw_col_t x = 0;
    for (const Column& column : table.columns) {
        lxw_format* number = numberFormat(workbook, patternOf(column.digits));
        worksheet_set_column(sheet, x, x, widthOf(column, table.rows), nullptr);
        worksheet_write_string(sheet, 0, x, column.name.c_str(), heading);
        // The name is for programs and never changes; the note is for people, in their language.
        worksheet_write_comment(sheet, 0, x, localised(column.heading).toStdString().c_str());
        for (lxw_row_t y = 1; y <= table.rows; ++y) {
            const Cell cell = column.cell(y - 1);
            std::visit(
                Overloaded{[](std::monostate) {},
                           [&](double value) {
                               if (const std::string formula = column.formula ? column.formula(y - 1) : "";
                                   formula.empty())
                                   worksheet_write_number(sheet, y, x, value, number);
                               else
                                   worksheet_write_formula_num(sheet, y, x, formula.c_str(), number, value);
                           },
                           [&](std::int64_t value) {
                               worksheet_write_number(sheet, y, x, static_cast<double>(value), nullptr);
                           },
                           [&](bool value) { worksheet_write_number(sheet, y, x, value ? 1 : 0, nullptr); },
                           [&](Date date) {
                               worksheet_write_number(sheet, y, x, calendarDays(serialZero, date), day);
                           },
                           [&](const auto&) {
                               worksheet_write_string(sheet, y, x, qUtf8Printable(localised(cell, {})),
                                                      nullptr);
                           }},
                cell);
        }
        ++x;
    }
    if (table.plot && table.rows > 0)
        addChart(workbook, sheet, table);
}

} // namespace

void writeWorkbook(const std::filesystem::path& path, std::span<const Table> tables) {
    for (const Table& table : tables)
        require(table.rows < LXW_ROW_MAX,
                Text::tr("The table “%1” has more rows than a sheet holds.").arg(table.name));

    // The library only writes in place, which would lose the old file on a failure.
    const QTemporaryDir folder;
    const QString draft = folder.filePath("draft.xlsx");
    lxw_workbook* workbook = workbook_new(qUtf8Printable(draft));
    for (const Table& table : tables)
        writeSheet(workbook, table.forExport());
    if (const lxw_error error = workbook_close(workbook); error != LXW_NO_ERROR)
        throw Error(Text::tr("Cannot write %1: %2.").arg(nameOfFile(path)).arg(lxw_strerror(error)));
    writeAtomically(path, readFile(toPath(draft)));
}

} // namespace vertice
