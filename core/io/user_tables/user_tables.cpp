#include "core/io/user_tables/user_tables.h"

#include "core/files/decoding.h"
#include "core/io/user_tables/recognition.h"

namespace vertice {
namespace {

char characterOf(Separator separator) {
    return std::string_view{",;\t|"}.at(static_cast<std::size_t>(separator));
}

Separator findSeparator(std::string_view text, const ImportOptions& options) {
    Separator chosen = Separator::Comma;
    std::optional<std::pair<decltype(Recognised{}.rank()), std::size_t>> best;
    std::optional<Text> failure;
    bool isWhole = false;
    for (const auto& separator : choicesOf(Separator{})) {
        if (text.substr(0, maxLineBytes).find(characterOf(separator.value)) == std::string_view::npos && best)
            continue;
        try {
            const Sheet start = splitDelimited(text, characterOf(separator.value), mostTitleRows);
            const Recognised found = recognise(turnedOver(start).value_or(start), options);
            if (const std::pair rank{found.rank(), found.header.headings.size()}; !best || rank > *best) {
                best = rank;
                chosen = separator.value;
                isWhole = found.isWhole;
            }
        } catch (const InputError& error) {
            failure = error.text(); // perhaps only because this is not the separator
        }
    }
    if (failure && !isWhole)
        throw InputError(*failure);
    return chosen;
}

/// In the terms of the likeliest kind.
Text whyNotWhole(const Recognised& found) {
    if (found.kind == nullptr)
        return Text::tr(
            "No header row was found. A table of quotes needs columns such as date, business_days and "
            "rate_pct; one of flows needs year and amount; and one of carrying amounts needs group and "
            "amount.");
    const Text lack = found.kind->lacks(found.header).value_or(Text::tr("Too few of its columns are known."));
    return Text::tr("This was taken for a table of the kind “%1”. %2")
        .arg(nameOf(found.kind->kind))
        .arg(lack)
        .settledBy("--kind");
}

} // namespace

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

Import readTextTable(const InputFile& file) {
    return readSheetTable(sheetOfText(file), file.options, file.found, file.name);
}

Import readSheetTable(const Sheet& sheet, const ImportOptions& options, Detection& found) {
    return readSheetTable(sheet, options, found, {});
}

Import readSheetTable(const Sheet& sheet, const ImportOptions& options, Detection& found,
                      const std::string& name) {
    require(sheet.rows() > 0, Text::tr("The file is empty."));
    const std::optional<Sheet> turned = turnedOver(sheet);
    const Sheet& cells = turned ? *turned : sheet;
    Recognised table = recognise(cells, options, name);
    const ImportKind kind = table.kind != nullptr ? table.kind->kind : ImportKind::Quotes;
    found.kind = table.kind != nullptr ? std::optional{kind} : std::nullopt;
    found.cells = found.wantsCells ? std::make_shared<const Sheet>(cells) : nullptr;
    found.faults.clear();
    found.types.clear();
    found.headings.clear();
    std::ranges::transform(table.header.headings, std::back_inserter(found.headings), &Heading::text);
    if (!table.isWhole) {
        found.receipt = Tally{cells, table.header, rolesOf(kind)}.receipt(kind);
        throw InputError(whyNotWhole(table));
    }

    ImportOptions settled = options;
    if (!settled.compounding && name.starts_with("resultados_divulgacao")) // SUSEP's own file
        settled.compounding = Compounding::Continuous;
    TableReader reader{cells, std::move(table.header), settled, found, kind, table.kind->takesEveryRow};
    Import imported;
    try {
        table.kind->read(reader, imported);
    } catch (const InputError&) {
        found.receipt = reader.receipt();
        throw;
    }
    found.receipt = reader.receipt();
    imported.receipts = {*found.receipt};
    if (turned)
        reader.noteTurnedOver();
    imported.warnings = reader.finish();
    return imported;
}

bool holdsTable(const Sheet& sheet, const ImportOptions& options) {
    return recognise(turnedOver(sheet).value_or(sheet), options).isWhole;
}

} // namespace vertice
