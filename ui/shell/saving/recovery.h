#pragma once

#include "ui/document/document.h"
#include <QDateTime>
#include <QFutureWatcher>
#include <QLockFile>
#include <QTimer>

namespace vertice::ui {

/// Keeps a copy of the unsaved work in a file of its own, which a clean end removes. A lock tells the copy of a
/// program that has died from that of one still running.
class Recovery : public QObject {
    Q_OBJECT

public:
    explicit Recovery(Document& document);
    ~Recovery() override;

    struct Orphan {
        QString copy;
        QString original; ///< empty if the study was never saved
        QDateTime when;
    };

    /// The newest copy whose program is gone.
    [[nodiscard]] static std::optional<Orphan> findOrphan();
    /// Opens it as unsaved work, and removes its copy once there is a sound one of our own. Throws InputError.
    void restore(const Orphan& orphan);
    static void discard(const Orphan& orphan);
    /// No copy is made from here on.
    void stop() { pause_.disconnect(this); }

Q_SIGNALS:
    void failed(const vertice::Text& reason);

private:
    void keepCopy();

    Document& document_;
    QString copy_;
    QLockFile lock_;
    std::optional<Study> kept_;
    QTimer pause_;
    QFutureWatcher<std::optional<Text>> writing_;
};

} // namespace vertice::ui
