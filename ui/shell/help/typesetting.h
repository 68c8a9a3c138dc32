#pragma once

class QTextDocument;
class QUrl;

namespace vertice::ui {

/// Fills `document` with a page of the manual, in the theme's colours. Each heading is an anchor, and the
/// pictures fit `width`. Throws Error.
void typeset(QTextDocument& document, const QUrl& address, int width);

} // namespace vertice::ui
