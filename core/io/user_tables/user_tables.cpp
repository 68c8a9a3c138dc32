#include "core/io/user_tables/user_tables.h"

#include "core/files/decoding.h"
#include "core/io/user_tables/market_reader.h"
#include "core/io/user_tables/quote_reader.h"
#include "core/io/user_tables/stress_reader.h"

#include "core/io/user_tables/flow_reader.h"
#include "core/io/user_tables/mortality_reader.h"
#include "core/io/user_tables/participant_reader.h"
#include <array>

namespace vertice {
namespace {

/// The first that claims a header has it.
constexpr std::array tableKinds{&mortalityTable, &participantTable, &booksTable,    &scenarioTable,
                                &longFlowTable,  &positionTable,    &bondTable,     &coefficientTable,
                                &momentTable,    &wideQuoteTable,   &wideFlowTable, &longQuoteTable};

const TableKind& kindOf(const Header& header) {
    return **std::ranges::find_if(tableKinds, [&](const TableKind* kind) { return kind->claims(header); });
}

struct Candidate {
    Header header;
    const TableKind* kind = nullptr;

    [[nodiscard]] bool isSure() const { return kind != nullptr && !kind->isLastResort; }
    [[nodiscard]] auto rank() const {
        return std::tuple{isSure(), header.columns.size(), kind != nullptr, header.others.size()};
    }
};

/// The first row that heads a known kind of table, or else the one that comes closest.
Candidate findHeader(const Sheet& sheet, const ImportOptions& options) {
    Candidate best;
    for (std::size_t row = 0; row < std::min(sheet.rows(), mostTitleRows) && !best.isSure(); ++row) {
        Candidate candidate{Header::of(sheet, row, options.columns)};
        if (const TableKind& kind = kindOf(candidate.header); !kind.lacks(candidate.header))
            candidate.kind = &kind;
        if (candidate.rank() > best.rank())
            best = candidate;
    }
    return best;
}

char characterOf(Separator separator) {
    return std::string_view{",;\t|"}.at(static_cast<std::size_t>(separator));
}

Separator findSeparator(std::string_view text, const ImportOptions& options) {
    Separator chosen = Separator::Comma;
    Candidate best;
    std::optional<Text> failure;
    for (const auto& separator : choicesOf(Separator{})) {
        try {
            const Candidate candidate =
                findHeader(splitDelimited(text, characterOf(separator.value), mostTitleRows), options);
            if (candidate.rank() > best.rank()) {
                best = candidate;
                chosen = separator.value;
            }
        } catch (const InputError& error) {
            failure = error.text(); // perhaps only because this is not the separator
        }
    }
    if (failure && best.kind == nullptr)
        throw InputError(*failure);
    return chosen;
}

/// Plain text is never copied, and decoded text is let go before the rows are read.
Sheet sheetOfText(const InputFile& file) {
    const bool plain = !file.options.encoding && isPlainText(file.bytes);
    file.found.encoding = Encoding::Utf8;
    const std::string decoded = plain ? std::string{} : file.text();
    const std::string_view text = plain ? file.bytes : decoded;
    require(text[text.find_first_not_of(" \t\r\n")] != '<',
            Text::tr("The file is a web page or XML, not a table. It may be an error page saved as data."));
    file.found.separator = file.options.separator ? *file.options.separator : findSeparator(text, file.options);
    return splitDelimited(text, characterOf(*file.found.separator));
}

} // namespace

Import readTextTable(const InputFile& file) {
    return readSheetTable(sheetOfText(file), file.options, file.found);
}

Import readSheetTable(const Sheet& sheet, const ImportOptions& options, Detection& found) {
    require(sheet.rows() > 0, Text::tr("The file is empty."));
    Candidate best = findHeader(sheet, options);
    found.headings.clear();
    for (std::size_t column = 0; column < sheet.width(best.header.row); ++column)
        found.headings.emplace_back(sheet.at(best.header.row, column));
    require(!best.header.columns.empty(),
            Text::tr("No header row was found. A table of quotes needs columns such as date, business_days and "
                     "rate_pct, and one of flows needs year and amount."));
    if (best.kind == nullptr)
        throw InputError(kindOf(best.header).lacks(best.header).value_or(Text{}));

    TableReader reader{sheet, std::move(best.header), options, found};
    Import imported;
    best.kind->read(reader, imported);
    imported.warnings = reader.finish();
    return imported;
}

bool holdsTable(const Sheet& sheet, const ImportOptions& options) {
    return findHeader(sheet, options).kind != nullptr;
}

} // namespace vertice
