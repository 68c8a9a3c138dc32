#include "ui/shell/import/import_preview.h"

#include "core/io/raw_text.h"
#include "core/results/data_tables.h"
#include "core/results/receipt_tables.h"
#include <QLocale>

namespace vertice::ui {
namespace {

Table rejectedTable(std::vector<Text> rows) {
    return TableOf{"rejected", Text::tr("Cannot be read"), std::move(rows)}
        .add("reason", Text::tr("Reason"), std::identity{})
        .done();
}

/// Answers the doubt in `options`, and returns the answer's name; nothing if it is not a choice from a list.
std::optional<Text> guess(Topic doubt, ImportOptions& options) {
    std::optional<Text> answer;
    forEachChoice([&]<class Enum>(Topic topic, std::optional<Enum> ImportOptions::*member) {
        if (topic != doubt || options.*member)
            return;
        if constexpr (std::same_as<Enum, DecimalMark>)
            options.*member = usualDecimalMark();
        else
            options.*member = Enum{};
        answer = nameOf(*(options.*member));
    });
    return answer;
}

std::vector<Table> tablesSupposing(Topic doubt, const std::string& name, std::string_view bytes,
                                   ImportOptions options) {
    const std::optional<Text> answer = guess(doubt, options);
    if (!answer)
        return {};
    std::vector<Table> tables;
    try {
        tables = tablesOf(importBytes(name, bytes, options));
    } catch (const Doubt& next) {
        tables = tablesSupposing(next.topic(), name, bytes, options);
    } catch (const InputError&) {
        return {};
    }
    for (Table& table : tables)
        table.title = Text::tr("%1, supposing “%2”").arg(table.title).arg(*answer);
    return tables;
}

Detection firstSheetOf(const std::string& name, std::string_view bytes, ImportOptions options,
                       const Detection& found) {
    if (found.sheets.empty())
        return found;
    Detection first;
    first.wantsCells = true;
    options.sheet = found.sheets.front();
    try {
        importBytes(name, bytes, options, &first);
    } catch (const InputError&) {
        return first.cells ? first : found;
    }
    return first;
}

} // namespace

ImportPreview previewImport(const std::string& name, std::string_view bytes, const ImportOptions& options) {
    ImportPreview preview{rawTextOf(bytes, options)};
    preview.found.wantsCells = true;
    try {
        const Import imported = importBytes(name, bytes, options, &preview.found);
        preview.tables = tablesOf(imported);
        preview.tables.insert(preview.tables.end(),
                              {columnsTable(imported.receipts), linesTable(imported.receipts)});
        preview.warnings = imported.warnings;
    } catch (const Doubt& doubt) {
        if (doubt.topic() == Topic::SheetName) // to show the first of them meanwhile
            preview.found = firstSheetOf(name, bytes, options, preview.found);
        preview.obstacle = doubt.text();
        preview.doubt = doubt.topic();
        preview.tables = doubt.details().empty() ? tablesSupposing(doubt.topic(), name, bytes, options)
                                                 : std::vector{rejectedTable(doubt.details())};
    } catch (const InputError& error) {
        preview.obstacle = error.text();
    }
    return preview;
}

DecimalMark usualDecimalMark() {
    return QLocale{}.decimalPoint() == "," ? DecimalMark::Comma : DecimalMark::Point;
}

} // namespace vertice::ui
