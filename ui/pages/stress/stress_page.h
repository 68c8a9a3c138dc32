#pragma once

#include "ui/pages/common/page.h"

namespace vertice::ui {

/// The scenario editor, the saved scenarios side by side, and the portfolio.
QWidget* makeStressPage(Document& document, const Shell& shell);

} // namespace vertice::ui
