#pragma once

#include "core/fitting/series.h"

namespace vertice {

/// One curve through time under the anchored method and under SUSEP's.
struct BothMethods {
    Series anchored;
    Series susep; ///< on bonds, Franklin's

    [[nodiscard]] Recipe otherRecipe() const {
        return susep.plan.method.basis == Basis::Bonds ? Recipe::Franklin : Recipe::Susep;
    }
};

/// The plan keeps its own settings for the method that it uses. The other takes its preset, with the plan's
/// dates, exclusions, longest term and previous curves.
BothMethods fitBothMethods(const Market& market, const SeriesPlan& plan, const Monitor& monitor = {});

} // namespace vertice
