#pragma once

#include "ui/shell/saving/recovery.h"

namespace vertice::ui {

/// Everything that stands between the user and the loss of a study.
class StudySaver : public QObject {
    Q_OBJECT

public:
    StudySaver(Document& document, QWidget* window);

    /// True if it was saved. A failure leaves the old file and the unsaved state, and offers to try again.
    bool save(bool askWhere);
    /// True if nothing is unsaved, or the user has saved it or let it go.
    bool mayDiscard();
    /// Offers the unsaved work of a program that did not end cleanly, if there is any. True if it was taken.
    bool offerRecovery();
    /// For a run that only writes a file: its study is never listed as recent, nor kept for recovery.
    void leaveNoTrace();

    [[nodiscard]] static QStringList recentFiles();
    [[nodiscard]] Recovery& recovery() { return recovery_; }

private:
    /// The index of the button that was chosen; -1 for Cancel.
    int choose(const QString& question, const QStringList& answers);
    void noteRecent();

    Document& document_;
    QWidget* window_;
    Recovery recovery_;
    std::filesystem::path noted_;
};

} // namespace vertice::ui
