#include "tests/ui/workbench.h"

#include "ui/shell/screenshots.h"

#include "tests/support/command_line.h"
#include "ui/document/application.h"
#include "ui/pages/common/tabbed_page.h"
#include "ui/shell/page_stack.h"
#include <QAbstractButton>
#include <QAbstractItemView>
#include <QApplication>
#include <QComboBox>
#include <QDir>
#include <QLabel>
#include <QMimeData>
#include <QSettings>
#include <QTableView>

namespace vertice::test {
namespace {

void startApplication() {
    if (QApplication::instance() != nullptr)
        return;
    static const QTemporaryDir settings;
    static std::string name = "ui_tests";
    static std::array<char*, 1> arguments{name.data()};
    static int count = 1;
    ui::drawWithoutScreen();
    for (const char* folder : {"XDG_DATA_HOME", "XDG_CONFIG_HOME"})
        qputenv(folder, settings.path().toLocal8Bit());
    qputenv("PATH",
            (programPath("") + QDir::listSeparator()).toLocal8Bit() + qgetenv("PATH")); // which prints the PDFs
    QSettings::setDefaultFormat(QSettings::IniFormat);                                  // and not the registry
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, settings.path());
    new ui::Application(count,
                        arguments.data()); // NOLINT(*NewDeleteLeaks): it must outlive every static of Qt's
}

void moveMouse(QWidget& widget, QPointF position, Qt::MouseButtons buttons) {
    QMouseEvent move{QEvent::MouseMove, position, widget.mapToGlobal(position), Qt::NoButton, buttons, {}};
    QApplication::sendEvent(&widget, &move);
}

} // namespace

Workbench::Workbench(ui::Preferences preferences) {
    startApplication();
    preferences.apply();
    window_ = std::make_unique<ui::MainWindow>(preferences);
    window_->resize(1366, 768);
    window_->openSample();
    window_->show();
    REQUIRE(QTest::qWaitForWindowActive(window_.get()));
    settle();
}

Workbench::~Workbench() {
    window_.reset();
    ui::waitForAllWork(std::chrono::minutes{1});
}

void Workbench::settle() {
    ui::waitForResults(*window_);
}

const Estimate& Workbench::estimate() {
    settle();
    const EstimatePtr found = document().series().complete()->series.on(document().date().value());
    REQUIRE(found);
    return *found;
}

std::vector<std::pair<std::string_view, std::string_view>> Workbench::everyTab() {
    std::vector<std::pair<std::string_view, std::string_view>> all;
    for (const ui::PageEntry& page : ui::allPages()) {
        const auto* tabbed = dynamic_cast<const ui::TabbedPage*>(&window_->pages().page(page.id));
        for (const std::string_view tab : tabbed != nullptr ? tabbed->tabs() : std::vector<std::string_view>(1))
            all.emplace_back(page.id, tab);
    }
    return all;
}

void Workbench::unfoldTo(const QString& name) {
    QList<QWidget*> named = window_->findChildren<QWidget*>();
    named.removeIf([&name](const QWidget* widget) { return widget->accessibleName() != name; });
    if (name.isEmpty() || std::ranges::any_of(named, &QWidget::isVisible))
        return;
    for (const QWidget* control : named)
        for (QWidget* around = control->parentWidget(); around != nullptr; around = around->parentWidget())
            if (const auto* section = dynamic_cast<ui::Section*>(around);
                section != nullptr && section->isVisible() && !section->state().toBool())
                QTest::mouseClick(section->findChild<QAbstractButton*>(), Qt::LeftButton);
}

QAbstractButton& Workbench::button(const QString& text) {
    for (QAbstractButton* candidate : window_->findChildren<QAbstractButton*>())
        if (candidate->isVisible() && candidate->text() == text)
            return *candidate;
    throw std::runtime_error("no such button: " + text.toStdString());
}

void Workbench::click(const QString& buttonText) {
    QAbstractButton& found = button(buttonText);
    QTest::mouseClick(&found, Qt::LeftButton, {}, {8, found.height() / 2});
    settle();
}

void Workbench::clickChart(const QString& name, double x, double y) {
    ui::ChartView& view = find<ui::ChartCard>(name).view();
    QTest::mouseClick(&view.widget(), Qt::LeftButton, {}, view.pixelAt(x, y).toPoint());
    settle();
}

void Workbench::hoverChart(const QString& name, double x, double y) {
    ui::ChartView& view = find<ui::ChartCard>(name).view();
    moveMouse(view.widget(), view.pixelAt(x, y), {});
    settle();
}

void Workbench::press(Qt::Key key, Qt::KeyboardModifiers modifiers) {
    window_->activateWindow();
    QApplication::processEvents();
    REQUIRE(QTest::qWaitForWindowActive(window_.get()));
    QTest::keyClick(window_->focusWidget() != nullptr ? window_->focusWidget() : window_.get(), key, modifiers);
    settle();
}

void Workbench::choose(const QString& listName, const QString& item) {
    auto& box = find<QComboBox>(listName);
    REQUIRE(box.findText(item) >= 0);
    box.showPopup();
    QTest::keyClick(box.view(), Qt::Key_Home);
    for (int row = 0; row < box.findText(item); ++row)
        QTest::keyClick(box.view(), Qt::Key_Down);
    QTest::keyClick(box.view(), Qt::Key_Return);
    settle();
}

void Workbench::type(const QString& fieldName, const QString& text) {
    unfoldTo(fieldName);
    for (QWidget* field : window_->findChildren<QWidget*>()) {
        if (field->isVisible() && field->accessibleName() == fieldName &&
            (field->inherits("QAbstractSpinBox") || field->inherits("QLineEdit"))) {
            field->setFocus();
            QTest::keyClick(field, Qt::Key_A, Qt::ControlModifier);
            QTest::keyClicks(field, text);
            QTest::keyClick(field, Qt::Key_Return);
            field->clearFocus();
            settle();
            return;
        }
    }
    FAIL("no such field: " << fieldName.toStdString());
}

void Workbench::typeInCell(int row, int column, const QString& text) {
    auto& view = find<QTableView>();
    QTest::mouseClick(view.viewport(), Qt::LeftButton, {},
                      view.visualRect(view.model()->index(row, column)).center());
    press(Qt::Key_F2);
    QTest::keyClicks(window_->focusWidget(), text);
    press(Qt::Key_Return);
}

void Workbench::drop(const std::vector<std::string>& files) {
    QList<QUrl> urls;
    for (const std::string& file : files)
        urls << QUrl::fromLocalFile(QString::fromStdString(file));
    QMimeData data;
    data.setUrls(urls);
    QDragEnterEvent enter{{400, 300}, Qt::CopyAction, &data, Qt::LeftButton, {}};
    QApplication::sendEvent(window_.get(), &enter);
    QDropEvent release{{400, 300}, Qt::CopyAction, &data, Qt::LeftButton, {}};
    QApplication::sendEvent(window_.get(), &release);
    settle();
}

void Workbench::trigger(const QString& menuText) {
    const QList<QAction*> actions = window_->findChildren<QAction*>();
    const auto found = std::ranges::find_if(
        actions, [&](const QAction* action) { return action->text().remove('&') == menuText; });
    REQUIRE(found != actions.end());
    (*found)->trigger();
    settle();
}

std::string Workbench::shownText() {
    QString all;
    for (const QLabel* label : window_->findChildren<QLabel*>())
        if (label->isVisible())
            all += label->text() + '\n';
    return all.toStdString();
}

std::string Workbench::figure(const std::string& caption) {
    QList<QLabel*> labels;
    for (QWidget* child : window_->findChildren<QWidget*>())
        if (dynamic_cast<ui::Figures*>(child) != nullptr && child->isVisible())
            labels += child->findChildren<QLabel*>();
    const auto found = std::ranges::find(labels, QString::fromStdString(caption), &QLabel::text);
    REQUIRE(found != labels.end());
    return (*std::next(found))->text().toStdString();
}

const ui::Trace& Workbench::trace(const QString& chart, const std::string& name) {
    const std::vector<ui::Trace>& traces = find<ui::ChartCard>(chart).chart().traces;
    const auto found = std::ranges::find(traces, name, [](const ui::Trace& one) { return one.name.english(); });
    REQUIRE(found != traces.end());
    return *found;
}

void dragTo(QWidget& widget, QPoint position) {
    moveMouse(widget, position, Qt::LeftButton);
}

} // namespace vertice::test
