// The same flows, laid out at random as spreadsheets are, give the same estimate or a question.

#include "core/io/user_tables/user_tables.h"
#include "tests/support/support.h"

#include <cmath>
#include <numeric>

namespace vertice::test {
namespace {

using Cells = std::vector<std::string>;
using ByYear = std::vector<double>;

bool oneIn(int cases) {
    return anyInteger(1, cases) == 1;
}

std::string anyOf(const Cells& words) {
    return words[static_cast<std::size_t>(anyInteger(0, static_cast<int>(words.size()) - 1))];
}

/// One column of a wide table, or one row of a table with the years across.
struct Line {
    std::string name;
    ByYear values;
    bool isMoney = true;
};

class RandomLayout {
public:
    /// Returns what the flows are worth at 5%.
    double draw() {
        double worth = 0;
        for (std::size_t group = 0; group < groups_; ++group) {
            std::vector<Line>& lines = lines_.emplace_back();
            ByYear net(years_);
            for (std::size_t part = 0; part < names_.size(); ++part) {
                ByYear& values = lines.emplace_back(Line{names_[part], ByYear(years_)}).values;
                const double size = anyNumber(2e4, 9e6);
                for (std::size_t year = 0; year < years_; ++year) {
                    const double amount = 1000 * std::round(size * anyNumber(0.3, 1) / 1000);
                    net[year] += part == 0 ? -amount : amount;
                    values[year] = isSigned_ && part == 0 ? -amount : amount;
                }
            }
            addHelpers(lines, net);
            for (std::size_t year = 0; year < years_; ++year)
                worth += net[year] * factor(year);
        }
        return worth;
    }

    [[nodiscard]] Sheet sheet() {
        rows_ = {{anyOf({"Seguradora Inventada", "Fluxos do TAP", "Projeção de 10 mil vidas"})}};
        if (scale_ > 1 && !hasUnitInHeadings_)
            rows_.push_back({anyOf({"Valores em R$ mil", "(em milhares de reais)", "R$ '000"})});
        line_ = rows_.size() + 2; // after a blank one
        const std::size_t titles = rows_.size();
        std::invoke(std::array{&RandomLayout::wide, &RandomLayout::down, &RandomLayout::across,
                               &RandomLayout::sideBySide}
                        .at(shape_),
                    this);
        Sheet sheet;
        for (std::size_t row = 0; row < rows_.size(); ++row) {
            for (const std::string& cell : rows_[row])
                sheet.addCell(cell);
            sheet.endRow(row + (row < titles ? 1 : 2));
        }
        if (isWorkbook_)
            sheet.setLayout({merged_});
        return sheet;
    }

    [[nodiscard]] std::string text() const {
        std::string all;
        for (const Cells& row : rows_) {
            for (const std::string& cell : row)
                all += cell + ';';
            all += '\n';
        }
        return all;
    }

    /// Or a nameless copy of one flow, which could as well be another.
    [[nodiscard]] bool hasStrangeFlow() const {
        return hasStrangeFlow_ || (helpers_[0] == "Xis" && names_.size() == 2);
    }

private:
    static double factor(std::size_t year) { return std::pow(1.05, -static_cast<double>(year + 1)); }

    Cells namesOfParts() {
        Cells names{anyOf({"Contribuições", "Prêmios", "Premiums", "Receitas", "Aportes"}),
                    anyOf({"Benefícios", "Sinistros", "Claims", "Aposentadorias"})};
        if (oneIn(2))
            names.push_back(anyOf({"Resgates", "Surrenders"}));
        if (oneIn(2))
            names.push_back(anyOf({"Despesas", "Despesas administrativas", "Comissões"}));
        for (std::size_t part = 0; part < names.size(); ++part) {
            if (oneIn(12)) {
                names[part] = Cells{"Quota", "Verba", "Lançamento", "Parcela"}[part];
                hasStrangeFlow_ = true;
            }
        }
        return names;
    }

    void addHelpers(std::vector<Line>& lines, const ByYear& net) {
        const auto derived = [&](const std::function<double(std::size_t)>& at) {
            ByYear values;
            for (std::size_t year = 0; year < years_; ++year)
                values.push_back(at(year));
            return values;
        };
        double running = 0;
        const std::vector<Line> all{
            {{}, derived([&](std::size_t year) { return net[year] + std::abs(lines[0].values[year]); })},
            {{}, derived([&](std::size_t year) { return netSign_ * net[year]; })},
            {{}, derived([&](std::size_t year) { return running += netSign_ * net[year]; })},
            {{}, derived(factor), false},
            {{}, derived([&](std::size_t year) { return net[year] * factor(year); })}};
        for (std::size_t i = 0; i < all.size(); ++i)
            if (!helpers_[i].empty())
                lines.emplace_back(all[i]).name = helpers_[i];
    }

    [[nodiscard]] std::string cell(const Line& line, double value) const {
        const QString digits =
            QString::number(line.isMoney ? value / scale_ : value, 'f', line.isMoney ? 2 : 6);
        return QString{digits}.replace('.', hasComma_ ? ',' : '.').toStdString();
    }

    [[nodiscard]] std::string heading(const Line& line) const {
        return line.name + (line.isMoney && scale_ > 1 && hasUnitInHeadings_ ? " (R$ mil)" : "");
    }

    static std::string groupName(std::size_t group) {
        return std::string("Plano ") + static_cast<char>('A' + group);
    }

    /// On the first of its rows only, if the cells are merged.
    std::string groupCell(std::size_t group, std::size_t row, std::size_t rows) {
        const std::size_t line = rows_.size() + 2;
        if (isMerged_ && row == 0)
            merged_.push_back({line, line + rows - 1, 0, 0});
        return isMerged_ && row > 0 ? "" : groupName(group);
    }

    void wide() {
        Cells top{groupHeading_, "Ano"};
        std::ranges::transform(lines_[0], std::back_inserter(top),
                               [this](const Line& line) { return heading(line); });
        rows_.push_back(top);
        for (std::size_t group = 0; group < groups_; ++group) {
            for (std::size_t year = 0; year < years_; ++year) {
                Cells row{groupCell(group, year, years_), std::to_string(year + 1)};
                for (const Line& line : lines_[group])
                    row.push_back(cell(line, line.values[year]));
                rows_.push_back(row);
            }
            Cells subtotal{subtotal_, ""};
            for (const Line& line : lines_[group])
                subtotal.push_back(cell(line, std::accumulate(line.values.begin(), line.values.end(), 0.0)));
            if (!subtotal_.empty())
                rows_.push_back(subtotal);
        }
    }

    void down() {
        rows_.push_back(
            {groupHeading_, "Ano", anyOf({"Tipo", "Rubrica", "Descrição", "Conta"}), heading({"Valor"})});
        for (std::size_t group = 0; group < groups_; ++group) {
            std::size_t row = 0;
            for (std::size_t year = 0; year < years_; ++year)
                for (const Line& line : lines_[group])
                    rows_.push_back({groupCell(group, row++, years_ * lines_[group].size()),
                                     std::to_string(year + 1), line.name, cell(line, line.values[year])});
        }
    }

    void across() {
        Cells top{groupHeading_, anyOf({"Tipo", "", "Item"})};
        for (std::size_t year = 0; year < years_; ++year)
            top.push_back("Ano " + std::to_string(year + 1));
        rows_.push_back(top);
        for (std::size_t group = 0; group < groups_; ++group) {
            for (std::size_t count = 0; const Line& line : lines_[group]) {
                Cells row{groupCell(group, count++, lines_[group].size()), heading(line)};
                for (const double value : line.values)
                    row.push_back(cell(line, value));
                rows_.push_back(row);
            }
        }
    }

    /// Each group's columns under its name, in a heading of two rows.
    void sideBySide() {
        Cells upper{"Ano"};
        Cells lower{""};
        merged_.push_back({line_, line_ + 1, 0, 0});
        for (std::size_t group = 0; group < groups_; ++group) {
            merged_.push_back({line_, line_, upper.size(), upper.size() + lines_[group].size() - 1});
            for (const Line& line : lines_[group]) {
                upper.push_back(&line == lines_[group].data() ? groupName(group) : "");
                lower.push_back(heading(line));
            }
        }
        rows_.insert(rows_.end(), {upper, lower});
        for (std::size_t year = 0; year < years_; ++year) {
            Cells& row = rows_.emplace_back(Cells{std::to_string(year + 1)});
            for (const std::vector<Line>& lines : lines_)
                for (const Line& line : lines)
                    row.push_back(cell(line, line.values[year]));
        }
    }

    bool hasStrangeFlow_ = false;
    std::size_t shape_ = static_cast<std::size_t>(anyInteger(0, 3));
    std::size_t groups_ = static_cast<std::size_t>(anyInteger(1, 3));
    std::size_t years_ = static_cast<std::size_t>(anyInteger(3, 12));
    Cells names_ = namesOfParts();
    Cells helpers_{anyOf({"", "", "Total de saídas", "(B) Total das despesas", "Xis"}),
                   anyOf({"", "Fluxo líquido", "Resultado", "Total", "Ypsilon"}),
                   anyOf({"", "", "Saldo acumulado", "Zeta"}), anyOf({"", "", "Fator de desconto", "Kapa"}),
                   anyOf({"", "", "Valor presente", "Omega"})};
    std::string groupHeading_ = anyOf({"Grupo", "Produto", "Bloco", ""});
    std::string subtotal_ = anyOf({"", "Subtotal", "Tudo"});
    double netSign_ = oneIn(2) ? 1 : -1;
    double scale_ = oneIn(3) ? 1000 : 1;
    bool hasUnitInHeadings_ = oneIn(2);
    bool isSigned_ = oneIn(4);
    bool isMerged_ = oneIn(3);
    bool isWorkbook_ = oneIn(2);
    bool hasComma_ = oneIn(2);
    std::vector<std::vector<Line>> lines_; ///< by group
    std::vector<Cells> rows_;
    std::vector<MergedCells> merged_;
    std::size_t line_ = 0; ///< of the first heading
};

double worthAtFivePercent(const Import& imported) {
    double worth = 0;
    for (const FlowGroup& group : imported.flows)
        for (const Flow& flow : *group.flows)
            worth += flow.amount.inReais() * std::pow(1.05, -flow.due.number);
    return worth;
}

} // namespace

TEST_CASE("Flows laid out at random give the same estimate or a question, never another number") {
    std::size_t plain = 0;
    std::size_t asked = 0;
    forAll("any layout", [&] {
        for (int turn = 0; turn < 3; ++turn) {
            RandomLayout layout;
            const double worth = layout.draw();
            const Sheet sheet = layout.sheet();
            plain += layout.hasStrangeFlow() ? 0 : 1;
            try {
                Detection found;
                const Import imported = readSheetTable(sheet, {.curve = CurveId::Ipca}, found);
                if (worthAtFivePercent(imported) != within(worth, 0.01))
                    RC_FAIL(layout.text());

                // And the receipt accounts for every row.
                std::size_t rows = imported.receipts.at(0).rowsRead;
                for (const OmittedRows& omitted : imported.receipts.at(0).omitted)
                    rows += omitted.rows;
                RC_ASSERT(rows == sheet.rows());
            } catch (const Doubt&) {
                asked += layout.hasStrangeFlow() ? 0 : 1;
            }
        }
    });
    // Asking about everything would pass too. Where the flows themselves have known names, questions must be
    // few.
    CAPTURE(asked, plain);
    CHECK(10 * asked < plain);
}

} // namespace vertice::test
