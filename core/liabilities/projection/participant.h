#pragma once

#include "core/curves/money.h"
#include "core/liabilities/books/index.h"
#include "core/liabilities/projection/mortality.h"

namespace vertice {

enum class BenefitForm {
    Life,
    Temporary,       ///< for the term, while alive
    Guaranteed,      ///< for life, and for the term in any case
    Reversionary,    ///< then a share for a beneficiary's life
    SpouseAndMinors, ///< then a share for the spouse's life, and failing that until the youngest child is of
                     ///< age
    Certain,         ///< for the term
    LumpSum
};
const Choices<BenefitForm>& choicesOf(BenefitForm);

enum class Phase { Accumulation, Payment };
const Choices<Phase>& choicesOf(Phase);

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

    /// Throws InputError.
    void validate() const;
    bool operator==(const Contract&) const = default;
};

/// Ages are whole years on the valuation date.
struct Lives {
    Phase phase = Phase::Payment;
    Sex sex = Sex::Male;
    int age = 0;
    std::optional<int> retirementAge;
    Sex beneficiarySex = Sex::Female;
    std::optional<int> beneficiaryAge;
    std::optional<int> childAge; ///< the youngest's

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
    Money benefit;       ///< a year; in accumulation, a defined benefit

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

    void validate() const;
    bool operator==(const Roster&) const = default;
};

/// An invented participant of each form and each kind of plan, to start a file from.
Roster templateRoster();

} // namespace vertice
