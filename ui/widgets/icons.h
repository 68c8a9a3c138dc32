#pragma once

// The pictures of resources/icons. Qt Svg draws them where it is found; otherwise they were drawn while
// building.

#include "ui/widgets/theme.h"

#include <QIcon>

namespace vertice::ui {

QIcon icon(const QString& name, QColor colour = theme().muted);
/// In its own colours.
QIcon logo();

} // namespace vertice::ui
