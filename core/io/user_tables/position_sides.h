#pragma once

#include "core/io/columns/table_reader.h"

namespace vertice {

/// Whichever of the two kinds of quantity the table has.
Field quantityFieldOf(const Header& header);

/// A portfolio's column that says whether each position is bought or sold, such as C/V. It is found by its
/// cells, since its heading can be anything.
class PositionSides {
public:
    explicit PositionSides(TableReader& reader);

    /// The row's quantity, positive if the position gains when rates fall. A future is bought either in rate or
    /// in price, which are opposites, so this throws Doubt unless the cell, the heading or the user says which.
    [[nodiscard]] double signedQuantity(const InputRow& row, const Position& position);

private:
    /// Of a row that has no side.
    double quantityAsSigned(const Position& position);

    TableReader& reader_;
    std::optional<std::size_t> column_;
    std::optional<bool> futuresInRate_;
    bool hasWarned_ = false;
};

} // namespace vertice
