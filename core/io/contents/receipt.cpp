#include "core/io/contents/receipt.h"

namespace vertice {
namespace {

constexpr std::size_t mostNamed = 12;

/// Where the lowest row of a heading of several starts.
std::size_t ownPartOf(const std::string& heading) {
    const std::size_t joint = heading.rfind(" / ");
    return joint == std::string::npos ? 0 : joint + 3;
}

std::string headingsOf(const Receipt& receipt, Omission omission) {
    constexpr std::size_t longestList = 160;
    std::string list;
    for (const ColumnReceipt& column : receipt.columns) {
        if (column.omission != omission)
            continue;
        if (list.size() > longestList)
            return list + ", …";
        list += (list.empty() ? "“" : ", “") +
                column.heading.substr(column.heading.size() > 60 ? ownPartOf(column.heading) : 0) + "”";
    }
    return list;
}

} // namespace

const Choices<ImportKind>& choicesOf(ImportKind) {
    using enum ImportKind;
    static const Choices<ImportKind> all{
        {Quotes, "quotes", Text::tr("Quotes")},
        {Bonds, "bonds", Text::tr("Bonds")},
        {Coefficients, "coefficients", Text::tr("Official coefficients")},
        {Moments, "moments", Text::tr("Moments")},
        {Flows, "flows", Text::tr("Flows")},
        {Carrying, "carrying", Text::tr("Carrying amounts")},
        {Participants, "participants", Text::tr("Participants")},
        {Mortality, "mortality", Text::tr("Mortality tables")},
        {Portfolio, "portfolio", Text::tr("Portfolio")},
        {Scenarios, "scenarios", Text::tr("Scenarios")},
        {Plans, "plans", Text::tr("Plans")},
        {ImportKind::Improvement, "improvement", Text::tr("Scales of improvement")},
        {ImportKind::Assumptions, "assumptions", Text::tr("Assumptions")}};
    return all;
}

const Choices<Omission>& choicesOf(Omission) {
    using enum Omission;
    static const Choices<Omission> all{
        {Unknown, "unknown", Text::tr("not used in this kind of table")},
        {Asked, "asked", Text::tr("at your word")},
        {Unsettled, "unsettled", Text::tr("needs your word")},
        {Heading, "heading", Text::tr("a title or a heading")},
        {Note, "note", Text::tr("a total or a note")},
        {Total, "total", Text::tr("a sum or a difference of others, which agrees")},
        {WrongTotal, "wrong-total", Text::tr("a total that does not agree")},
        {Part, "part", Text::tr("a part of a total that was read")},
        {RunningTotal, "running-total", Text::tr("a balance or a running total")},
        {Discounted, "discounted", Text::tr("a discounted value")},
        {Rate, "rate", Text::tr("an index, a rate or a factor")},
        {NoMoney, "no-flow", Text::tr("a count or a base of calculation")},
        {SameTime, "same-time", Text::tr("another column gives the time")},
        {OtherDate, "other-date", Text::tr("of another base date")},
        {OtherContract, "other-contract", Text::tr("a contract of another curve")},
        {Unreadable, "unreadable", Text::tr("cannot be read")},
        {Personal, "personal", Text::tr("personal data, which is never kept")},
        {Ended, "ended", Text::tr("a contract that has ended")}};
    return all;
}

const OmittedRows* Receipt::omittedAt(std::size_t line) const {
    const auto found = std::ranges::lower_bound(omitted, line, {}, &OmittedRows::lastLine);
    return found != omitted.end() && found->firstLine <= line ? &*found : nullptr;
}

std::string Receipt::linesOf(Omission omission) const {
    std::string list;
    std::size_t count = 0;
    for (const OmittedRows& rows : omitted)
        if (rows.omission == omission && ++count <= mostNamed)
            list += (count == 1 ? "" : ", ") + std::to_string(rows.firstLine) +
                    (rows.lastLine > rows.firstLine ? "–" + std::to_string(rows.lastLine) : "");
    return count > mostNamed ? list + ", …" : list;
}

Warnings Receipt::warnings() const {
    Warnings all;
    for (const auto& [omission, code, reason] : choicesOf(Omission{})) {
        if (omission == Omission::Asked || omission == Omission::Heading || omission == Omission::Unreadable)
            continue;
        if (const std::string headings = headingsOf(*this, omission); !headings.empty())
            all.push_back(Text::tr("Columns left out (%1): %2.").arg(reason).arg(headings));
        if (const std::string lines = linesOf(omission); !lines.empty() && omission != Omission::Total)
            all.push_back(Text::tr("Lines left out (%1): %2.").arg(reason).arg(lines));
    }
    return all;
}

} // namespace vertice
