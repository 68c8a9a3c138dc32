#pragma once

// What every page that needs the factor model shares.

#include "core/analyses/stress.h"
#include "ui/charts/chart.h"
#include "ui/document/analysis.h"

namespace vertice::ui {

/// The selected curve's factors, which only its quotes, its exclusions and the factor settings can change.
class FactorsOfDocument : public Analysis<FactorAnalysis> {
public:
    FactorsOfDocument(Document& document, const QWidget& page);

    static Inputs inputsOf(const Document& document);
};

/// The period and the vertices.
void addFactorSettings(Section& section, Document& document);

/// It shows what `shown` reads, and sets the tail of assets and liabilities alike.
void addTailSetting(Section& section, Document& document, Tail (*shown)(const Study&));

Ink inkOf(Factor factor);
Axis vertexAxis();

} // namespace vertice::ui
