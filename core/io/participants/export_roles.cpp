#include "core/io/participants/export_roles.h"

#include "core/io/columns/fields.h"
#include "core/io/columns/table_kind.h"

#include <algorithm>

namespace vertice {
namespace {

class HeadingWords {
public:
    explicit HeadingWords(const Heading& heading) : words_(foldedWords(heading.text)) {}

    /// Whether any of them starts with any of these.
    [[nodiscard]] bool has(std::initializer_list<std::string_view> stems) const {
        return std::ranges::any_of(stems, [this](std::string_view stem) {
            return std::ranges::any_of(words_,
                                       [stem](const std::string& word) { return word.starts_with(stem); });
        });
    }
    [[nodiscard]] bool areOfChild() const { return has({"filho", "menor", "child"}); }
    [[nodiscard]] bool areOfBeneficiary() const {
        return has({"conjuge", "beneficiari", "beneficiary", "dependente", "spouse"});
    }

private:
    std::vector<std::string> words_;
};

std::optional<Field> roleOfLife(const HeadingWords& words) {
    if (words.has({"nasc", "birth", "dob"})) {
        if (words.areOfChild())
            return Field::ChildBirth;
        return words.areOfBeneficiary() ? Field::BeneficiaryBirth : Field::BirthDate;
    }
    const bool isOfRetiring = words.has({"aposent", "retire", "saida", "concess", "elegib"});
    if (words.has({"data", "date", "dt"}))
        return isOfRetiring ? std::optional{Field::RetirementDate} : std::nullopt;
    if (words.has({"sexo", "sex", "gender"}) && words.areOfBeneficiary())
        return Field::BeneficiarySex;
    if (!words.has({"idade", "age"}) || words.has({"agen"}))
        return std::nullopt;
    if (words.areOfChild())
        return Field::ChildAge;
    if (words.areOfBeneficiary())
        return Field::BeneficiaryAge;
    return isOfRetiring ? std::optional{Field::RetirementAge} : std::nullopt;
}

std::optional<Field> roleOfNumbers(const Heading& heading, const HeadingWords& words) {
    if (words.has({"revers"}))
        return words.has({"exced", "surplus"}) ? Field::SurplusShare : Field::Reversion;
    if (words.has({"juro", "interest"}) ||
        (words.has({"taxa", "rate"}) && words.has({"garant", "guarant", "tecnic"})))
        return heading.unit.percent ? Field::RatePercent : Field::BareRate;
    if (words.has({"prazo", "term"}))
        return words.has({"ano", "year"}) ? std::optional{Field::TermYears} : std::nullopt;
    if (heading.unit.percent)
        return words.has({"exced", "surplus"}) ? std::optional{Field::SurplusShare} : std::nullopt;
    if (words.has({"pagamentos", "parcelas", "payments", "rendas"}))
        return Field::PaymentsPerYear;
    if (words.has({"saldo", "reserva", "fundo", "balance"}))
        return Field::Fund;
    if (words.has({"contribui", "contribut", "premio"}))
        return heading.unit.perMonth ? Field::MonthlyContribution : Field::Contribution;
    if (words.has({"beneficio", "benefit", "renda", "pension", "annuity", "capital"}))
        return heading.unit.perMonth ? Field::MonthlyBenefit : Field::Benefit;
    return std::nullopt;
}

std::optional<Field> roleOfWords(const HeadingWords& words) {
    if (words.has({"periodicidade", "frequen"}))
        return Field::Frequency;
    if (words.has({"situacao", "status"}))
        return Field::PhaseName;
    if (words.has({"tabua", "table"}))
        return Field::TableName;
    return words.has({"index", "indice"}) ? std::optional{Field::IndexName} : std::nullopt;
}

/// In place of one that the heading has in other kinds of table.
std::optional<Field> roleInPlaceOf(Field usual, bool isPerMonth) {
    using enum Field;
    if (usual == Benefit || usual == Benefits)
        return isPerMonth ? MonthlyBenefit : Benefit;
    if (usual == Contribution || usual == Contributions)
        return isPerMonth ? MonthlyContribution : Contribution;
    static const std::map<Field, Field> others{{Pmbac, Fund}, {ShapeName, FormName}, {CurveName, IndexName}};
    return others.contains(usual) ? std::optional{others.at(usual)} : std::nullopt;
}

/// Calls `assign` with each column and its new role.
template <class Assign>
void forEachExportRole(const Header& header, const Assign& assign) {
    for (std::size_t column = 0; column < header.headings.size(); ++column)
        if (const std::optional<Field> role = exportRoleOf(header.headings[column]); role && !header.has(*role))
            assign(column, *role);
}

} // namespace

std::optional<Field> exportRoleOf(const Heading& heading) {
    if (heading.field)
        return roleInPlaceOf(*heading.field, heading.unit.perMonth && !heading.isChosen);
    if (heading.isChosen || isPersonal(heading))
        return std::nullopt;
    const HeadingWords words{heading};
    if (const std::optional<Field> role = roleOfLife(words))
        return role;
    if (asksOfThirteenth(heading))
        return Field::PaymentsPerYear;
    if (heading.holds != Holds::Words)
        if (const std::optional<Field> role = roleOfNumbers(heading, words))
            return role;
    if (const std::optional<Field> role = roleOfWords(words))
        return role;
    const bool namesPlan =
        words.has({"plan", "produto", "product"}) && !words.has({"nome", "name", "descr", "tipo"});
    return namesPlan ? std::optional{Field::Plan} : std::nullopt;
}

Header withExportRoles(Header header) {
    forEachExportRole(header, [&header](std::size_t column, Field role) { header.assign(column, role); });
    return header;
}

void giveExportRoles(TableReader& reader) {
    const Header& header = reader.header();
    const std::vector<Field>& roles = rolesOf(reader.receipt().kind);
    const auto assign = [&](std::size_t column, Field role) {
        if (std::ranges::count(roles, role) > 0)
            reader.assign(column, role);
    };
    forEachExportRole(header, assign);

    const auto allAre = [&](std::size_t column, const auto& named) {
        const std::span<const std::size_t> sample =
            reader.rows().first(std::min<std::size_t>(reader.rowCount(), 200));
        return std::ranges::all_of(sample, [&](std::size_t row) {
            return reader.sheet().at(row, column).empty() || named(reader.sheet().at(row, column));
        });
    };
    for (std::size_t column = 0; column < reader.width(); ++column) {
        const Heading& heading = header.headings[column];
        if (reader.tally().isUsed(column) || heading.isChosen || heading.holds != Holds::Words)
            continue;
        if (!header.has(Field::FormName) && allAre(column, formNamed))
            assign(column, Field::FormName);
        else if (!header.has(Field::IndexName) && allAre(column, indexNamed))
            assign(column, Field::IndexName);
        else if (!header.has(Field::PhaseName) && allAre(column, phaseNamed))
            assign(column, Field::PhaseName);
    }
}

bool asksOfThirteenth(const Heading& heading) {
    return HeadingWords{heading}.has({"13", "abono", "thirteenth", "terceir"}) &&
           answerNamed(heading.firstCell);
}

bool isPersonal(const Heading& heading) {
    const HeadingWords words{heading};
    const std::string key = foldedKey(heading.own());
    return words.has({"cpf", "email", "telefone", "phone", "endereco", "address"}) || key == "participante" ||
           key == "participant" ||
           (words.has({"nome", "name"}) &&
            !words.has({"plan", "produto", "product", "grupo", "group", "tabua", "table", "fund", "carteira"}));
}

} // namespace vertice
