#include "core/io/workbook_import.h"

#include "core/io/publishers/b3_rates.h"
#include "core/io/publishers/tesouro.h"
#include "core/io/spreadsheets/xls.h"
#include "core/io/spreadsheets/xlsx.h"
#include "core/io/user_tables/user_tables.h"

namespace vertice {
namespace {

void nameTheNameless(Import& part, const std::string& name) {
    for (FlowGroup& group : part.flows)
        if (group.name.empty())
            group.name = name;
    for (MortalityTable& table : part.tables)
        if (table.name.empty())
            table.name = name;
    for (ImprovementScale& scale : part.scales)
        if (scale.name.empty())
            scale.name = name;
}

Import readWorkbook(const std::vector<NamedSheet>& sheets, const InputFile& file) {
    constexpr std::size_t allRows = maxRows + 2;
    require(!sheets.empty(), Text::tr("The file is empty."));
    if (isTesouroWorkbook(sheets))
        return readTesouroWorkbook(sheets, file);

    std::string names;
    std::string passedOver;
    std::vector<const NamedSheet*> chosen;
    const std::optional<std::string>& wanted = file.options.sheet;
    for (const NamedSheet& sheet : sheets) {
        file.found.sheets.push_back(sheet.name);
        if (wanted && wanted != everySheet ? wanted == sheet.name
                                           : holdsTable(sheet.read(mostTitleRows), file.options)) {
            chosen.push_back(&sheet);
            names += (names.empty() ? "“" : ", “") + sheet.name + "”";
        } else if (sheets.size() > 1 && sheet.read(2).rows() > 0) {
            passedOver += (passedOver.empty() ? "“" : ", “") + sheet.name + "”";
        }
    }
    if (chosen.size() > 1 && !wanted)
        throw Doubt(Topic::SheetName,
                    Text::tr("Several sheets hold a table: %1. Choose one of them, or all.").arg(names));
    if (chosen.empty() && wanted && wanted != everySheet)
        throw Doubt(Topic::SheetName, Text::tr("There is no sheet “%1”.").arg(*wanted));
    if (chosen.empty())
        chosen.push_back(&sheets.front()); // to say what it lacks

    std::vector<Import> parts;
    for (const NamedSheet* sheet : chosen) {
        file.found.sheet = sheet->name;
        Import& part =
            parts.emplace_back(readAnySheet(sheet->read(allRows), file, file.name + ' ' + sheet->name));
        for (Receipt& receipt : part.receipts)
            receipt.sheet = sheet->name;
        if (sheets.size() > 1)
            nameTheNameless(part, sheet->name);
    }
    if (!passedOver.empty() && (!wanted || wanted == everySheet))
        parts.back().warnings.push_back(
            Text::tr("Sheets left out, with no table that is known: %1.").arg(passedOver));
    return joined(std::move(parts), file.options.replaceConflicts);
}

} // namespace

Import readAnySheet(const Sheet& sheet, const InputFile& file, const std::string& name) {
    return holdsReferenceRates(sheet) ? readReferenceSheet(sheet, file)
                                      : readSheetTable(sheet, file.options, file.found, name);
}

bool isXlsx(std::string_view bytes) {
    try {
        return isZip(bytes) && Zip{bytes}.find("xl/workbook.xml") != nullptr;
    } catch (const InputError&) {
        return false;
    }
}

bool isXls(std::string_view bytes) {
    return bytes.starts_with("\xD0\xCF\x11\xE0");
}

Import readXlsx(const InputFile& file) {
    return readWorkbook(sheetsOfXlsx(file.bytes, file.unpackable), file);
}

Import readXls(const InputFile& file) {
    return readWorkbook(sheetsOfXls(file.bytes), file);
}

} // namespace vertice
