#pragma once

#include "ui/document/job.h"

#include <QWidget>

class QLabel;
class QProgressBar;
class QPushButton;

namespace vertice::ui {

/// The status bar's view of the work in the background, with Cancel and Resume. Quick work never shows.
class JobStatus : public QWidget {
    Q_OBJECT

public:
    explicit JobStatus(JobBoard& jobs);

private:
    void follow();

    JobBoard& jobs_;
    QLabel* label_;
    QProgressBar* bar_;
    QPushButton* button_;
    QTimer poll_;
};

} // namespace vertice::ui
