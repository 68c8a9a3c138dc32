#include "ui/shell/job_status.h"

#include "ui/widgets/parts.h"

#include <QBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>

namespace vertice::ui {

JobStatus::JobStatus(JobBoard& jobs)
    : jobs_(jobs), label_(plainLabel({}, "muted")), bar_(new QProgressBar), button_(new QPushButton) {
    bar_->setTextVisible(false);
    bar_->setFixedWidth(180);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 6, 0);
    row->addWidget(label_);
    row->addWidget(bar_);
    row->addWidget(button_);
    setFixedHeight(fontMetrics().height() + 8);

    poll_.setInterval(150);
    connect(&poll_, &QTimer::timeout, this, &JobStatus::follow);
    connect(&jobs, &JobBoard::changed, this, [this] {
        if (!jobs_.busy())
            follow();
        else if (!poll_.isActive())
            poll_.start();
    });
    connect(button_, &QPushButton::clicked, this,
            [this] { jobs_.busy() ? jobs_.cancelAll() : jobs_.resumeAll(); });
    follow();
}

void JobStatus::follow() {
    constexpr int steps = 1000;
    const Job* running = jobs_.first(Job::State::Running);
    const bool cancelled = jobs_.first(Job::State::Cancelled) != nullptr;
    bar_->setVisible(running != nullptr);
    button_->setVisible(running != nullptr || cancelled);
    button_->setText(running != nullptr ? tr("Cancel") : tr("Resume"));
    if (running == nullptr) {
        poll_.stop();
        label_->setText(cancelled ? tr("Cancelled: the results are incomplete or out of date.") : QString{});
        return;
    }
    poll_.start();
    label_->setText(localised(running->activity()));
    bar_->setMaximum(running->progress() ? steps : 0);
    bar_->setValue(qRound(steps * running->progress().value_or(0)));
}

} // namespace vertice::ui
