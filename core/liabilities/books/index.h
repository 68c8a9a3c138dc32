#pragma once

#include "core/market/curve_id.h"

namespace vertice {

/// What a flow is corrected by. An indexed flow is given in today's money.
enum class Index { Nominal, Ipca, Inpc, Igpm, IgpDi, Tr, Usd };
const Choices<Index>& choicesOf(Index);

/// The curve that discounts it. INPC and IGP-DI have none of their own, and take their nearest kin's.
CurveId curveOf(Index index);
Index indexOf(CurveId curve);

} // namespace vertice
