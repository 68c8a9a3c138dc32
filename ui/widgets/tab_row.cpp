#include "ui/widgets/tab_row.h"

#include "ui/widgets/fields.h"

#include <QBoxLayout>
#include <QToolButton>

namespace vertice::ui {

TabRow::TabRow(const std::vector<Text>& titles, const std::function<void()>& changed)
    : list_(new Steady<QComboBox>), previous_(iconButton("left", Text::tr("Previous tab"))),
      next_(iconButton("right", Text::tr("Next tab"))), compact_(new QWidget),
      buttons_(new Segmented(titles, [this, changed] {
          followButtons();
          changed();
      })) {
    setObjectName("tabs");
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    list_->setAccessibleName(localised(Text::tr("Tabs")));
    list_->setMaxVisibleItems(20);
    for (const Text& title : titles)
        list_->addItem(localised(Text::tr("%1. %2").arg(list_->count() + 1).arg(title)));

    compact_->setMinimumHeight(fontMetrics().height() + 11); // the style sheet lets a list be squeezed

    auto* narrow = new QHBoxLayout(compact_);
    narrow->setContentsMargins({});
    narrow->setSpacing(4);
    narrow->addWidget(previous_);
    narrow->addWidget(list_);
    narrow->addWidget(next_);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(buttons_);
    row->addWidget(compact_);
    row->addStretch();
    compact_->hide();

    connect(list_, &QComboBox::activated, this, &TabRow::setCurrent);
    connect(previous_, &QToolButton::clicked, this, [this] { setCurrent(current() - 1); });
    connect(next_, &QToolButton::clicked, this, [this] { setCurrent(current() + 1); });
    followButtons();
}

void TabRow::followButtons() {
    list_->setCurrentIndex(current());
    previous_->setEnabled(current() > 0);
    next_->setEnabled(current() + 1 < list_->count());
}

void TabRow::resizeEvent(QResizeEvent* /*event*/) {
    const bool fits = buttons_->sizeHint().width() <= width();
    buttons_->setVisible(fits);
    compact_->setVisible(!fits);
}

} // namespace vertice::ui
