#include "ui/shell/help/typesetting.h"

#include "core/files/files.h"
#include "ui/shell/help/manual.h"
#include "ui/widgets/theme.h"

#include <QGuiApplication>
#include <QImage>
#include <QTextBlock>
#include <QTextTable>

namespace vertice::ui {
namespace {

constexpr int pageMargin = 24;

void spaceOut(const QTextBlock& block) {
    QTextCursor cursor{block};
    QTextBlockFormat format = block.blockFormat();
    if (format.headingLevel() > 0) {
        format.setTopMargin(block.position() == 0 ? 0 : 22);
        format.setBottomMargin(8);
        QTextCharFormat anchor;
        anchor.setAnchor(true);
        anchor.setAnchorNames({fragmentOf(block.text())});
        cursor.movePosition(QTextCursor::EndOfBlock, QTextCursor::KeepAnchor);
        cursor.mergeCharFormat(anchor);
    } else if (format.hasProperty(QTextFormat::BlockCodeLanguage)) {
        format.setBackground(theme().window);
        format.setNonBreakableLines(false);
    } else if (cursor.currentTable() == nullptr) {
        format.setTopMargin(block.textList() != nullptr ? 3 : 9);
        format.setBottomMargin(block.textList() != nullptr ? 3 : 9);
    }
    cursor.setBlockFormat(format);
}

/// Scaled here, because the document's own scaling is jagged.
void addPictures(QTextDocument& document, const QUrl& address, int width) {
    const double density = qGuiApp->devicePixelRatio();
    for (const QTextFormat& format : document.allFormats()) {
        if (!format.isImageFormat())
            continue;
        const QUrl name{format.toImageFormat().name()};
        QImage picture{':' + address.resolved(name).path()};
        picture =
            picture.scaledToWidth(qRound(std::min(picture.width(), width) * density), Qt::SmoothTransformation);
        picture.setDevicePixelRatio(density);
        document.addResource(QTextDocument::ImageResource, name, picture);
    }
}

void ruleTables(const QTextDocument& document) {
    for (QTextFrame* frame : document.rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setBorderCollapse(true);
            format.setBorder(1);
            format.setBorderBrush(theme().border);
            format.setCellPadding(5);
            format.setTopMargin(6);
            format.setBottomMargin(10);
            table->setFormat(format);
        }
    }
}

} // namespace

void typeset(QTextDocument& document, const QUrl& address, int width) {
    document.setDefaultFont(scaledFont(theme().presenting ? 1 : 1.1));
    document.setMarkdown(QString::fromStdString(readFile(toPath(':' + address.path()))));
    document.setDocumentMargin(pageMargin);
    addPictures(document, address, width - 3 * pageMargin);
    QTextCursor asOneChange{&document};
    asOneChange.beginEditBlock();
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next())
        spaceOut(block);
    ruleTables(document);
    asOneChange.endEditBlock();
    document.markContentsDirty(0, document.characterCount());
}

} // namespace vertice::ui
