#include "core/io/user_tables/participant_reader.h"
#include "core/io/user_tables/named_cells.h"
#include <unordered_map>

namespace vertice {
namespace {

class RosterReader {
public:
    explicit RosterReader(TableReader& reader) : reader_(reader), header_(reader.header()), indices_(reader) {}

    Roster read() {
        reader_.settleDecimalMark(reader_.columnsOf({Field::RatePercent, Field::BareRate, Field::Reversion,
                                                     Field::SurplusShare, Field::Conversion}),
                                  reader_.columnsOf({fund_, Field::Pef, Field::Contribution, Field::Benefit}));
        reader_.settleRateUnit(reader_.columnsOf({rate_}), rate_ == Field::RatePercent);
        reader_.rejectErrorCells();
        roster_.participants.reserve(reader_.rowCount());
        reader_.forEachRow([this](const InputRow& row) {
            const Amounts amounts{money(row, fund_), money(row, Field::Pef), money(row, Field::Contribution),
                                  money(row, Field::Benefit)};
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
        return Money::reais(row.has(field) ? row.number(header_[field]) : 0);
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

        const Contract contract{words(row, Field::Group),
                                indices_.in(row),
                                row.percent(header_[rate_]),
                                words(row, Field::TableName),
                                row.has(form_) ? forms_.in(row, header_[form_]) : BenefitForm::Life,
                                whole(row, Field::TermYears).value_or(0),
                                share(row, Field::Reversion).value_or(100),
                                !row.has(Field::Guaranteed) || answers_.in(row, header_[Field::Guaranteed]),
                                share(row, Field::SurplusShare).value_or(0),
                                share(row, Field::Conversion),
                                whole(row, Field::PayoutYears)};
        InputRow::check(header_[row.has(form_) ? form_ : rate_], [&] { contract.validate(); });
        roster_.contracts.push_back(contract);
        return contracts_[key_] = roster_.contracts.size() - 1;
    }

    TableReader& reader_;
    const Header& header_;
    Field rate_ = header_.has(Field::RatePercent) ? Field::RatePercent : Field::BareRate;
    Field fund_ = header_.has(Field::Fund) ? Field::Fund : Field::Pmbac;
    Field form_ = header_.has(Field::FormName) ? Field::FormName : Field::ShapeName;
    std::vector<std::size_t> contractColumns_ = reader_.columnsOf(
        {Field::Group, Field::IndexName, Field::CurveName, rate_, Field::TableName, form_, Field::TermYears,
         Field::Reversion, Field::Guaranteed, Field::SurplusShare, Field::Conversion, Field::PayoutYears});
    IndexColumn indices_;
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
        return header.hasAny({Field::Age, Field::RetirementAge}) &&
               header.hasAny({Field::Fund, Field::Pmbac, Field::Benefit, Field::Contribution});
    },
    [](const Header& header) {
        return header.lacksAnyOf(
            {{Field::Age, "age"},
             {Field::SexName, "sex"},
             {header.has(Field::BareRate) ? Field::BareRate : Field::RatePercent, "rate_pct"}});
    },
    [](TableReader& reader, Import& into) { into.roster = RosterReader{reader}.read(); }};

} // namespace vertice
