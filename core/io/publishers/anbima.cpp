#include "core/io/publishers/anbima.h"

#include "core/files/decoding.h"
#include "core/io/publishers/publisher.h"

namespace vertice {

bool isAnbimaBonds(std::string_view bytes) {
    return opensWith(bytes, "@Tx. Indicativas");
}

Import readAnbimaBonds(const InputFile& file) {
    const Sheet sheet = splitDelimited(file.text(), '@');
    const auto [header, at] =
        findColumns(sheet, {"datareferencia", "titulo", "datavencimento", "txindicativas"});
    std::size_t price = 0;
    while (price < sheet.width(header) && sheet.at(header, price) != "PU")
        ++price;
    const bool isPriced = price < sheet.width(header);
    Sheet table = isPriced ? headed({"date", "bond", "maturity", "rate_pct", "pu"})
                           : headed({"date", "bond", "maturity", "rate_pct"});
    for (std::size_t row = header + 1; row < sheet.rows(); ++row) {
        requireWholeRow(sheet, row, header);
        if ((isPriced || sheet.at(row, at[1]) != "LFT") && sheet.at(row, at[3]) != "--")
            table.addRow(sheet.line(row), {sheet.at(row, at[0]), sheet.at(row, at[1]), sheet.at(row, at[2]),
                                           sheet.at(row, at[3]), sheet.at(row, price)});
    }
    return readLaidOut(table, file, DecimalMark::Comma);
}

bool isAnbimaCurve(std::string_view bytes) {
    return (opensWith(bytes, ";Beta 1;Beta 2", 30) && opensWith(bytes, "\nPREFIXADOS;")) ||
           opensWith(bytes, "\n1@PREFIXADOS@");
}

Import readAnbimaCurve(const InputFile& file) {
    const bool numbered =
        opensWith(file.bytes, "@PREFIXADOS@"); // each row then starts with its section's number
    const Sheet sheet = splitDelimited(file.text(), numbered ? '@' : ';');
    const DecimalMark mark = numbered ? DecimalMark::Point : DecimalMark::Comma;
    Sheet coefficients = headed({"date", "curve", "compounding", "publisher", "beta0", "beta1", "beta2",
                                 "beta3", "lambda1", "lambda2"});
    Sheet vertices = headed({"date", "curve", "business_days", "rate_pct"});

    std::string_view date;
    bool inVertices = false;
    for (std::size_t row = 0; row < sheet.rows(); ++row) {
        const auto cell = [&](std::size_t column) { return sheet.at(row, column + (numbered ? 1 : 0)); };
        const std::string key = foldedKey(cell(0));
        if (key == "datareferencia" || (!numbered && row == 0)) {
            date = cell(numbered ? 1 : 0);
        } else if (key == "prefixados" || key == "ipca") {
            coefficients.addRow(sheet.line(row), {date, cell(0), "annual", "ANBIMA", cell(1), cell(2), cell(3),
                                                  cell(4), cell(5), cell(6)});
        } else if (!parseNumber(cell(0), mark)) {
            inVertices = foldedKey(cell(1)) == "ettjipca" || foldedKey(cell(1)) == "indexed";
        } else if (inVertices) {
            for (const auto& [curve, rate] : {std::pair{"ipca", cell(1)}, std::pair{"pre", cell(2)}})
                if (!rate.empty())
                    vertices.addRow(sheet.line(row), {date, curve, cell(0), rate});
        }
    }
    require(vertices.rows() > 1 && !inVertices,
            Text::tr("The file is cut short: its table of vertices does not end."));
    return joined(
        {readLaidOut(coefficients, file, mark), readLaidOut(vertices, file, mark, Listing::Modelled)});
}

} // namespace vertice
