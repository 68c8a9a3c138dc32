#include "core/io/publishers/publisher.h"

#include "core/files/decoding.h"
#include "core/io/user_tables/user_tables.h"

namespace vertice {

bool opensWith(std::string_view bytes, std::string_view words, std::size_t within) {
    std::string head{bytes.substr(0, 2 * within)};
    std::erase(head, '\0');
    return head.find(words) < within;
}

Sheet headed(std::initializer_list<std::string_view> headings) {
    Sheet sheet;
    sheet.addRow(0, headings);
    return sheet;
}

std::pair<std::size_t, std::vector<std::size_t>> findColumns(const Sheet& sheet,
                                                             std::initializer_list<std::string_view> keys) {
    for (std::size_t row = 0; row < std::min(sheet.rows(), mostTitleRows); ++row) {
        std::map<std::string, std::size_t, std::less<>> present;
        for (std::size_t column = 0; column < std::min<std::size_t>(sheet.width(row), 100); ++column)
            present.emplace(foldedKey(sheet.at(row, column)), column);
        std::vector<std::size_t> columns;
        for (const std::string_view key : keys)
            if (const auto found = present.find(key); found != present.end())
                columns.push_back(found->second);
        if (columns.size() == keys.size())
            return {row, columns};
    }
    throw InputError(Text::tr("The file lacks columns that its publisher's layout has."));
}

void requireWholeRow(const Sheet& sheet, std::size_t row, std::size_t header) {
    if (sheet.width(row) < sheet.width(header))
        throw InputError(Text::tr("Line %1 is cut short.").arg(sheet.line(row)));
}

Import readLaidOut(const Sheet& table, const InputFile& file, DecimalMark mark, std::optional<Listing> listing,
                   RateUnit unit) {
    require(table.rows() > 1, Text::tr("The file has no rates of the curves or bonds that are used here."));
    const ImportOptions& given = file.options;
    const ImportOptions fixed{.curve = given.curve,
                              .date = given.date,
                              .decimal = mark,
                              .dateOrder = DateOrder::DayFirst,
                              .rateUnit = unit,
                              .skipBadRows = given.skipBadRows};
    Detection unused;
    Import imported = readSheetTable(table, fixed, unused);
    for (Receipt& receipt : imported.receipts) {
        receipt.isPublishers = true;
        std::erase_if(receipt.omitted,
                      [](const OmittedRows& rows) { return rows.lastLine == 0; }); // our own headings
    }
    file.found.decimal = mark;
    file.found.rateUnit = unit;
    for (Quote& quote : imported.source.quotes)
        quote.listing = listing.value_or(quote.listing);
    return imported;
}

} // namespace vertice
