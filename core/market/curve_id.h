#pragma once

#include "core/curves/rate.h"

namespace vertice {

/// The five curves that SUSEP publishes.
enum class CurveId { Pre, Ipca, Igpm, Tr, Usd };
const Choices<CurveId>& choicesOf(CurveId);

struct Convention {
    DayCount dayCount;
    Compounding quoted; ///< of the market's rates, and of every rate that we show
    Compounding fitted; ///< of the rates that the coefficients describe
};

constexpr Convention conventionOf(CurveId curve) {
    if (curve == CurveId::Usd)
        return {DayCount::Calendar360, Compounding::Linear, Compounding::Linear};
    return {DayCount::Business252, Compounding::Annual, Compounding::Continuous};
}

} // namespace vertice
