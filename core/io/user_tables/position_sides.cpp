#include "core/io/user_tables/position_sides.h"

#include <cmath>
#include <set>
#include <utility>

namespace vertice {
namespace {

struct TradeSide {
    bool isBought = true;
    std::optional<bool> isInRate;
};

/// Whether words such as "C/V (taxa)" or "vendido em PU" speak of the rate or of the price.
std::optional<bool> speaksOfRate(std::string_view words) {
    for (const std::string& word : foldedWords(words)) {
        if (word == "taxa" || word == "rate")
            return true;
        if (word == "pu" || word == "preco" || word == "price")
            return false;
    }
    return std::nullopt;
}

/// "S" is as often "sim", so the English initials only count with `takesInitials`.
std::optional<TradeSide> tradeSideNamed(std::string_view cell, bool takesInitials) {
    static const std::set<std::string> bought{"c", "compra", "comprado", "comprada", "buy", "bought", "long"};
    static const std::set<std::string> sold{"v", "venda", "vendido", "vendida", "sell", "sold", "short"};
    static const std::set<std::string> paying{"tomado", "tomada", "tomador", "pay", "payer"};
    static const std::set<std::string> receiving{"dado",     "dada",     "doado",   "doada",   "doador",
                                                 "aplicado", "aplicada", "receive", "receiver"};
    const std::vector<std::string> words = foldedWords(cell);
    const std::optional<bool> inRate = speaksOfRate(cell);
    if (words.size() != (inRate ? 2U : 1U))
        return std::nullopt;
    const std::string& word = words.front();
    if (paying.contains(word) || receiving.contains(word))
        return TradeSide{paying.contains(word), true};
    if (bought.contains(word) || (takesInitials && (word == "b" || word == "l")))
        return TradeSide{true, inRate};
    if (sold.contains(word) || (takesInitials && word == "s"))
        return TradeSide{false, inRate};
    return std::nullopt;
}

bool holdsSides(const TableReader& reader, std::size_t column) {
    static const std::set<std::string> englishHeadings{"side", "bs", "ls", "buysell", "longshort"};
    const Heading& heading = reader.header().headings[column];
    if (heading.isChosen || heading.holds != Holds::Words)
        return false;
    const bool takesInitials = englishHeadings.contains(foldedKey(heading.own()));
    std::size_t filled = 0;
    std::size_t sides = 0;
    for (const std::size_t row : reader.rows().first(std::min<std::size_t>(reader.rowCount(), 200))) {
        const std::string_view cell = reader.sheet().at(row, column);
        filled += cell.empty() || isDash(cell) ? 0 : 1;
        sides += tradeSideNamed(cell, takesInitials) ? 1 : 0;
    }
    return 2 * sides > filled;
}

} // namespace

Field quantityFieldOf(const Header& header) {
    return header.has(Field::QuantityInRate) ? Field::QuantityInRate : Field::Quantity;
}

PositionSides::PositionSides(TableReader& reader)
    : reader_(reader), column_(reader.header().firstOf({Field::SideInRate, Field::SideInPrice})) {
    if (column_)
        futuresInRate_ = reader.header().has(Field::SideInRate);
    for (std::size_t column = 0; !column_ && column < reader.width(); ++column) {
        if (holdsSides(reader, column)) {
            column_ = column;
            futuresInRate_ = speaksOfRate(reader.heading(column));
            reader.assign(column, futuresInRate_.value_or(false) ? Field::SideInRate : Field::SideInPrice);
        }
    }
}

double PositionSides::quantityAsSigned(const Position& position) {
    if (!isFuture(position.asset))
        return position.quantity;
    if (reader_.header().has(Field::QuantityInRate))
        return -position.quantity;
    const bool saysPrice = speaksOfRate(reader_.heading(reader_.header()[Field::Quantity])) == false;
    if (!saysPrice && !std::exchange(hasWarned_, true))
        reader_.warn(
            Text::tr(
                "The futures are read as bought in PU where their quantity is positive, so those "
                "gain when rates fall. If they are bought in rate, as at B3, give that column the role “%1”.")
                .arg(nameOf(Field::QuantityInRate))
                .settledBy("--columns"));
    return position.quantity;
}

double PositionSides::signedQuantity(const InputRow& row, const Position& position) {
    if (!column_ || row.isBlank(*column_))
        return quantityAsSigned(position);
    const std::optional<TradeSide> side = tradeSideNamed(row.text(*column_), true);
    if (!side)
        row.rejectAs(*column_, Text::tr("“%1” is neither bought nor sold"));

    const std::optional<bool> inRate = side->isInRate || !isFuture(position.asset)
                                           ? std::optional{side->isInRate.value_or(false)}
                                           : futuresInRate_;
    if (!inRate) {
        reader_.tally().leaveOutColumn(*column_, Omission::Unsettled);
        throw Doubt(Topic::Roles,
                    Text::tr("“%1” does not say whether futures are bought and sold in rate, as at B3, or in "
                             "PU. Give that column the role “%2” or “%3”.")
                        .arg(std::string(reader_.heading(*column_)))
                        .arg(nameOf(Field::SideInRate))
                        .arg(nameOf(Field::SideInPrice)));
    }
    const bool isLong = side->isBought != *inRate;
    if (isLong && side->isBought && position.quantity < 0)
        row.rejectAs(*column_, Text::tr("“%1” contradicts the negative quantity"));
    return isLong ? std::abs(position.quantity) : -std::abs(position.quantity);
}

} // namespace vertice
