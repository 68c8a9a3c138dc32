#pragma once

#include <algorithm>
#include <functional>
#include <vector>

namespace vertice::ui {

template <class T>
struct Binding {
    std::function<T()> get;
    std::function<void(const T&)> set;
};

/// Whether a sorted list holds `member`, for a check box.
template <class T>
Binding<bool> memberOf(const Binding<std::vector<T>>& list, const T& member) {
    return {[list, member] { return std::ranges::count(list.get(), member) > 0; },
            [list, member](bool wanted) {
                std::vector<T> members = list.get();
                std::erase(members, member);
                if (wanted)
                    members.insert(std::ranges::upper_bound(members, member), member);
                list.set(members);
            }};
}

/// The three moments of a drag, so that all its moves make one undo step.
struct Gesture {
    std::function<void()> begin = [] {};
    std::function<void()> end = [] {};
    std::function<void()> cancel = [] {};
};

} // namespace vertice::ui
