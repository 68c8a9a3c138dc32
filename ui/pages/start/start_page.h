#pragma once

#include "ui/pages/common/page.h"

namespace vertice::ui {

/// The jobs, each with its checklist, and the studies to open.
QWidget* makeStartPage(Document& document, const Shell& shell);

} // namespace vertice::ui
