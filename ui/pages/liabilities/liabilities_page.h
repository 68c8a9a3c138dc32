#pragma once

#include "ui/pages/common/page.h"

namespace vertice::ui {

/// The adequacy test, what it is made of, and what it depends on.
QWidget* makeLiabilitiesPage(Document& document, const Shell& shell);

} // namespace vertice::ui
