#include "ui/shell/saving/study_saver.h"

#include "core/files/files.h"
#include "core/tables/localised.h"
#include "ui/widgets/saving.h"
#include <QAbstractButton>
#include <QFileInfo>
#include <QLocale>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>

namespace vertice::ui {

StudySaver::StudySaver(Document& document, QWidget* window)
    : document_(document), window_(window), recovery_(document) {
    connect(&document, &Document::changed, this, &StudySaver::noteRecent);
}

int StudySaver::choose(const QString& question, const QStringList& answers) {
    QMessageBox box{QMessageBox::Warning, "Vértice", {}, QMessageBox::NoButton, window_};
    box.setTextFormat(Qt::PlainText);
    box.setText(question);
    QList<QAbstractButton*> buttons;
    for (const QString& answer : answers)
        buttons << box.addButton(answer, QMessageBox::AcceptRole);
    box.setDefaultButton(qobject_cast<QPushButton*>(buttons.front()));
    box.setEscapeButton(box.addButton(tr("Cancel"), QMessageBox::RejectRole));
    box.exec();
    return static_cast<int>(buttons.indexOf(box.clickedButton()));
}

bool StudySaver::save(bool askWhere) {
    std::filesystem::path file = document_.file();
    for (askWhere = askWhere || file.empty();;) {
        const QString name = file.empty() ? tr("study") : fromPath(file.stem());
        if (askWhere && !saveAs(window_, name, "vertice", [&](const auto& chosen) { file = chosen; }))
            return false;
        if (!askWhere && file == document_.file() && document_.isChangedOnDisk()) {
            const int answer = choose(tr("%1 has been changed by someone else since you opened it. Saving over "
                                         "it would lose their changes.")
                                          .arg(fromPath(file)),
                                      {tr("Save as…"), tr("Overwrite")});
            if (answer < 0)
                return false;
            askWhere = answer == 0;
            if (askWhere)
                continue;
        }
        try {
            document_.save(file);
            return true;
        } catch (const Error& error) {
            const int answer = choose(localised(error.text()) + "\n\n" +
                                          tr("The old file is as it was, and your changes are still open."),
                                      {tr("Retry"), tr("Save as…")});
            if (answer < 0)
                return false;
            askWhere = answer == 1;
        }
    }
}

bool StudySaver::mayDiscard() {
    if (!document_.isModified())
        return true;
    const int answer = choose(tr("Save the changes to the open study?"), {tr("Save"), tr("Discard")});
    return answer == 1 || (answer == 0 && save(false));
}

bool StudySaver::offerRecovery() {
    const std::optional<Recovery::Orphan> orphan = Recovery::findOrphan();
    if (!orphan)
        return false;
    const int answer = choose(tr("Vértice did not close normally. It kept your unsaved work on %1, as of %2.")
                                  .arg(orphan->original.isEmpty() ? tr("a new study") : orphan->original,
                                       QLocale{}.toString(orphan->when, QLocale::ShortFormat)),
                              {tr("Recover"), tr("Discard")});
    if (answer == 1)
        Recovery::discard(*orphan);
    if (answer != 0 || !mayDiscard())
        return false;
    try {
        recovery_.restore(*orphan);
        return true;
    } catch (const InputError& error) {
        showError(window_, error.text());
        return false;
    }
}

void StudySaver::leaveNoTrace() {
    document_.disconnect(this);
    recovery_.stop();
}

QStringList StudySaver::recentFiles() {
    return QSettings{}.value("recent").toStringList();
}

void StudySaver::noteRecent() {
    if (std::exchange(noted_, document_.file()) == document_.file() || noted_.empty())
        return;
    const QString file = QFileInfo{fromPath(noted_)}.absoluteFilePath();
    QStringList recent = recentFiles();
    recent.removeAll(file);
    recent.prepend(file);
    QSettings{}.setValue("recent", QStringList{recent.mid(0, 8)});
}

} // namespace vertice::ui
