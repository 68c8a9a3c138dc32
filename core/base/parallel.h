#pragma once

#include <cstddef>
#include <functional>
#include <memory>

namespace vertice {

/// Calls `work(0)` to `work(count - 1)` across the cores, starting them in order so that early results come
/// first. An exception from any call stops the rest and is rethrown here.
void forEachInParallel(std::size_t count, const std::function<void(std::size_t)>& work);

/// Caps the threads of all parallel work while it lives.
class ThreadLimit {
public:
    explicit ThreadLimit(int threads);

private:
    std::shared_ptr<void> control_;
};

} // namespace vertice
