#include "ui/shell/top_bar.h"

#include "ui/widgets/theme.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QToolButton>

namespace vertice::ui {

TopBar::TopBar(Document& document, const QList<QAction*>& actions)
    : document_(document), closing_(new ClosingBar(document)), market_(new QWidget), curve_(new QComboBox),
      date_(new QComboBox), earlier_(iconButton("left", Text::tr("Earlier date (←)"))),
      later_(iconButton("right", Text::tr("Later date (→)"))),
      simulated_(plainLabel(tr("Simulated data"), "badge")), caption_(plainLabel({}, "muted")) {
    setObjectName("topBar");
    simulated_->setToolTip(tr("These quotes were simulated to look like the market. They are not B3's."));
    curve_->setAccessibleName(tr("Curve"));
    date_->setAccessibleName(tr("Date"));
    for (const auto& choice : choicesOf(CurveId{}))
        curve_->addItem(localised(choice.name));
    for (QComboBox* box : {curve_, date_}) {
        box->setFont(scaledFont(1.1, QFont::Medium));
        box->setMaxVisibleItems(20);
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(box == curve_ ? 14 : 8);
    }

    auto* ofMarket = new QHBoxLayout(market_);
    ofMarket->setContentsMargins({});
    ofMarket->setSpacing(4);
    ofMarket->addWidget(curve_);
    ofMarket->addSpacing(12);
    ofMarket->addWidget(earlier_);
    ofMarket->addWidget(date_);
    ofMarket->addWidget(later_);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(10, 6, 10, 6);
    row->setSpacing(4);
    row->addWidget(market_);
    row->addWidget(closing_);
    closing_->hide();
    row->addSpacing(12);
    row->addWidget(simulated_, 0, Qt::AlignVCenter);
    row->addStretch();
    row->addWidget(caption_);
    row->addSpacing(12);
    for (QAction* action : actions) {
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        row->addWidget(button);
    }
    for (QToolButton* button : findChildren<QToolButton*>())
        button->setIconSize({20, 20});

    connect(curve_, &QComboBox::activated, this,
            [this](int index) { document_.selectCurve(static_cast<CurveId>(index)); });
    connect(date_, &QComboBox::activated, this,
            [this](int index) { document_.selectDate(listed_[static_cast<std::size_t>(index)]); });
    connect(earlier_, &QToolButton::clicked, this, [this] { document_.stepDate(-1); });
    connect(later_, &QToolButton::clicked, this, [this] { document_.stepDate(1); });
    connect(&document, &Document::changed, this, &TopBar::follow);
    follow();
}

void TopBar::setCaption(const Text& caption) {
    caption_->setText(localised(caption));
}

void TopBar::showClosing(bool wanted) {
    (wanted ? market_ : closing_)->hide(); // first, or for a moment both would widen the window
    (wanted ? closing_ : market_)->show();
}

void TopBar::follow() {
    if (listed_ != document_.dates()) {
        listed_ = document_.dates();
        QStringList names;
        for (const Date date : listed_)
            names << localised(date);
        date_->clear();
        date_->addItems(names);
    }
    const auto index = static_cast<int>(std::ranges::lower_bound(listed_, document_.date().value_or(Date{})) -
                                        listed_.begin());
    curve_->setCurrentIndex(static_cast<int>(document_.curve()));
    date_->setCurrentIndex(index);
    date_->setEnabled(!listed_.empty());
    earlier_->setEnabled(index > 0);
    later_->setEnabled(index + 1 < date_->count());
    simulated_->setVisible(document_.study().isSimulated());
}

} // namespace vertice::ui
