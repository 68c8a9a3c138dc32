#pragma once

#include "ui/shell/help/manual.h"

#include <QDialog>

class QTextBrowser;
class QToolButton;

namespace vertice::ui {

/// The manual, beside the main window. It reads nothing from outside the program.
class ManualWindow : public QDialog {
    Q_OBJECT

public:
    ManualWindow(QWidget* parent, Language language);

    void showTopic(const QUrl& address);
    [[nodiscard]] QUrl topic() const { return trail_.value(trail_.size() - 1); }

private:
    void load(const QUrl& address);
    void find(const QString& words);

    QList<QUrl> trail_;
    QTextBrowser* page_;
    QToolButton* back_;
};

} // namespace vertice::ui
