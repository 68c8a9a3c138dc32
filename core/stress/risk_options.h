#pragma once

#include "core/market/position.h"

namespace vertice {

enum class VarMethod { Filtered, Historical, Normal };
const Choices<VarMethod>& choicesOf(VarMethod);

/// How the risk of the whole balance sheet is measured.
struct RiskOptions {
    VarMethod method = VarMethod::Filtered;
    int holdingDays = 1;
    double confidence = 0.99;
    int window = 1260; ///< the latest moves, which a historical simulation draws on
    Period backtest;
    /// That may close the gap in DV01, whatever their quantities. Without any, the quoted bonds nearest to the
    /// key terms.
    std::vector<Position> hedges;
    /// At which the stressed curves are listed.
    std::vector<int> exportVertices{1, 21, 63, 126, 252, 504, 756, 1260, 1764, 2520, 3780, 5040, 7560};

    void validate() const;
    bool operator==(const RiskOptions&) const = default;
};

/// From "NTN-B 2035-05-15, DI1F27". Throws InputError.
std::vector<Position> instrumentsNamed(std::string_view list);

} // namespace vertice
