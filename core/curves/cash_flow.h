#pragma once

#include "core/curves/curve.h"
#include "core/curves/money.h"

#include <span>

namespace vertice {

struct CashFlow {
    Term term;
    Money amount;
};
using CashFlows = std::vector<CashFlow>;

Money presentValue(std::span<const CashFlow> flows, const Curve& curve);

/// In order of term, with the flows of each term added up.
CashFlows merged(CashFlows flows);

} // namespace vertice
