#include "core/liabilities/books/index.h"
#include <array>

namespace vertice {

const Choices<Index>& choicesOf(Index) {
    static const Choices<Index> all{{Index::Nominal, "nominal", Text::tr("Nominal")},
                                    {Index::Ipca, "ipca", Text::verbatim("IPCA")},
                                    {Index::Inpc, "inpc", Text::verbatim("INPC")},
                                    {Index::Igpm, "igpm", Text::verbatim("IGP-M")},
                                    {Index::IgpDi, "igpdi", Text::verbatim("IGP-DI")},
                                    {Index::Tr, "tr", Text::verbatim("TR")},
                                    {Index::Usd, "usd", Text::tr("Dollar")}};
    return all;
}

CurveId curveOf(Index index) {
    using enum CurveId;
    return std::array{Pre, Ipca, Ipca, Igpm, Igpm, Tr, Usd}.at(static_cast<std::size_t>(index));
}

Index indexOf(CurveId curve) {
    return std::ranges::find(choicesOf(Index{}), curve, [](const auto& one) { return curveOf(one.value); })
        ->value;
}

} // namespace vertice
