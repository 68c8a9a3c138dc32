#pragma once

#include "ui/pages/common/page.h"

namespace vertice::ui {

/// Curves laid over each other: the models of one date, the dates of one model, published ones, and break-even.
QWidget* makeModelsPage(Document& document, const Shell& shell);

} // namespace vertice::ui
