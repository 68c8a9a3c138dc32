#pragma once

#include "ui/pages/common/page.h"

namespace vertice::ui {

/// A tab for each lesson.
QWidget* makeLearnPage(Document& document, const Shell& shell);

} // namespace vertice::ui
