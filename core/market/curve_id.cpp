#include "core/market/curve_id.h"

namespace vertice {

const Choices<CurveId>& choicesOf(CurveId) {
    static const Choices<CurveId> all{{CurveId::Pre, "pre", Text::tr("Fixed rate")},
                                      {CurveId::Ipca, "ipca", Text::tr("IPCA coupon")},
                                      {CurveId::Igpm, "igpm", Text::tr("IGP-M coupon")},
                                      {CurveId::Tr, "tr", Text::tr("TR coupon")},
                                      {CurveId::Usd, "usd", Text::tr("Dollar coupon")}};
    return all;
}

} // namespace vertice
