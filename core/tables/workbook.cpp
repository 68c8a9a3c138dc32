#include "core/tables/workbook.h"

#include "core/base/error.h"
#include "core/files/files.h"
#include "core/tables/localised.h"
#include "core/tables/workbook_sheets.h"

#include <QFile>
#include <QTemporaryDir>
#include <clocale>
#include <mutex>
#include <xlsxwriter.h>

namespace vertice {
namespace {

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

const Choices<Headings>& choicesOf(Headings) {
    static const Choices<Headings> all{{Headings::Names, "names", {}}, {Headings::Words, "words", {}}};
    return all;
}

void writeWorkbook(const std::filesystem::path& path, std::span<const Table> tables) {
    writeWorkbook(path, {{tables.begin(), tables.end()}}, Headings::Names);
}

void writeWorkbook(const std::filesystem::path& path, const Results& results, Headings headings) {
    // The library only writes in place, which would lose the old file on a failure.
    const QTemporaryDir folder;
    if (!folder.isValid())
        throw cannotWrite(path, Text::tr("the temporary folder cannot be used"));
    const QString draft = folder.filePath("draft.xlsx");
    const DecimalPoint decimalPoint;
    lxw_workbook* workbook = workbook_new(QFile::encodeName(draft).constData());
    std::vector<SheetContents> sheets;
    const Results split = splitIntoSheets(results.tables);
    const SheetNames names{split.tables, headings};
    if (results.front || headings == Headings::Words) {
        Table front = results.front.value_or(Table{.title = Text::verbatim("Vértice")});
        for (Column& column : split.warnings.empty() ? std::span<Column>{} : front.columns)
            column.formula = {};
        sheets.push_back(addFrontSheet(workbook, front, split.tables, names));
    }
    for (std::size_t i = 0; i < split.tables.size(); ++i)
        sheets.push_back(addSheet(workbook, split.tables[i].forExport(), names.at(i), names));
    const std::string bytes = workbook_close(workbook) == LXW_NO_ERROR ? readFile(toPath(draft)) : "";
    if (!workbookHolds(bytes, sheets))
        throw cannotWrite(path, Text::tr("it could not be stored whole; the disk may be full"));
    writeAtomically(path, bytes);
}

} // namespace vertice
