#include "core/io/participants/contract_cells.h"

#include "core/io/participants/export_roles.h"

#include <algorithm>

namespace vertice {
namespace {

/// A PGBL or a VGBL passes its assets' return on, and no fund is held for decades at a guaranteed 0% and no
/// more.
bool cannotBeGuaranteed(const Contract& contract, bool statesRate) {
    const std::string names = foldedKey(contract.group + ' ' + contract.plan);
    return contract.surplusSharePercent == 0 &&
           ((statesRate && contract.ratePercent == 0) || names.find("pgbl") != std::string::npos ||
            names.find("vgbl") != std::string::npos);
}

} // namespace

ContractCells::ContractCells(TableReader& reader, std::optional<std::size_t> plans)
    : reader_(reader), header_(reader.header()), plans_(plans),
      rate_(header_.has(Field::RatePercent) ? Field::RatePercent : Field::BareRate),
      columns_(reader.columnsOf({Field::Group, Field::Plan, Field::IndexName, rate_, Field::TableName,
                                 Field::FormName, Field::TermYears, Field::Reversion, Field::Guaranteed,
                                 Field::SurplusShare, Field::Conversion, Field::PayoutYears,
                                 Field::PaymentsPerYear})),
      indices_(reader),
      forms_(formNamed, Text::tr("“%2” is an unknown benefit form: use %1").arg(codesOf<BenefitForm>())),
      answers_(answerNamed, Text::tr("“%1” is not yes or no")) {}

std::vector<std::size_t> ContractCells::rateColumns() const {
    return reader_.columnsOf({rate_, Field::Reversion, Field::SurplusShare, Field::Conversion});
}

void ContractCells::settleRateUnit() {
    reader_.settleRateUnit(reader_.columnsOf({rate_}), rate_ == Field::RatePercent);
}

std::vector<ContractTerm> ContractCells::unstatedIn(const InputRow& row) const {
    std::vector<ContractTerm> unstated;
    for (const auto& [term, field] : {std::pair{ContractTerm::Group, Field::Group},
                                      {ContractTerm::Index, Field::IndexName},
                                      {ContractTerm::Rate, rate_},
                                      {ContractTerm::Table, Field::TableName},
                                      {ContractTerm::Form, Field::FormName},
                                      {ContractTerm::Term, Field::TermYears},
                                      {ContractTerm::Reversion, Field::Reversion},
                                      {ContractTerm::Guarantee, Field::Guaranteed},
                                      {ContractTerm::SurplusShare, Field::SurplusShare},
                                      {ContractTerm::Conversion, Field::Conversion},
                                      {ContractTerm::Payout, Field::PayoutYears},
                                      {ContractTerm::Payments, Field::PaymentsPerYear}})
        if (!row.has(field) || header_[field] == plans_)
            unstated.push_back(term);
    return unstated;
}

Contract ContractCells::in(const InputRow& row, Contract defaults) {
    Contract contract = std::move(defaults);
    const auto read = [&](Field field, auto& value, const auto& convert) {
        if (row.has(field))
            value = convert(header_[field]);
    };
    const auto number = [&](std::size_t column) { return row.number(column); };
    const auto whole = [&](std::size_t column) { return row.integer(column); };
    const auto answer = [&](std::size_t column) { return answers_.in(row, column); };
    const auto name = [&](std::size_t column) { return groups_.spelling(row.text(column)); };

    if (plans_ && !row.isBlank(*plans_)) {
        contract.plan = name(*plans_);
        contract.unstated = unstatedIn(row);
    }
    contract.hasIndex = contract.states(ContractTerm::Index) || indices_.hasOneOfFile();
    if (contract.hasIndex)
        contract.index = contract.states(ContractTerm::Index) ? indices_.in(row) : indices_.ofFile();
    if (!header_.has(rate_) && contract.plan.empty())
        InputRow::reject(plans_.value(), Text::tr("the cell is empty"));
    if (contract.states(ContractTerm::Rate))
        contract.ratePercent = row.percent(header_[rate_]);
    read(Field::Group, contract.group, name);
    read(Field::TableName, contract.table, [&](std::size_t column) { return std::string(row.text(column)); });
    read(Field::FormName, contract.form, [&](std::size_t column) { return forms_.in(row, column); });
    read(Field::TermYears, contract.termYears, whole);
    read(Field::Reversion, contract.reversionPercent, number);
    read(Field::Guaranteed, contract.guaranteed, answer);
    read(Field::SurplusShare, contract.surplusSharePercent, number);
    read(Field::Conversion, contract.conversionPercent, number);
    read(Field::PayoutYears, contract.payoutYears, whole);
    read(Field::PaymentsPerYear, contract.paymentsPerYear, [&](std::size_t column) {
        if (!asksOfThirteenth(header_.headings[column]))
            return whole(column);
        return answer(column) ? 13 : 12;
    });

    if (!row.has(Field::Guaranteed) && cannotBeGuaranteed(contract, contract.states(ContractTerm::Rate))) {
        contract.guaranteed = false;
        tookGuaranteeAway_ = true;
    }
    InputRow::check(header_.firstOf({Field::FormName, rate_}).value_or(plans_.value_or(0)),
                    [&] { contract.validate(); });
    return contract;
}

void ContractCells::warnOf(std::span<const Contract> contracts, bool savers) {
    if (std::ranges::any_of(contracts,
                            [](const Contract& one) { return one.ratePercent > 0 && one.ratePercent < 0.2; }))
        reader_.warn(
            Text::tr("A contract's rate is under 0.2% a year. It may have been written as a fraction."));
    if (savers && tookGuaranteeAway_)
        reader_.warn(
            Text::tr("The funds of a PGBL, a VGBL or a contract at 0% were taken to earn their assets' "
                     "return, with no guarantee. A column “guaranteed” can say otherwise."));
}

} // namespace vertice
