#include "ui/document/job.h"

#include "core/base/error.h"

#include <QDeadlineTimer>
#include <QThreadPool>

#include <atomic>
#include <mutex>
#include <utility>

namespace vertice::ui {
namespace {

constexpr int graceMilliseconds = 220;
constexpr int offerMilliseconds = 300;

qint64 milliseconds() {
    return QDeadlineTimer::current().deadline();
}

/// Not Qt's global pool, which has a thread for each core: there a long job would make a short one wait.
QThreadPool& jobThreads() {
    static QThreadPool pool;
    pool.setMaxThreadCount(32);
    return pool;
}

} // namespace

/// One request's work, shared by its thread and, until the job disowns it, by the job.
struct Job::Run {
    std::atomic<bool> stop = false;
    std::atomic<double> progress = -1;
    std::atomic<qint64> lastOffer = milliseconds();

    struct Mail {
        Delivery delivery;
        std::optional<Text> failure;
        bool isLast = false;
    };

    std::mutex mutex; ///< guards the three below
    Job* owner = nullptr;
    Work work;
    Mail mail;

    void post(Mail newer) {
        const std::scoped_lock lock{mutex};
        mail = std::move(newer);
        if (owner != nullptr)
            QMetaObject::invokeMethod(owner, &Job::collect, Qt::QueuedConnection);
    }

    template <class T>
    T take(T Run::*member) {
        const std::scoped_lock lock{mutex};
        return std::exchange(this->*member, {});
    }

    void offer(const std::function<Delivery()>& build) {
        qint64 last = lastOffer;
        if (milliseconds() - last < offerMilliseconds ||
            !lastOffer.compare_exchange_strong(last, milliseconds()))
            return;
        post({build()});
        lastOffer = milliseconds();
    }

    void perform() {
        const Context context{{[this] { return stop.load(); },
                               [this](std::size_t done, std::size_t total) {
                                   progress = static_cast<double>(done) / static_cast<double>(total);
                               }},
                              [this](const std::function<Delivery()>& build) { offer(build); }};
        Mail last{.isLast = true};
        try {
            last.delivery = take(&Run::work)(context);
        } catch (const Cancelled&) {
            stop = true;
        } catch (const std::exception& error) {
            last.failure = textOf(error);
        }
        post(std::move(last));
    }
};

Job::Job(JobBoard& board, Text activity) : activity_(std::move(activity)) {
    board.add(*this);
    grace_.setSingleShot(true);
    grace_.setInterval(graceMilliseconds);
    connect(&grace_, &QTimer::timeout, this, [this] {
        if (run_ && waiting_)
            run_->stop = true;
    });
}

Job::~Job() {
    disown();
}

void Job::disown() {
    if (const std::shared_ptr<Run> run = std::exchange(run_, nullptr)) {
        run->stop = true;
        run->take(&Run::owner);
    }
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
    disown();
    if (std::exchange(state_, state) != state)
        Q_EMIT changed();
}

std::optional<double> Job::progress() const {
    return run_ && run_->progress >= 0 ? std::optional{run_->progress.load()} : std::nullopt;
}

void Job::launch() {
    waiting_ = false;
    run_ = std::make_shared<Run>();
    grace_.start();
    const std::scoped_lock lock{run_->mutex};
    run_->owner = this;
    run_->work = latest_;
    jobThreads().start([run = run_] { run->perform(); });
}

void Job::collect() {
    if (!run_)
        return;
    const bool stopped = run_->stop;
    const Run::Mail mail = run_->take(&Run::mail);
    if (!mail.isLast && (stopped || !mail.delivery))
        return;
    if (mail.isLast) {
        disown();
        if (waiting_)
            launch();
        else if (mail.failure)
            std::tie(state_, failure_) = std::pair{State::Failed, *mail.failure};
        else
            state_ = State::Idle;
    }
    if (!stopped && mail.delivery)
        mail.delivery();
    Q_EMIT changed();
}

Text textOf(const std::exception& error) {
    const auto* ours = dynamic_cast<const Error*>(&error);
    return ours != nullptr ? ours->text() : Text::verbatim(error.what());
}

bool waitForAllWork(std::chrono::milliseconds patience) {
    return jobThreads().waitForDone(static_cast<int>(patience.count()));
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
