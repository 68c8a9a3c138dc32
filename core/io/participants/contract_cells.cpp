#include "core/io/participants/contract_cells.h"

#include "core/io/participants/export_roles.h"

#include <algorithm>
#include <cmath>

namespace vertice {

ContractCells::ContractCells(TableReader& reader, std::optional<std::size_t> plans)
    : reader_(reader), header_(reader.header()), plans_(plans),
      rate_(header_.has(Field::RatePercent) ? Field::RatePercent : Field::BareRate),
      columns_(
          reader.columnsOf({Field::Group, Field::Plan, Field::IndexName, rate_, Field::TableName,
                            Field::FormName, Field::TermYears, Field::Reversion, Field::Guaranteed,
                            Field::SurplusShare, Field::Conversion, Field::PayoutYears, Field::TermMonths})),
      hasThirteenthColumn_(header_.has(Field::PaymentsPerYear) &&
                           asksOfThirteenth(header_.headings[header_[Field::PaymentsPerYear]])),
      indices_(reader, header_.firstOf({Field::IndexName})),
      forms_(formNamed, Text::tr("“%2” is an unknown benefit form: use %1").arg(codesOf<BenefitForm>())),
      answers_(answerNamed, Text::tr("“%1” is not yes or no")) {
    for (std::size_t column = 0; column < reader.width(); ++column)
        if (describesPlan(header_.headings[column]) && !isPersonal(header_.headings[column]))
            descriptions_.push_back(column);
}

void ContractCells::addToKey(const InputRow& row, std::string& key) const {
    for (const std::vector<std::size_t>* some : {&columns_, &descriptions_})
        for (const std::size_t column : *some)
            (key += row.text(column)) += '\0';
    if (row.has(Field::PaymentsPerYear))
        key += std::to_string(paymentsIn(row));
}

int ContractCells::paymentsIn(const InputRow& row) const {
    const std::size_t column = header_[Field::PaymentsPerYear];
    if (!hasThirteenthColumn_)
        return row.integer(column);
    const std::optional<bool> answer = answerNamed(row.text(column));
    const bool hasThirteenth = answer ? *answer : row.number(column) > 0;
    return hasThirteenth ? 13 : 12;
}

std::optional<int> ContractCells::termIn(const InputRow& row) const {
    if (row.has(Field::TermMonths))
        return row.integer(header_[Field::TermMonths]);
    if (!row.has(Field::TermYears))
        return std::nullopt;
    return static_cast<int>(std::lround(12 * std::clamp(row.number(header_[Field::TermYears]), -1e6, 1e6)));
}

/// A PGBL or a VGBL passes its assets' return on, and no fund is held for decades at a guaranteed 0% and no
/// more.
bool ContractCells::cannotBeGuaranteed(const InputRow& row, const Contract& contract) const {
    std::string words = contract.group + ' ' + contract.plan;
    for (const std::size_t column : descriptions_)
        (words += ' ') += row.text(column);
    const std::string key = foldedKey(words);
    return contract.surplusSharePercent == 0 &&
           ((contract.states(ContractTerm::Rate) && contract.ratePercent == 0) ||
            key.find("pgbl") != std::string::npos || key.find("vgbl") != std::string::npos);
}

std::vector<std::size_t> ContractCells::rateColumns() const {
    return reader_.columnsOf({rate_, Field::Reversion, Field::SurplusShare, Field::Conversion});
}

std::vector<std::size_t> ContractCells::termColumns() const {
    return reader_.columnsOf({Field::TermYears, Field::TermMonths, Field::PayoutYears, Field::PaymentsPerYear});
}

void ContractCells::settleRateUnit() {
    reader_.settleRateUnit(reader_.columnsOf({rate_}), rate_ == Field::RatePercent);
    for (const std::size_t column :
         reader_.columnsOf({Field::Reversion, Field::SurplusShare, Field::Conversion})) {
        double largest = 0;
        for (const std::size_t row : reader_.rows()) {
            const std::string_view cell = reader_.sheet().at(row, column);
            largest = std::max(largest, cell.ends_with('%')
                                            ? percentPerUnit
                                            : parseNumber(cell, reader_.found().decimal.value()).value_or(0));
            if (largest > 1)
                break;
        }
        const Heading& heading = header_.headings[column];
        if (largest > 0 && largest <= 1 && heading.own() != codeOf(heading.field.value())) {
            fractions_.push_back(column);
            reader_.warn(Text::tr("No share under “%1” is above 1, so they were read as fractions: 0.6 is 60%.")
                             .arg(heading.text));
        }
    }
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
        if (term == ContractTerm::Term ? !termIn(row) : !row.has(field) || header_[field] == plans_)
            unstated.push_back(term);
    return unstated;
}

Contract ContractCells::in(const InputRow& row, Contract defaults) {
    Contract contract = std::move(defaults);
    const auto read = [&](Field field, auto& value, const auto& convert) {
        if (row.has(field))
            value = convert(header_[field]);
    };
    const auto number = [&](std::size_t column) {
        return row.number(column) * (std::ranges::count(fractions_, column) > 0 ? percentPerUnit : 1);
    };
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
    if (const std::optional<int> months = termIn(row)) {
        contract.termYears = *months / 12;
        contract.termMonths = *months % 12;
    }
    read(Field::Reversion, contract.reversionPercent, number);
    read(Field::Guaranteed, contract.guaranteed, answer);
    read(Field::SurplusShare, contract.surplusSharePercent, number);
    read(Field::Conversion, contract.conversionPercent, number);
    read(Field::PayoutYears, contract.payoutYears, whole);
    read(Field::PaymentsPerYear, contract.paymentsPerYear, [&](std::size_t) { return paymentsIn(row); });

    if (!row.has(Field::Guaranteed) && cannotBeGuaranteed(row, contract)) {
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
