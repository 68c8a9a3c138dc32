#pragma once

#include "core/analyses/request.h"
#include "core/results/model_tables.h"

namespace vertice {

struct ModelsAnalysis {
    Comparison comparison;
    ComparisonTables tables;
};

/// The study's chosen models on one date.
ModelsAnalysis analyseModels(const Study& study, const Request& request, const Monitor& monitor = {});

struct BreakEvenAnalysis {
    BreakEven curves;
    Results results;
};

/// The fixed-rate curve against the requested one if that is a real curve, and otherwise against IPCA.
BreakEvenAnalysis analyseBreakEven(const Study& study, Request request, const Monitor& monitor = {});

} // namespace vertice
