#pragma once

#include "tests/support/support.h"
#include "ui/charts/chart_card.h"
#include "ui/shell/main_window.h"
#include "ui/widgets/tables/table_card.h"

#include <QTest>

class QAbstractButton;

namespace vertice::test {

/// The real window on the sample, driven by mouse and key events as a user would.
class Workbench {
public:
    explicit Workbench(ui::Preferences preferences = {});
    ~Workbench();

    ui::MainWindow& window() { return *window_; }
    ui::Document& document() { return window_->document(); }
    const Method& method() { return document().plan().method; }
    /// The selected date's, once the jobs have ended.
    const Estimate& estimate();
    void settle();

    /// The visible widget of this type with this accessible name. Fails the test if there is none.
    template <class Widget>
    Widget& find(const QString& name = {}) {
        unfoldTo(name);
        for (QWidget* child : window_->findChildren<QWidget*>())
            if (auto* found = dynamic_cast<Widget*>(child);
                found && child->isVisible() && (name.isEmpty() || child->accessibleName() == name))
                return *found;
        throw std::runtime_error("no such widget: " + name.toStdString());
    }

    /// Each of these ends by waiting for the results.
    void click(const QString& buttonText);
    void clickChart(const QString& name, double x, double y);
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    void choose(const QString& listName, const QString& item);
    void type(const QString& fieldName, const QString& text);
    /// Of the visible table.
    void typeInCell(int row, int column, const QString& text);
    void drop(const std::vector<std::string>& files);
    void trigger(const QString& menuText);

    void hoverChart(const QString& name, double x, double y);
    QAbstractButton& button(const QString& text);
    /// The text of every visible label, a line each.
    std::string shownText();
    /// The headline number under this caption.
    std::string figure(const std::string& caption);
    const ui::Trace& trace(const QString& chart, const std::string& name);

    /// Each page with each of its tabs, or with an empty name if it has none.
    std::vector<std::pair<std::string_view, std::string_view>> everyTab();

private:
    /// Clicks the heading of the folded section that has a setting of this name, unless one is in view.
    void unfoldTo(const QString& name);

    std::unique_ptr<ui::MainWindow> window_;
};

/// Moves the mouse with the left button down.
void dragTo(QWidget& widget, QPoint position);

} // namespace vertice::test
