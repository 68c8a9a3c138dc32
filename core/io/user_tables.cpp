#include "core/io/user_tables.h"

#include "core/io/decoding.h"
#include "core/io/market_tables.h"
#include "core/io/quote_tables.h"
#include "core/io/stress_tables.h"

#include "core/io/liability_tables.h"
#include "core/io/mortality_tables.h"
#include "core/io/participant_table.h"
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

constexpr std::size_t mostTitleRows = 50;

struct Candidate {
    char separator = ',';
    Header header;
    const TableKind* kind = nullptr;

    [[nodiscard]] bool isSure() const { return kind != nullptr && !kind->isLastResort; }
    [[nodiscard]] auto rank() const {
        return std::tuple{isSure(), header.columns.size(), kind != nullptr,
                          kind != nullptr ? header.others.size() : 0};
    }
};

/// The first row that heads a known kind of table, or else the one that comes closest.
Candidate findHeader(const Sheet& sheet, char separator) {
    Candidate best{separator};
    for (std::size_t row = 0; row < sheet.rows() && !best.isSure(); ++row) {
        Candidate candidate{separator, Header::of(sheet, row)};
        if (const TableKind& kind = kindOf(candidate.header); !kind.lacks(candidate.header))
            candidate.kind = &kind;
        if (candidate.rank() > best.rank())
            best = candidate;
    }
    return best;
}

Candidate findSeparatorAndHeader(std::string_view text) {
    Candidate best;
    std::optional<Text> failure;
    for (const char separator : {',', ';', '\t', '|'}) {
        try {
            const Candidate candidate = findHeader(splitDelimited(text, separator, mostTitleRows), separator);
            if (candidate.rank() > best.rank())
                best = candidate;
        } catch (const InputError& error) {
            failure = error.text(); // perhaps only because this is not the separator
        }
    }
    if (failure && best.kind == nullptr)
        throw InputError(*failure);
    return best;
}

} // namespace

Import readTextTable(std::string_view bytes, const ImportOptions& options) {
    const DecodedText text = decodeText(bytes);
    require(text.utf8[text.utf8.find_first_not_of(" \t\r\n")] != '<',
            Text::tr("The file is a web page or XML, not a table. It may be an error page saved as data."));

    Candidate found = findSeparatorAndHeader(text.utf8);
    require(!found.header.columns.empty(),
            Text::tr("No header row was found. A table of quotes needs columns such as date, business_days and "
                     "rate_pct, and one of flows needs year and amount."));
    if (found.kind == nullptr)
        throw InputError(kindOf(found.header).lacks(found.header).value_or(Text{}));

    const Sheet sheet = splitDelimited(text.utf8, found.separator);
    TableReader reader{sheet, std::move(found.header), options};
    Import imported;
    found.kind->read(reader, imported);
    imported.warnings = reader.finish();
    require(!imported.empty(), Text::tr("No row could be used."));
    return imported;
}

} // namespace vertice
