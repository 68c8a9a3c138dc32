#include "core/io/formats.h"

#include "core/files/zip.h"
#include "core/io/participants/mortality_reader.h"
#include "core/io/plausibility.h"
#include "core/io/publishers/anbima.h"
#include "core/io/publishers/b3_prices.h"
#include "core/io/publishers/b3_rates.h"
#include "core/io/publishers/tesouro.h"
#include "core/io/user_tables/user_tables.h"
#include "core/io/workbook_import.h"
#include "core/io/zip_import.h"

namespace vertice {
namespace {

struct Format {
    FileFormat format;
    bool (*recognises)(std::string_view bytes);
    Import (*read)(const InputFile& file);
};

/// Tried in order. Text tables come last, because they take whatever is left.
constexpr std::array formats{
    Format{FileFormat::Xlsx, isXlsx, readXlsx},
    Format{FileFormat::Zip, isZip, readZip},
    Format{FileFormat::Xls, isXls, readXls},
    Format{FileFormat::TaxaSwap, isTaxaSwap, readTaxaSwap},
    Format{FileFormat::PriceReport, isPriceReport,
           [](const InputFile& file) { return readPriceReport(sourceOf(file.bytes), file); }},
    Format{FileFormat::Consolidated, isConsolidatedTrades, readConsolidatedTrades},
    Format{FileFormat::ReferencePage, isReferencePage, readReferencePage},
    Format{FileFormat::ReferenceRates, isReferenceRates, readReferenceRates},
    Format{FileFormat::AnbimaBonds, isAnbimaBonds, readAnbimaBonds},
    Format{FileFormat::AnbimaCurve, isAnbimaCurve, readAnbimaCurve},
    Format{FileFormat::Tesouro, isTesouroTable, readTesouroTable},
    Format{FileFormat::Xtbml, isXtbml, readXtbml},
    Format{FileFormat::Table, [](std::string_view) { return true; },
           [](const InputFile& file) { return readAnySheet(sheetOfText(file), file, file.name); }},
};

/// A group or a table that the file does not name is called after the file.
void nameAfterFile(const std::string& file, Import& imported) {
    const std::string stem = file.substr(0, file.rfind('.') == 0 ? file.size() : file.rfind('.'));
    for (FlowGroup& group : imported.flows) {
        group.file = group.file.empty() ? file : group.file;
        group.name = group.name.empty() ? stem : group.name;
    }
    if (!imported.flows.empty() && imported.books.contains("")) {
        auto books = imported.books.extract("");
        books.key() = imported.flows.front().name;
        imported.books.insert(std::move(books));
    }
    for (Receipt& receipt : imported.receipts)
        receipt.file = receipt.file.empty() ? file : receipt.file;
    for (MortalityTable& table : imported.tables)
        table.name = table.name.empty() ? stem : table.name;
    for (ImprovementScale& scale : imported.scales)
        scale.name = scale.name.empty() ? stem : scale.name;
    if (!imported.roster->participants.empty() && imported.roster->file.empty())
        imported.roster.edit([&](Roster& roster) { roster.file = file; });
}

} // namespace

FileFormat formatOf(std::string_view bytes, const ImportOptions& options) {
    return options.format ? *options.format : std::ranges::find_if(formats, [bytes](const Format& one) {
                                                  return one.recognises(bytes);
                                              })->format;
}

Import readAny(const InputFile& file) {
    const auto named = [&file](const Text& text) { return Text::tr("%1: %2").arg(file.name).arg(text); };
    try {
        const FileFormat format = formatOf(file.bytes, file.options);
        file.found.format = format;
        Import imported = std::ranges::find(formats, format, &Format::format)->read(file);
        require(!imported.empty(), Text::tr("No row could be used."));
        nameAfterFile(file.name, imported);
        if (file.depth == 0)
            std::ranges::move(suspicionsAbout(imported.source.quotes), std::back_inserter(imported.warnings));
        std::ranges::transform(imported.warnings, imported.warnings.begin(), named);
        return imported;
    } catch (const Doubt& doubt) {
        throw Doubt(doubt.topic(), named(doubt.text()), doubt.details());
    } catch (const InputError& error) {
        throw InputError(named(error.text()));
    }
}

} // namespace vertice
