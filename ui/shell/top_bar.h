#pragma once

#include "ui/document/document.h"

#include <QFrame>

class QComboBox;

namespace vertice::ui {

/// The curve and the date that every page shows, and the commonest actions.
class TopBar : public QFrame {
    Q_OBJECT

public:
    TopBar(Document& document, const QList<QAction*>& actions);

    void setCaption(const Text& caption);

private:
    void follow();

    Document& document_;
    QComboBox* curve_;
    QComboBox* date_;
    QToolButton* earlier_;
    QToolButton* later_;
    QLabel* simulated_;
    QLabel* caption_;
    std::vector<Date> listed_;
};

} // namespace vertice::ui
