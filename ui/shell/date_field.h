#pragma once

#include "ui/document/document.h"

class QLineEdit;

namespace vertice::ui {

/// The document's date: typed, picked from a calendar, or stepped by the arrows beside it.
class DateField : public QWidget {
    Q_OBJECT

public:
    explicit DateField(Document& document);

Q_SIGNALS:
    /// `remark` says why, if it is not to the date that was asked for.
    void moved(const vertice::Text& remark);

private:
    void takeTyped();
    void goTo(Date date);
    void openCalendar();
    void follow();

    Document& document_;
    QLineEdit* text_;
    QToolButton* earlier_;
    QToolButton* later_;
    QToolButton* pick_;
};

} // namespace vertice::ui
