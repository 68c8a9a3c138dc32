#include "core/study/sample/sample_liabilities.h"
#include "core/base/random.h"
#include "core/tables/localised.h"

namespace vertice {
namespace {

struct SamplePlan {
    Text name;
    Contract contract;
    int youngest = 0;
    int oldest = 0;
    int retirementAge = 0;        ///< 0 for those in payment
    double contributionShare = 0; ///< of the fund, a year
};

void enrol(const SamplePlan& plan, Random& random, Roster& roster) {
    using enum BenefitForm;
    constexpr int members = 500;
    constexpr std::array forms{Life, Life, Life, Guaranteed, Reversionary};
    const std::size_t first = roster.contracts.size();
    for (const BenefitForm form : forms) {
        Contract& contract = roster.contracts.emplace_back(plan.contract);
        contract.group = localised(plan.name).toStdString();
        contract.index = Index::Igpm;
        contract.table = makehamTable().name;
        contract.form = form;
        contract.termYears = form == Guaranteed ? 10 : 0;
        contract.reversionPercent = form == Reversionary ? 60 : 100;
    }
    for (std::size_t i = 0; i < members; ++i) {
        Participant one{roster.participants.size() + 2, first + i % forms.size()};
        one.lives.sex = random.uniform() < 0.6 ? Sex::Male : Sex::Female;
        one.lives.beneficiarySex = one.lives.sex == Sex::Male ? Sex::Female : Sex::Male;
        one.lives.age = plan.youngest + static_cast<int>((random.uniform() + random.uniform()) / 2 *
                                                         (plan.oldest - plan.youngest + 1));
        if (forms[i % forms.size()] == Reversionary)
            one.lives.beneficiaryAge = one.lives.age + (one.lives.sex == Sex::Male ? -3 : 3);
        const double size = std::exp(0.6 * random.normal());
        if (plan.retirementAge == 0) {
            one.amounts.benefit = Money::reais(std::round(22'000 * size));
        } else {
            one.lives.phase = Phase::Accumulation;
            one.lives.retirementAge = plan.retirementAge;
            one.amounts = {Money::reais(std::round(180'000 * size)), Money::reais(std::round(3000 * size)),
                           Money::reais(std::round(180'000 * size * plan.contributionShare))};
        }
        roster.participants.push_back(one);
    }
}

} // namespace

LiabilityOptions sampleLiabilities() {
    const std::array plans{
        SamplePlan{Text::tr("Rest at once"),
                   {.ratePercent = 4, .surplusSharePercent = 50, .conversionPercent = 30},
                   50,
                   59,
                   60,
                   0.02},
        SamplePlan{Text::tr("Rest gradually"),
                   {.ratePercent = 4.5, .conversionPercent = 30, .payoutYears = 38},
                   35,
                   55,
                   60,
                   0.01},
        SamplePlan{Text::tr("Full conversion"), {.ratePercent = 5, .conversionPercent = 100}, 44, 59, 60, 0.02},
        SamplePlan{Text::tr("In payment"), {.ratePercent = 4}, 62, 86}};
    Roster roster{"simulated-participants", true};
    Random random{2013};
    for (const SamplePlan& plan : plans)
        enrol(plan, random, roster);
    return {.roster = std::move(roster),
            .assumptions = {.improvementPercent = 1,
                            .returnPercent = 4.5,

                            .surrenderPercent = 1,
                            .expense = Money::reais(240)},
            .offsetAll = true};
}

LiabilityOptions earlierSampleLiabilities(double deflator) {
    LiabilityOptions options = sampleLiabilities();
    options.roster.edit([deflator](Roster& roster) {
        for (Participant& one : roster.participants) {
            --one.lives.age;
            if (one.lives.beneficiaryAge)
                --*one.lives.beneficiaryAge;
            Amounts& amounts = one.amounts;
            amounts.fund = (amounts.fund - amounts.contribution) /
                           (1 + roster.contracts[one.contract].ratePercent / percentPerUnit);
            for (Money* amount :
                 {&amounts.fund, &amounts.undistributed, &amounts.contribution, &amounts.benefit})
                *amount = Money::reais(std::round(amount->inReais() * deflator));
        }
    });
    return options;
}

} // namespace vertice
