#include "core/io/participants/participant_reader.h"

#include "core/io/participants/contract_cells.h"
#include "core/io/participants/export_roles.h"

#include <algorithm>
#include <unordered_map>
#include <utility>

namespace vertice {
namespace {

/// A column headed "Plan" or "Product" has been taken for the group, and is the plan's code too.
std::optional<std::size_t> planColumnOf(const Header& header) {
    if (header.has(Field::Plan) || !header.has(Field::Group))
        return header.firstOf({Field::Plan});
    const bool isOnlyGroup = fieldNamed(header.headings[header[Field::Group]].own()) == Field::Group &&
                             header.hasAny({Field::RatePercent, Field::BareRate});
    return isOnlyGroup ? std::nullopt : header.firstOf({Field::Group});
}

bool speaksOfMonths(const Header& header) {
    return header.hasAny(
        {Field::MonthlyBenefit, Field::MonthlyContribution, Field::PaymentsPerYear, Field::Frequency});
}

/// By the manual's name for the column, by its own words, or by the user's.
bool isSurelyYearly(const Heading& heading) {
    const std::string key = foldedKey(heading.text);
    return heading.isChosen || heading.own() == codeOf(heading.field.value()) ||
           std::ranges::any_of(std::array{"anual", "anuais", "annual", "year", "porano", "aoano", "capital"},
                               [&key](const char* word) { return key.find(word) != std::string::npos; });
}

/// As systems write one.
bool standsForNoDate(std::string_view cell) {
    return cell.find_first_not_of("0/-. :") == std::string_view::npos ||
           cell.find("9999") != std::string_view::npos;
}

TableReader& withRoles(TableReader& reader) {
    giveExportRoles(reader);
    for (std::size_t column = 0; column < reader.width(); ++column) {
        if (!reader.tally().isUsed(column) && isPersonal(reader.header().headings[column])) {
            reader.tally().leaveOutColumn(column, Omission::Personal);
            reader.withholdPersonalCells();
        }
    }
    return reader;
}

class RosterReader {
public:
    explicit RosterReader(TableReader& reader)
        : reader_(withRoles(reader)), header_(reader.header()), terms_(reader, planColumnOf(header_)) {}

    Roster read() {
        leaveOutEnded();
        settleDates();
        requireKnownFrequency();
        const std::vector<std::size_t> money =
            reader_.columnsOf({Field::Fund, Field::Pef, Field::Contribution, Field::Benefit,
                               Field::MonthlyContribution, Field::MonthlyBenefit});
        std::vector<std::size_t> numbers = terms_.termColumns();
        numbers.insert(numbers.end(), money.begin(), money.end());
        reader_.settleDecimalMark(terms_.rateColumns(), numbers);
        terms_.settleRateUnit();
        reader_.settleMoneyUnit(money);
        reader_.rejectErrorCells();

        roster_.participants.reserve(reader_.rowCount());
        reader_.forEachRow([this](const InputRow& row) { readRow(row); });

        if (usesBirths_)
            roster_.baseDate = reader_.receipt().baseDate;
        terms_.warnOf(roster_.contracts, header_.has(Field::Fund));
        return std::move(roster_);
    }

private:
    void leaveOutEnded() {
        for (std::size_t column = 0; column < reader_.width(); ++column) {
            if (!datesAnEnd(header_.headings[column]))
                continue;
            reader_.tally().leaveOutColumn(column, Omission::Ended);
            reader_.leaveOutRows(Omission::Ended, [&](std::size_t row) {
                const std::string_view cell = reader_.sheet().at(row, column);
                return !standsForNoDate(cell) && holdsOf(cell) == Holds::Dates;
            });
        }
        if (!header_.has(Field::PhaseName))
            return;
        std::map<std::string_view, bool> known;
        reader_.leaveOutRows(Omission::Ended, [&](std::size_t row) {
            const auto [status, isNew] = known.try_emplace(reader_.sheet().at(row, header_[Field::PhaseName]));
            if (isNew)
                status->second = namesEndedContract(status->first);
            return status->second;
        });
    }

    void settleDates() {
        if (header_.has(Field::Age) && header_.has(Field::BirthDate))
            reader_.tally().leaveOutColumn(header_[usesBirths_ ? Field::Age : Field::BirthDate],
                                           Omission::SameTime);
        std::vector<std::size_t> columns = reader_.columnsOf(
            {Field::RetirementDate, Field::BeneficiaryBirth, Field::ChildBirth, Field::TermEnd});
        if (usesBirths_)
            columns.push_back(header_[Field::BirthDate]);
        // A column that is only called "date" may be that of anything in a participant's life.
        std::vector<std::size_t> baseDates = reader_.columnsOf({Field::QuoteDate, Field::BaseDate});
        std::erase_if(baseDates, [this](std::size_t column) {
            const std::string key = foldedKey(header_.headings[column].own());
            return key != "database" && key != "basedate" && key != "datareferencia" &&
                   header_.headings[column].field != Field::BaseDate;
        });
        columns.insert(columns.end(), baseDates.begin(), baseDates.end());
        reader_.settleDateOrder(columns);
        for (const std::size_t column : baseDates)
            reader_.settleBaseDate(column);
    }

    /// An amount is a year's unless its heading says otherwise, but in a system's export that cannot be
    /// assumed.
    void requireKnownFrequency() {
        for (const auto& [yearly, monthly] : {std::pair{Field::Benefit, Field::MonthlyBenefit},
                                              {Field::Contribution, Field::MonthlyContribution}}) {
            if (header_.has(Field::Frequency) || !header_.has(yearly) ||
                isSurelyYearly(header_.headings[header_[yearly]]))
                continue;
            const Heading& heading = header_.headings[header_[yearly]];
            if (!usesBirths_ && !speaksOfMonths(header_) && fieldNamed(heading.own())) {
                reader_.warn(
                    Text::tr("“%1” was read as a year's amount. If it is a month's, say so in its heading.")
                        .arg(heading.text));
                continue;
            }
            reader_.tally().leaveOutColumn(header_[yearly], Omission::Unsettled);
            throw Doubt(Topic::Roles,
                        Text::tr("“%1” can be of a month or of a year. Give it the role %2 or %3.")
                            .arg(heading.text)
                            .arg(codeOf(monthly))
                            .arg(codeOf(yearly)));
        }
    }

    void readRow(const InputRow& row) {
        const auto money = [&](Field field) { return row.has(field) ? row.money(header_[field]) : Money{}; };
        const bool hasRecurrence = row.has(Field::Frequency);
        const Recurrence recurs =
            hasRecurrence ? recurrences_.in(row, header_[Field::Frequency]) : Recurrence::Yearly;
        const Money benefit = money(Field::Benefit);
        const Money monthlyBenefit = money(Field::MonthlyBenefit);
        if (benefit > Money{} && monthlyBenefit > Money{})
            InputRow::reject(header_[Field::Benefit],
                             Text::tr("give a yearly benefit or a monthly one, not both"));
        Amounts amounts{money(Field::Fund), money(Field::Pef),
                        money(Field::Contribution) * (recurs == Recurrence::Monthly ? 12 : 1) +
                            money(Field::MonthlyContribution) * 12,
                        benefit + monthlyBenefit};
        Lives lives = livesIn(row, amounts);
        if (recurs == Recurrence::Once && amounts.contribution > Money{}) {
            amounts.contribution = {};
            note(row, Text::tr("A single contribution was taken as paid already, first on line %1."),
                 hadSingle_);
        }
        if (lives.phase == Phase::Payment && amounts.benefit > Money{} && amounts.fund > Money{} &&
            row.has(Field::PhaseName)) {
            amounts.fund = {};
            note(row,
                 Text::tr("A fund beside a benefit in payment is not used, since the provision is worked out "
                          "from the benefit. The first is on line %1."),
                 hadBookedFund_);
        }
        lives.termEnd = termEndIn(row, lives);

        const bool benefitIsMonthly = recurs == Recurrence::Monthly || monthlyBenefit > Money{};
        const bool isSinglePremium = recurs == Recurrence::Once && amounts.benefit == Money{};
        const bool isMonthly = benefitIsMonthly || (isSinglePremium && usesBirths_) ||
                               (isMonthlyByDefault_ && !(hasRecurrence && recurs == Recurrence::Yearly));
        const Participant participant{row.line(),
                                      contractIn(row, {.form = formSuggestedBy(row, lives),
                                                       .paymentsPerYear = isMonthly ? 12 : 1,
                                                       .benefitIsMonthly = benefitIsMonthly,
                                                       .endsOnDate = lives.termEnd.has_value()}),
                                      lives, amounts};
        InputRow::check(header_[usesBirths_ ? Field::BirthDate : Field::Age],
                        [&] { participant.validate(roster_.contracts[participant.contract]); });
        roster_.participants.push_back(participant);
    }

    /// Only of the first row that it applies to. `warning` takes that row's line.
    void note(const InputRow& row, const Text& warning, bool& wasSaid) {
        if (!std::exchange(wasSaid, true))
            reader_.warn(warning.arg(row.line()));
    }

    /// For a row that names no form, and whose plan names none either.
    BenefitForm formSuggestedBy(const InputRow& row, const Lives& lives) {
        const bool hasChild = lives.childAge || lives.childBirth;
        if (row.has(Field::FormName) || !(lives.hasBeneficiary() || hasChild) || !row.has(Field::Reversion) ||
            row.number(header_[Field::Reversion]) == 0)
            return BenefitForm::Life;
        note(row,
             Text::tr("A benefit with a reversion and someone to revert to, but no form, is reversionary "
                      "unless its plan says otherwise. The first is on line %1."),
             hadReversion_);
        return hasChild ? BenefitForm::SpouseAndMinors : BenefitForm::Reversionary;
    }

    [[nodiscard]] std::optional<WrittenDate> dateIn(const InputRow& row, Field field) const {
        if (!row.has(field) || standsForNoDate(row.text(header_[field])))
            return std::nullopt;
        return row.date(header_[field]);
    }

    /// Beside the day on which a benefit in payment began, a term is the contract's whole one.
    std::optional<CivilDate> termEndIn(const InputRow& row, const Lives& lives) {
        if (const std::optional<WrittenDate> end = dateIn(row, Field::TermEnd))
            return end->date;
        if ((lives.phase != Phase::Payment && !lives.isPhaseOpen) || !header_.has(Field::RetirementDate))
            return std::nullopt;
        const std::optional<WrittenDate> start = dateIn(row, Field::RetirementDate);
        const int months = terms_.termIn(row).value_or(0);
        if (!start || months <= 0 || months > 12 * 70 || isTermWhatIsLeft_)
            return std::nullopt;
        note(row,
             Text::tr("The term of a benefit in payment was counted from the day that it began, first on line "
                      "%1. If it is what is left, say so in its heading."),
             hadWholeTerm_);
        return Date{CivilDate{start->date} + std::chrono::months{months}};
    }

    /// Two digits of a year, which elsewhere reach 2069, must not put a birth in the future.
    [[nodiscard]] std::optional<CivilDate> birthIn(const InputRow& row, Field field) const {
        using namespace std::chrono;
        const std::optional<WrittenDate> written = dateIn(row, field);
        if (!written)
            return std::nullopt;
        const CivilDate date{written->date};
        return written->shortYear && date.year() > year{thisYear_} ? CivilDate{Date{date - years{100}}} : date;
    }

    Lives livesIn(const InputRow& row, const Amounts& amounts) {
        const auto whole = [&](Field field) {
            return row.has(field) ? std::optional{row.integer(header_[field])} : std::nullopt;
        };
        Lives lives{.sex = sexes_.in(row, header_[Field::SexName]),
                    .age = usesBirths_ ? 0 : row.integer(header_[Field::Age]),
                    .retirementAge = whole(Field::RetirementAge),
                    .beneficiaryAge = whole(Field::BeneficiaryAge),
                    .childAge = whole(Field::ChildAge),
                    .birth = usesBirths_ ? birthIn(row, Field::BirthDate) : std::nullopt,
                    .beneficiaryBirth = birthIn(row, Field::BeneficiaryBirth),
                    .childBirth = birthIn(row, Field::ChildBirth)};
        if (usesBirths_ && !lives.birth)
            row.rejectAs(header_[Field::BirthDate], Text::tr("“%1” is not a date"));
        if (lives.retirementAge == 0) // a system's blank
            lives.retirementAge.reset();
        const Sex other = lives.sex == Sex::Male ? Sex::Female : Sex::Male;
        lives.beneficiarySex =
            row.has(Field::BeneficiarySex) ? sexes_.in(row, header_[Field::BeneficiarySex]) : other;

        const std::optional<WrittenDate> retirement = dateIn(row, Field::RetirementDate);
        lives.isPhaseOpen = !row.has(Field::PhaseName) && (retirement || (lives.retirementAge && usesBirths_));
        const bool retired =
            amounts.benefit > Money{} && !lives.isPhaseOpen && lives.retirementAge.value_or(0) <= lives.age;
        const Phase likely = retired ? Phase::Payment : Phase::Accumulation;
        lives.phase = row.has(Field::PhaseName) ? phases_.in(row, header_[Field::PhaseName]) : likely;
        if (lives.phase == Phase::Accumulation && retirement)
            lives.retirement = retirement->date;
        return lives;
    }

    /// Rows whose cells of the contract are the same share it, and it is read once.
    std::size_t contractIn(const InputRow& row, const Contract& suggested) {
        key_.assign({static_cast<char>(suggested.form), static_cast<char>(suggested.paymentsPerYear),
                     suggested.benefitIsMonthly ? 'm' : 'y', suggested.endsOnDate ? 'd' : 't'});
        terms_.addToKey(row, key_);
        if (const auto known = contracts_.find(key_); known != contracts_.end())
            return known->second;
        roster_.contracts.push_back(terms_.in(row, suggested));
        return contracts_[key_] = roster_.contracts.size() - 1;
    }

    TableReader& reader_;
    const Header& header_;
    ContractCells terms_;
    /// Whole ages beside yearly amounts stand, even if the table also has dates of birth.
    bool usesBirths_ = header_.has(Field::BirthDate) && (!header_.has(Field::Age) || speaksOfMonths(header_));
    bool isMonthlyByDefault_ = header_.hasAny({Field::MonthlyBenefit, Field::MonthlyContribution}) ||
                               (usesBirths_ && !header_.hasAny({Field::Benefit, Field::Contribution}));
    int thisYear_ = static_cast<int>(
        CivilDate{std::chrono::floor<std::chrono::days>(std::chrono::system_clock::now())}.year());
    NamedCells<Sex> sexes_{sexNamed, Text::tr("“%1” is not M or F")};
    NamedCells<Phase> phases_{phaseNamed, Text::tr("“%2” is not one of %1").arg(codesOf<Phase>())};
    NamedCells<Recurrence> recurrences_{recurrenceNamed, Text::tr("“%1” is neither monthly nor yearly")};
    std::string key_;
    std::unordered_map<std::string, std::size_t> contracts_;
    bool isTermWhatIsLeft_ =
        std::ranges::any_of(reader_.columnsOf({Field::TermYears, Field::TermMonths}),
                            [this](std::size_t column) { return saysWhatIsLeft(header_.headings[column]); });
    bool hadSingle_ = false;
    bool hadBookedFund_ = false;
    bool hadReversion_ = false;
    bool hadWholeTerm_ = false;
    Roster roster_;
};

bool claimsParticipants(const Header& written) {
    const Header inferred = withExportRoles(written);
    const Header& header = inferred.hasAny({Field::SexName, Field::BirthDate}) ? inferred : written;
    const bool isBySexAlone =
        header.has(Field::SexName) && !header.hasAny({Field::YearOrNumber, Field::MonthOrNumber});
    return (header.hasAny({Field::Age, Field::RetirementAge, Field::BirthDate}) || isBySexAlone) &&
           header.hasAny({Field::Fund, Field::Pmbac, Field::Benefit, Field::Contribution, Field::MonthlyBenefit,
                          Field::MonthlyContribution});
}

std::optional<Text> lackOfParticipants(const Header& written) {
    const Header header = withExportRoles(written);
    const std::optional<std::size_t> plans = planColumnOf(header);
    const Field rate = header.has(Field::BareRate) ? Field::BareRate : Field::RatePercent;
    return header.lacksAnyOf({{header.has(Field::BirthDate) ? Field::BirthDate : Field::Age, "age"},
                              {Field::SexName, "sex"},
                              {plans ? header.headings[*plans].field.value() : rate, "rate_pct"}});
}

} // namespace

const TableKind participantTable{
    claimsParticipants, lackOfParticipants,
    [](TableReader& reader, Import& into) { into.roster = RosterReader{reader}.read(); }, false,
    ImportKind::Participants};

} // namespace vertice
