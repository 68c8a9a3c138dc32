#pragma once

#include "ui/document/document.h"

namespace vertice::ui {

/// Takes a month's published coefficients for the current closing, which then discounts on official curves
/// first.
void askForOfficialCurve(QWidget& parent, Document& document, CurveId curve, Date baseDate);

} // namespace vertice::ui
