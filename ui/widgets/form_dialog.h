#pragma once

#include "ui/widgets/settings_panel.h"

#include <QDialog>

namespace vertice::ui {

/// A question with a few fields, which deletes itself when it is answered.
class FormDialog : public QDialog {
public:
    FormDialog(QWidget& parent, const Text& title, const Text& explanation, const Text& action);

    [[nodiscard]] Section& form() const { return *form_; }
    void sync();
    /// Opens it. If `act` throws InputError, it stays open and shows the reason.
    void ask(std::function<void()> act);

    void accept() override;

private:
    Section* form_;
    Notice* notice_;
    std::function<void()> act_;
};

} // namespace vertice::ui
