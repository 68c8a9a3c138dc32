#include "ui/widgets/form_dialog.h"

#include "core/base/error.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QToolButton>

namespace vertice::ui {

FormDialog::FormDialog(QWidget& parent, const Text& title, const Text& explanation, const Text& action)
    : QDialog(&parent), form_(new Section({}, true)), notice_(new Notice) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(localised(title));
    form_->findChild<QToolButton*>()->hide(); // its heading, which would fold it
    QLabel* about = plainLabel(localised(explanation));
    about->setWordWrap(true);
    about->setMinimumWidth(54 * about->fontMetrics().horizontalAdvance('0'));

    auto* buttons = new QDialogButtonBox;
    QPushButton* act = buttons->addButton(localised(action), QDialogButtonBox::AcceptRole);
    buttons->addButton(localised(Text::tr("Cancel")), QDialogButtonBox::RejectRole);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(18, 16, 18, 14);
    column->setSpacing(10);
    column->setSizeConstraint(QLayout::SetFixedSize);
    for (QWidget* part : std::initializer_list<QWidget*>{about, form_, notice_, buttons})
        column->addWidget(part);
    act->setDefault(true); // only now does it know its dialog
}

void FormDialog::sync() {
    for (QWidget* child : form_->findChildren<QWidget*>())
        if (auto* setting = dynamic_cast<Setting*>(child))
            setting->sync();
}

void FormDialog::ask(std::function<void()> act) {
    act_ = std::move(act);
    sync();
    open();
    if (auto* first = form_->findChild<QLineEdit*>()) {
        first->setFocus();
        first->selectAll();
    }
}

void FormDialog::accept() {
    QWidget* typing = focusWidget();
    if (typing != nullptr)
        typing->clearFocus(); // which is when a field hands over what was typed
    try {
        act_();
        QDialog::accept();
    } catch (const InputError& error) {
        notice_->say(Notice::Tone::Error, {error.text()});
        if (typing != nullptr)
            typing->setFocus();
    }
}

} // namespace vertice::ui
