#pragma once

#include "core/io/columns/named_cells.h"

namespace vertice {

/// The cells of a contract, in a participant's row or in a plan's.
class ContractCells {
public:
    /// The codes in the column `plans` may stand for whatever a row leaves out.
    ContractCells(TableReader& reader, std::optional<std::size_t> plans);

    /// Those that it reads.
    [[nodiscard]] const std::vector<std::size_t>& columns() const { return columns_; }
    /// Those of percentages.
    [[nodiscard]] std::vector<std::size_t> rateColumns() const;
    /// After the decimal mark. Throws Doubt.
    void settleRateUnit();

    /// `defaults` has the payments that the amounts suggest.
    Contract in(const InputRow& row, Contract defaults = {});

    /// Of rates that look like fractions, and of guarantees that were taken away from `savers`.
    void warnOf(std::span<const Contract> contracts, bool savers);

private:
    [[nodiscard]] std::vector<ContractTerm> unstatedIn(const InputRow& row) const;

    TableReader& reader_;
    const Header& header_;
    std::optional<std::size_t> plans_;
    Field rate_;
    std::vector<std::size_t> columns_;
    IndexColumn indices_;
    Names groups_;
    NamedCells<BenefitForm> forms_;
    NamedCells<bool> answers_;
    bool tookGuaranteeAway_ = false;
};

} // namespace vertice
