#include "core/tables/workbook.h"

#include "core/base/error.h"
#include "core/base/overloaded.h"
#include "core/files/files.h"
#include "core/tables/localised.h"

#include "core/tables/workbook_chart.h"
#include "core/tables/workbook_check.h"
#include <QTemporaryDir>
#include <clocale>
#include <mutex>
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

/// libxlsxwriter prints numbers with the C library's decimal mark, which Qt sets to the user's. Our programs
/// put the point back when they start; for any other caller, this does so while a workbook is written.
class DecimalPoint {
public:
    DecimalPoint() {
        if (std::string_view{std::localeconv()->decimal_point} != ".") {
            former_ = std::setlocale(LC_NUMERIC, nullptr);
            useDecimalPointInC();
        }
    }
    ~DecimalPoint() {
        if (!former_.empty())
            std::ignore = std::setlocale(LC_NUMERIC, former_.c_str());
    }

private:
    static inline std::mutex mutex;
    std::scoped_lock<std::mutex> oneAtATime_{mutex};
    std::string former_;
};

/// Writes cells to a sheet, and notes them for the check afterwards.
class SheetWriter {
public:
    SheetWriter(lxw_worksheet* sheet, lxw_format* day) : sheet_(sheet), day_(day) {}

    void words(lxw_row_t y, lxw_col_t x, const QString& text, lxw_format* format = nullptr) {
        constexpr qsizetype mostLetters = 32'767; // Excel's limit, past which the library drops the cell
        const QString fitting = text.size() > mostLetters ? text.left(mostLetters - 2) + "…" : text;
        worksheet_write_string(sheet_, y, x, qUtf8Printable(fitting), format);
        contents_.strings += text.isEmpty() ? 0 : 1;
    }

    void cell(lxw_row_t y, lxw_col_t x, const Column& column, lxw_format* format) {
        using namespace std::chrono;
        constexpr Date serialZero = 1899y / December / 30;
        const Cell held = column.cell(y - 1);
        std::visit(Overloaded{[](std::monostate) {},
                              [&](double value) {
                                  number(y, x, value, format, column.formula ? column.formula(y - 1) : "");
                              },
                              [&](std::int64_t value) { number(y, x, static_cast<double>(value)); },
                              [&](bool value) { number(y, x, value ? 1 : 0); },
                              [&](Date date) { number(y, x, calendarDays(serialZero, date), day_); },
                              [&](const auto&) { words(y, x, localised(held, {})); }},
                   held);
    }

    [[nodiscard]] SheetContents contents() && { return std::move(contents_); }

private:
    void number(lxw_row_t y, lxw_col_t x, double value, lxw_format* format = nullptr,
                const std::string& formula = {}) {
        if (!std::isfinite(value))
            return;
        if (formula.empty())
            worksheet_write_number(sheet_, y, x, value, format);
        else
            worksheet_write_formula_num(sheet_, y, x, formula.c_str(), format, value);
        contents_.numbers.push_back(value);
    }

    lxw_worksheet* sheet_;
    lxw_format* day_;
    SheetContents contents_;
};

SheetContents writeSheet(lxw_workbook* workbook, const Table& table) {
    // A name that is taken, or that Excel forbids, gives way to the library's own "Sheet2".
    const bool isNamed = workbook_validate_sheet_name(workbook, table.name.c_str()) == LXW_NO_ERROR;
    lxw_worksheet* sheet = workbook_add_worksheet(workbook, isNamed ? table.name.c_str() : nullptr);
    lxw_format* heading = workbook_add_format(workbook);
    format_set_bold(heading);
    format_set_bottom(heading, LXW_BORDER_THIN);
    worksheet_freeze_panes(sheet, 1, 0);

    SheetWriter writer{sheet, numberFormat(workbook, "yyyy-mm-dd")};
    std::vector<lxw_format*> numberFormats;
    for (const Column& column : table.columns) {
        const auto x = static_cast<lxw_col_t>(numberFormats.size());
        numberFormats.push_back(numberFormat(workbook, patternOf(column.digits)));
        worksheet_set_column(sheet, x, x, widthOf(column, table.rows), nullptr);
        writer.words(0, x, QString::fromStdString(column.name), heading);
        // The name is for programs and never changes; the note is for people, in their language.
        worksheet_write_comment(sheet, 0, x, localised(column.heading).toStdString().c_str());
    }
    for (lxw_row_t y = 1; y <= table.rows; ++y)
        for (std::size_t x = 0; x < numberFormats.size(); ++x)
            writer.cell(y, static_cast<lxw_col_t>(x), table.columns[x], numberFormats[x]);
    if (isNamed && table.plot && table.rows > 0)
        addChart(workbook, sheet, table);
    return std::move(writer).contents();
}

} // namespace

Results splitIntoSheets(std::span<const Table> tables, std::size_t mostRows) {
    Results sheets;
    for (const Table& table : tables) {
        for (std::size_t first = 0; first < std::max<std::size_t>(table.rows, 1); first += mostRows) {
            Table& part = sheets.tables.emplace_back(table);
            if (table.rows <= mostRows)
                continue;
            part.name += first == 0 ? "" : '_' + std::to_string(first / mostRows + 1);
            part.rows = std::min(mostRows, table.rows - first);
            part.plot.reset();
            for (Column& column : part.columns)
                column.cell = [whole = column.cell, first](std::size_t row) { return whole(first + row); };
        }
        if (table.rows > mostRows)
            sheets.warnings.push_back(
                Text::tr("The table “%1” has more rows than a sheet holds, and goes on in further sheets. The "
                         "workbook has values in place of formulas.")
                    .arg(table.name));
    }
    for (Table& sheet : sheets.warnings.empty() ? std::span<Table>{} : sheets.tables)
        for (Column& column : sheet.columns)
            column.formula = {};
    return sheets;
}

void writeWorkbook(const std::filesystem::path& path, std::span<const Table> tables) {
    // The library only writes in place, which would lose the old file on a failure.
    const QTemporaryDir folder;
    if (!folder.isValid())
        throw cannotWrite(path, Text::tr("the temporary folder cannot be used"));
    const QString draft = folder.filePath("draft.xlsx");
    const DecimalPoint decimalPoint;
    lxw_workbook* workbook = workbook_new(qUtf8Printable(draft));
    std::vector<SheetContents> sheets;
    for (const Table& table : splitIntoSheets(tables).tables)
        sheets.push_back(writeSheet(workbook, table.forExport()));
    const std::string bytes = workbook_close(workbook) == LXW_NO_ERROR ? readFile(toPath(draft)) : "";
    if (!workbookHolds(bytes, sheets))
        throw cannotWrite(path, Text::tr("it could not be stored whole; the disk may be full"));
    writeAtomically(path, bytes);
}

} // namespace vertice
