#pragma once

#include "core/curves/money.h"
#include "core/liabilities/books/index.h"
#include "core/liabilities/projection/mortality.h"
#include "core/time/date.h"

namespace vertice {

enum class BenefitForm {
    Life,
    Temporary,       ///< for the term, while alive
    Guaranteed,      ///< for life, and for the term in any case
    Reversionary,    ///< then a share for a beneficiary's life
    SpouseAndMinors, ///< then a share for the spouse's life, and failing that until the youngest child is of
                     ///< age
    Certain,         ///< for the term
    LumpSum,
    Endowment ///< a lump sum at retirement, or on death before it: the dotal misto
};
const Choices<BenefitForm>& choicesOf(BenefitForm);

enum class Phase { Accumulation, Payment };
const Choices<Phase>& choicesOf(Phase);

constexpr bool isPaidOnce(BenefitForm form) {
    return form == BenefitForm::LumpSum || form == BenefitForm::Endowment;
}

constexpr bool reverts(BenefitForm form) {
    return form == BenefitForm::Reversionary || form == BenefitForm::SpouseAndMinors;
}

/// What a table of plans can supply.
enum class ContractTerm {
    Group,
    Index,
    Rate,
    Table,
    Form,
    Term,
    Reversion,
    Guarantee,
    SurplusShare,
    Conversion,
    Payout,
    Payments
};
const Choices<ContractTerm>& choicesOf(ContractTerm);

/// Of two codes, whatever their case, spaces and hyphens, and the leading zeros that a spreadsheet drops.
bool isSamePlan(std::string_view a, std::string_view b);

/// The terms that many participants share. Rates are real, annual effective.
struct Contract {
    std::string group; ///< if empty, participants group by phase, rate, index, table and surplus share
    Index index = Index::Nominal;
    double ratePercent = 0;
    std::string table; ///< if empty, the assumptions name it
    BenefitForm form = BenefitForm::Life;
    int termYears = 0;
    double reversionPercent = 100;
    bool guaranteed = true;                  ///< whether the fund earns at least the rate in accumulation
    double surplusSharePercent = 0;          ///< of the return above the rate
    std::optional<double> conversionPercent; ///< these two take the place of the assumptions'
    std::optional<int> payoutYears;

    int paymentsPerYear = 1;            ///< 1, 12, or 13 with two in December
    bool benefitIsMonthly = false;      ///< the participants' benefit is one month's, and not a year's
    std::string plan;                   ///< its code; without a group, participants group by it
    std::vector<ContractTerm> unstated; ///< left to the plan; failing that, the default stands
    bool hasIndex = true;               ///< if not, not even a default one
    int termMonths = 0;                 ///< beyond `termYears`
    bool endsOnDate = false;            ///< each participant has the last day of the term

    [[nodiscard]] bool hasTerm() const { return termYears > 0 || termMonths > 0 || endsOnDate; }
    /// By the year or by the month.
    [[nodiscard]] int stepsPerYear() const { return paymentsPerYear == 1 ? 1 : 12; }
    [[nodiscard]] bool states(ContractTerm term) const;
    /// With what it leaves to its plan, if that is among `plans`.
    [[nodiscard]] Contract completedBy(std::span<const Contract> plans) const;

    /// Throws InputError.
    void validate() const;
    bool operator==(const Contract&) const = default;
};

/// A date in a quarter of the room of `Date`, for rosters of millions.
using CivilDate = std::chrono::year_month_day;

/// Whole years, and the days since the last anniversary over those from it to the next.
double yearsFrom(CivilDate start, Date end);

/// The month whose end is nearest, from which a projection counts its months.
inline Month monthEndNearest(Date date) {
    return monthOf(date - std::chrono::days{15});
}

/// Ages are whole years on the valuation date. A date takes the place of its age.
struct Lives {
    Phase phase = Phase::Payment;
    Sex sex = Sex::Male;
    int age = 0;
    std::optional<int> retirementAge;
    Sex beneficiarySex = Sex::Female;
    std::optional<int> beneficiaryAge;
    std::optional<int> childAge; ///< the youngest's

    std::optional<CivilDate> birth;
    std::optional<CivilDate> retirement;
    std::optional<CivilDate> beneficiaryBirth;
    std::optional<CivilDate> childBirth;
    std::optional<CivilDate> termEnd; ///< in the place of the contract's term
    bool isPhaseOpen = false; ///< the file gives none, so a defined benefit is in payment once it is due

    [[nodiscard]] bool hasDates() const {
        return birth || retirement || beneficiaryBirth || childBirth || termEnd;
    }
    [[nodiscard]] bool hasBeneficiary() const { return beneficiaryAge || beneficiaryBirth; }

    /// None for someone who is past the retirement age and has not retired yet.
    [[nodiscard]] int yearsToRetire() const {
        return phase == Phase::Payment ? 0 : std::max(retirementAge.value_or(age) - age, 0);
    }
    bool operator==(const Lives&) const = default;
};

/// Every flow of a participant is linear in these.
struct Amounts {
    Money fund;
    Money undistributed; ///< financial surplus: the PEF
    Money contribution;  ///< a year
    Money benefit;       ///< a year, unless the contract says a month; in accumulation, a defined benefit

    Amounts& operator+=(const Amounts& more);
    bool operator==(const Amounts&) const = default;
};

struct Participant {
    std::size_t line = 0;     ///< in the file
    std::size_t contract = 0; ///< of the roster
    Lives lives;
    Amounts amounts;

    /// Throws InputError.
    void validate(const Contract& terms) const;
    bool operator==(const Participant&) const = default;
};

struct Roster {
    std::string file;
    bool simulated = false;
    std::vector<Contract> contracts;
    std::vector<Participant> participants;
    std::optional<Date> baseDate; ///< if its file gives one, and its ages depend on it

    void validate() const;
    bool operator==(const Roster&) const = default;
};

/// An invented participant of each form and each kind of plan, to start a file from.
Roster templateRoster();

} // namespace vertice
