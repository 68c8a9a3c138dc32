#include "core/io/user_tables/participant_reader.h"
#include "core/io/columns/named_cells.h"
#include <unordered_map>

namespace vertice {
namespace {

/// Gives a role to headings that mean it only here, and to a column whose words can be of nothing else.
TableReader& withRolesInferred(TableReader& reader) {
    const Header& header = reader.header();
    for (const auto& [other, own] : {std::pair{Field::Pmbac, Field::Fund},
                                     {Field::ShapeName, Field::FormName},
                                     {Field::CurveName, Field::IndexName},
                                     {Field::Benefits, Field::Benefit},
                                     {Field::Contributions, Field::Contribution}})
        if (header.has(other) && !header.has(own))
            reader.assign(header[other], own);
    const auto allAre = [&](std::size_t column, const auto& named) {
        const std::span<const std::size_t> sample =
            reader.rows().first(std::min<std::size_t>(reader.rowCount(), 200));
        return std::ranges::all_of(sample, [&](std::size_t row) {
            return reader.sheet().at(row, column).empty() || named(reader.sheet().at(row, column));
        });
    };
    for (std::size_t column = 0; column < reader.width(); ++column) {
        if (reader.tally().isUsed(column) || header.headings[column].isChosen ||
            header.headings[column].holds != Holds::Words)
            continue;
        if (!header.has(Field::FormName) && allAre(column, formNamed))
            reader.assign(column, Field::FormName);
        else if (!header.has(Field::IndexName) && allAre(column, indexNamed))
            reader.assign(column, Field::IndexName);
        else if (!header.has(Field::PhaseName) && allAre(column, phaseNamed))
            reader.assign(column, Field::PhaseName);
    }
    return reader;
}

class RosterReader {
public:
    explicit RosterReader(TableReader& reader)
        : reader_(withRolesInferred(reader)), header_(reader.header()), indices_(reader) {}

    Roster read() {
        // A column that is only called "date" may be that of anything in a participant's life.
        for (const std::size_t column : reader_.columnsOf({Field::QuoteDate, Field::BaseDate})) {
            if (const std::string key = foldedKey(header_.headings[column].own());
                key == "database" || key == "basedate" || header_.headings[column].field == Field::BaseDate) {
                reader_.settleDateOrder({&column, 1});
                reader_.settleBaseDate(column);
            }
        }
        reader_.settleDecimalMark(
            reader_.columnsOf({Field::RatePercent, Field::BareRate, Field::Reversion, Field::SurplusShare,
                               Field::Conversion}),
            reader_.columnsOf({Field::Fund, Field::Pef, Field::Contribution, Field::Benefit}));
        reader_.settleRateUnit(reader_.columnsOf({rate_}), rate_ == Field::RatePercent);
        const std::vector<std::size_t> columns =
            reader_.columnsOf({Field::Fund, Field::Pef, Field::Contribution, Field::Benefit});
        reader_.settleMoneyUnit(columns);
        for (const std::size_t column : columns)
            if (header_.headings[column].unit.perMonth)
                reader_.warn(Text::tr("“%1” is by the month, so a year was taken as twelve times it.")
                                 .arg(std::string(reader_.heading(column))));
        reader_.rejectErrorCells();
        roster_.participants.reserve(reader_.rowCount());
        reader_.forEachRow([this](const InputRow& row) {
            const Amounts amounts{money(row, Field::Fund), money(row, Field::Pef),
                                  money(row, Field::Contribution), money(row, Field::Benefit)};
            const Participant participant{row.line(), contractIn(row), livesIn(row, amounts), amounts};
            InputRow::check(header_[Field::Age],
                            [&] { participant.validate(roster_.contracts[participant.contract]); });
            roster_.participants.push_back(participant);
        });
        const auto isFraction = [](const Contract& one) {
            return one.ratePercent > 0 && one.ratePercent < 0.2;
        };
        if (std::ranges::any_of(roster_.contracts, isFraction))
            reader_.warn(
                Text::tr("A contract's rate is under 0.2% a year. It may have been written as a fraction."));
        return std::move(roster_);
    }

private:
    [[nodiscard]] Money money(const InputRow& row, Field field) const {
        if (!row.has(field))
            return {};
        return row.money(header_[field]) * (header_.headings[header_[field]].unit.perMonth ? 12 : 1);
    }
    [[nodiscard]] std::optional<int> whole(const InputRow& row, Field field) const {
        return row.has(field) ? std::optional{row.integer(header_[field])} : std::nullopt;
    }
    [[nodiscard]] std::optional<double> share(const InputRow& row, Field field) const {
        return row.has(field) ? std::optional{row.number(header_[field])} : std::nullopt;
    }
    [[nodiscard]] std::string words(const InputRow& row, Field field) const {
        return row.has(field) ? std::string(row.text(header_[field])) : "";
    }

    Lives livesIn(const InputRow& row, const Amounts& amounts) {
        Lives lives{.sex = sexes_.in(row, header_[Field::SexName]),
                    .age = row.integer(header_[Field::Age]),
                    .retirementAge = whole(row, Field::RetirementAge),
                    .beneficiaryAge = whole(row, Field::BeneficiaryAge),
                    .childAge = whole(row, Field::ChildAge)};
        const Sex other = lives.sex == Sex::Male ? Sex::Female : Sex::Male;
        lives.beneficiarySex =
            row.has(Field::BeneficiarySex) ? sexes_.in(row, header_[Field::BeneficiarySex]) : other;
        const bool retired = amounts.benefit > Money{} && lives.retirementAge.value_or(0) <= lives.age;
        const Phase likely = retired ? Phase::Payment : Phase::Accumulation;
        lives.phase = row.has(Field::PhaseName) ? phases_.in(row, header_[Field::PhaseName]) : likely;
        return lives;
    }

    /// Rows whose cells of the contract are the same share it, and it is read once.
    std::size_t contractIn(const InputRow& row) {
        key_.clear();
        for (const std::size_t column : contractColumns_)
            (key_ += row.text(column)) += '\0';
        if (const auto known = contracts_.find(key_); known != contracts_.end())
            return known->second;

        const Contract contract{groups_.spelling(words(row, Field::Group)),
                                indices_.in(row),
                                row.percent(header_[rate_]),
                                words(row, Field::TableName),
                                row.has(Field::FormName) ? forms_.in(row, header_[Field::FormName])
                                                         : BenefitForm::Life,
                                whole(row, Field::TermYears).value_or(0),
                                share(row, Field::Reversion).value_or(100),
                                !row.has(Field::Guaranteed) || answers_.in(row, header_[Field::Guaranteed]),
                                share(row, Field::SurplusShare).value_or(0),
                                share(row, Field::Conversion),
                                whole(row, Field::PayoutYears)};
        InputRow::check(header_[row.has(Field::FormName) ? Field::FormName : rate_],
                        [&] { contract.validate(); });
        roster_.contracts.push_back(contract);
        return contracts_[key_] = roster_.contracts.size() - 1;
    }

    TableReader& reader_;
    const Header& header_;
    Field rate_ = header_.has(Field::RatePercent) ? Field::RatePercent : Field::BareRate;
    std::vector<std::size_t> contractColumns_ = reader_.columnsOf(
        {Field::Group, Field::IndexName, rate_, Field::TableName, Field::FormName, Field::TermYears,
         Field::Reversion, Field::Guaranteed, Field::SurplusShare, Field::Conversion, Field::PayoutYears});
    IndexColumn indices_;
    Names groups_;
    NamedCells<Sex> sexes_{sexNamed, Text::tr("“%1” is not M or F")};
    NamedCells<Phase> phases_{phaseNamed, Text::tr("“%2” is not one of %1").arg(codesOf<Phase>())};
    NamedCells<BenefitForm> forms_{
        formNamed, Text::tr("“%2” is an unknown benefit form: use %1").arg(codesOf<BenefitForm>())};
    NamedCells<bool> answers_{answerNamed, Text::tr("“%1” is not yes or no")};
    std::string key_;
    std::unordered_map<std::string, std::size_t> contracts_;
    Roster roster_;
};

} // namespace

const TableKind participantTable{
    [](const Header& header) {
        const bool isByPeriod = header.hasAny({Field::YearOrNumber, Field::MonthOrNumber});
        return (header.hasAny({Field::Age, Field::RetirementAge}) ||
                (header.has(Field::SexName) && !isByPeriod)) &&
               (header.hasAny({Field::Fund, Field::Pmbac, Field::Benefit, Field::Contribution}) ||
                (header.has(Field::SexName) && header.hasAny({Field::Benefits, Field::Contributions})));
    },
    [](const Header& header) {
        return header.lacksAnyOf(
            {{Field::Age, "age"},
             {Field::SexName, "sex"},
             {header.has(Field::BareRate) ? Field::BareRate : Field::RatePercent, "rate_pct"}});
    },
    [](TableReader& reader, Import& into) { into.roster = RosterReader{reader}.read(); }, false,
    ImportKind::Participants};

} // namespace vertice
