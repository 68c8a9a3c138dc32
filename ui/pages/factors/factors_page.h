#pragma once

#include "ui/pages/common/page.h"

namespace vertice::ui {

/// The principal components of a history: what they are, how steady they are, and whether they may be taken.
QWidget* makeFactorsPage(Document& document, const Shell& shell);

} // namespace vertice::ui
