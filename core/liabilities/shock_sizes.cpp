#include "core/liabilities/shock_sizes.h"

#include "core/base/error.h"

namespace vertice {

const Choices<Shocked>& choicesOf(Shocked) {
    using enum Shocked;
    static const Choices<Shocked> all{{Rates, "rates", Text::tr("Interest rates")},
                                      {RelativeRates, "relative_rates", Text::tr("Interest rates, relative")},
                                      {Mortality, "mortality", Text::tr("Mortality")},
                                      {Improvement, "improvement", Text::tr("Improvement")},
                                      {Surrenders, "surrenders", Text::tr("Surrenders")},
                                      {Conversion, "conversion", Text::tr("Conversion")},
                                      {Expenses, "expenses", Text::tr("Expenses")}};
    return all;
}

Text unitOf(Shocked shocked) {
    if (shocked == Shocked::Rates)
        return Text::tr("bp");
    return shocked == Shocked::Improvement ? Text::tr("pp") : Text::verbatim("%");
}

double largestSizeOf(Shocked shocked) {
    if (shocked == Shocked::Rates)
        return 1000;
    return shocked == Shocked::Improvement ? 5 : 100;
}

ShockSizes usualShockSizes() {
    using enum Shocked;
    return {{Rates, 100},     {RelativeRates, 10}, {Mortality, 10}, {Improvement, 0.5},
            {Surrenders, 10}, {Conversion, 10},    {Expenses, 10}};
}

void validateShockSizes(const ShockSizes& sizes) {
    for (const auto& [shocked, size] : sizes)
        require(size >= 0 && size <= largestSizeOf(shocked),
                Text::tr("The shock of “%1” must be from 0 to %2 %3.")
                    .arg(nameOf(shocked))
                    .arg(largestSizeOf(shocked), 0)
                    .arg(unitOf(shocked)));
}

} // namespace vertice
