#include "core/study/study.h"

#include "core/fitting/calibration/spread.h"
#include "core/io/columns/fields.h"
#include "core/io/contents/conflicts.h"

#include <set>

namespace vertice {
namespace {

/// Each of `added` joins `held`, or takes the place of the one that is the `same`.
template <class Item, class Same>
void join(std::vector<Item>& held, const std::vector<Item>& added, const Same& same,
          std::vector<Text>& replaced) {
    for (const Item& item : added) {
        const auto earlier = std::ranges::find_if(held, [&](const Item& one) { return same(one, item); });
        if (earlier != held.end() && *earlier != item)
            replaced.push_back(Text::verbatim(item.name));
        (earlier == held.end() ? held.emplace_back() : *earlier) = item;
    }
}

/// New amounts leave a group's spread as it is, and its offset set unless they name one.
Books withSettingsOf(const Books& held, Books added) {
    if (added.pool.empty())
        added.pool = held.pool;
    if (added.spreadBasisPoints == 0)
        added.spreadBasisPoints = held.spreadBasisPoints;
    if (added.accounts.empty()) {
        added.accounts = held.accounts;
        added.named = held.named;
    }
    return added;
}

/// A carrying amount or an assumption finds its group although one file writes "PECULIO" and the other
/// "Pecúlio" or "Pecúlio (IPCA)".
void matchSpellings(LiabilityOptions& options) {
    std::set<std::string> groups;
    for (const FlowGroup& group : options.flows)
        groups.insert({group.name, group.within});
    for (const Contract& contract : options.roster->contracts)
        groups.insert(contract.completedBy(options.plans).group);
    std::map<std::string, std::string> byKey;
    for (const std::string& name : groups)
        byKey[nameKey(name)] = name;
    std::map<std::string, std::vector<std::string>> byShortKey;
    for (const std::string& name : groups)
        byShortKey[keyWithoutIndex(name)].push_back(name);
    for (const auto& [key, names] : byShortKey)
        if (names.size() == 1)
            byKey.try_emplace(key, names.front());
    for (auto& [name, books] : std::map{options.books}) {
        if (const auto group = byKey.find(nameKey(name)); group != byKey.end() && !groups.contains(name)) {
            options.books.erase(name);
            options.books[group->second] = withSettingsOf(options.books[group->second], books);
        }
    }
    std::map<std::string, GroupAssumptions>& assumed = options.assumptions.byGroup;
    for (auto& [name, own] : std::map{assumed}) {
        if (const auto group = byKey.find(nameKey(name)); group != byKey.end() && !groups.contains(name)) {
            assumed.erase(name);
            assumed[group->second].update(own);
        }
    }
}

/// Closings that have the same participants hold them once.
Shared<Roster> sharedWith(const Closings& closings, const Shared<Roster>& roster) {
    for (const Closing* closing : closings.all())
        if (closing->liabilities.roster == roster)
            return closing->liabilities.roster;
    return roster;
}

void takeBasis(const Import& imported, LiabilityOptions& options, std::vector<Text>& replaced) {
    const auto isSame = [](const auto& a, const auto& b) {
        return isSameTableName(a.name, b.name) && a.sex == b.sex;
    };
    if (!imported.tables.empty())
        options.tables.edit(
            [&](std::vector<MortalityTable>& held) { join(held, imported.tables, isSame, replaced); });
    if (!imported.scales.empty())
        options.scales.edit(
            [&](std::vector<ImprovementScale>& held) { join(held, imported.scales, isSame, replaced); });
    for (const Contract& plan : imported.plans) {
        const auto earlier = std::ranges::find_if(
            options.plans, [&](const Contract& one) { return isSamePlan(one.plan, plan.plan); });
        if (earlier != options.plans.end() && *earlier != plan)
            replaced.push_back(Text::verbatim(plan.plan));
        (earlier == options.plans.end() ? options.plans.emplace_back() : *earlier) = plan;
    }
    for (const auto& [group, assumed] : imported.assumptions) {
        if (group.empty())
            options.assumptions.update(assumed);
        else
            options.assumptions.byGroup[group].update(assumed);
    }
}

void takeLiabilities(const Import& imported, bool mayReplace, Closings& closings) {
    std::vector<Text> replaced;
    const bool hasRoster = !imported.roster->participants.empty();
    if (!imported.hasFlows() && imported.books.empty() && !imported.hasBasis())
        return;
    if (imported.hasFlows())
        closings.dropSimulated();
    closings.current().requireOpen();
    closings.current().noteImport(imported);
    LiabilityOptions& options = closings.current().liabilities;
    if (hasRoster && !options.roster->participants.empty() && options.roster != imported.roster)
        replaced.push_back(Text::tr("The participants of %1").arg(options.roster->file));
    if (hasRoster)
        options.roster = sharedWith(closings, imported.roster);

    join(
        options.flows, imported.flows, [](const FlowGroup& a, const FlowGroup& b) { return a.name == b.name; },
        replaced);
    takeBasis(imported, options, replaced);
    for (const auto& [group, books] : imported.books) {
        if (!group.empty())
            options.books[group] = withSettingsOf(options.books[group], books);
        options.wholeCarrying = group.empty() ? netOf(books.accounts) : std::nullopt;
    }
    if (imported.hasMoney() || imported.hasBasis())
        matchSpellings(options);
    if (!replaced.empty() && !mayReplace)
        throw Doubt(
            Topic::Conflicts,
            closings.current().isDateChosen
                ? Text::tr("The closing of %1 already has other flows, participants or tables under these "
                           "names. Those of another date need a new closing.")
                      .arg(closings.current().baseDate.value())
                      .settledBy("--date")
                : Text::tr("The study already has other flows, participants or tables under these names."),
            std::move(replaced));
}

} // namespace

Study::Study() : market_(std::make_shared<const Market>()) {
    for (const auto& curve : choicesOf(CurveId{}))
        plans_.emplace(curve.value, SeriesPlan::preset(curve.value));
}

bool Study::isSimulated() const {
    return std::ranges::any_of(sources_, &Source::simulated) || liabilities().roster->simulated ||
           (closing().isClosed() && closing().seal->isSimulated);
}

std::string Study::filesOf(const Quote& quote) const {
    std::string names;
    for (const SourcePtr& source : sources_)
        if (std::ranges::binary_search(source->quotes, quote.key(), {}, &Quote::key))
            names += (names.empty() ? "" : ", ") + source->name;
    return names;
}

void Study::add(Source source, bool replaceConflicts) {
    std::vector<Source> added;
    added.push_back(std::move(source));
    addAll(std::move(added), replaceConflicts);
}

void Study::addAll(std::vector<Source> added, bool replaceConflicts) {
    if (added.empty())
        return;
    MarketData all{{},
                   {market_->official().begin(), market_->official().end()},
                   {market_->moments().begin(), market_->moments().end()},
                   {market_->prices().begin(), market_->prices().end()}};
    for (const Basis basis : {Basis::Rates, Basis::Bonds})
        std::ranges::copy(market_->book(basis).all(), std::back_inserter(all.quotes));
    for (const Source& source : added)
        append(all, source);
    settleConflicts(all, added.size() == 1 ? Text::verbatim(added.front().name) : Text::tr("These files"),
                    replaceConflicts);

    for (Source& source : added) {
        std::erase_if(sources_, [&](const SourcePtr& loaded) {
            return loaded->sha256 == source.sha256 && static_cast<const MarketData&>(*loaded) == source;
        });
        sources_.push_back(std::make_shared<const Source>(std::move(source)));
    }
    follow(std::move(all));
}

void Study::take(Import imported, bool replaceConflicts) {
    std::vector<Import> imports;
    imports.push_back(std::move(imported));
    take(std::move(imports), replaceConflicts);
}

void Study::take(std::vector<Import> imports, bool replaceConflicts) {
    std::vector<Source> added;
    std::vector<Position> positions;
    std::set<std::pair<std::string, std::string>>
        portfolios; // the same sheet of the same file twice counts once
    for (Import& imported : imports) {
        if (!imported.positions.empty() &&
            (imported.receipts.empty() ||
             portfolios.emplace(imported.source.sha256, imported.receipts.front().sheet).second))
            std::ranges::move(imported.positions, std::back_inserter(positions));
        if (!imported.scenarios.empty() && stress_.scenarios == ScenarioList{})
            stress_.scenarios.all.clear(); // it only held the editor's starting point
        for (const Scenario& scenario : imported.scenarios)
            stress_.scenarios.include(scenario);
        takeLiabilities(imported, replaceConflicts, closings_);

        receipts_.edit([&](std::vector<Receipt>& held) {
            for (const Receipt& fresh : imported.receipts)
                std::erase_if(held, [&](const Receipt& one) {
                    return one.file == fresh.file && one.sheet == fresh.sheet && one.kind == fresh.kind;
                });
            std::ranges::move(imported.receipts, std::back_inserter(held));
        });
        const Attachment attachment{imported.source.name, imported.source.sha256};
        if (imported.source.rows() > 0)
            added.push_back(std::move(imported.source));
        else if (std::ranges::count(attachments_, attachment) == 0)
            attachments_.push_back(attachment);
    }
    if (!positions.empty())
        stress_.portfolio = std::move(positions);
    addAll(std::move(added), replaceConflicts);
}

void Study::remove(std::size_t sourceIndex) {
    receipts_.edit([&](std::vector<Receipt>& held) {
        std::erase_if(held, [&](const Receipt& one) {
            return one.file == sources_[sourceIndex]->name && one.kind <= ImportKind::Moments;
        });
    });
    sources_.erase(sources_.begin() + static_cast<std::ptrdiff_t>(sourceIndex));
    rebuildMarket();
}

void Study::addTyped(const OfficialCurve& official) {
    official.coefficients.validate();
    Source typed{{}, std::string(typedCoefficientsFile)};
    const auto earlier = std::ranges::find(sources_, typed.name, &Source::name);
    if (earlier != sources_.end()) {
        typed = **earlier;
        sources_.erase(earlier);
    }
    std::erase_if(typed.official, [&](const OfficialCurve& one) { return one.key() == official.key(); });
    typed.official.insert(std::ranges::upper_bound(typed.official, official.key(), {}, &OfficialCurve::key),
                          official);
    sources_.push_back(std::make_shared<const Source>(std::move(typed)));
    rebuildMarket();
}

void Study::rebuildMarket() {
    MarketData all;
    for (const SourcePtr& source : sources_)
        append(all, *source);
    settleConflicts(all, {}, true);
    follow(std::move(all));
}

/// A curve that has only bonds, or only zero rates, is fitted to what it has. When its preset's kind arrives it
/// goes back to that, so that the order of the files does not matter.
void Study::follow(MarketData data) {
    const std::shared_ptr<const Market> before =
        std::exchange(market_, std::make_shared<const Market>(std::move(data)));
    for (auto& [curve, plan] : plans_) {
        const Basis other = otherThan(plan.method.basis);
        const bool arrived =
            before->book(other).of(curve).empty() && other == SeriesPlan::preset(curve).method.basis;
        if (!market_->book(other).of(curve).empty() && (arrived || quotesFor(curve).of(curve).empty()))
            plan.useBasis(other);
    }
}

void Study::requireQuotes(CurveId curve, std::optional<Date> date) const {
    std::string loaded;
    for (const CurveId present : market_->curves())
        if (!quotesFor(present).of(present).empty())
            loaded += (loaded.empty() ? "" : ", ") + codeOf(present);
    const QuoteBook& book = quotesFor(curve);
    const bool hasOtherKind =
        !market_->book(Basis::Rates).of(curve).empty() || !market_->book(Basis::Bonds).of(curve).empty();
    require(!book.of(curve).empty() || !hasOtherKind, Text::tr("The curve %1 has no quotes of this kind: %2.")
                                                          .arg(nameOf(curve))
                                                          .arg(nameOf(plan(curve).method.basis)));
    require(!loaded.empty(), Text::tr("There are no quotes."));
    const std::span<const Quote> quotes = book.of(curve);
    require(!quotes.empty(),
            Text::tr("There are no quotes for the curve %1, only for: %2.").arg(codeOf(curve)).arg(loaded));
    if (!date || !book.on(curve, *date).empty())
        return;
    plan(curve).refuseOtherBasisOn(*market_, *date);
    const Quote& nearest = *std::ranges::min_element(
        quotes, {}, [&](const Quote& quote) { return std::chrono::abs(quote.date - *date); });
    throw InputError(Text::tr("There are no quotes on %1. The nearest date with quotes is %2.")
                         .arg(*date)
                         .arg(nearest.date));
}

void Study::validate() const {
    for (const auto& [curve, plan] : plans_)
        plan.validate();
    calibration_.sweep.validate();
    comparison_.validate();
    stress_.validate();
    closings_.validate();
    validateSeedCount(calibration_.spreadSeeds);
    validateSeedCount(calibration_.tuningSeeds);
}

bool Study::operator==(const Study& other) const {
    return sources_ == other.sources_ && attachments_ == other.attachments_ && receipts_ == other.receipts_ &&
           plans_ == other.plans_ && calibration_ == other.calibration_ && comparison_ == other.comparison_ &&
           stress_ == other.stress_ && closings_ == other.closings_ &&
           analysisSettings_ == other.analysisSettings_ && presentation_ == other.presentation_;
}

} // namespace vertice
