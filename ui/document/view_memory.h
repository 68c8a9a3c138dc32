#pragma once

#include <any>
#include <list>
#include <map>
#include <memory>
#include <string>

namespace vertice::ui {

/// What the pages hold that is no part of the study. They are built again for each language, theme and
/// presentation, and this outlives them.
class ViewMemory {
public:
    /// It starts as `T{}`, and stays at one address.
    template <class T>
    T& value(const std::string& name) {
        return std::any_cast<T&>(values_.try_emplace(name, T{}).first->second);
    }

    /// A value that slides keep too. Its name starts with "<page>/<tab>/".
    double& dial(const std::string& name, double start) {
        return dials_.try_emplace(name, start).first->second;
    }
    [[nodiscard]] std::map<std::string, double>& dials() { return dials_; }
    [[nodiscard]] const std::map<std::string, double>& dials() const { return dials_; }

    /// One of this name that nobody holds any longer, or else a new one.
    template <class T, class... Arguments>
    std::shared_ptr<T> borrow(const std::string& name, Arguments&... arguments) {
        auto& all = value<std::list<std::shared_ptr<T>>>(name);
        for (const std::shared_ptr<T>& one : all)
            if (one.use_count() == 1)
                return one;
        return all.emplace_back(std::make_shared<T>(arguments...));
    }

private:
    std::map<std::string, std::any> values_;
    std::map<std::string, double> dials_;
};

} // namespace vertice::ui
