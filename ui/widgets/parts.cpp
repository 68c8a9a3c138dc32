#include "ui/widgets/parts.h"

#include "ui/widgets/icons.h"
#include "ui/widgets/theme.h"

#include "core/curves/rate.h"
#include <QBoxLayout>
#include <QButtonGroup>
#include <QLabel>
#include <QPushButton>
#include <QStyle>
#include <QToolButton>

namespace vertice::ui {
QLabel* plainLabel(const QString& text, const char* role) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setProperty("role", role);
    return label;
}

QString wrapping(const Text& explanation) {
    return explanation.empty()
               ? ""
               : "<p>" + localised(explanation).toHtmlEscaped() + "</p>"; // only rich text wraps
}

QLabel* captionLabel() {
    QLabel* label = plainLabel({}, "muted");
    label->setWordWrap(true);
    label->setContentsMargins(12, 0, 12, 0);
    return label;
}

QToolButton* iconButton(const QString& iconName, const Text& purpose) {
    auto* button = new QToolButton;
    button->setIcon(icon(iconName));
    button->setToolTip(localised(purpose));
    button->setAccessibleName(localised(purpose));
    return button;
}

Card::Card() : veil_(new QWidget(this)) {
    setObjectName("card");
    QColor tint = theme().card;
    tint.setAlpha(140);
    veil_->setStyleSheet("border-radius: 8px; background: " + tint.name(QColor::HexArgb));
    veil_->setAttribute(Qt::WA_TransparentForMouseEvents);
    veil_->hide();
    pause_.setSingleShot(true);
    pause_.setInterval(250);
    connect(&pause_, &QTimer::timeout, this, [this] {
        veil_->show();
        veil_->raise();
    });
}

void Card::setStale(bool stale) {
    if (!stale) {
        pause_.stop();
        veil_->hide();
    } else if (!pause_.isActive()) {
        pause_.start();
    }
}

void Card::resizeEvent(QResizeEvent* event) {
    veil_->setGeometry(rect());
    QFrame::resizeEvent(event);
}

Segmented::Segmented(const std::vector<Text>& labels, std::function<void()> changed)
    : buttons_(new QButtonGroup(this)) {
    setObjectName("segmented");
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(2, 2, 2, 2);
    row->setSpacing(0);
    for (const Text& label : labels) {
        auto* button = new QToolButton;
        button->setText(localised(label));
        button->setCheckable(true);
        buttons_->addButton(button, row->count());
        row->addWidget(button);
    }
    buttons_->button(0)->setChecked(true);
    connect(buttons_, &QButtonGroup::idToggled, this, [notify = std::move(changed)](int, bool down) {
        if (down)
            notify();
    });
}

int Segmented::current() const {
    return buttons_->checkedId();
}

void Segmented::setCurrent(int index) {
    if (QAbstractButton* button = buttons_->button(index))
        button->setChecked(true);
}

RemedyButtons::RemedyButtons() {
    auto* box = new QVBoxLayout(this);
    box->setContentsMargins({});
    box->setSpacing(4);
    for (std::size_t i = 0; i < buttons_.size(); ++i) {
        box->addWidget(buttons_[i] = new QPushButton);
        connect(buttons_[i], &QPushButton::clicked, this, [this, i] {
            const Remedy remedy = remedies_.at(i); // a copy, because applying it may replace it
            remedy.apply();
        });
    }
    offer({});
}

void RemedyButtons::offer(std::vector<Remedy> remedies) {
    remedies_ = std::move(remedies);
    for (std::size_t i = 0; i < buttons_.size(); ++i) {
        buttons_[i]->setText(i < remedies_.size() ? localised(remedies_[i].label) : QString{});
        buttons_[i]->setVisible(i < remedies_.size());
    }
    setVisible(!remedies_.empty());
}

Notice::Notice(bool dismissible) : label_(plainLabel()), unfold_(new QToolButton), buttons_(new RemedyButtons) {
    setObjectName("notice");
    label_->setWordWrap(true);
    label_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    unfold_->setCheckable(true);
    unfold_->hide();
    connect(unfold_, &QToolButton::toggled, this, &Notice::showLines);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(12, 5, 6, 5);
    row->addWidget(label_, 1);
    row->addWidget(unfold_);
    row->addWidget(buttons_, 0, Qt::AlignVCenter);
    if (dismissible) {
        QToolButton* close = iconButton("close", Text::tr("Dismiss"));
        connect(close, &QToolButton::clicked, this, &Notice::clear);
        row->addWidget(close);
    }
    hide();
}

void Notice::say(Tone tone, const std::vector<Text>& lines, std::vector<Remedy> remedies) {
    lines_.clear();
    for (const Text& line : lines)
        lines_ << localised(line);
    showLines();
    buttons_->offer(std::move(remedies));
    const QString look = std::array{"information", "warning", "error"}.at(static_cast<std::size_t>(tone));
    if (property("tone") != look) {
        setProperty("tone", look);
        style()->polish(this);
    }
    setHidden(lines.empty());
}

void Notice::showLines() {
    const bool open = !folds_ || unfold_->isChecked();
    label_->setText(open ? lines_.join(folds_ ? "\n" : "\n\n") : lines_.mid(0, shownAtFirst_).join('\n'));
    unfold_->setText(
        localised(open ? Text::tr("Show less") : Text::tr("%1 more").arg(lines_.size() - shownAtFirst_)));
    unfold_->setVisible(folds_ && lines_.size() > shownAtFirst_);
}

Banner::Banner() : label_(plainLabel()) {
    setObjectName("banner");
    label_->setWordWrap(true);
    label_->setFont(scaledFont(1.12, QFont::Medium));
    label_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(12, 8, 12, 8);
    row->addWidget(label_);
}

void Banner::say(Tone tone, const Text& sentence) {
    label_->setText(localised(sentence));
    const QColor edge =
        theme().ink(std::array{Ink::Grey, Ink::Green, Ink::Red}.at(static_cast<std::size_t>(tone)));
    const QString look = QString{"#banner { border-left-color: %1; }"}.arg(edge.name());
    if (styleSheet() != look)
        setStyleSheet(look);
}

Placeholder::Placeholder() : heading_(plainLabel()), explanation_(plainLabel({}, "muted")) {
    heading_->setFont(scaledFont(1.5, QFont::Medium));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(80, 20, 80, 20);
    column->setSpacing(12);
    column->addStretch(2);
    for (QLabel* label : {heading_, explanation_}) {
        label->setAlignment(Qt::AlignCenter);
        label->setWordWrap(true);
        column->addWidget(label);
    }
    auto* row = new QHBoxLayout;
    row->addStretch();
    for (std::size_t i = 0; i < buttons_.size(); ++i) {
        buttons_[i] = new QPushButton;
        connect(buttons_[i], &QPushButton::clicked, this, [this, i] { Remedy{remedies_[i]}.apply(); });
        row->addWidget(buttons_[i]);
        buttons_[i]->hide();
    }
    buttons_[0]->setProperty("role", "primary");
    row->addStretch();
    column->addLayout(row);
    column->addStretch(3);
}

void Placeholder::say(const Text& heading, const Text& explanation, std::vector<Remedy> remedies) {
    heading_->setText(localised(heading));
    explanation_->setText(localised(explanation));
    remedies_ = std::move(remedies);
    for (std::size_t i = 0; i < buttons_.size(); ++i) {
        buttons_[i]->setVisible(i < remedies_.size());
        buttons_[i]->setText(i < remedies_.size() ? localised(remedies_[i].label) : QString{});
    }
}

Text numberText(double value, int decimals) {
    return Text::tr("%1").arg(value, decimals);
}

Text absentText() {
    return Text::verbatim("–");
}

Text pointsText(std::optional<double> percentagePoints) {
    return percentagePoints ? Text::tr("%1 pp").arg(*percentagePoints, 3) : absentText();
}

Text percentText(double percent, int decimals) {
    return Text::tr("%1%").arg(percent, decimals);
}

Text basisPointsText(double basisPoints) {
    return Text::tr("%1 bp").arg(basisPoints, 1);
}

Text oddsText(double probability) {
    if (probability < 1e-6)
        return Text::tr("< 1 in a million");
    return probability > 0.1 ? percentText(probability * percentPerUnit, 0)
                             : Text::tr("1 in %1").arg(1 / probability, 0);
}

Text yearsText(Term term) {
    return Text::tr("%1 years").arg(term.inYears(), 2);
}

MoneyUnit MoneyUnit::fitting(Money amount) {
    const double size = std::abs(amount.inReais());
    if (size >= 1e6)
        return {Money::reais(1e6), Text::tr("R$ million")};
    return size >= 1e3 ? MoneyUnit{Money::reais(1e3), Text::tr("R$ thousand")}
                       : MoneyUnit{Money::reais(1), Text::verbatim("R$")};
}

Text shortMoneyText(Money amount) {
    const double size = std::abs(amount.inReais());
    Text text = Text::tr("R$ %1").arg(size, 0);
    if (size >= 1e6) {
        const double count = size / (size >= 1e9 ? 1e9 : 1e6);
        text = (size >= 1e9 ? Text::tr("R$ %1 bn") : Text::tr("R$ %1 m"))
                   .arg(count, std::clamp(3 - static_cast<int>(std::log10(count)), 0, 2));
    }
    return amount.inReais() <= -0.5 ? Text::tr("−%1").arg(text) : text;
}

} // namespace vertice::ui
