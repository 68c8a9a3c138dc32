#include "core/io/money/meaning.h"

#include <QRegularExpression>

#include <set>

namespace vertice {
namespace {

/// Words between spaces. One that ends in * stands for all that start so.
class Vocabulary {
public:
    explicit Vocabulary(const char* words)
        : pattern_(R"(\b(?:)" + QString{words}.replace(' ', '|').replace('_', ' ').replace('*', R"(\w*)") +
                   R"()\b)") {}

    [[nodiscard]] bool isIn(const QString& words) const { return words.contains(pattern_); }
    bool takeOutOf(QString& words) const {
        const bool found = isIn(words);
        words = words.remove(pattern_).simplified();
        return found;
    }

private:
    QRegularExpression pattern_;
};

struct ComponentWords {
    Component component;
    Vocabulary words;
    bool isBroad = false;
};

/// The particular words come before the broad ones.
const std::vector<ComponentWords>& componentWords() {
    using enum Component;
    static const std::vector<ComponentWords> all{
        {OtherIncome, Vocabulary{"financial_surplus"}}, // these two are as `project` writes them
        {OtherOutgo, Vocabulary{"financial_deficit"}},
        {Contributions, Vocabulary{"contrib* premio* premium* aporte* mensalidade* arrecada*"}},
        {Surrenders, Vocabulary{"resgate* surrender* lapse* withdrawal* saque*"}},
        {Benefits, Vocabulary{"beneficio beneficios benef benefit benefits sinistro* claim* indeniza* "
                              "aposentadoria* pensao pensoes pension pensions peculio* renda rendas annuit* "
                              "retirement retirements auxilio* proventos"}},
        {Expenses, Vocabulary{"administrativ* adm admin comiss* commission* corretage* tribut* imposto* taxes "
                              "custo custos cost costs"}},
        {Expenses, Vocabulary{"despesa* desp expense* expenditure* gasto*"}, true},
        {OtherIncome,
         Vocabulary{
             "receita* entrada* ingresso* recebimento* a_receber inflow* receipt* receivable* income revenue*"},
         true},
        {OtherOutgo,
         Vocabulary{"saida* pagamento* desembolso* encargo* a_pagar outflow* outgo* payment* payable* payout*"},
         true}};
    return all;
}

const Vocabulary& groupWords() {
    static const Vocabulary words{"plano* plan plans grupo group produto product carteira portfolio fundo fund "
                                  "ramo bloco coorte cohort massa segmento "
                                  "pgbl vgbl prgp vrgp pagp vagp fapi fgb bd cd cv tradicional traditional "
                                  "vida life dotal prestamista prev previdencia "
                                  "individual coletivo empresarial vitalicia capitalizado capitalised "
                                  "previdenciario alpha alfa beta gama gamma delta "
                                  "ouro prata bronze gold silver"};
    return words;
}

QString foldedPhrase(std::string_view text) {
    QStringList words;
    for (const std::string& word : foldedWords(splitUnit(text).words))
        words << QString::fromStdString(word);
    // These name a kind of plan, and no flow.
    static const QRegularExpression plans{
        R"(\b(?:plano beneficios|beneficios? definidos?|contribuicao (?:definida|variavel)|defined (?:benefit|contribution))\b)"};
    static const QRegularExpression numbering{R"(^(?:\d+ )+(?=[a-z]{4}))"}; // as in "2.1 Aposentadorias"
    return words.join(' ').remove(numbering).replace(plans, "plano");
}

std::optional<Index> indexIn(std::string_view text, const QString& phrase) {
    static const QRegularExpression named{R"(\b(ipca|inpc|igp ?m|igp ?di|prefixado)\b)"};
    const std::size_t bracket = text.rfind('(');
    const std::optional<Index> whole =
        indexNamed(bracket == std::string_view::npos ? text : text.substr(bracket));
    return whole ? whole : indexNamed(named.match(phrase).captured(1).toStdString());
}

std::optional<Omission> helperIn(const QString& phrase, const Unit& unit, bool hasComponent) {
    static const Vocabulary discounted{"vp vpl pv npv presente present descontad* discounted valor_atual"};
    static const Vocabulary running{"acum* cumul* accumul* running saldo* balance reserva* reserve* provis* "
                                    "pmbac pmbc patrimonio* recursos assets rentabilidade rendimento*"};
    static const Vocabulary rate{
        "taxa* tx rate rates fator* factor* indice* juros interest inflac* inflation deflator desconto "
        "discount ettj curva probab* qx px lx sobreviv* survival aliquota*"};
    static const Vocabulary count{"qtd* quantidade* numero* number count n_vidas vidas lives idade age prazo "
                                  "duration salari* salary payroll remunerac* base_calculo contract_benefits"};
    static const Vocabulary ofWhich{"quais qual which thereof sendo"};
    static const Vocabulary people{
        "participantes participants assistidos ativos segurados apolices policies folha id linha"};
    if (rate.isIn(phrase) || unit.percent || unit.perMille)
        return Omission::Rate;
    if (ofWhich.isIn(phrase))
        return Omission::Part;
    if (discounted.isIn(phrase))
        return Omission::Discounted;
    if (running.isIn(phrase))
        return Omission::RunningTotal;
    if (count.isIn(phrase) || phrase.startsWith("no ") || phrase.startsWith("n ") ||
        (!hasComponent && people.isIn(phrase)))
        return Omission::NoMoney;
    return std::nullopt;
}

/// Takes the words of components out of `rest`.
void readComponent(QString& rest, Meaning& meaning) {
    static const Vocabulary reversing{
        "resseguro* reinsur* cedid* ceded recupera* recover* devolu* estorno* refund* ressarc* salvado* menos "
        "less financeir* investimento* investment*"};
    static const Vocabulary heading{"beneficios_concedidos beneficios_a_conceder benef_a_conceder"};
    static const Vocabulary plain{
        "contribuic* contributions? premios? premiums? beneficios? benefits? sinistros? claims? resgates? "
        "surrenders? despesas? expenses? receitas? entradas? saidas?"};
    QString bare = rest;
    meaning.isPlain = plain.takeOutOf(bare) && bare.isEmpty();
    // "Benefícios concedidos" says whose contributions these are, unless it is all that there is.
    const bool isOfBenefits = heading.takeOutOf(rest);
    for (const auto& [component, words, isBroad] : componentWords()) {
        if (!words.takeOutOf(rest))
            continue;
        meaning.isDoubtful =
            meaning.isDoubtful || (meaning.component && comesIn(*meaning.component) != comesIn(component));
        if (!meaning.component) {
            meaning.component = component;
            meaning.isBroad = isBroad;
        }
    }
    if (isOfBenefits && (!meaning.component || meaning.component == Component::OtherOutgo))
        meaning.component = Component::Benefits;
    meaning.isDoubtful = meaning.isDoubtful || (meaning.component && reversing.isIn(rest));
    if (meaning.isDoubtful)
        meaning.component.reset();
}

/// The words of the text itself, with their case and accents, that are not the component's.
std::string groupBesideComponent(std::string_view text) {
    static const QRegularExpression gaps{R"([\s_/:|–—]+)"};
    QStringList kept;
    for (const QString& word :
         QString::fromUtf8(text.data(), std::ssize(text)).split(gaps, Qt::SkipEmptyParts)) {
        QString folded = foldedPhrase(word.toStdString());
        Meaning own;
        const bool isFiller = folded.isEmpty() || folded == "total" || folded == "mil";
        readComponent(folded, own);
        if (!own.component && !isFiller)
            kept << word;
    }
    return kept.join(' ').toStdString();
}

} // namespace

Meaning meaningOf(std::string_view text) {
    static const Vocabulary total{"total totais subtotal soma sum consolidado consolidated"};
    static const Vocabulary net{"liquido liquida liquidos liquidas net"};
    static const Vocabulary result{
        "resultado result superavit deficit excedente insuficiencia surplus diferenca difference"};
    static const Vocabulary amount{
        "valor valores fluxo fluxos amount amounts value cash flow flows cashflow caixa montante projetad* "
        "projected esperad* expected futuro* geral grand das dos"};
    static const Vocabulary variant{"brut* gross nomina* real corrigid* estress* stress* anterior previous "
                                    "ajustad* adjusted pagos paid ocorridos avisados emitid* ganho* retid* "
                                    "written earned retained incurred"};
    static const QRegularExpression code{R"(^[a-z]\d{0,3}$)"};

    const QString phrase = foldedPhrase(text);
    Meaning meaning{.index = indexIn(text, phrase)};
    QString rest = phrase;
    const bool isSum = total.takeOutOf(rest);
    const bool hasAmount = amount.takeOutOf(rest);
    readComponent(rest, meaning);
    const bool isNet = net.takeOutOf(rest);
    meaning.isResult = !meaning.component && result.takeOutOf(rest);
    meaning.isTotal = isSum || isTotalWord(text) || meaning.isResult || (isNet && !meaning.component);
    meaning.isVariant = variant.isIn(rest) || isNet;
    meaning.helper = helperIn(phrase, splitUnit(text).unit, meaning.component.has_value());

    const bool namesGroup = groupWords().isIn(rest);
    const bool isBare = rest.size() < 2 || indexNamed(rest.toStdString());
    meaning.isOnlyTotal =
        meaning.isTotal && !meaning.component && !meaning.isDoubtful && (isBare || meaning.isResult);
    meaning.isAmount = hasAmount && !meaning.isTotal && !meaning.component && !meaning.isDoubtful &&
                       (rest.isEmpty() || rest == "nominal");
    meaning.isGroup = !meaning.isDoubtful && !meaning.isOnlyTotal && !meaning.isAmount &&
                      (namesGroup || meaning.index || (!meaning.component && phrase.contains(code)));
    if (meaning.component && namesGroup)
        meaning.group = groupBesideComponent(text);
    return meaning;
}

Meaning meaningOf(const Heading& heading) {
    Meaning meaning = meaningOf(heading.own());
    if (heading.unit.percent || heading.unit.perMille)
        meaning.helper = Omission::Rate;
    const bool isOwnGroup = meaning.isGroup && !meaning.component;
    for (std::size_t above = heading.parts.size(); above-- > 1;) {
        const std::string& part = heading.parts[above - 1];
        const Meaning upper = meaningOf(part);
        meaning.index = meaning.index ? meaning.index : upper.index;
        if (upper.helper == Omission::Discounted || upper.helper == Omission::RunningTotal)
            meaning.helper = upper.helper;
        meaning.isTotal = meaning.isTotal || (upper.isOnlyTotal && !upper.isResult && meaning.component);
        meaning.isVariant = meaning.isVariant || upper.isVariant;
        const bool inherits =
            upper.component && !meaning.component && !meaning.isDoubtful && !meaning.isResult &&
            (above > heading.spreadParts || isOwnGroup || (meaning.isOnlyTotal && !meaning.isVariant));
        if (inherits) {
            meaning.component = upper.component;
            meaning.isBroad = upper.isBroad;
            meaning.isOnlyTotal = meaning.isAmount = false;
            meaning.group = isOwnGroup ? std::string(heading.own()) : upper.group;
        } else if (!upper.component && !upper.isTotal && !upper.isAmount && !upper.helper &&
                   !upper.isDoubtful && meaning.group.empty()) {
            meaning.group = part;
            meaning.isGroup = upper.isGroup && (meaning.isKnown() || meaning.isTotal);
        }
    }
    return meaning;
}

bool areDirectionMarks(std::span<const std::string> names) {
    static const std::vector<std::set<std::string>> pairs{
        {"c", "d"},          {"e", "s"},   {"d", "r"},   {"p", "r"}, {"+", "-"}, {"credito", "debito"},
        {"credit", "debit"}, {"cr", "dr"}, {"in", "out"}};
    std::set<std::string> keys;
    for (const std::string& name : names)
        if (!name.empty())
            keys.insert(nameKey(name));
    return std::ranges::count(pairs, keys) > 0;
}

std::optional<Component> componentOf(Field field) {
    if (field == Field::Contribution || field == Field::Benefit)
        return field == Field::Benefit ? Component::Benefits : Component::Contributions;
    return field == Field::Amount ? Component::Net : fromCode<Component>(codeOf(field));
}

Field roleOf(Component component) {
    return fromCode<Field>(codeOf(component)).value_or(Field::Amount);
}

} // namespace vertice
