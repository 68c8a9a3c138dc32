#include "core/io/publishers/tesouro.h"

#include "core/files/decoding.h"
#include "core/io/publishers/publisher.h"

namespace vertice {
namespace {

/// Nothing for those that belong to no curve, or pay otherwise than the bonds that we price.
std::optional<Instrument> retailBondNamed(std::string_view name) {
    static const std::map<std::string, Instrument> names{
        {"tesouroprefixado", Instrument::Ltn},
        {"tesouroprefixadocomjurossemestrais", Instrument::NtnF},
        {"tesouroipcacomjurossemestrais", Instrument::NtnB},
        {"tesouroigpmcomjurossemestrais", Instrument::NtnC}};
    const auto found = names.find(foldedKey(name));
    return found == names.end() ? bondNamed(name) : found->second;
}

class RetailQuotes {
public:
    /// A bond that is no longer on sale has a buying rate of zero.
    void add(std::size_t line, std::string_view date, Instrument bond, std::string_view maturity,
             std::string_view buying, std::string_view selling, DecimalMark mark) {
        const std::optional<WrittenDate> day = parseDate(date, DateOrder::DayFirst);
        const std::optional<WrittenDate> due = parseDate(maturity, DateOrder::DayFirst);
        const std::optional<double> buy = parseNumber(buying, mark);
        const std::optional<double> sell = parseNumber(selling, mark);
        if ((day && due && due->date <= day->date) || (buy.value_or(0) == 0 && sell == 0) ||
            (buying.empty() && selling.empty()))
            return;
        const double scale = selling.ends_with('%') ? percentPerUnit : 1;
        const std::string rate = sell && (buy || buying.empty())
                                     ? unambiguous((buy.value_or(0) == 0 ? *sell : (*buy + *sell) / 2) / scale)
                                     : std::string(buying) + " / " + std::string(selling);
        table_.addRow(line, {date, codeOf(bond), maturity, rate});
    }

    [[nodiscard]] Import read(const InputFile& file, RateUnit unit) const {
        Import imported = readLaidOut(table_, file, DecimalMark::Point, {}, unit);
        imported.warnings.push_back(Text::tr("These are retail rates, half-way between buying and selling. "
                                             "Only LTN, NTN-F, NTN-B and NTN-C were read."));
        return imported;
    }

private:
    Sheet table_ = headed({"date", "bond", "maturity", "rate_pct"});
};

} // namespace

bool isTesouroTable(std::string_view bytes) {
    return opensWith(bytes, ";Taxa Compra Manh", 100) && opensWith(bytes, "Tipo Titulo;", 100);
}

Import readTesouroTable(const InputFile& file) {
    const Sheet sheet = splitDelimited(file.text(), ';');
    const auto [header, at] =
        findColumns(sheet, {"tipotitulo", "database", "datavencimento", "taxacompramanha", "taxavendamanha"});
    std::map<std::string_view, std::optional<Instrument>> bonds;
    RetailQuotes quotes;
    for (std::size_t row = header + 1; row < sheet.rows(); ++row) {
        requireWholeRow(sheet, row, header);
        const auto [known, isNew] = bonds.try_emplace(sheet.at(row, at[0]));
        if (isNew)
            known->second = retailBondNamed(known->first);
        if (known->second)
            quotes.add(sheet.line(row), sheet.at(row, at[1]), *known->second, sheet.at(row, at[2]),
                       sheet.at(row, at[3]), sheet.at(row, at[4]), DecimalMark::Comma);
    }
    return quotes.read(file, RateUnit::Percent);
}

bool isTesouroWorkbook(std::span<const NamedSheet> sheets) {
    const Sheet top = sheets.front().read(2);
    return top.rows() >= 2 && foldedKey(top.at(0, 0)) == "vencimento" &&
           foldedKey(top.at(1, 1)).starts_with("taxacompra");
}

Import readTesouroWorkbook(std::span<const NamedSheet> sheets, const InputFile& file) {
    RetailQuotes quotes;
    for (const NamedSheet& named : sheets) {
        const std::optional<Instrument> bond = retailBondNamed(named.name.substr(0, named.name.rfind(' ')));
        const Sheet sheet = bond ? named.read(maxRows) : Sheet{};
        for (std::size_t row = 2; row < sheet.rows(); ++row)
            quotes.add(sheet.line(row), sheet.at(row, 0), *bond, sheet.at(0, 1), sheet.at(row, 1),
                       sheet.at(row, 2), DecimalMark::Point);
    }
    return quotes.read(file, RateUnit::Fraction);
}

} // namespace vertice
