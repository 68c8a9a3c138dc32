#include "core/liabilities/books/row_faults.h"
#include "core/base/error.h"

#include <algorithm>
#include <ranges>

namespace vertice {
namespace {

constexpr std::size_t mostListed = 8;

} // namespace

Text RowFaults::Fault::places() const {
    if (lines.empty())
        return Text::verbatim(origin);
    if (lines.size() == 1)
        return Text::tr("%1, line %2").arg(origin).arg(lines.front());
    std::string numbers;
    for (const std::size_t line : lines | std::views::take(mostListed))
        numbers += (numbers.empty() ? "" : ", ") + std::to_string(line);
    const Text listed = Text::tr("%1, lines %2").arg(origin).arg(numbers);
    return lines.size() > mostListed ? Text::tr("%1 and %2 more").arg(listed).arg(lines.size() - mostListed)
                                     : listed;
}

void RowFaults::add(const std::string& origin, std::size_t line, const Text& reason) {
    if (line > 0 && !counted_.emplace(origin, line).second)
        return;
    ++count_;
    const std::string words = reason.english();
    auto fault = std::ranges::find_if(
        faults_, [&](const Fault& known) { return known.origin == origin && known.words == words; });
    if (fault == faults_.end() && faults_.size() < mostListed)
        fault = faults_.insert(fault, {origin, words, reason});
    if (fault != faults_.end() && line > 0)
        fault->lines.push_back(line);
}

void RowFaults::report(bool mayLeaveOut, Warnings& warnings) const {
    if (count_ == 0)
        return;
    Text listed;
    for (const Fault& fault : faults_) {
        const Text placed = Text::tr("%1: %2").arg(fault.places()).arg(fault.reason);
        listed = listed.empty() ? placed : Text::tr("%1\n%2").arg(listed).arg(placed);
    }
    require(mayLeaveOut,
            Text::tr("Rows that cannot be used: %1. Correct them, or choose to leave them out.\n%2")
                .settledBy("--skip-bad-rows")
                .arg(count_)
                .arg(listed));
    warnings.push_back(Text::tr("Rows left out of every total: %1.\n%2").arg(count_).arg(listed));
}

} // namespace vertice
