#pragma once

#include "core/io/columns/named_cells.h"

namespace vertice {

/// The cells of a contract, in a participant's row or in a plan's.
class ContractCells {
public:
    /// The codes in the column `plans` may stand for whatever a row leaves out.
    ContractCells(TableReader& reader, std::optional<std::size_t> plans);

    /// Adds to `key` what is the same for any two rows that have the same contract.
    void addToKey(const InputRow& row, std::string& key) const;
    /// Those of percentages.
    [[nodiscard]] std::vector<std::size_t> rateColumns() const;
    /// Those of its other numbers, which can show the decimal mark too.
    [[nodiscard]] std::vector<std::size_t> termColumns() const;
    /// After the decimal mark. Throws Doubt.
    void settleRateUnit();

    /// `defaults` has what the rest of the row suggests.
    Contract in(const InputRow& row, Contract defaults = {});

    /// In months; nothing if the row gives none.
    [[nodiscard]] std::optional<int> termIn(const InputRow& row) const;

    /// Of rates that look like fractions, and of guarantees that were taken away from `savers`.
    void warnOf(std::span<const Contract> contracts, bool savers);

private:
    [[nodiscard]] std::vector<ContractTerm> unstatedIn(const InputRow& row) const;
    [[nodiscard]] int paymentsIn(const InputRow& row) const;
    [[nodiscard]] bool cannotBeGuaranteed(const InputRow& row, const Contract& contract) const;

    TableReader& reader_;
    const Header& header_;
    std::optional<std::size_t> plans_;
    Field rate_;
    std::vector<std::size_t> columns_;
    std::vector<std::size_t> descriptions_; ///< of the plan, in words
    std::vector<std::size_t> fractions_;    ///< of shares that are written 0.6 for 60%
    bool hasThirteenthColumn_;
    IndexColumn indices_;
    Names groups_;
    NamedCells<BenefitForm> forms_;
    NamedCells<bool> answers_;
    bool tookGuaranteeAway_ = false;
};

} // namespace vertice
