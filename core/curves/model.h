#pragma once

#include "core/base/choice.h"

namespace vertice {

enum class Model { Svensson, NelsonSiegel, Spline, FlatForward, Vasicek, SmithWilson };

inline const Choices<Model>& choicesOf(Model) {
    static const Choices<Model> all{{Model::Svensson, "svensson", Text::verbatim("Svensson")},
                                    {Model::NelsonSiegel, "nelson-siegel", Text::verbatim("Nelson-Siegel")},
                                    {Model::Spline, "spline", Text::tr("Cubic spline")},
                                    {Model::FlatForward, "flat-forward", Text::verbatim("Flat-forward")},
                                    {Model::Vasicek, "vasicek", Text::verbatim("Vasicek")},
                                    {Model::SmithWilson, "smith-wilson", Text::verbatim("Smith-Wilson")}};
    return all;
}

/// Svensson and Nelson-Siegel: the models with coefficients, a solver, and local minima.
constexpr bool hasDecays(Model model) {
    return model == Model::Svensson || model == Model::NelsonSiegel;
}

} // namespace vertice
