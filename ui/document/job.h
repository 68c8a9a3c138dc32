#pragma once

#include "core/base/monitor.h"
#include "core/base/text.h"

#include <QObject>
#include <QPointer>
#include <QTimer>

#include <chrono>

namespace vertice::ui {

/// One kind of work off the GUI thread, of which only the latest request matters.
///
/// A request that finds an older one running waits a moment for it before stopping it. So quick work still
/// shows its results all through a drag, and slow work is not waited for. Nor is work that is cancelled, or
/// whose job is destroyed: it is told to stop and left to do so, since a file on a dead network drive may never
/// end.
class Job : public QObject {
    Q_OBJECT

public:
    /// Runs on the GUI thread, to hand over a result.
    using Delivery = std::function<void()>;

    struct Context {
        Monitor monitor;
        /// Builds and delivers a partial result, unless one went only a moment ago. Any thread may call it.
        std::function<void(const std::function<Delivery()>&)> offer;
    };

    /// Runs on another thread and may outlive the job, so it holds copies of its inputs. Only the delivery may
    /// touch the job's owner.
    using Work = std::function<Delivery(const Context&)>;

    enum class State { Idle, Running, Cancelled, Failed };

    /// `board` lists the job in the status bar.
    Job(class JobBoard& board, Text activity);
    ~Job() override;

    void start(Work work);
    void cancel();
    /// Starts the cancelled work again.
    void resume();
    /// Stops without a trace: nothing is delivered, and there is nothing to resume.
    void abandon();

    [[nodiscard]] State state() const { return state_; }
    [[nodiscard]] const Text& activity() const { return activity_; }
    [[nodiscard]] const Text& failure() const { return failure_; }
    /// From 0 to 1, if the work reports it.
    [[nodiscard]] std::optional<double> progress() const;

Q_SIGNALS:
    /// The state changed, or something was delivered.
    void changed();

private:
    struct Run;

    void launch();
    /// Takes what the run has left for the job.
    void collect();
    void stopWith(State state);
    void disown();

    Text activity_;
    Text failure_;
    State state_ = State::Idle;
    Work latest_;
    bool waiting_ = false;
    std::shared_ptr<Run> run_;
    QTimer grace_;
};

/// What to tell the user of any exception.
Text textOf(const std::exception& error);

/// Waits for all work to end, that of destroyed jobs too. False if some is still running after `patience`.
bool waitForAllWork(std::chrono::milliseconds patience);

/// Every job of a document, for the status bar.
class JobBoard : public QObject {
    Q_OBJECT

public:
    void add(Job& job);
    /// Null if there is none.
    [[nodiscard]] Job* first(Job::State state) const;
    [[nodiscard]] bool busy() const { return first(Job::State::Running) != nullptr; }
    void cancelAll() const;
    void resumeAll() const;

Q_SIGNALS:
    void changed();

private:
    QList<QPointer<Job>> jobs_;
};

/// The result of a job: the last one completed, which stays until the next is, and the part known of the next.
template <class T>
class Computed : public Job {
public:
    using Job::Job;

    /// The work's view: `offer([&] { return partialResult; })` is cheap to call often.
    struct Progress {
        Monitor monitor;
        std::function<void(const std::function<T()>&)> offer;
    };

    void request(std::function<T(const Progress&)> compute) {
        partial_.reset();
        start([this, work = std::move(compute)](const Context& context) {
            const auto offer = [&](const std::function<T()>& part) {
                context.offer([&] { return deliveryOf(part(), this, &Computed::partial_); });
            };
            return deliveryOf(work({context.monitor, offer}), this, &Computed::complete_);
        });
    }

    void clear() {
        complete_.reset();
        partial_.reset();
        abandon();
    }

    [[nodiscard]] const std::shared_ptr<const T>& complete() const { return complete_; }
    [[nodiscard]] const std::shared_ptr<const T>& partial() const { return partial_; }
    [[nodiscard]] const std::shared_ptr<const T>& newest() const { return partial_ ? partial_ : complete_; }
    /// Whether `newest` answers an earlier request.
    [[nodiscard]] bool isStale() const { return state() != State::Idle && !partial_; }

private:
    static Delivery deliveryOf(T value, Computed* job, std::shared_ptr<const T> Computed::*slot) {
        return [job, slot, shared = std::make_shared<const T>(std::move(value))] {
            job->partial_.reset();
            job->*slot = shared;
        };
    }

    std::shared_ptr<const T> complete_;
    std::shared_ptr<const T> partial_;
};

} // namespace vertice::ui
