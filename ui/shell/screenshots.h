#pragma once

#include "ui/shell/main_window.h"

namespace vertice::ui {

/// Runs the event loop until no job is left and the window has been laid out and drawn.
void waitForResults(MainWindow& window);

/// Saves each page as `<folder>/<page>.png`. Throws Error.
void saveScreenshots(MainWindow& window, const QString& folder, bool everyTab = false);

} // namespace vertice::ui
