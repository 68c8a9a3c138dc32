#pragma once

#include "core/base/text.h"

#include <QString>

#include <filesystem>

class QWidget;

namespace vertice::ui {

/// Asks where to save, then calls `write`, and shows the error if that fails. True if the file was written.
bool saveAs(QWidget* parent, const QString& suggestedName, const QString& suffix,
            const std::function<void(const std::filesystem::path&)>& write);

void showError(QWidget* parent, const Text& message);

/// Where file dialogs start: the folder last used.
QString lastFolder();
void rememberFolderOf(const QString& file);

} // namespace vertice::ui
