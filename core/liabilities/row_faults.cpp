#include "core/liabilities/row_faults.h"
#include "core/base/error.h"

namespace vertice {

void RowFaults::add(const std::string& origin, std::size_t line, const Text& reason) {
    constexpr std::size_t mostListed = 8;
    if (++count_ > mostListed)
        return;
    const Text placed = line == 0 ? Text::tr("%1: %2").arg(origin).arg(reason)
                                  : Text::tr("%1, line %2: %3").arg(origin).arg(line).arg(reason);
    listed_ = listed_.empty() ? placed : Text::tr("%1\n%2").arg(listed_).arg(placed);
}

void RowFaults::report(bool mayLeaveOut, Warnings& warnings) const {
    if (count_ == 0)
        return;
    require(mayLeaveOut, Text::tr("Rows that cannot be used: %1. Correct them, or choose to leave them out "
                                  "(--skip-bad-rows).\n%2")
                             .arg(count_)
                             .arg(listed_));
    warnings.push_back(Text::tr("Rows left out of every total: %1.\n%2").arg(count_).arg(listed_));
}

} // namespace vertice
