#include "core/study/closings.h"

#include "core/tables/localised.h"

#include <set>

namespace vertice {
namespace {

std::vector<std::string> namesIn(const Import& imported, ImportKind kind) {
    std::vector<std::string> names;
    if (kind == ImportKind::Flows) {
        std::ranges::transform(imported.flows, std::back_inserter(names), &FlowGroup::name);
    } else if (kind == ImportKind::Mortality) {
        for (const MortalityTable& table : imported.tables)
            names.push_back(table.name + (table.sex ? ' ' + codeOf(*table.sex) : std::string{}));
    } else if (kind == ImportKind::Improvement) {
        for (const ImprovementScale& scale : imported.scales)
            names.push_back(scale.name + (scale.sex ? ' ' + codeOf(*scale.sex) : std::string{}));
    } else if (kind == ImportKind::Plans) {
        std::ranges::transform(imported.plans, std::back_inserter(names), &Contract::plan);
    } else if (kind == ImportKind::Carrying) {
        for (const auto& [group, books] : imported.books)
            names.push_back(nameKey(group));
    } else if (kind == ImportKind::Participants && !imported.roster->participants.empty()) {
        names.emplace_back(); // there is one roster, so each replaces the last
    }
    return names;
}

void supersede(std::vector<ImportedTable>& imports, ImportKind kind, const std::set<std::string>& names) {
    for (ImportedTable& table : imports)
        if (table.receipt.kind == kind &&
            std::erase_if(table.names, [&](const std::string& name) { return names.contains(name); }) > 0)
            table.isInPart = true;
    std::erase_if(imports, [](const ImportedTable& table) { return table.names.empty(); });
}

/// Without the settings of the further analyses, which have no part in the test.
LiabilityOptions inputsOfTest(LiabilityOptions options) {
    const LiabilityOptions usual;
    options.tail = usual.tail;
    options.reverseHoldingDays = usual.reverseHoldingDays;
    options.comparesPublished = usual.comparesPublished;
    options.shockSizes = usual.shockSizes;
    return options;
}

LiabilityOptions settingsOf(LiabilityOptions options) {
    options.dropSimulated();
    options.flows.clear();
    options.roster = {};
    options.wholeCarrying.reset();
    options.heldToMaturityGain = {};
    for (auto& [group, books] : options.books)
        books = {.pool = books.pool, .spreadBasisPoints = books.spreadBasisPoints};
    std::erase_if(options.books, [](const auto& entry) { return entry.second == Books{}; });
    return options;
}

bool bringsFlows(const ImportedTable& table) {
    return table.receipt.kind == ImportKind::Flows || table.receipt.kind == ImportKind::Participants;
}

bool isOfSample(const Closing& closing) {
    return closing.liabilities.roster->simulated;
}

} // namespace

const Choices<ClosingAction>& choicesOf(ClosingAction) {
    static const Choices<ClosingAction> all{{ClosingAction::Closed, "closed", Text::tr("Closed")},
                                            {ClosingAction::Reopened, "reopened", Text::tr("Reopened")}};
    return all;
}

void Closing::requireOpen() const {
    if (isClosed())
        throw InputError(Text::tr("The closing of %1 is closed. Reopen it to change it, or start a new one.")
                             .arg(baseDate.value())
                             .settledBy("--reopen REASON, --date"));
}

void Closing::noteImport(const Import& imported) {
    std::vector<ImportedTable> added;
    for (const Receipt& receipt : imported.receipts) {
        const std::vector<std::string> names = namesIn(imported, receipt.kind);
        if (names.empty())
            continue;
        supersede(imports, receipt.kind, {names.begin(), names.end()});
        added.push_back({receipt, imported.source.sha256, names});
    }
    std::ranges::move(added, std::back_inserter(imports));
}

void Closing::noteTypedAmount(const std::string& group) {
    supersede(imports, ImportKind::Carrying, {nameKey(group)});
}

void Closing::noteTypedPart(const std::string& group) {
    for (ImportedTable& table : imports)
        if (table.receipt.kind == ImportKind::Carrying && std::ranges::count(table.names, nameKey(group)) > 0)
            table.isInPart = true;
}

std::vector<ImportedTable> Closing::tablesInUse() const {
    std::set<std::string> groups;
    for (const FlowGroup& group : liabilities.flows)
        groups.insert(group.name);
    std::vector<ImportedTable> used = imports;
    std::erase_if(used, [&](const ImportedTable& table) {
        if (table.receipt.kind == ImportKind::Flows)
            return std::ranges::none_of(table.names,
                                        [&](const std::string& name) { return groups.contains(name); });
        return table.receipt.kind != ImportKind::Carrying && liabilities.roster->participants.empty();
    });
    return used;
}

Closings::Closings(std::vector<Closing> closings) : others_(std::move(closings)) {
    if (others_.empty())
        return;
    std::ranges::sort(others_, {}, &Closing::baseDate);
    auto chosen = std::prev(others_.end());
    for (auto one = others_.begin(); one != others_.end(); ++one)
        if (!one->isClosed() && (chosen->isClosed() || one > chosen))
            chosen = one;
    current_ = std::move(*chosen);
    others_.erase(chosen);
    validate();
}

std::vector<const Closing*> Closings::all() const {
    std::vector<const Closing*> closings;
    for (const Closing& other : others_)
        closings.push_back(&other);
    closings.insert(std::ranges::upper_bound(closings, current_.baseDate, {}, &Closing::baseDate), &current_);
    return closings;
}

const Closing* Closings::near(Date date) const {
    const auto distance = [date](const Closing* one) {
        return one->baseDate ? std::chrono::abs(*one->baseDate - date) : std::chrono::days::max();
    };
    const Closing* nearest = std::ranges::min(all(), {}, distance);
    return distance(nearest) <= longestClosure ? nearest : nullptr;
}

const Closing& Closings::at(Date date) const {
    if (const Closing* found = near(date))
        return *found;
    require(current_.baseDate.has_value(), Text::tr("The study has no closings."));
    Text dates;
    for (const Closing* one : all())
        dates = (dates.empty() ? Text::tr("%1") : Text::tr("%1, %2").arg(dates)).arg(one->baseDate.value());
    throw InputError(Text::tr("There is no closing on %1. The study's are: %2.").arg(date).arg(dates));
}

const Closing* Closings::before(Date date) const {
    const Closing* last = nullptr;
    for (const Closing* one : all())
        if (one->baseDate && *one->baseDate < date && !one->liabilities.empty())
            last = one;
    return last;
}

Indexation Closings::indexationBetween(Date from, Date to) const {
    std::map<Date, Indexation> given = at(to).indexation;
    Indexation whole = given[from];
    const Closing* last = before(to);
    if (last == nullptr || last->baseDate <= from)
        return whole;
    const Indexation& lastStep = given[*last->baseDate];
    for (const auto& [index, percent] : indexationBetween(from, *last->baseDate))
        if (lastStep.contains(index))
            whole.try_emplace(index, percent + lastStep.at(index) * (1 + percent / percentPerUnit));
    return whole;
}

std::optional<Date> Closings::nextDate() const {
    using namespace std::chrono;
    const std::optional<Date> last = all().back()->baseDate;
    if (!last)
        return std::nullopt;
    const Month after = monthOf(*last + longestClosure);
    return lastDayOf(after.year() / (after.month() <= June ? June : December));
}

void Closings::makeCurrent(Closing closing) {
    std::swap(current_, closing);
    const auto place = std::ranges::upper_bound(others_, closing.baseDate, {}, &Closing::baseDate);
    others_.insert(place, std::move(closing));
}

void Closings::requireFree(Date date) const {
    require(std::ranges::count(others_, date, &Closing::baseDate) == 0,
            Text::tr("There is a closing on %1 already.").arg(date));
}

void Closings::select(Date date) {
    const Closing& wanted = at(date);
    if (&wanted == &current_)
        return;
    const auto place = others_.begin() + (&wanted - others_.data());
    Closing chosen = std::move(*place);
    others_.erase(place);
    makeCurrent(std::move(chosen));
}

void Closings::setBaseDate(Date date) {
    if (current_.baseDate != date)
        current_.requireOpen();
    requireFree(date);
    current_.baseDate = date;
    current_.isDateChosen = true;
}

void Closings::start(Date date) {
    if (!current_.baseDate) {
        setBaseDate(date);
        return;
    }
    requireFree(date);
    require(current_.baseDate != date, Text::tr("There is a closing on %1 already.").arg(date));
    const Closing& model = before(date) != nullptr ? *before(date) : current_;
    Closing started{date, true, settingsOf(model.liabilities)};
    std::ranges::copy_if(model.imports, std::back_inserter(started.imports), [](const ImportedTable& table) {
        const ImportKind kind = table.receipt.kind;
        return kind == ImportKind::Mortality || kind == ImportKind::Improvement || kind == ImportKind::Plans;
    });
    started.lockedIn = model.lockedIn < date ? model.lockedIn : std::nullopt;
    current_.isDateChosen = true;
    makeCurrent(std::move(started));
}

void Closings::carryOver() {
    current_.requireOpen();
    const Closing* earlier = current_.baseDate ? before(*current_.baseDate) : nullptr;
    require(earlier != nullptr, Text::tr("There is no earlier closing with flows or participants."));
    current_.liabilities.flows = earlier->liabilities.flows;
    current_.liabilities.roster = earlier->liabilities.roster;
    if (isOfSample(*earlier))
        current_.liabilities.assumptions = earlier->liabilities.assumptions;
    for (FlowGroup& group : current_.liabilities.flows)
        group.baseDate =
            group.baseDate.value_or(earlier->baseDate.value()); // so that the test says whose they are
    std::erase_if(current_.imports, bringsFlows);
    for (ImportedTable table : earlier->imports) {
        table.receipt.baseDate = table.receipt.baseDate.value_or(*earlier->baseDate);
        if (bringsFlows(table))
            current_.imports.push_back(std::move(table));
    }
}

void Closings::removeCurrent() {
    current_.requireOpen();
    const std::optional<Date> gone = current_.baseDate;
    for (Closing& other : others_)
        if (other.lockedIn == gone)
            other.lockedIn.reset();
    *this = Closings{std::move(others_)};
}

void Closings::close(Seal seal, Date today) {
    current_.requireOpen();
    current_.isDateChosen = true;
    current_.record.push_back({ClosingAction::Closed, today, {}, seal.test.total.estimate, seal.test.pcc});
    current_.seal = std::make_shared<const Seal>(std::move(seal));
}

void Closings::reopen(const std::string& reason, Date today) {
    require(current_.isClosed(), Text::tr("The closing is open already."));
    require(!trimmed(reason).empty(), Text::tr("Say why the closing is reopened."));
    const FrozenTest& frozen = current_.seal->test;
    current_.record.push_back(
        {ClosingAction::Reopened, today, std::string(trimmed(reason)), frozen.total.estimate, frozen.pcc});
    current_.seal.reset();
}

void Closings::keepReported(Date date, Reported reported) {
    const Closing& wanted = at(date);
    (&wanted == &current_ ? current_ : others_[static_cast<std::size_t>(&wanted - others_.data())]).reported =
        std::move(reported);
}

void Closings::dropSimulated() {
    std::erase_if(others_, isOfSample);
    if (!isOfSample(current_))
        return;
    current_.liabilities.dropSimulated();
    *this = Closings{
        others_.empty() ? std::vector{Closing{.liabilities = current_.liabilities, .imports = current_.imports}}
                        : others_};
}

void Closings::prepareForOwnFlows() {
    dropSimulated();
    if (others_.empty() && current_.liabilities.empty() && current_.liabilities.source == CurveSource::Fitted)
        current_.liabilities.source = CurveSource::OfficialFirst;
}

void Closings::validate() const {
    std::set<std::optional<Date>> dates;
    for (const Closing* one : all()) {
        one->liabilities.validate();
        for (const auto& [since, indexation] : one->indexation)
            validateIndexation(indexation);
        require(one->baseDate || (others_.empty() && !one->isClosed() && !one->isDateChosen),
                Text::tr("A closing needs a base date."));
        require(dates.insert(one->baseDate).second,
                Text::tr("There is a closing on %1 already.").arg(one->baseDate.value_or(Date{})));
    }
}

void Closings::requireClosedAsIn(const Closings& before) const {
    const std::vector<const Closing*> earlier = before.all();
    for (const Closing* one : all())
        for (const Closing* was : earlier)
            if (one->isClosed() && one->seal == was->seal &&
                (one->baseDate != was->baseDate ||
                 inputsOfTest(one->liabilities) != inputsOfTest(was->liabilities)))
                was->requireOpen();
}

Date today() {
    return fromQDate(QDate::currentDate());
}

} // namespace vertice
