#pragma once

#include <cstddef>
#include <exception>
#include <functional>

namespace vertice {

class Cancelled : public std::exception {
public:
    [[nodiscard]] const char* what() const noexcept override { return "cancelled"; }
};

/// A caller's view of long work. Both functions are optional and may be called from any thread.
struct Monitor {
    std::function<bool()> cancelled;
    std::function<void(std::size_t done, std::size_t total)> advanced;

    void throwIfCancelled() const {
        if (cancelled && cancelled())
            throw Cancelled{};
    }

    void report(std::size_t done, std::size_t total) const {
        if (advanced)
            advanced(done, total);
    }

    /// For a part of the work whose progress the whole reports.
    [[nodiscard]] Monitor quiet() const { return {.cancelled = cancelled}; }
};

/// A monitor for work whose result is worth showing before it is whole.
template <class Result>
struct Watch {
    Monitor monitor;
    /// Called with the result so far, by one thread at a time.
    std::function<void(const Result&)> grew;
};

} // namespace vertice
