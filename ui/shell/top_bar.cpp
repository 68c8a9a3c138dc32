#include "ui/shell/top_bar.h"

#include "ui/pages/pages.h"
#include "ui/widgets/icons.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QToolBar>
#include <QToolButton>

namespace vertice::ui {

TopBar::TopBar(Document& document, const QList<QAction*>& actions)
    : document_(document), closing_(new ClosingBar(document)), market_(new QWidget), curve_(new QComboBox),
      date_(new DateField(document)), simulated_(plainLabel(tr("Simulated data"), "badge")),
      caption_(plainLabel({}, "muted")), study_(plainLabel()) {
    setObjectName("topBar");
    simulated_->setToolTip(tr("These quotes were simulated to look like the market. They are not B3's."));
    curve_->setAccessibleName(tr("Curve"));
    for (const auto& choice : choicesOf(CurveId{}))
        curve_->addItem(localised(choice.name));
    curve_->setFont(scaledFont(1.1, QFont::Medium));
    curve_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    study_->setFont(curve_->font());
    study_->setIndent(4);

    auto* ofMarket = new QHBoxLayout(market_);
    ofMarket->setContentsMargins({});
    ofMarket->setSpacing(4);
    ofMarket->addWidget(curve_);
    ofMarket->addSpacing(12);
    ofMarket->addWidget(date_);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(10, 6, 10, 6);
    row->setSpacing(4);
    row->addWidget(market_);
    row->addWidget(closing_);
    row->addWidget(study_);
    closing_->hide();
    study_->hide();
    row->addSpacing(12);
    row->addWidget(simulated_, 0, Qt::AlignVCenter);
    row->addStretch();
    row->addWidget(caption_);
    row->addSpacing(12);
    auto* tools = new QToolBar; // which moves into a menu what a narrow window has no room for
    tools->setIconSize({20, 20});
    tools->addActions(actions);
    auto* rest = tools->findChild<QToolButton*>("qt_toolbar_ext_button");
    rest->setIcon(icon("more"));
    rest->setAccessibleName(tr("More actions"));
    row->addWidget(tools);
    for (QToolButton* button : findChildren<QToolButton*>()) {
        button->setIconSize({20, 20});
        button->setFocusPolicy(Qt::TabFocus);
    }

    connect(curve_, &QComboBox::activated, this,
            [this](int index) { document_.selectCurve(static_cast<CurveId>(index)); });
    connect(&document, &Document::changed, this, &TopBar::follow);
    follow();
}

void TopBar::setCaption(const Text& caption) {
    caption_->setText(localised(caption));
}

void TopBar::suit(std::string_view page) {
    page_ = page;
    const std::array<std::pair<QWidget*, bool>, 3> parts{
        {{market_, showsMarket(page)}, {closing_, page == "liabilities"}, {study_, page == "start"}}};
    for (const bool wanted : {false, true}) // hiding first, or for a moment two would widen the window
        for (const auto& [part, isShown] : parts)
            if (isShown == wanted)
                part->setVisible(wanted);
    follow();
}

void TopBar::follow() {
    curve_->setCurrentIndex(static_cast<int>(document_.curve()));
    study_->setText(study_->fontMetrics().elidedText(document_.name(), Qt::ElideMiddle, 420));
    simulated_->setVisible(document_.study().isSimulated() && page_ != "learn"); // a lesson has its own data
}

} // namespace vertice::ui
