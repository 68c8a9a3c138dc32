#include "ui/shell/help/manual_window.h"

#include "ui/shell/help/typesetting.h"
#include "ui/widgets/parts.h"

#include <QBoxLayout>
#include <QDesktopServices>
#include <QFile>
#include <QLineEdit>
#include <QPushButton>
#include <QScreen>
#include <QTextBrowser>
#include <QToolButton>

namespace vertice::ui {

ManualWindow::ManualWindow(QWidget* parent, Language language)
    : QDialog(parent), page_(new QTextBrowser), back_(iconButton("left", Text::tr("Back"))) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(localised(Text::tr("Vértice's manual")));
    resize(QSize{940, 820}.boundedTo(screen()->availableSize() - QSize{16, 48}));
    page_->setOpenLinks(false);
    auto* contents = new QPushButton(localised(Text::tr("Contents")));
    contents->setAutoDefault(false);
    auto* search = new QLineEdit;
    search->setPlaceholderText(localised(Text::tr("Find in this page")));
    search->setAccessibleName(search->placeholderText());

    auto* top = new QHBoxLayout;
    top->addWidget(back_);
    top->addWidget(contents);
    top->addStretch();
    top->addWidget(search);
    auto* column = new QVBoxLayout(this);
    column->addLayout(top);
    column->addWidget(page_, 1);
    page_->setFocus();

    connect(contents, &QPushButton::clicked, this, [this, language] { showTopic(manualHome(language)); });
    connect(search, &QLineEdit::returnPressed, this, [this, search] { find(search->text()); });
    connect(back_, &QToolButton::clicked, this, [this] {
        trail_.removeLast();
        load(topic());
    });
    connect(page_, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) {
        if (link.isRelative())
            showTopic(topic().resolved(link));
        else
            QDesktopServices::openUrl(link);
    });
}

void ManualWindow::showTopic(const QUrl& address) {
    if (!QFile::exists(':' + address.path())) // such as a link into the source code
        return;
    trail_ << address;
    show();
    raise();
    activateWindow();
    load(address);
}

void ManualWindow::load(const QUrl& address) {
    back_->setEnabled(trail_.size() > 1);
    typeset(*page_->document(), address, page_->viewport()->width());
    page_->moveCursor(QTextCursor::Start);
    if (address.hasFragment())
        page_->scrollToAnchor(address.fragment(QUrl::FullyDecoded));
}

void ManualWindow::find(const QString& words) {
    if (page_->find(words))
        return;
    page_->moveCursor(QTextCursor::Start);
    page_->find(words);
}

} // namespace vertice::ui
