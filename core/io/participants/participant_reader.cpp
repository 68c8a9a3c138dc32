#include "core/io/participants/participant_reader.h"

#include "core/io/participants/contract_cells.h"
#include "core/io/participants/export_roles.h"

#include <algorithm>
#include <unordered_map>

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
        reader_.settleDecimalMark(terms_.rateColumns(), money);
        terms_.settleRateUnit();
        reader_.settleMoneyUnit(money);
        reader_.rejectErrorCells();

        roster_.participants.reserve(reader_.rowCount());
        reader_.forEachRow([this](const InputRow& row) { readRow(row); });

        if (usesBirths_)
            roster_.baseDate = reader_.receipt().baseDate;
        terms_.warnOf(roster_.contracts, header_.has(Field::Fund));
        if (bookedFunds_ > 0)
            reader_.warn(
                Text::tr("Participants in payment with a fund beside their benefit: %1. Their provision "
                         "is worked out from the benefit, and the fund is not used.")
                    .arg(bookedFunds_));
        return std::move(roster_);
    }

private:
    void leaveOutEnded() {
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
        std::vector<std::size_t> columns =
            reader_.columnsOf({Field::RetirementDate, Field::BeneficiaryBirth, Field::ChildBirth});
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
        if (header_.has(Field::Frequency) || !(usesBirths_ || speaksOfMonths(header_)))
            return;
        for (const auto& [yearly, monthly] : {std::pair{Field::Benefit, Field::MonthlyBenefit},
                                              {Field::Contribution, Field::MonthlyContribution}}) {
            if (!header_.has(yearly) || isSurelyYearly(header_.headings[header_[yearly]]))
                continue;
            reader_.tally().leaveOutColumn(header_[yearly], Omission::Unsettled);
            throw Doubt(Topic::Roles,
                        Text::tr("“%1” can be of a month or of a year. Give it the role %2 or %3.")
                            .arg(std::string(reader_.heading(header_[yearly])))
                            .arg(codeOf(monthly))
                            .arg(codeOf(yearly)));
        }
    }

    void readRow(const InputRow& row) {
        const auto money = [&](Field field) { return row.has(field) ? row.money(header_[field]) : Money{}; };
        const bool isByMonth = row.has(Field::Frequency) && frequencies_.in(row, header_[Field::Frequency]);
        const Money benefit = money(Field::Benefit);
        const Money monthlyBenefit = money(Field::MonthlyBenefit);
        if (benefit > Money{} && monthlyBenefit > Money{})
            InputRow::reject(header_[Field::Benefit],
                             Text::tr("give a yearly benefit or a monthly one, not both"));
        Amounts amounts{money(Field::Fund), money(Field::Pef),
                        money(Field::Contribution) * (isByMonth ? 12 : 1) +
                            money(Field::MonthlyContribution) * 12,
                        benefit + monthlyBenefit};
        const Lives lives = livesIn(row, amounts);
        if (lives.phase == Phase::Payment && amounts.benefit > Money{} && amounts.fund > Money{} &&
            row.has(Field::PhaseName)) {
            amounts.fund = {};
            ++bookedFunds_;
        }

        const bool benefitIsMonthly = isByMonth || monthlyBenefit > Money{};
        const bool isSaidYearly = row.has(Field::Frequency) && !isByMonth;
        const Participant participant{
            row.line(),
            contractIn(row, benefitIsMonthly, benefitIsMonthly || (isMonthlyByDefault_ && !isSaidYearly)),
            lives, amounts};
        InputRow::check(header_[usesBirths_ ? Field::BirthDate : Field::Age],
                        [&] { participant.validate(roster_.contracts[participant.contract]); });
        roster_.participants.push_back(participant);
    }

    /// Two digits of a year, which elsewhere reach 2069, must not put a birth in the future.
    [[nodiscard]] std::optional<CivilDate> birthIn(const InputRow& row, Field field) const {
        using namespace std::chrono;
        if (!row.has(field))
            return std::nullopt;
        const WrittenDate written = row.date(header_[field]);
        const CivilDate date{written.date};
        return written.shortYear && date.year() > year{thisYear_} ? CivilDate{Date{date - years{100}}} : date;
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
            InputRow::reject(header_[Field::BirthDate], Text::tr("the cell is empty"));
        const Sex other = lives.sex == Sex::Male ? Sex::Female : Sex::Male;
        lives.beneficiarySex =
            row.has(Field::BeneficiarySex) ? sexes_.in(row, header_[Field::BeneficiarySex]) : other;

        const bool hasRetirement = lives.retirementAge || row.has(Field::RetirementDate);
        lives.isPhaseOpen =
            !row.has(Field::PhaseName) && hasRetirement && (usesBirths_ || row.has(Field::RetirementDate));
        const bool retired =
            amounts.benefit > Money{} && !lives.isPhaseOpen && lives.retirementAge.value_or(0) <= lives.age;
        const Phase likely = retired ? Phase::Payment : Phase::Accumulation;
        lives.phase = row.has(Field::PhaseName) ? phases_.in(row, header_[Field::PhaseName]) : likely;
        if (lives.phase == Phase::Accumulation && row.has(Field::RetirementDate))
            lives.retirement = row.date(header_[Field::RetirementDate]).date;
        return lives;
    }

    /// Rows whose cells of the contract are the same share it, and it is read once.
    std::size_t contractIn(const InputRow& row, bool benefitIsMonthly, bool isMonthly) {
        key_.assign({benefitIsMonthly ? 'm' : 'y', isMonthly ? 'm' : 'y'});
        for (const std::size_t column : terms_.columns())
            (key_ += row.text(column)) += '\0';
        if (const auto known = contracts_.find(key_); known != contracts_.end())
            return known->second;
        roster_.contracts.push_back(
            terms_.in(row, {.paymentsPerYear = isMonthly ? 12 : 1, .benefitIsMonthly = benefitIsMonthly}));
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
    NamedCells<bool> frequencies_{namesMonthly, Text::tr("“%1” is neither monthly nor yearly")};
    std::string key_;
    std::unordered_map<std::string, std::size_t> contracts_;
    std::size_t bookedFunds_ = 0;
    Roster roster_;
};

bool claimsParticipants(const Header& written) {
    if (!written.hasAny({Field::SexName, Field::Age, Field::RetirementAge, Field::BirthDate}))
        return false;
    const Header header =
        written.hasAny({Field::SexName, Field::BirthDate}) ? withExportRoles(written) : written;
    const bool isByPeriod = header.hasAny({Field::YearOrNumber, Field::MonthOrNumber});
    return (header.hasAny({Field::Age, Field::RetirementAge, Field::BirthDate}) || !isByPeriod) &&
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
