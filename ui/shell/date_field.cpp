#include "ui/shell/date_field.h"

#include "ui/widgets/fields.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/typed.h"

#include <QBoxLayout>
#include <QCalendarWidget>
#include <QMenu>
#include <QTextCharFormat>
#include <QToolButton>
#include <QWidgetAction>

namespace vertice::ui {
namespace {

/// A click selects all of it, so that what is typed replaces the date.
class DateText : public TextField {
protected:
    void focusInEvent(QFocusEvent* event) override {
        TextField::focusInEvent(event);
        isFresh_ = event->reason() == Qt::MouseFocusReason;
    }
    void mousePressEvent(QMouseEvent* event) override {
        std::exchange(isFresh_, false) ? selectAll() : TextField::mousePressEvent(event);
    }

private:
    bool isFresh_ = false;
};

} // namespace

DateField::DateField(Document& document)
    : document_(document), text_(new DateText), earlier_(iconButton("left", Text::tr("Earlier date (←)"))),
      later_(iconButton("right", Text::tr("Later date (→)"))),
      pick_(iconButton("calendar", Text::tr("Pick a date"))) {
    text_->setAccessibleName(localised(Text::tr("Date")));
    text_->setToolTip(wrapping(Text::tr("Type any day that has quotes, or a month for its last one.")));
    text_->setFont(scaledFont(1.1, QFont::Medium));
    text_->setAlignment(Qt::AlignCenter);
    text_->setFixedWidth(13 * text_->fontMetrics().horizontalAdvance('0'));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(4);
    for (QWidget* control : std::initializer_list<QWidget*>{earlier_, text_, later_, pick_})
        row->addWidget(control);

    connect(text_, &QLineEdit::editingFinished, this, &DateField::takeTyped);
    connect(text_, &QLineEdit::returnPressed, text_, &QWidget::clearFocus,
            Qt::QueuedConnection); // so that the arrow keys step the date again
    connect(earlier_, &QToolButton::clicked, this, [this] { document_.stepDate(-1); });
    connect(later_, &QToolButton::clicked, this, [this] { document_.stepDate(1); });
    connect(pick_, &QToolButton::clicked, this, &DateField::openCalendar);
    connect(&document, &Document::changed, this, &DateField::follow);
    follow();
}

void DateField::takeTyped() {
    if (!text_->isModified())
        return;
    text_->setModified(false);
    try {
        const Typed typed{text_->text()};
        if (const std::optional<Month> month = typed.month()) {
            const std::vector<Date> days = document_.quotedDays();
            const auto after = std::ranges::upper_bound(days, lastDayOf(*month));
            goTo(after != days.begin() && monthOf(after[-1]) == *month ? after[-1] : lastDayOf(*month));
        } else {
            goTo(typed.date());
        }
    } catch (const InputError& error) {
        Q_EMIT document_.refused(error.text());
    }
    follow();
}

void DateField::goTo(Date date) try {
    document_.goToDate(date);
    Q_EMIT moved(document_.date() == date
                     ? Text{}
                     : Text::tr("There are no quotes on %1, so these are of %2, the last day before it.")
                           .arg(date)
                           .arg(document_.date().value()));
} catch (const InputError& error) {
    Q_EMIT document_.refused(error.text());
}

void DateField::openCalendar() {
    const std::vector<Date> days = document_.quotedDays();
    auto* calendar = new QCalendarWidget;
    calendar->setAccessibleName(localised(Text::tr("Pick a date")));
    calendar->setVerticalHeaderFormat(QCalendarWidget::NoVerticalHeader);
    calendar->setDateRange(toQDate(days.front()), toQDate(days.back()));
    calendar->setSelectedDate(toQDate(document_.date().value()));
    calendar->findChild<QToolButton*>("qt_calendar_prevmonth")->setIcon(icon("left"));
    calendar->findChild<QToolButton*>("qt_calendar_nextmonth")->setIcon(icon("right"));
    QTextCharFormat look;
    look.setForeground(theme().faint);
    for (int day = Qt::Monday; day <= Qt::Sunday; ++day)
        calendar->setWeekdayTextFormat(static_cast<Qt::DayOfWeek>(day), look);
    look.setForeground(theme().accent);
    look.setFontWeight(QFont::Bold);
    for (const Date day : days)
        calendar->setDateTextFormat(toQDate(day), look);

    auto* popup = new QMenu(this);
    popup->setAttribute(Qt::WA_DeleteOnClose);
    auto* holder = new QWidgetAction(popup);
    holder->setDefaultWidget(calendar);
    popup->addAction(holder);
    for (const auto chosen : {&QCalendarWidget::clicked, &QCalendarWidget::activated})
        connect(calendar, chosen, this, [this, popup](QDate date) {
            popup->close();
            goTo(fromQDate(date));
        });
    popup->popup(text_->mapToGlobal(text_->rect().bottomLeft()));
    calendar->setFocus();
}

void DateField::follow() {
    const std::optional<Date> date = document_.date();
    if (const QString shown = date ? localised(*date) : QString{};
        !text_->isModified() && text_->text() != shown)
        text_->setText(shown);
    setEnabled(date.has_value());
    earlier_->setEnabled(date && date != document_.dates().front());
    later_->setEnabled(date && date != document_.dates().back());
}

} // namespace vertice::ui
