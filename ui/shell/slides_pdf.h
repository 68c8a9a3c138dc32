#pragma once

#include "ui/shell/main_window.h"

namespace vertice::ui {

/// A page for each slide of the window's study, once its results are in. It leaves the window presenting, and
/// the study as the last slide set it. Throws Error.
void writeSlidesPdf(MainWindow& window, bool withNotes, const std::filesystem::path& pdf);

} // namespace vertice::ui
