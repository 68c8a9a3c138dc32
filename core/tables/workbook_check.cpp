#include "core/tables/workbook_check.h"

#include "core/base/error.h"
#include "core/files/xml_reader.h"
#include "core/files/zip.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <limits>

namespace vertice {
namespace {

/// NaN unless the whole text is a number with a decimal point.
double storedNumber(const std::string& text) {
    const char* const end = text.data() + text.size();
    double value = 0;
    const auto [stop, error] = std::from_chars(text.data(), end, value);
    return error == std::errc{} && stop == end ? value : std::numeric_limits<double>::quiet_NaN();
}

/// Reads the part to its end, so that one that is cut short throws. A part that is no sheet has no cells.
SheetContents cellsOf(const Zip& workbook, const Zip::Member& part) {
    SheetContents found;
    bool isString = false;
    for (XmlReader xml{workbook.open(part)}; xml.nextElement();) {
        if (xml.is("c"))
            isString = xml.attribute("t") == "s" || xml.attribute("t") == "str"; // the second is a formula's
        else if (xml.is("v") && isString)
            ++found.strings;
        else if (xml.is("v"))
            found.numbers.push_back(storedNumber(xml.text()));
    }
    return found;
}

bool agreeToSixteenDigits(double stored, double meant) {
    return std::abs(stored - meant) <= 1e-15 * std::abs(meant);
}

} // namespace

bool workbookHolds(std::string_view bytes, std::span<const SheetContents> sheets) try {
    const Zip workbook{bytes};
    std::size_t matched = 0;
    for (const Zip::Member& part : workbook.members()) {
        const SheetContents found = cellsOf(workbook, part);
        if (matched < sheets.size() &&
            part.path == "xl/worksheets/sheet" + std::to_string(matched + 1) + ".xml" &&
            found.strings == sheets[matched].strings &&
            std::ranges::equal(found.numbers, sheets[matched].numbers, agreeToSixteenDigits))
            ++matched;
    }
    return matched == sheets.size();
} catch (const InputError&) {
    return false;
}

} // namespace vertice
