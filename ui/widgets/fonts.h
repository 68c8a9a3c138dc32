#pragma once

#include <QFont>

namespace vertice::ui {

/// The typeface that the program carries, so that the window and the PDF look the same on every system.
QFont embeddedFont(double points);

/// Whether `font` has letters to draw. Without them, Qt draws boxes and reports nothing.
bool canWriteWith(const QFont& font);

} // namespace vertice::ui
