#pragma once

#include "ui/widgets/settings_panel.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLineEdit>
#include <QSlider>
#include <QWheelEvent>

namespace vertice::ui {

/// A control that the wheel only changes while it has the focus, so that scrolling past it edits nothing.
template <class Control>
class Steady : public Control {
public:
    Steady() { this->setFocusPolicy(Qt::StrongFocus); }

protected:
    void wheelEvent(QWheelEvent* event) override {
        if (this->hasFocus())
            Control::wheelEvent(event);
        else
            event->ignore();
    }
};

/// Undo and Redo are its own only while it holds unfinished typing. After that they are the study's, as in a
/// `NumberField`.
class TextField : public QLineEdit {
protected:
    bool event(QEvent* event) override;
};

/// Takes a point or a comma as the decimal mark, and reports a value when it is complete. One that can hold
/// thousands reads them as its locale writes them.
class NumberField : public Steady<QDoubleSpinBox> {
public:
    NumberField(const Text& name, const NumberRange& range, std::function<void(const double&)> changed);
    void showValue(double number);

protected:
    bool event(QEvent* event) override;
    QValidator::State validate(QString& text, int& position) const override;
    [[nodiscard]] double valueFromText(const QString& text) const override;
    void fixup(QString& /*text*/) const override {} // Qt's would drop a mark, and make 5 of 0.5

private:
    [[nodiscard]] bool readsThousandsIn(const QString& text) const;
};

/// One drag is one gesture, and Esc cancels it.
class DragSlider : public Steady<QSlider> {
public:
    explicit DragSlider(Gesture gesture);

protected:
    bool event(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    void moveTo(double x);

    Gesture gesture_;
};

/// Six numbers from pasted text, in either decimal mark; Nelson-Siegel's four are taken too.
std::optional<Coefficients> coefficientsIn(const QString& text);

} // namespace vertice::ui
