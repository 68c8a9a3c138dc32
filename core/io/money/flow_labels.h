#pragma once

// What the columns of words in a table of flows are for, and which of the rows under them are flows.

#include "core/io/money/flow_grid.h"
#include "core/io/money/strands.h"

namespace vertice {

/// Numbers the rows, so that those alike in all that it was told of share a number.
class RowClasses {
public:
    explicit RowClasses(std::size_t rows) : ofRow_(rows), count_(rows > 0 ? 1 : 0) {}

    [[nodiscard]] RowClasses splitBy(std::span<const std::size_t> values) const;
    [[nodiscard]] std::size_t of(std::size_t row) const { return ofRow_[row]; }
    [[nodiscard]] std::size_t count() const { return count_; }

private:
    std::vector<std::size_t> ofRow_;
    std::size_t count_;
};

class FlowLabels {
public:
    /// Throws Doubt if the rows are of several scenarios.
    FlowLabels(TableReader& reader, FlowGrid& grid);

    /// Of the grid's rows.
    [[nodiscard]] Succession succession() const;

    /// Leaves out the rows that others add up to. `columns` are the strands of the grid's money.
    void sortOutRows(std::span<const Strand> columns);
    /// Headings and words that need the user's word.
    [[nodiscard]] const std::vector<std::string>& unsettled() const { return unsettled_; }

    // Of a row of the grid.
    [[nodiscard]] std::optional<Component> componentOf(std::size_t row) const;
    /// Tells apart the rows whose signs may follow different rules.
    [[nodiscard]] std::size_t typeOf(std::size_t row) const;
    [[nodiscard]] std::string groupOf(std::size_t row) const;
    /// Under the column of groups alone, if others divide it.
    [[nodiscard]] std::string widerGroupOf(std::size_t row) const;
    [[nodiscard]] std::optional<Index> indexOf(std::size_t row) const;
    /// The cell that keeps the row from being read, if any.
    [[nodiscard]] std::optional<CellFault> faultIn(std::size_t row) const;

private:
    enum class Use { None, Group, Index, Type };
    struct Label {
        const LabelColumn* cells;
        Use use = Use::None;
        bool isSure = false;           ///< its heading or the user says that it holds groups
        std::vector<Meaning> meanings; ///< of each name
        std::vector<std::optional<Index>> indices;
    };

    [[nodiscard]] const Heading& headingOf(const Label& label) const;
    [[nodiscard]] Use plainUseOf(const Label& label) const;
    void askForScenario(const Label& label) const;
    void keepIfItTellsRowsApart(Label& label, RowClasses& classes);
    [[nodiscard]] RowClasses classesWithout(const Label* left) const;
    [[nodiscard]] std::vector<Strand> strandsOf(const Label& label, std::span<const Strand> columns,
                                                Succession& time) const;
    void sortOutRows(Label& label, std::span<const Strand> columns);
    [[nodiscard]] static const std::string& nameIn(const Label& label, std::size_t row) {
        return label.cells->names.all()[label.cells->ofRow[row]];
    }

    TableReader& reader_;
    FlowGrid& grid_;
    std::vector<Label> labels_;
    std::vector<std::string> unsettled_;
};

} // namespace vertice
