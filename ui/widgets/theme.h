#pragma once

#include "core/base/choice.h"

#include <QColor>
#include <QFont>

namespace vertice::ui {

enum class Scheme { Light, Dark };
const Choices<Scheme>& choicesOf(Scheme);

/// A chart's colours by role. The hues are Okabe and Ito's, which stay apart under colour blindness.
enum class Ink { Blue, Orange, Green, Purple, Red, Sky, Yellow, Strong, Grey, White };

struct Theme {
    Scheme scheme = Scheme::Light;
    QColor window;
    QColor card;
    QColor border;
    QColor grid;
    QColor text;
    QColor muted;
    QColor faint;
    QColor accent;
    QColor railText;
    QColor fieldBorder;
    bool presenting = false; ///< large type, thick lines, and no side panels

    [[nodiscard]] QColor ink(Ink role) const;
};

const Theme& theme();

/// Sets the style, palette and font of the application. Widgets that exist already must be built again.
void applyTheme(Scheme scheme, bool presenting = false);

/// The application's font, scaled.
QFont scaledFont(double scale, QFont::Weight weight = QFont::Normal);

} // namespace vertice::ui
