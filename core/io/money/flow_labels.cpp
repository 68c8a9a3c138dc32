#include "core/io/money/flow_labels.h"

#include <numeric>
#include <set>
#include <unordered_map>

namespace vertice {
namespace {

bool hasWordAmong(const Heading& heading, const std::set<std::string>& words) {
    return std::ranges::any_of(foldedWords(heading.own()),
                               [&](const std::string& word) { return words.contains(word); });
}

std::vector<std::size_t> dueNumbersOf(const FlowGrid& grid) {
    std::map<Due, std::size_t> numbers;
    std::vector<std::size_t> ofRow;
    for (const FlowRow& row : grid.rows)
        ofRow.push_back(numbers.try_emplace(row.due, numbers.size()).first->second);
    return ofRow;
}

/// Of places that are sorted by their run, and in it by time.
void follow(Succession& time, std::size_t place, std::size_t before, bool isSameRun) {
    time.before[place] = before;
    time.step[place] = isSameRun ? time.step[before] + 1 : 0;
}

} // namespace

RowClasses RowClasses::splitBy(std::span<const std::size_t> values) const {
    RowClasses finer = *this;
    std::unordered_map<std::size_t, std::size_t> numbers;
    const std::size_t kinds = values.empty() ? 0 : std::ranges::max(values) + 1;
    for (std::size_t row = 0; row < ofRow_.size(); ++row)
        finer.ofRow_[row] =
            numbers.try_emplace(ofRow_[row] * kinds + values[row], numbers.size()).first->second;
    finer.count_ = numbers.size();
    return finer;
}

FlowLabels::FlowLabels(TableReader& reader, FlowGrid& grid) : reader_(reader), grid_(grid) {
    RowClasses classes = RowClasses{grid.rows.size()}.splitBy(dueNumbersOf(grid));
    for (const LabelColumn& cells : grid.labels) {
        Label& label = labels_.emplace_back(Label{&cells});
        // So many names are those of people or policies, and no vocabulary would know them.
        for (const std::string& name : cells.names.all()) {
            label.meanings.push_back(cells.names.all().size() > mostGroups ? Meaning{} : meaningOf(name));
            label.indices.push_back(cells.names.all().size() > mostGroups ? std::nullopt : indexNamed(name));
        }
        askForScenario(label);
        label.use = plainUseOf(label);
        label.isSure = headingOf(label).field == Field::Group;
        if (label.use != Use::None)
            classes = classes.splitBy(cells.ofRow);
    }
    for (Label& label : labels_)
        if (label.use == Use::None)
            keepIfItTellsRowsApart(label, classes);

    for (const Label& label : labels_) {
        const Field role = std::array{Field::Group, Field::Group, Field::IndexName,
                                      Field::ComponentName}[static_cast<std::size_t>(label.use)];
        if (label.cells->column && label.use != Use::None)
            reader.tally().use(*label.cells->column, role);
        else if (label.cells->column)
            reader.tally().leaveOutColumn(
                *label.cells->column,
                reader.options().only.contains(headingOf(label).text) ? Omission::Asked : Omission::Unknown);
        else if (label.use != Use::None)
            for (const std::size_t row : grid.sectionRows)
                reader.tally().leaveOutRow(row, Omission::Heading);
    }
}

const Heading& FlowLabels::headingOf(const Label& label) const {
    static const Heading ofSections;
    return label.cells->column ? reader_.header().headings[*label.cells->column] : ofSections;
}

/// Versions of one projection must never be added up.
void FlowLabels::askForScenario(const Label& label) const {
    static const std::set<std::string> headings{"cenario",       "scenario",    "versao",
                                                "version",       "hipotese",    "premissa",
                                                "sensibilidade", "sensitivity", "rodada"};
    static const std::set<std::string> values{"base",   "otimista", "pessimista", "estresse", "estressado",
                                              "stress", "stressed", "realizado",  "orcado"};
    const Heading& heading = headingOf(label);
    const std::vector<std::string>& names = label.cells->names.all();
    const bool areVersions =
        hasWordAmong(heading, headings) ||
        (heading.field != Field::Group &&
         std::ranges::any_of(names, [](const std::string& name) { return values.contains(foldedKey(name)); }));
    if (!areVersions || heading.isChosen || names.size() < 2 || !label.cells->column)
        return;
    reader_.found().alternatives[heading.text] = names;
    reader_.tally().leaveOutColumn(*label.cells->column, Omission::Unsettled);
    throw Doubt(
        Topic::OnlyRows,
        Text::tr("“%1” has several versions of the flows, such as “%2” and “%3”. Say which one to read.")
            .arg(heading.text)
            .arg(names[0])
            .arg(names[1]));
}

/// By its heading, or by what it holds.
FlowLabels::Use FlowLabels::plainUseOf(const Label& label) const {
    const std::optional<Field> field = headingOf(label).field;
    if (field == Field::ComponentName || field == Field::IndexName)
        return field == Field::IndexName ? Use::Index : Use::Type;
    if (field == Field::Group && headingOf(label).isChosen)
        return Use::Group;
    const auto count = [&](const auto& counts) { return std::ranges::count_if(label.meanings, counts); };
    const auto inflows = count([](const Meaning& one) { return one.component && comesIn(*one.component); });
    const auto components = count([](const Meaning& one) { return one.component.has_value(); });
    if (field == Field::Group)
        return inflows > 0 && components > inflows &&
                       count([](const Meaning& one) { return one.isPlain || one.isBroad; }) > 0
                   ? Use::Type
                   : Use::Group;
    if (areDirectionMarks(label.cells->names.all()))
        return Use::Type;
    const auto indices =
        std::ranges::count_if(label.indices, [](const auto& index) { return index.has_value(); });
    if (indices > 0 && !reader_.header().has(Field::IndexName) &&
        (field == Field::CurveName || indices == std::ssize(label.indices)))
        return Use::Index;
    return inflows > 0 ||
                   count([](const Meaning& one) { return one.component && (one.isPlain || one.isBroad); }) > 0
               ? Use::Type
               : Use::None;
}

void FlowLabels::keepIfItTellsRowsApart(Label& label, RowClasses& classes) {
    static const std::set<std::string> personal{
        "apolice",     "policy", "certificado",  "proposta",    "cpf",        "matricula", "nome",
        "name",        "id",     "participante", "participant", "segurado",   "obs",       "observacao",
        "observacoes", "remark", "remarks",      "note",        "comentario", "comment"};
    static const std::set<std::string> groups{"produto",  "product", "plano",     "plan",   "carteira", "ramo",
                                              "segmento", "fund",    "fundo",     "coorte", "subgrupo", "sexo",
                                              "sex",      "fase",    "cobertura", "filial", "empresa"};
    const RowClasses finer = classes.splitBy(label.cells->ofRow);
    const bool hasNoGroups = std::ranges::count(labels_, Use::Group, &Label::use) == 0;
    const bool namesGroups =
        hasNoGroups && label.meanings.size() > 1 && std::ranges::all_of(label.meanings, &Meaning::isGroup);
    const bool hasTotal = label.cells->column && std::ranges::any_of(label.meanings, &Meaning::isOnlyTotal);
    label.isSure = hasWordAmong(headingOf(label), groups);
    if ((finer.count() == classes.count() && !namesGroups && !hasTotal) ||
        (!label.isSure && hasWordAmong(headingOf(label), personal)))
        return;
    label.use = Use::Group;
    classes = finer;
}

RowClasses FlowLabels::classesWithout(const Label* left) const {
    RowClasses classes{grid_.rows.size()};
    for (const Label& label : labels_)
        // An index goes with its group, so a total of groups has none or another.
        if (&label != left && label.use != Use::None &&
            (label.use != Use::Index || left == nullptr || left->use != Use::Group))
            classes = classes.splitBy(label.cells->ofRow);
    return classes;
}

Succession FlowLabels::succession() const {
    const RowClasses runs = classesWithout(nullptr);
    std::vector<std::size_t> order(grid_.rows.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::size_t row) {
        return std::pair{runs.of(row), grid_.rows[row].due};
    });
    Succession time{order, std::vector<std::size_t>(order.size())};
    for (std::size_t i = 1; i < order.size(); ++i)
        follow(time, order[i], order[i - 1], runs.of(order[i]) == runs.of(order[i - 1]));
    return time;
}

std::vector<Strand> FlowLabels::strandsOf(const Label& label, std::span<const Strand> columns,
                                          Succession& time) const {
    std::vector<Strand> strands;
    for (const std::string& name : label.cells->names.all()) {
        Strand& strand = strands.emplace_back(Strand{name, label.meanings[strands.size()]});
        if (const auto chosen = reader_.options().columns.find(name); chosen != reader_.options().columns.end())
            strand.choose(chosen->second);
    }

    // A place is one period of one column, under one choice of the other labels.
    using Place = std::tuple<std::size_t, std::size_t, Due>;
    const RowClasses others = classesWithout(&label);
    const auto forEachCell = [&](const auto& visit) {
        for (std::size_t x = 0; x < columns.size(); ++x)
            for (std::size_t row = 0; columns[x].isFlow() && row < grid_.rows.size(); ++row)
                if (const std::optional<Due>& due = grid_.money[x].due; grid_.rows[row].isRead)
                    visit(Place{others.of(row), due ? 0 : x, due.value_or(grid_.rows[row].due)}, row,
                          columns[x]);
    };
    std::map<Place, std::size_t> places;
    std::vector<const std::size_t*> placeOfCell;
    forEachCell([&](const Place& place, std::size_t, const Strand&) {
        placeOfCell.push_back(&places.try_emplace(place, 0).first->second);
    });
    constexpr std::size_t mostNumbers = 30'000'000; // past this, names alone decide
    if (places.size() * strands.size() > mostNumbers)
        return strands;

    time = {std::vector<std::size_t>(places.size()), std::vector<std::size_t>(places.size())};
    const Place* last = nullptr;
    for (std::size_t number = 0; auto& [place, numbered] : places) {
        if (last != nullptr)
            follow(time, number, number - 1,
                   std::get<0>(place) == std::get<0>(*last) && std::get<1>(place) == std::get<1>(*last));
        numbered = number++;
        last = &place;
    }
    for (Strand& strand : strands)
        strand.numbers.values.resize(places.size());
    auto next = placeOfCell.begin();
    forEachCell([&](const Place&, std::size_t row, const Strand& column) {
        Strand& strand = strands[label.cells->ofRow[row]];
        strand.numbers.values[**next++] += column.numbers.values[row];
        strand.reais = grid_.rows[row].reais.value_or(column.reais);
        const auto x = static_cast<std::size_t>(&column - columns.data());
        if (const double rounding =
                strand.reais * roundingOf(reader_.sheet().at(grid_.rows[row].index, grid_.money[x].column),
                                          reader_.found().decimal.value());
            strand.numbers.rounding == 0 || rounding < strand.numbers.rounding)
            strand.numbers.rounding = rounding;
    });
    return strands;
}

void FlowLabels::sortOutRows(Label& label, std::span<const Strand> columns) {
    Succession time;
    std::vector<Strand> strands = strandsOf(label, columns, time);
    StrandRules rules{label.use == Use::Group && label.isSure};
    if (const auto chosen = reader_.options().columns.find(std::string(everyOtherColumn));
        chosen != reader_.options().columns.end())
        rules.otherwise = chosen->second;
    for (Strand& strand : strands) {
        // A row without a name is a fault of its own, and one whose rows are gone has no say.
        if (strand.name.empty() || (!strand.numbers.values.empty() && strand.numbers.rounding == 0))
            strand.omission = Omission::Unreadable;
        if (rules.areGroups && !strand.isChosen &&
            !(strand.meaning.component && comesIn(strand.component()) && strand.meaning.isPlain))
            strand.meaning.component.reset();
    }
    Warnings warnings;
    sortOut(strands, time, rules, warnings);
    for (Text& warning : warnings)
        reader_.warn(std::move(warning));

    for (std::size_t i = 0; i < strands.size(); ++i) {
        const Strand& strand = strands[i];
        label.meanings[i] = strand.meaning;
        if (strand.omission == Omission::Unsettled)
            unsettled_.push_back(strand.name);
        if (strand.omission != Omission::Unreadable &&
            (label.use == Use::Type || strand.omission || strand.isChosen))
            reader_.found().types.emplace_back(strand.name, strand.isFlow() ? codeOf(roleOf(strand.component()))
                                                                            : codeOf(*strand.omission));
    }
    for (std::size_t row = 0; row < grid_.rows.size(); ++row) {
        if (const std::optional<Omission> omission = strands[label.cells->ofRow[row]].omission;
            omission && omission != Omission::Unreadable && grid_.rows[row].isRead) {
            grid_.rows[row].isRead = false;
            reader_.tally().leaveOutRow(grid_.rows[row].index, *omission);
        }
    }
}

void FlowLabels::sortOutRows(std::span<const Strand> columns) {
    // A grand total has no type, so the groups go first.
    for (const Use use : {Use::Group, Use::Type})
        for (Label& label : labels_)
            if (label.use == use)
                sortOutRows(label, columns);
}

std::optional<Component> FlowLabels::componentOf(std::size_t row) const {
    const Meaning* found = nullptr;
    for (const Label& label : labels_) {
        const Meaning& own = label.meanings[label.cells->ofRow[row]];
        if (label.use == Use::None || label.use == Use::Index || !own.component)
            continue;
        // "Entrada" in one column says which way, and "Contribuição" in another says what for.
        const bool agrees = found != nullptr && comesIn(*found->component) == comesIn(*own.component);
        if (found == nullptr || (agrees ? found->isBroad : own.isBroad))
            found = &own;
    }
    return found != nullptr ? found->component : std::nullopt;
}

std::size_t FlowLabels::typeOf(std::size_t row) const {
    std::size_t type = 0;
    for (const Label& label : labels_)
        if (label.use == Use::Type)
            type = type * label.meanings.size() + label.cells->ofRow[row];
    return type;
}

std::string FlowLabels::groupOf(std::size_t row) const {
    std::string group;
    for (const bool isSection : {true, false}) {
        for (const Label& label : labels_) {
            const Meaning& own = label.meanings[label.cells->ofRow[row]];
            const bool namesGroup = label.use == Use::Group || (label.use == Use::Type && own.isGroup);
            const std::string& name = label.use == Use::Type && own.component ? own.group : nameIn(label, row);
            if (namesGroup && label.cells->column.has_value() != isSection && !name.empty())
                group += (group.empty() ? "" : " / ") + name;
        }
    }
    return group;
}

std::string FlowLabels::widerGroupOf(std::size_t row) const {
    for (const Label& label : labels_)
        if (label.use == Use::Group && headingOf(label).field == Field::Group)
            return nameIn(label, row);
    return {};
}

std::optional<Index> FlowLabels::indexOf(std::size_t row) const {
    std::optional<Index> inName;
    for (const Label& label : labels_) {
        if (label.use == Use::Index)
            return label.indices[label.cells->ofRow[row]];
        if (label.use != Use::None && !inName)
            inName = label.meanings[label.cells->ofRow[row]].index;
    }
    return inName;
}

std::optional<CellFault> FlowLabels::faultIn(std::size_t row) const {
    for (const Label& label : labels_) {
        if (label.use == Use::None || !label.cells->column)
            continue;
        const std::string& name = nameIn(label, row);
        Text reason;
        if (name.empty() && (label.use != Use::Group || headingOf(label).field == Field::Group))
            reason = Text::tr("the cell is empty");
        else if (isErrorCell(name))
            reason = Text::tr("“%1” is a spreadsheet's error").arg(name);
        else if (label.use == Use::Index && !indexOf(row))
            reason = IndexColumn::unknown().arg(name);
        if (!reason.empty())
            return CellFault{reader_.sheet().line(grid_.rows[row].index), *label.cells->column, reason};
    }
    return std::nullopt;
}

} // namespace vertice
