#include "core/io/xls.h"

#include "core/base/error.h"
#include "core/io/files.h"
#include <QFile>
#include <QTemporaryDir>
#include <algorithm>
#include <freexl.h>

namespace vertice {
namespace {

void requireRead(int status) {
    if (status != FREEXL_OK)
        throw InputError(Text::tr("The workbook is damaged, or has a password."));
}

std::string xlsCell(const void* book, unsigned row, unsigned short column) {
    FreeXL_CellValue cell{};
    requireRead(freexl_get_cell_value(book, row, column, &cell));
    if (cell.type == FREEXL_CELL_INT)
        return std::to_string(cell.value.int_value);
    if (cell.type == FREEXL_CELL_DOUBLE)
        return unambiguous(cell.value.double_value);
    return cell.type == FREEXL_CELL_NULL || cell.value.text_value == nullptr ? "" : cell.value.text_value;
}

Sheet xlsSheet(const void* book, unsigned short index, std::size_t rowLimit) {
    unsigned rows = 0;
    unsigned short columns = 0;
    requireRead(freexl_select_active_worksheet(book, index));
    requireRead(freexl_worksheet_dimensions(book, &rows, &columns));
    Sheet sheet;
    sheet.hidesPercentSigns = true;
    for (unsigned row = 0; row < rows && sheet.rows() < rowLimit; ++row) {
        for (unsigned short column = 0; column < columns; ++column)
            sheet.addCell(xlsCell(book, row, column));
        sheet.endRow(row + 1);
    }
    return sheet;
}

} // namespace

std::vector<NamedSheet> sheetsOfXls(std::string_view bytes) {
    // The library only opens files, and then holds all their cells in memory.
    const auto folder = std::make_shared<QTemporaryDir>();
    const QString copy = folder->filePath("copy.xls");
    writeAtomically(toPath(copy), bytes);
    const void* opened = nullptr;
    const int status = freexl_open(QFile::encodeName(copy).constData(), &opened);
    const std::shared_ptr<const void> book{opened, [folder](const void* done) { freexl_close(done); }};
    requireRead(status);

    unsigned protection = 0;
    unsigned count = 0;
    requireRead(freexl_get_info(opened, FREEXL_BIFF_PASSWORD, &protection));
    requireRead(protection == FREEXL_BIFF_OBFUSCATED
                    ? FREEXL_INVALID_HANDLE
                    : freexl_get_info(opened, FREEXL_BIFF_SHEET_COUNT, &count));
    std::vector<NamedSheet> sheets;
    for (unsigned i = 0; i < std::min(count, 1000U); ++i) {
        const auto index = static_cast<unsigned short>(i);
        const char* name = nullptr;
        requireRead(freexl_get_worksheet_name(opened, index, &name));
        sheets.push_back({name == nullptr ? "" : name, [book, index](std::size_t rowLimit) {
                              return xlsSheet(book.get(), index, rowLimit);
                          }});
    }
    return sheets;
}

} // namespace vertice
