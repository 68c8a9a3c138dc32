#pragma once

#include "ui/pages/common/page.h"

namespace vertice::ui {

/// The two things that SUSEP's result depends on and its report cannot show: the weight, and the solver's luck.
QWidget* makeCalibrationPage(Document& document, const Shell& shell);

} // namespace vertice::ui
