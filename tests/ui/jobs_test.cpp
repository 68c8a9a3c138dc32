#include "tests/ui/workbench.h"

#include <QPushButton>

#include <future>

#if SANITIZED
#include <sanitizer/lsan_interface.h>
#endif

namespace vertice::test {
namespace {

/// Work that, like a read from a dead network drive, takes no notice of being cancelled.
class StuckWork {
public:
    ~StuckWork() { release(); }

    ui::Job::Work work() {
        return [released = released_, delivered = delivered_](const ui::Job::Context&) -> ui::Job::Delivery {
            released.wait();
            return [delivered] { *delivered = true; };
        };
    }

    void release() { promise_.reset(); }
    [[nodiscard]] bool wasDelivered() const { return *delivered_; }

private:
    std::optional<std::promise<void>> promise_{std::in_place};
    std::shared_future<void> released_ = promise_->get_future();
    std::shared_ptr<bool> delivered_ = std::make_shared<bool>();
};

} // namespace

TEST_CASE("Neither cancelling a job nor destroying it waits for work that cannot stop") {
    Workbench bench;
    StuckWork stuck;
    {
        ui::Job job{bench.document().jobs(), {}};
        job.start(stuck.work());
        job.cancel();
        bool nextRan = false;
        job.start([&nextRan](const ui::Job::Context&) { return [&nextRan] { nextRan = true; }; });
        bench.settle();
        CHECK(nextRan);
        job.start(stuck.work());
    }
    CHECK_FALSE(ui::waitForAllWork({}));
    stuck.release();
    REQUIRE(ui::waitForAllWork(std::chrono::minutes{1}));
    bench.settle();
    CHECK_FALSE(stuck.wasDelivered());
}

TEST_CASE("An exception from a button or a delivery is shown, and the window goes on") {
#if SANITIZED
    const __lsan::ScopedDisabler
        leaksExcused; // Qt's own frames free nothing when an exception passes through them
#endif
    Workbench bench;
    auto* button = new QPushButton("Faulty", &bench.window());
    QObject::connect(button, &QPushButton::clicked, [] { throw std::logic_error("from a click"); });
    button->show();
    bench.click("Faulty");
    CHECK_THAT(bench.shownText(), Contains("from a click"));

    ui::Job job{bench.document().jobs(), {}};
    job.start(
        [](const ui::Job::Context&) { return [] { throw InputError(Text::verbatim("from a delivery")); }; });
    bench.settle();
    CHECK_THAT(bench.shownText(), Contains("from a delivery"));
    bench.type("Stability weight", "0.2");
    CHECK(bench.method().weight == 0.2);
}

} // namespace vertice::test
