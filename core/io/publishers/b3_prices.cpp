#include "core/io/publishers/b3_prices.h"

#include "core/files/xml_reader.h"
#include "core/io/publishers/publisher.h"

namespace vertice {
namespace {

struct Settled {
    std::size_t line = 0;
    std::string date;
    std::string ticker;
    std::string rate;
    std::string price;
    std::string contracts;
};

/// A contract that did not trade has no volume in the file, and so a volume of zero if any other has one.
Import readSettlements(const std::vector<Settled>& all, const InputFile& file, DecimalMark mark) {
    const bool hasVolumes = std::ranges::any_of(all, [](const Settled& one) { return !one.contracts.empty(); });
    Sheet table = headed({"date", "ticker", "rate_pct", "settlement_pu", "contracts_traded"});
    for (const Settled& one : all)
        if (!one.rate.empty() ||
            !one.price.empty()) // else it is a trade of the next session, which has not settled
            table.addRow(one.line, {one.date, one.ticker, one.rate, one.price,
                                    hasVolumes && one.contracts.empty() ? "0" : one.contracts});
    return readLaidOut(table, file, mark);
}

} // namespace

bool isPriceReport(std::string_view bytes) {
    return opensWith(bytes, "<", 20) &&
           (opensWith(bytes, "BVBG.086", 2000) || opensWith(bytes, "BVBG.187", 2000));
}

Import readPriceReport(ByteSource xml, const InputFile& file) {
    static constexpr std::array<std::pair<std::string_view, std::string Settled::*>, 3> fields{
        {{"AdjstdQtTax", &Settled::rate},
         {"AdjstdQt", &Settled::price},
         {"FinInstrmQty", &Settled::contracts}}};
    std::vector<Settled> all;
    std::string date;
    bool inContract = false;
    for (XmlReader reader{std::move(xml)}; reader.nextElement();) {
        if (reader.is("TradDt")) {
            date = reader.text();
        } else if (reader.is("TckrSymb")) {
            const std::string ticker = reader.text();
            inContract = Di1Contract::fromTicker(ticker).has_value();
            if (inContract)
                all.push_back({static_cast<std::size_t>(reader.line()), date, ticker});
        } else if (inContract) {
            for (const auto& [element, field] : fields) {
                if (reader.is(element)) {
                    all.back().*field = reader.text();
                    break;
                }
            }
        }
    }
    return readSettlements(all, file, DecimalMark::Point);
}

bool isConsolidatedTrades(std::string_view bytes) {
    return opensWith(bytes, "RptDt;TckrSymb");
}

Import readConsolidatedTrades(const InputFile& file) {
    const std::string text = file.text();
    const Sheet sheet = splitDelimited(text, ';');
    const auto [header, at] =
        findColumns(sheet, {"rptdt", "tckrsymb", "adjstdqttax", "adjstdqt", "fininstrmqty"});
    // Its rows end in empty cells, so only the separators tell a whole one.
    const std::string_view lastLine =
        std::string_view{text}.substr(text.rfind('\n', text.find_last_not_of("\r\n")) + 1);
    require(static_cast<std::size_t>(std::ranges::count(lastLine, ';')) + 1 >= sheet.width(header),
            Text::tr("Line %1 is cut short.").arg(sheet.line(sheet.rows() - 1)));

    std::vector<Settled> all;
    for (std::size_t row = header + 1; row < sheet.rows(); ++row) {
        const auto cell = [&, &columns = at](std::size_t i) { return std::string(sheet.at(row, columns[i])); };
        if (Di1Contract::fromTicker(cell(1)))
            all.push_back({sheet.line(row), cell(0), cell(1), cell(2), cell(3), cell(4)});
    }
    Import imported = readSettlements(all, file, DecimalMark::Comma);
    if (opensWith(text, "Parcial", 60))
        imported.warnings.push_back(Text::tr("B3 marks this file as partial, not final."));
    return imported;
}

} // namespace vertice
