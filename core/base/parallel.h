#pragma once

#include "core/base/monitor.h"

#include <cstddef>
#include <functional>
#include <memory>
#include <mutex>

namespace vertice {

/// Calls `work(0)` to `work(count - 1)` across the cores, starting them in order so that early results come
/// first. An exception from any call stops the rest and is rethrown here.
void forEachInParallel(std::size_t count, const std::function<void(std::size_t)>& work);

/// A result that parallel work adds to piece by piece, telling its watcher each time.
template <class Result>
class Gathering {
public:
    Gathering(Result empty, std::size_t pieces, const Watch<Result>& watch)
        : result_(std::move(empty)), pieces_(pieces), watch_(watch) {}

    void add(const std::function<void(Result&)>& piece) {
        const std::scoped_lock lock{mutex_};
        piece(result_);
        watch_.monitor.report(++added_, pieces_);
        if (watch_.grew)
            watch_.grew(result_);
    }

    [[nodiscard]] Result result() && { return std::move(result_); }

private:
    std::mutex mutex_;
    Result result_;
    std::size_t pieces_;
    std::size_t added_ = 0;
    const Watch<Result>& watch_;
};

/// Caps the threads of all parallel work while it lives.
class ThreadLimit {
public:
    explicit ThreadLimit(int threads);

private:
    std::shared_ptr<void> control_;
};

} // namespace vertice
