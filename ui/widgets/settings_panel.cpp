#include "ui/widgets/settings_panel.h"

#include "core/base/error.h"
#include "core/io/spelling/number_spelling.h"
#include "ui/widgets/fields.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/typed.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QToolButton>
#include <QToolTip>

namespace vertice::ui {
namespace {

QLabel* captionFor(const Text& label) {
    QLabel* caption = plainLabel(localised(label), "muted");
    caption->setWordWrap(true);
    return caption;
}

QLayout* alone(QWidget* control) {
    auto* row = new QHBoxLayout;
    row->addWidget(control);
    return row;
}

QLayout* beside(const Text& label, QWidget* control, int widthInLetters) {
    if (label.empty())
        return alone(control);
    auto* row = new QHBoxLayout;
    control->setFixedWidth(control->fontMetrics().horizontalAdvance('0') * widthInLetters);
    row->addWidget(captionFor(label), 1);
    row->addWidget(control);
    return row;
}

std::vector<Month> monthsSpanning(std::vector<Date> dates, const std::optional<Date>& also) {
    if (also)
        dates.push_back(*also);
    std::vector<Month> months;
    if (!dates.empty())
        for (auto [month, last] = std::pair{monthOf(std::ranges::min(dates)), monthOf(std::ranges::max(dates))};
             month <= last; month += std::chrono::months{1})
            months.push_back(month);
    return months;
}

} // namespace

Setting& Setting::explained(const Text& explanation) {
    setToolTip(wrapping(explanation));
    return *this;
}

Setting& Setting::named(const Text& name) {
    findChild<QWidget*>()->setAccessibleName(localised(name));
    name_ = name;
    return *this;
}

Setting& Setting::labelled(std::function<Text()> label) {
    syncs_.emplace_back(
        [this, labelNow = std::move(label)] { findChild<QAbstractButton*>()->setText(localised(labelNow())); });
    return *this;
}

Setting& Setting::shownWhen(std::function<bool()> condition) {
    syncs_.emplace_back([this, holds = std::move(condition)] { setVisible(holds()); });
    return *this;
}

Setting& Setting::enabledWhen(std::function<bool()> condition) {
    syncs_.emplace_back([this, holds = std::move(condition)] { setEnabled(holds()); });
    return *this;
}

Setting& Setting::onStage() {
    onStage_ = true;
    return *this;
}

void Setting::sync() {
    for (const auto& update : syncs_)
        update();
}

Section::Section(const Text& title, bool open) : heading_(new QToolButton), body_(new QWidget) {
    heading_->setProperty("role", "section");
    heading_->setText(localised(title));
    heading_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    heading_->setIconSize({14, 14});
    heading_->setCheckable(true);
    heading_->setChecked(open);

    auto* settings = new QVBoxLayout(body_);
    settings->setContentsMargins(0, 2, 0, 8);
    settings->setSpacing(6);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addWidget(heading_);
    column->addWidget(body_);

    const auto unfold = [this](bool shown) {
        heading_->setIcon(icon(shown ? "down" : "right"));
        body_->setVisible(shown);
    };
    connect(heading_, &QToolButton::toggled, this, unfold);
    unfold(open);
}

QVariant Section::state() const {
    return heading_->isChecked();
}

void Section::restore(const QVariant& state) {
    heading_->setChecked(state.toBool());
}

Setting& Section::add(QLayout* content, std::function<void()> sync) {
    auto* setting = new Setting;
    content->setContentsMargins({});
    setting->setLayout(content);
    setting->syncs_.push_back(std::move(sync));
    body_->layout()->addWidget(setting);
    return *setting;
}

Setting& Section::spin(const Text& label, const NumberRange& range, const Binding<double>& value) {
    auto* field = new NumberField(label, range, value.set);
    return add(beside(label, field, 13), [field, get = value.get] { field->showValue(get()); });
}

Setting& Section::list(const Text& label, std::function<std::vector<Text>()> names, Binding<int> index) {
    auto* box = new Steady<QComboBox>;
    box->setAccessibleName(localised(label));
    box->setMaxVisibleItems(16);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    connect(box, &QComboBox::activated, this, index.set);
    return add(beside(label, box, 23),
               [box, namesNow = std::move(names), get = std::move(index.get), shown = QStringList{}]() mutable {
                   QStringList items;
                   for (const Text& name : namesNow())
                       items << localised(name);
                   if (std::exchange(shown, items) != items) {
                       box->clear();
                       box->addItems(items);
                   }
                   box->setCurrentIndex(get());
               });
}

Setting& Section::check(const Text& label, Binding<bool> value) {
    auto* box = new QCheckBox(localised(label));
    connect(box, &QCheckBox::clicked, this, value.set);
    return add(alone(box), [box, get = std::move(value.get)] { box->setChecked(get()); });
}

Setting& Section::text(const Text& label, const Binding<QString>& value, int widthInLetters) {
    auto* field = new TextField;
    field->setAccessibleName(localised(label));
    connect(field, &QLineEdit::editingFinished, this, [field, value] {
        if (!field->isModified())
            return;
        field->setModified(false);
        try {
            value.set(field->text());
        } catch (const InputError& error) {
            QToolTip::showText(field->mapToGlobal(field->rect().bottomLeft()), localised(error.text()), field);
        }
        field->setText(value.get());
        field->home(false);
    });
    return add(widthInLetters > 0 ? beside(label, field, widthInLetters) : alone(field),
               [field, get = value.get] {
                   if (!field->isModified() && field->text() != get()) {
                       field->setText(get());
                       field->home(false);
                   }
               });
}

// As plain text, because QDateEdit drops the day of a date that is typed over the whole of another.
Setting& Section::date(const Text& label, const Binding<Date>& value) {
    return text(label,
                {[get = value.get] { return localised(Text::tr("%1").arg(get())); },
                 [set = value.set](const QString& typed) { set(Typed{typed}.date()); }},
                16);
}

Setting& Section::slider(const Text& label, const NumberRange& range, Interval travel,
                         const Binding<double>& value, Gesture gesture) {
    const double perUnit = range.step < 1 ? std::round(1 / range.step) : 1 / range.step;
    auto* field = new NumberField(label, range, value.set);
    auto* handle = new DragSlider(std::move(gesture));
    handle->setAccessibleName(localised(label));
    handle->setRange(qRound(travel.low * perUnit), qRound(travel.high * perUnit));
    connect(handle, &QSlider::valueChanged, this,
            [perUnit, set = value.set](int steps) { set(steps / perUnit); });

    auto* column = new QVBoxLayout;
    column->setSpacing(2);
    const auto widest = static_cast<int>(QString::number(range.max, 'f', range.decimals).size());
    column->addLayout(beside(label, field, theme().presenting ? std::max(9, widest + 3) : 13));
    column->addWidget(handle);
    return add(column, [field, handle, perUnit, get = value.get] {
        const QSignalBlocker quiet{handle};
        handle->setValue(qRound(get() * perUnit));
        field->showValue(get());
    });
}

Setting& Section::month(const Text& label, const Text& none, bool endOfMonth,
                        std::function<std::vector<Date>()> dates, const Binding<std::optional<Date>>& value) {
    const auto months = [datesNow = std::move(dates), get = value.get] {
        return monthsSpanning(datesNow(), get());
    };
    const auto names = [months, none] {
        std::vector<Text> all{none};
        for (const Month one : months())
            all.push_back(
                Text::verbatim(QLocale{}.toString(toQDate(firstDayOf(one)), "MMM yyyy").toStdString()));
        return all;
    };
    const auto index = [months, get = value.get] {
        const std::optional<Date> date = get();
        return date ? static_cast<int>((monthOf(*date) - months().front()).count()) + 1 : 0;
    };
    const auto choose = [months, endOfMonth, set = value.set](int chosen) {
        if (chosen == 0)
            set(std::nullopt);
        else
            set((endOfMonth ? lastDayOf : firstDayOf)(months()[static_cast<std::size_t>(chosen - 1)]));
    };
    return list(label, names, {index, choose});
}

Setting& Section::coefficients(const Binding<Coefficients>& value) {
    auto* grid = new QGridLayout;
    grid->setSpacing(5);
    std::vector<QLineEdit*> fields;
    for (const auto& parameter : choicesOf(Parameter{})) {
        const std::size_t index = fields.size();
        QLineEdit* field = fields.emplace_back(new TextField);
        field->setAccessibleName(localised(parameter.name));
        field->setAlignment(Qt::AlignRight);
        const auto place = static_cast<int>(index);
        grid->addWidget(plainLabel(localised(parameter.name), "muted"), place / 2, place % 2 * 2);
        grid->addWidget(field, place / 2, place % 2 * 2 + 1);
        connect(field, &QLineEdit::editingFinished, this, [field, index, value] {
            if (!field->isModified())
                return;
            field->setModified(false);
            Coefficients::Array numbers = value.get().toArray();
            const std::string typed = field->text().trimmed().replace(',', '.').toStdString();
            numbers[index] =
                parseNumber(typed, DecimalMark::Point).value_or(std::nan("")); // refused, with the reason
            value.set(coefficientsIn(field->text()).value_or(Coefficients::from(numbers)));
        });
    }
    return add(grid, [fields, get = value.get] {
        for (std::size_t i = 0; i < fields.size(); ++i)
            if (!fields[i]->isModified())
                fields[i]->setText(localised(get().toArray()[i], {6}));
    });
}

Setting& Section::button(const Text& label, std::function<void()> clicked, bool primary) {
    auto* push = new QPushButton(localised(label));
    push->setProperty("role", primary ? "primary" : "");
    connect(push, &QPushButton::clicked, this, std::move(clicked));
    return add(alone(push), [] {});
}

Setting& Section::buttons(const std::vector<Remedy>& actions) {
    auto* row = new QHBoxLayout;
    for (const auto& [label, apply] : actions) {
        auto* push = new QPushButton(localised(label));
        push->setProperty("role", "narrow");
        connect(push, &QPushButton::clicked, this, apply);
        row->addWidget(push);
    }
    return add(row, [] {});
}

Setting& Section::menu(const Text& label, std::function<void(QMenu&)> fill) {
    auto* push = new QPushButton(localised(label) + "…");
    connect(push, &QPushButton::clicked, this, [push, fillNow = std::move(fill)] {
        auto* list = new QMenu(push);
        list->setAttribute(Qt::WA_DeleteOnClose);
        fillNow(*list);
        list->popup(push->mapToGlobal(push->rect().bottomLeft()));
    });
    return add(alone(push), [] {});
}

Setting& Section::note(std::function<Text()> text) {
    QLabel* label = captionFor({});
    label->setFont(scaledFont(0.92));
    return add(alone(label), [label, textNow = std::move(text)] { label->setText(localised(textNow())); });
}

SettingsPanel::SettingsPanel(bool asStrip) {
    setFocusPolicy(Qt::NoFocus);
    setObjectName("settings");
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    auto* body = new QWidget;
    body->setObjectName("settingsBody");
    body->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    column_ = new QVBoxLayout(body);
    column_->setContentsMargins(14, 10, 14, 10);
    column_->setSpacing(4);
    column_->addStretch();
    if (!asStrip) {
        setFixedWidth(scaledFont(1).pointSize() * 28);
        setWidget(body);
        return;
    }
    auto* stage = new QWidget;
    stage->setObjectName("settingsBody");
    stage->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    strip_ = new QGridLayout(stage);
    strip_->setContentsMargins(24, 6, 24, 6);
    strip_->setHorizontalSpacing(28);
    strip_->setVerticalSpacing(4);
    body->setParent(stage);
    body->hide();
    setWidget(stage);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
}

Section& SettingsPanel::section(const Text& title, bool open) {
    auto* added = new Section(title, open);
    column_->insertWidget(column_->count() - 1, added);
    return *added;
}

void SettingsPanel::sync() {
    for (QWidget* child : findChildren<QWidget*>()) {
        auto* setting = dynamic_cast<Setting*>(child);
        if (setting == nullptr)
            continue;
        if (strip_ != nullptr && std::exchange(setting->onStage_, false)) {
            if (auto* row = qobject_cast<QBoxLayout*>(setting->layout());
                row != nullptr && !setting->name_.empty()) {
                row->insertWidget(0, plainLabel(localised(setting->name_), "muted"));
                row->setStretch(1, 1);
            }
            // Or the strip's width would part a caption from its control.
            if (const auto* row = qobject_cast<QHBoxLayout*>(setting->layout()))
                if (auto* caption = qobject_cast<QLabel*>(row->itemAt(0)->widget()))
                    caption->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
            setting->setMaximumWidth(40 * fontMetrics().height());
            strip_->addWidget(setting, 0, static_cast<int>(staged_.size()));
            staged_.push_back(setting);
            setting->show();
        }
        setting->sync();
    }
    if (strip_ != nullptr)
        arrangeStrip();
}

void SettingsPanel::resizeEvent(QResizeEvent* event) {
    QScrollArea::resizeEvent(event);
    if (strip_ != nullptr)
        arrangeStrip();
}

void SettingsPanel::arrangeStrip() {
    std::vector<Setting*> shown;
    std::ranges::copy_if(staged_, std::back_inserter(shown), std::not_fn(&Setting::isHidden));
    setHidden(shown.empty());
    if (shown.empty())
        return;
    int widest = 0;
    for (const Setting* setting : shown)
        widest = std::max(widest, setting->sizeHint().width() + strip_->horizontalSpacing());
    const auto count = static_cast<int>(shown.size());
    const int mostColumns = std::max((width() - 24) / widest, 1);
    const int rows = (count + mostColumns - 1) / mostColumns;
    const int columns = (count + rows - 1) / rows;
    for (int column = 0; column < strip_->columnCount(); ++column)
        strip_->setColumnStretch(column, column < columns ? 1 : 0);
    for (int place = 0; Setting * setting : shown) {
        if (const QLayoutItem* there = strip_->itemAtPosition(place / columns, place % columns);
            there == nullptr || there->widget() != setting) {
            strip_->removeWidget(setting);
            strip_->addWidget(setting, place / columns, place % columns);
        }
        ++place;
    }
    setFixedHeight(rows * (3 * fontMetrics().height() - 6) + 14);
}

} // namespace vertice::ui
