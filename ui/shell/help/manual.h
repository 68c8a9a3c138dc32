#pragma once

// The manual's Markdown, which is built into the program.

#include "core/tables/localised.h"

#include <QUrl>

namespace vertice::ui {

QUrl manualHome(Language language);
/// The section about a page of the window, or about one of its tabs.
QUrl manualTopic(std::string_view page, std::string_view tab, Language language);

/// The fragment that links to a heading, as GitHub makes it.
QString fragmentOf(const QString& heading);

} // namespace vertice::ui
