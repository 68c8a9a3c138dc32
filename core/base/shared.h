#pragma once

#include <memory>

namespace vertice {

/// A value too large to copy. Copies share it, an edit first takes a copy of its own, and comparing copies is
/// free.
template <class T>
class Shared {
public:
    Shared() : Shared(T{}) {}
    Shared(T value) : value_(std::make_shared<T>(std::move(value))) {}

    const T& operator*() const { return *value_; }
    const T* operator->() const { return value_.get(); }

    template <class Change>
    void edit(const Change& change) {
        if (value_.use_count() > 1)
            value_ = std::make_shared<T>(*value_);
        change(*value_);
    }

    bool operator==(const Shared& other) const { return value_ == other.value_ || *value_ == *other.value_; }

private:
    std::shared_ptr<T> value_;
};

} // namespace vertice
