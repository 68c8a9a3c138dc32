#include "core/report/projection_prose.h"

#include "core/base/sentences.h"

#include <algorithm>
#include <set>

namespace vertice {
namespace {

Text onlyIf(bool applies, const Text& words) {
    return applies ? words : Text{};
}

Text stepsInWords(std::span<const Contract> contracts, const Assumptions& assumed) {
    const bool hasYearly = std::ranges::count(contracts, 1, &Contract::paymentsPerYear) > 0;
    const bool hasMonthly = std::ranges::count(contracts, 12, &Contract::stepsPerYear) > 0;
    return sentences(std::array{
        Text::tr("The participants' flows are projected with no new entrants."),
        onlyIf(hasMonthly, assumed.monthsInAdvance
                               ? Text::tr("Monthly benefits are paid at the start of each month.")
                               : Text::tr("Monthly benefits are paid at the end of each month.")),
        onlyIf(std::ranges::count(contracts, 13, &Contract::paymentsPerYear) > 0,
               Text::tr("A thirteenth payment, where there is one, falls in December.")),
        onlyIf(hasYearly, assumed.inArrears ? Text::tr("Yearly benefits are paid at the end of each year.")
                                            : Text::tr("Yearly benefits are paid at the start of each year.")),
        assumed.expense == Money{} ? Text::tr("No expenses are projected.")
                                   : Text::tr("Each benefit in payment costs R$ %1 a year in expenses.")
                                         .arg(assumed.expense.inReais(), 2)});
}

Text improvementInWords(const Assumptions& assumed) {
    if (assumed.improvementScale.empty() && assumed.improvementPercent == 0)
        return Text::tr("No improvement of mortality is assumed.");
    return sentences(std::array{
        assumed.improvementScale.empty()
            ? Text::tr("Mortality is assumed to fall by %1% a year.").arg(assumed.improvementPercent, 2)
            : Text::tr("Mortality is assumed to fall by the scale “%1”.").arg(assumed.improvementScale),
        assumed.tableYear
            ? Text::tr("It does so from the table's base year, %1.").arg(std::to_string(*assumed.tableYear))
            : Text::tr("It does so from the base date.")});
}

Text mortalityInWords(std::span<const Contract> contracts, const LiabilityOptions& options) {
    const Assumptions& assumed = options.assumptions;
    std::set<std::string> named;
    for (const Contract& contract : contracts)
        named.insert(contract.table.empty() ? assumed.contractTable : contract.table);
    if (named.erase("") > 0)
        named.insert(tableNamesIn(*options.tables).front());
    return sentences(std::array{
        Text::tr("The contracts' mortality tables are: %1.").arg(namesInList({named.begin(), named.end()})),
        assumed.realisticTable.empty()
            ? Text::tr("The best estimate of mortality is each contract's own table.")
            : Text::tr("The best estimate of mortality is the table “%1”.").arg(assumed.realisticTable),
        onlyIf(assumed.mortalityPercent != 100,
               Text::tr("Its probabilities are taken at %1%.").arg(assumed.mortalityPercent, 1)),
        improvementInWords(assumed), Text::tr("Deaths are spread evenly over each year of age.")});
}

Text exitsInWords(const Assumptions& assumed) {
    return sentences(std::array{
        assumed.surrenders.percents.empty()
            ? Text::tr("Each year %1% of the funds are surrendered.").arg(assumed.surrenderPercent, 2)
            : Text::tr("Surrenders follow the schedule below."),
        onlyIf(assumed.partialSurrenderPercent > 0,
               Text::tr("Those who stay take out %1% of their funds a year.")
                   .arg(assumed.partialSurrenderPercent, 2)),
        assumed.disability.percents.empty()
            ? onlyIf(assumed.disabilityPercent > 0,
                     Text::tr("Each year %1% become disabled, and take their funds.")
                         .arg(assumed.disabilityPercent, 2))
            : Text::tr("Those who become disabled, by the schedule below, take their funds."),
        assumed.conversion.percents.empty() ? Text::tr("Unless a participant's contract says otherwise, %1% of "
                                                       "the fund becomes an annuity at retirement.")
                                                  .arg(assumed.conversionPercent, 0)
                                            : Text::tr("Unless a participant's contract says otherwise, the "
                                                       "share of the fund that becomes an annuity "
                                                       "follows the schedule below."),
        assumed.payoutYears == 0
            ? Text::tr("Any remainder is paid at once.")
            : Text::tr("Any remainder is paid in equal instalments. Their term in years is %1.")
                  .arg(assumed.payoutYears)});
}

Text savingInWords(const Assumptions& assumed) {
    return sentences(std::array{
        assumed.returnPercent
            ? Text::tr("Before retirement, the assets earn %1% a year in real terms.")
                  .arg(*assumed.returnPercent, 2)
            : Text::tr("Before retirement, the assets earn the forward rates of the discount curve."),
        assumed.accounting == Accounting::Cash
            ? Text::tr("Only money that changes hands is a flow.")
            : Text::tr("As in Duarte (2013), the financial surplus also counts as an inflow, and the financial "
                       "deficit as an outflow."),
        exitsInWords(assumed)});
}

} // namespace

std::vector<Text> projectionInWords(const LiabilityOptions& options) {
    const Assumptions& assumed = options.assumptions;
    std::vector<Contract> contracts;
    for (const Contract& contract : options.roster->contracts)
        contracts.push_back(contract.completedBy(options.plans));
    std::vector paragraphs{
        sentences(std::array{stepsInWords(contracts, assumed), mortalityInWords(contracts, options)})};
    if (std::ranges::any_of(options.roster->participants,
                            [](const Participant& one) { return one.amounts.benefit == Money{}; }))
        paragraphs.push_back(savingInWords(assumed));
    if (!assumed.byGroup.empty())
        paragraphs.push_back(
            Text::tr("Some groups have assumptions of their own, which take the place of these."));
    return paragraphs;
}

} // namespace vertice
