#include "ui/document/job.h"

#include "core/base/error.h"

#include <QDeadlineTimer>
#include <QtConcurrent/QtConcurrentRun>

namespace vertice::ui {
namespace {

constexpr int graceMilliseconds = 220;
constexpr int offerMilliseconds = 300;

qint64 milliseconds() {
    return QDeadlineTimer::current().deadline();
}

/// Not Qt's global pool, which has a thread for each core: there a long job would make a short one wait.
QThreadPool* jobThreads() {
    static QThreadPool pool;
    pool.setMaxThreadCount(32);
    return &pool;
}

} // namespace

Job::Job(JobBoard& board, Text activity) : activity_(std::move(activity)) {
    board.add(*this);
    grace_.setSingleShot(true);
    grace_.setInterval(graceMilliseconds);
    connect(&grace_, &QTimer::timeout, this, [this] {
        if (run_ && waiting_)
            run_->stop = true;
    });
    connect(&watcher_, &QFutureWatcherBase::finished, this, &Job::finish);
}

Job::~Job() {
    if (run_)
        run_->stop = true;
    watcher_.waitForFinished();
}

void Job::start(Work work) {
    latest_ = std::move(work);
    waiting_ = true;
    state_ = State::Running;
    if (!run_)
        launch();
    else if (!grace_.isActive())
        run_->stop = true;
    Q_EMIT changed();
}

void Job::cancel() {
    if (state_ == State::Running)
        stopWith(State::Cancelled);
}

void Job::resume() {
    if (state_ == State::Cancelled)
        start(latest_);
}

void Job::abandon() {
    stopWith(State::Idle);
}

void Job::stopWith(State state) {
    waiting_ = false;
    if (run_)
        run_->stop = true;
    if (std::exchange(state_, state) != state)
        Q_EMIT changed();
}

std::optional<double> Job::progress() const {
    return run_ && run_->progress >= 0 ? std::optional{run_->progress.load()} : std::nullopt;
}

Job::Context Job::contextFor(const std::shared_ptr<Run>& run) {
    run->lastOffer = milliseconds();
    const auto offer = [this, run](const std::function<Delivery()>& build) {
        qint64 last = run->lastOffer;
        if (milliseconds() - last < offerMilliseconds ||
            !run->lastOffer.compare_exchange_strong(last, milliseconds()))
            return;
        QMetaObject::invokeMethod(this, [this, run, deliver = build()] {
            if (run == run_ && !run->stop) {
                deliver();
                Q_EMIT changed();
            }
        });
        run->lastOffer = milliseconds();
    };
    return {{[run] { return run->stop.load(); },
             [run](std::size_t done, std::size_t total) {
                 run->progress = static_cast<double>(done) / static_cast<double>(total);
             }},
            offer};
}

void Job::launch() {
    waiting_ = false;
    run_ = std::make_shared<Run>();
    grace_.start();
    const auto fail = [this](const Text& reason) -> Delivery {
        return [this, reason] {
            failure_ = reason;
            state_ = State::Failed;
        };
    };
    watcher_.setFuture(
        QtConcurrent::run(jobThreads(), [fail, work = latest_, context = contextFor(run_)]() -> Delivery {
            try {
                return work(context);
            } catch (const Cancelled&) {
                return {};
            } catch (const Error& error) {
                return fail(error.text());
            } catch (const std::exception& error) {
                return fail(Text::verbatim(error.what()));
            }
        }));
}

void Job::finish() {
    const bool stopped = std::exchange(run_, nullptr)->stop;
    const Delivery deliver = watcher_.result();
    const bool superseded = waiting_;
    if (superseded)
        launch();
    if (!stopped && deliver) {
        state_ = superseded ? State::Running : State::Idle;
        deliver();
        if (superseded && state_ == State::Failed)
            state_ = State::Running;
    }
    Q_EMIT changed();
}

void JobBoard::add(Job& job) {
    jobs_.removeAll(nullptr);
    jobs_ << &job;
    connect(&job, &Job::changed, this, &JobBoard::changed);
}

Job* JobBoard::first(Job::State state) const {
    for (Job* job : jobs_)
        if (job != nullptr && job->state() == state)
            return job;
    return nullptr;
}

void JobBoard::cancelAll() const {
    while (Job* job = first(Job::State::Running))
        job->cancel();
}

void JobBoard::resumeAll() const {
    while (Job* job = first(Job::State::Cancelled))
        job->resume();
}

} // namespace vertice::ui
