#include "ui/shell/saving/recovery.h"

#include "core/files/files.h"
#include "core/files/system_files.h"
#include "core/study/file/study_file.h"
#include <QDateTime>
#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QFutureWatcherBase>
#include <QUuid>
#include <QtConcurrent>

namespace vertice::ui {
namespace {

QDir recoveryFolder() {
    return {fromPath(userDataFolder() / "recovery")};
}

/// The file that the study in a copy came from; empty if it has none.
QString originOf(const QString& copy) {
    QFile origin{copy + ".origin"};
    return origin.open(QIODevice::ReadOnly) ? QString::fromUtf8(origin.readAll()) : "";
}

void removeCopy(const QString& copy) {
    QFile::remove(copy);
    QFile::remove(copy + ".origin");
}

} // namespace

Recovery::Recovery(Document& document)
    : document_(document),
      copy_(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".vertice")),
      lock_(copy_ + ".lock") {
    lock_.setStaleLockTime(0);
    pause_.setSingleShot(true);
    pause_.setInterval(2000);
    connect(&pause_, &QTimer::timeout, this, &Recovery::keepCopy);
    connect(&writing_, &QFutureWatcherBase::finished, this, [this] {
        if (const std::optional<Text> failure = writing_.result()) {
            kept_.reset(); // so that the next change tries again
            Q_EMIT failed(Text::tr("Unsaved work cannot be kept for recovery. %1").arg(*failure));
        }
    });
    const auto schedule = [this] {
        if (!pause_.isActive())
            pause_.start();
    };
    connect(&document, &Document::changed, this, schedule);
    connect(&document.history(), &QUndoStack::cleanChanged, this, schedule);
}

Recovery::~Recovery() {
    writing_.waitForFinished();
    removeCopy(copy_);
}

void Recovery::keepCopy() {
    if (writing_.isRunning()) {
        pause_.start();
    } else if (!document_.isModified()) {
        kept_.reset();
        removeCopy(copy_);
    } else if (kept_ != document_.study()) {
        kept_ = document_.study();
        recoveryFolder().mkpath(".");
        if (!lock_.isLocked())
            lock_.tryLock();
        writing_.setFuture(QtConcurrent::run([study = document_.bookmarked(), copy = copy_,
                                              origin = fromPath(document_.file())]() -> std::optional<Text> {
            try {
                // Whichever write fails, a copy must never be paired with another study's file.
                if (originOf(copy) != origin)
                    QFile::remove(copy + ".origin");
                saveStudy(study, toPath(copy));
                writeAtomically(toPath(copy + ".origin"), origin.toStdString());
                return std::nullopt;
            } catch (const Error& error) {
                return error.text();
            }
        }));
    }
}

std::optional<Recovery::Orphan> Recovery::findOrphan() {
    for (const QFileInfo& copy : recoveryFolder().entryInfoList({"*.vertice"}, QDir::Files, QDir::Time)) {
        QLockFile lock{copy.filePath() + ".lock"};
        lock.setStaleLockTime(0); // only a dead owner makes it stale, not its age
        if (lock.tryLock())
            return Orphan{copy.filePath(), originOf(copy.filePath()), copy.lastModified()};
    }
    return std::nullopt;
}

void Recovery::restore(const Orphan& orphan) {
    const std::filesystem::path copy = toPath(orphan.copy);
    document_.reset(parseStudy(nameOfFile(copy), readFile(copy)),
                    orphan.original.isEmpty() ? std::filesystem::path{} : toPath(orphan.original));
    document_.history().resetClean();
    // If the original was saved again after this copy was made, saving over it must be asked about.
    if (QFileInfo{orphan.original}.lastModified() > orphan.when)
        document_.distrustFile();
    writing_.waitForFinished();
    kept_.reset();
    keepCopy();
    if (const std::optional<Text> failure = writing_.result(); !failure)
        discard(orphan);
}

void Recovery::discard(const Orphan& orphan) {
    removeCopy(orphan.copy);
}

} // namespace vertice::ui
