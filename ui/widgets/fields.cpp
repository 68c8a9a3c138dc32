#include "ui/widgets/fields.h"

#include "core/io/spelling/number_spelling.h"

#include "ui/widgets/theme.h"
#include "ui/widgets/typed.h"
#include <QRegularExpression>
#include <QStyle>

namespace vertice::ui {
namespace {

bool claimsUndoKey(const QEvent& event) {
    const auto* key = dynamic_cast<const QKeyEvent*>(&event);
    return key != nullptr && event.type() == QEvent::ShortcutOverride &&
           key->modifiers().testFlag(Qt::ControlModifier) &&
           (key->key() == Qt::Key_Z || key->key() == Qt::Key_Y);
}

} // namespace

bool TextField::event(QEvent* event) {
    return (claimsUndoKey(*event) && !isModified()) || QLineEdit::event(event);
}

bool NumberField::event(QEvent* event) {
    const auto isTyping = [this] { return text() != textFromValue(value()) && text() != specialValueText(); };
    const auto* key = dynamic_cast<const QKeyEvent*>(event);
    const bool stepsSlide = key != nullptr && theme().presenting && event->type() == QEvent::ShortcutOverride &&
                            (key->key() == Qt::Key_Left || key->key() == Qt::Key_Right);
    return ((claimsUndoKey(*event) || stepsSlide) && !isTyping()) || QDoubleSpinBox::event(event);
}

NumberField::NumberField(const Text& name, const NumberRange& range,
                         std::function<void(const double&)> changed) {
    QLocale plain;
    plain.setNumberOptions(QLocale::OmitGroupSeparator | QLocale::RejectGroupSeparator);
    setLocale(plain);
    setAccessibleName(localised(name));
    setDecimals(range.decimals);
    setRange(range.min, range.max);
    setSingleStep(range.step);
    setSpecialValueText(localised(range.whenLowest));
    setKeyboardTracking(false);
    setAlignment(Qt::AlignRight);
    connect(this, &QDoubleSpinBox::valueChanged, this, std::move(changed));
}

void NumberField::showValue(double number) {
    const QSignalBlocker quiet{this};
    if (number != value())
        setValue(number);
}

bool NumberField::readsThousandsIn(const QString& text) const {
    return std::max(maximum(), -minimum()) >= 1000 && decimals() < 3 && text != specialValueText();
}

double NumberField::valueFromText(const QString& text) const {
    if (!readsThousandsIn(text))
        return QDoubleSpinBox::valueFromText(text);
    return QString::number(Typed{text}.asNumber().value_or(value()), 'f', decimals()).toDouble();
}

QValidator::State NumberField::validate(QString& text, int& position) const {
    if (readsThousandsIn(text)) {
        if (text.contains(QRegularExpression{R"([^\d.,+\-− ])"}))
            return QValidator::Invalid;
        const std::optional<double> number = Typed{text}.asNumber();
        return number >= minimum() && number <= maximum() ? QValidator::Acceptable : QValidator::Intermediate;
    }
    if (text != specialValueText())
        text.replace(QRegularExpression{"[.,]"}, locale().decimalPoint());
    return QDoubleSpinBox::validate(text, position);
}

DragSlider::DragSlider(Gesture gesture) : gesture_(std::move(gesture)) {
    setOrientation(Qt::Horizontal);
}

bool DragSlider::event(QEvent* event) {
    const auto* key = dynamic_cast<QKeyEvent*>(event);
    // The arrows nudge the slider while it has the focus, instead of stepping the month. On stage they are the
    // presenter's, and up and down nudge it.
    if (key != nullptr && !theme().presenting && event->type() == QEvent::ShortcutOverride &&
        (key->key() == Qt::Key_Left || key->key() == Qt::Key_Right))
        event->accept();
    if (key != nullptr && event->type() == QEvent::KeyPress && key->key() == Qt::Key_Escape && isSliderDown()) {
        setSliderDown(false);
        gesture_.cancel();
        return true;
    }
    return QSlider::event(event);
}

void DragSlider::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton)
        return;
    gesture_.begin();
    setSliderDown(true);
    moveTo(event->position().x());
}

void DragSlider::mouseMoveEvent(QMouseEvent* event) {
    if (isSliderDown())
        moveTo(event->position().x());
}

void DragSlider::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && isSliderDown()) {
        setSliderDown(false);
        gesture_.end();
    }
}

void DragSlider::moveTo(double x) {
    constexpr int handle = 16;
    setValue(QStyle::sliderValueFromPosition(minimum(), maximum(), qRound(x) - handle / 2, width() - handle));
}

std::optional<Coefficients> coefficientsIn(const QString& text) {
    const bool decimalComma = !text.contains('.');
    const QRegularExpression separators{decimalComma ? R"([;\s]+)" : R"([,;\s]+)"};
    std::vector<double> numbers;
    for (const QString& word : text.split(separators, Qt::SkipEmptyParts)) {
        const std::optional<double> number =
            parseNumber(word.toStdString(), decimalComma ? DecimalMark::Comma : DecimalMark::Point);
        if (!number)
            return std::nullopt;
        numbers.push_back(*number);
    }
    return Coefficients::fromList(numbers);
}

} // namespace vertice::ui
