#include "core/io/money/pension_file.h"

#include "core/io/money/meaning.h"

#include <cmath>

namespace vertice {
namespace {

constexpr std::string_view instantCode = "100101";
constexpr std::string_view receiptsCode = "190000";
constexpr std::string_view expensesCode = "240000";
constexpr std::string_view assetsCode = "290001";

bool hasCode(const Heading& heading, std::string_view code) {
    return heading.text.find(std::string(code) + " / ") != std::string::npos;
}

std::optional<std::size_t> columnOfCode(const Header& header, std::string_view code) {
    const auto found =
        std::ranges::find_if(header.headings, [&](const Heading& one) { return hasCode(one, code); });
    return found == header.headings.end()
               ? std::nullopt
               : std::optional{static_cast<std::size_t>(found - header.headings.begin())};
}

/// The columns that are not read as flows are the parts of the two totals, what follows from them, and their
/// basis.
Omission omissionOf(const Heading& heading) {
    if (hasCode(heading, "100201"))
        return Omission::SameTime;
    if (hasCode(heading, "109001"))
        return Omission::NoMoney;
    if (hasCode(heading, "250001"))
        return Omission::Total;
    if (hasCode(heading, "100301") || hasCode(heading, "100401") || hasCode(heading, "270001"))
        return Omission::Rate;
    return hasCode(heading, "260001") || hasCode(heading, "280001") || hasCode(heading, assetsCode)
               ? Omission::RunningTotal
               : Omission::Part;
}

class PensionFileReader {
public:
    explicit PensionFileReader(TableReader& reader) : reader_(reader), header_(reader.header()) {}

    void read(Import& into) {
        for (std::size_t column = 0; column < reader_.width(); ++column)
            reader_.tally().leaveOutColumn(column, omissionOf(header_.headings[column]));
        reader_.tally().use(instant_, Field::YearOrNumber);
        for (const auto& [column, component] : totals_)
            reader_.tally().use(column, roleOf(component));
        const std::array columns{totals_[0].first, totals_[1].first};
        reader_.settleDecimalMark({}, columns);
        reader_.settleMoneyUnit(columns);
        reader_.rejectErrorCells();
        // The ministry's flows are in today's money.
        index_ = indexOf(reader_.options().curve.value_or(CurveId::Ipca));
        reader_.forEachRow([&](const InputRow& row) {
            if (holdsOf(row.text(instant_)) == Holds::Numbers)
                readYear(row);
            else
                readOtherRow(row, into);
        });
        into.flows = {{.flows = std::move(flows_)}};
    }

private:
    void readYear(const InputRow& row) {
        std::vector<Flow> both;
        for (const auto& [column, component] : totals_) {
            const Money amount = row.money(column);
            both.push_back({index_,
                            {DueKind::YearNumber, row.integer(instant_)},
                            comesIn(component) ? -amount : amount,
                            row.line(),
                            component});
            InputRow::check(column, [&] { both.back().validate(); });
        }
        std::ranges::copy(both, std::back_inserter(flows_));
    }

    void readOtherRow(const InputRow& row, Import& into) {
        const Meaning meaning = meaningOf(row.text(instant_));
        const std::optional<std::size_t> assets = columnOfCode(header_, assetsCode);
        if (flows_.empty() && row.text(instant_).empty() && assets && !row.isBlank(*assets)) {
            const Money held = Money::reais(row.number(*assets) * reader_.reaisOf(totals_[0].first));
            into.books[""].accounts = lumped(held);
            InputRow::check(*assets, [&] { validateAccounts(into.books[""].accounts); });
            reader_.warn(Text::tr("The scheme's assets on line %1, R$ %2, were taken as its carrying amount.")
                             .arg(row.line())
                             .arg(held.inReais(), 2));
            return;
        }
        if (!meaning.isTotal)
            row.rejectAs(instant_, Text::tr("“%1” is not a number"));
        reader_.tally().leaveOutRow(
            row.index(), meaning.helper.value_or(addsUp(row) ? Omission::Total : Omission::WrongTotal));
    }

    [[nodiscard]] bool addsUp(const InputRow& row) const {
        return std::ranges::all_of(totals_, [&](const auto& total) {
            Money sum;
            for (const Flow& flow : flows_)
                sum += flow.component == total.second ? flow.amount : Money{};
            return std::abs(std::abs(sum.inReais()) / reader_.reaisOf(total.first) - row.number(total.first)) <
                   1;
        });
    }

    TableReader& reader_;
    const Header& header_;
    std::size_t instant_ = columnOfCode(header_, instantCode).value();
    std::array<std::pair<std::size_t, Component>, 2> totals_{
        {{columnOfCode(header_, receiptsCode).value(), Component::Contributions},
         {columnOfCode(header_, expensesCode).value(), Component::Benefits}}};
    Index index_ = Index::Ipca;
    std::vector<Flow> flows_;
};

bool isPensionFile(const Header& header) {
    return std::ranges::none_of(header.headings, &Heading::isChosen) &&
           std::ranges::all_of(std::array{instantCode, receiptsCode, expensesCode},
                               [&](std::string_view code) { return columnOfCode(header, code).has_value(); });
}

} // namespace

const TableKind pensionFlowTable{
    isPensionFile,
    [](const Header& header) {
        return isPensionFile(header)
                   ? std::nullopt
                   : std::optional{Text::tr("Flows need a column headed year, month or date.")};
    },
    [](TableReader& reader, Import& into) { PensionFileReader{reader}.read(into); },
    false,
    ImportKind::Flows,
    true};

} // namespace vertice
