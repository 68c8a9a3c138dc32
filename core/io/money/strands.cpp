#include "core/io/money/strands.h"

#include <cmath>
#include <ranges>
#include <set>

namespace vertice {
namespace {

/// Among more strands than this, only the first, the last and those named as totals are compared with the rest.
constexpr std::size_t mostCompared = 300;

bool goSameWay(const Meaning& a, const Meaning& b) {
    return a.component && b.component && comesIn(*a.component) == comesIn(*b.component);
}

/// Whether `part` could be among what a strand called `whole` adds up.
bool couldBePartOf(const Meaning& part, const Meaning& whole) {
    if (!part.component)
        return true;
    return whole.isBroad || part.isBroad ? goSameWay(part, whole) : part.component == whole.component;
}

/// What turns the numbers as they are written into a flow that is positive when paid.
double netSignOf(const Strand& strand) {
    return strand.meaning.component && comesIn(strand.component()) == (strand.numbers.sum() >= 0) ? -1 : 1;
}

class StrandSorter {
public:
    StrandSorter(std::span<Strand> strands, const Succession& time, const StrandRules& rules,
                 Warnings& warnings)
        : strands_(strands), time_(time), rules_(rules), warnings_(warnings) {}

    bool sort() {
        std::vector<std::string> names;
        std::ranges::transform(strands_, std::back_inserter(names), &Strand::name);
        if (!rules_.areGroups && areDirectionMarks(names))
            forEachOpen([](Strand& one) { one.meaning = {.isDoubtful = true}; });
        forEachOpen([this](Strand& one) { leaveOutIfHelper(one); });
        const bool hasComponents = std::ranges::any_of(
            strands_, [](const Strand& one) { return one.isFlow() && one.meaning.component; });
        for (Strand& one : strands_)
            one.meaning.isTotal =
                one.meaning.isTotal || (one.meaning.isAmount && hasComponents && !one.isChosen);
        const bool byComponent = isByComponent();
        if (!rules_.areGroups && countFlows([](const Strand& one) { return one.meaning.isKnown(); }) > 0)
            forEachOpen([this](Strand& one) {
                one.omission =
                    one.meaning.isKnown() || one.meaning.isTotal ? std::nullopt : helperByValues(one);
            });

        forEachOpen([this](Strand& one) { checkNamedTotal(one); });
        // From the last, since a total tends to follow its parts; and the nameless before those that have a
        // name.
        for (const bool known : {false, true})
            for (Strand& one : strands_ | std::views::reverse)
                if (isOpen(one) && !one.meaning.isTotal && one.meaning.isKnown() == known)
                    known ? checkKnown(one) : checkUnknown(one);
        for (const bool ofComponent : {true, false})
            forEachOpen([&](Strand& one) {
                if (one.meaning.isTotal && one.meaning.component.has_value() == ofComponent)
                    settleTotal(one);
            });
        forEachOpen([this](Strand& one) {
            if (!one.meaning.isKnown())
                checkUnknown(one);
        });
        settleTheRest(byComponent);
        return byComponent || isByComponent();
    }

private:
    using Filter = std::function<bool(const Strand&)>;

    static bool isOpen(const Strand& strand) { return strand.isFlow() && !strand.isChosen; }

    void forEachOpen(const std::function<void(Strand&)>& visit) {
        for (Strand& one : strands_)
            if (isOpen(one))
                visit(one);
    }

    [[nodiscard]] std::size_t countFlows(const Filter& counts) const {
        return static_cast<std::size_t>(
            std::ranges::count_if(strands_, [&](const Strand& one) { return one.isFlow() && counts(one); }));
    }

    /// "Pensions" and "Annuities" alone are two groups. Beside any other component they are benefits.
    [[nodiscard]] bool isByComponent() const {
        std::set<Component> named;
        for (const Strand& one : strands_) {
            if (one.isFlow() && one.meaning.component) {
                named.insert(one.component());
                if (comesIn(one.component()) || one.isChosen ||
                    (!rules_.areGroups && (one.meaning.isPlain || one.meaning.isBroad)))
                    return true;
            }
        }
        return named.size() > 1 && !rules_.areGroups;
    }

    void leaveOutIfHelper(Strand& strand) const {
        const std::optional<Omission> helper = strand.meaning.helper;
        const double largest = strand.numbers.largest() / strand.reais;
        const bool isSmall = largest <= 100;
        if (helper == Omission::Rate ? isSmall : helper && !rules_.areGroups)
            strand.omission = helper;
        else if (helper && !rules_.areGroups) // "Taxa de administração" may be money, and so may be any other
            strand.meaning = {};
        else if (helper == Omission::Discounted || foldedKey(strand.name).starts_with("saldoacum"))
            strand.meaning.isDoubtful = true;
        // Beside components, a column headed "IPCA" is the index itself.
        if (!strand.omission && isSmall && !rules_.areGroups && indexNamed(strand.name) && isByComponent())
            strand.omission = Omission::Rate;
    }

    [[nodiscard]] Addends addendsOf(const Strand& target, const Filter& belongs) const {
        Addends addends;
        for (const Strand& one : strands_)
            if (&one != &target && one.isFlow() && !one.meaning.isTotal && belongs(one))
                addends.push_back({&one.numbers, netSignOf(one)});
        return addends;
    }

    [[nodiscard]] std::optional<Agreement> sumGiving(const Strand& target, const Filter& mayBePart,
                                                     const SumSearch& search) const {
        if (target.numbers.values.empty() || (strands_.size() > mostCompared && !target.meaning.isTotal &&
                                              &target != &strands_.back() && &target != &strands_.front()))
            return std::nullopt;
        const auto among = [&](const Filter& also) {
            return addendsOf(target, [&](const Strand& one) { return mayBePart(one) && also(one); });
        };
        const Meaning& whole = target.meaning;
        const std::vector likely{
            among([&](const Strand& one) { return one.meaning.group == whole.group; }),
            among([&](const Strand& one) { return one.meaning.index == whole.index; }),
            among([&](const Strand& one) { return one.meaning.component == whole.component; }),
            among([](const Strand& one) { return one.meaning.component && comesIn(one.component()); }),
            among([](const Strand& one) { return one.meaning.component && !comesIn(one.component()); })};
        return findSum(target.numbers, addendsOf(target, mayBePart),
                       among([&](const Strand& one) { return &one < &target; }).size(), likely, search);
    }

    Strand& strandOf(const Addend& addend) {
        return *std::ranges::find(strands_, addend.numbers, [](const Strand& one) { return &one.numbers; });
    }

    void noteIfNet(const Strand& total, const Agreement& agreement) {
        const auto goes = [&](bool in) {
            return std::ranges::any_of(agreement.addends, [&](const Addend& one) {
                return strandOf(one).meaning.component && comesIn(strandOf(one).component()) == in;
            });
        };
        if (!goes(true) || !goes(false))
            return;
        nets_.push_back(&total);
        for (const Addend& addend : agreement.addends)
            inSomeNet_.insert(&strandOf(addend));
    }

    /// A component that the table's own net passes over may be there only for information.
    [[nodiscard]] bool isOutsideTheNet(const Strand& strand) const {
        return !inSomeNet_.contains(&strand) && std::ranges::any_of(nets_, [&](const Strand* net) {
            return net->meaning.group == strand.meaning.group && (net > &strand || net->meaning.isAmount);
        });
    }

    /// A total tells what its nameless parts are.
    void takeAsTotal(Strand& total, const Agreement& agreement) {
        total.omission = agreement.differing == 0 ? Omission::Total : Omission::WrongTotal;
        if (agreement.differing > 0)
            warnings_.push_back(
                Text::tr(
                    "“%1” is the total of others in %2 {place|places}, but not in %3. The parts were used.")
                    .arg(total.name)
                    .arg(agreement.agreeing)
                    .arg(agreement.differing));
        noteIfNet(total, agreement);
        const bool isPlainSum =
            std::ranges::all_of(agreement.addends, [](const Addend& one) { return one.sign > 0; });
        for (const Addend& addend : agreement.addends) {
            Strand& part = strandOf(addend);
            // One that is lost in the rounding proves nothing by fitting in.
            if (part.meaning.component || part.isChosen ||
                part.numbers.largest() <= std::min(20 * total.numbers.rounding, 0.01 * total.numbers.largest()))
                continue;
            if (total.meaning.component) {
                part.meaning.component = total.meaning.component;
                part.meaning.group = part.meaning.isGroup ? part.name : total.meaning.group;
            } else if (total.meaning.isTotal && isPlainSum && !total.meaning.isResult &&
                       !total.meaning.isVariant && !part.meaning.isDoubtful) {
                part.meaning.isGroup = true;
            }
        }
    }

    void checkNamedTotal(Strand& total) {
        if (!total.meaning.isTotal)
            return;
        const bool isOfComponent = total.meaning.component.has_value();
        const auto mayBePart = [&](const Strand& one) {
            return !isOfComponent || couldBePartOf(one.meaning, total.meaning);
        };
        const std::optional<Agreement> agreement = sumGiving(total, mayBePart, {1, !isOfComponent, 0.5});
        if (!agreement)
            return;
        // Two nameless parts of the payments may be the receipts and the net, unless the receipts are known.
        const auto nameless = std::ranges::count_if(
            agreement->addends, [this](const Addend& one) { return !strandOf(one).meaning.isKnown(); });
        if (!isOfComponent || nameless < 2 || countFlows([&](const Strand& one) {
                                                  return one.meaning.component &&
                                                         !goSameWay(one.meaning, total.meaning);
                                              }) > 0)
            takeAsTotal(total, *agreement);
    }

    /// Each known flow, their net, and each total that was found.
    [[nodiscard]] std::vector<Addends> flowsBeside(const Strand& target) const {
        if (target.numbers.values.empty() || strands_.size() > mostCompared)
            return {};
        const Addends known = addendsOf(target, [](const Strand& one) { return one.meaning.isKnown(); });
        const Addends ofItsGroup = addendsOf(target, [&](const Strand& one) {
            return one.meaning.isKnown() && one.meaning.group == target.meaning.group;
        });
        std::vector<Addends> flows{known, ofItsGroup};
        for (const Strand& one : strands_)
            if (&one != &target &&
                (one.isFlow() ? one.meaning.isKnown() || one.meaning.isTotal : one.omission == Omission::Total))
                flows.push_back({{&one.numbers}});
        return flows;
    }

    [[nodiscard]] bool isTimesAFactor(const Strand& target, const std::vector<Addends>& flows) const {
        return !flows.empty() && std::ranges::any_of(strands_, [&](const Strand& factors) {
            if (&factors == &target || factors.numbers.largest() > factors.reais)
                return false;
            Numbers written{factors.numbers.values, factors.numbers.rounding / factors.reais};
            for (double& factor : written.values)
                factor /= factors.reais;
            return isProduct(target.numbers, flows, written);
        });
    }

    /// A discount factor falls from 1 or just under; a counter goes up by one.
    [[nodiscard]] std::optional<Omission> helperByValues(const Strand& strand) const {
        const std::vector<double>& values = strand.numbers.values;
        bool falls = values.size() > 1 && strand.numbers.largest() <= strand.reais &&
                     strand.numbers.largest() > 0.8 * strand.reais;
        bool counts = values.size() > 2;
        for (std::size_t place = 0; place < values.size(); ++place) {
            const double change = time_.step[place] == 0 ? 0 : values[place] - values[time_.before[place]];
            falls = falls && values[place] >= 0 && change <= 0;
            counts = counts && (time_.step[place] == 0 || change == strand.reais);
        }
        if (std::ranges::all_of(time_.step, [](std::size_t step) { return step == 0; }) || (!falls && !counts))
            return std::nullopt;
        return falls ? Omission::Rate : Omission::NoMoney;
    }

    void checkUnknown(Strand& strand) {
        if (rules_.areGroups) {
            checkKnown(strand);
            return;
        }
        if (countFlows([](const Strand& one) { return one.meaning.isKnown(); }) == 0)
            return;
        const std::vector<Addends> flows = flowsBeside(strand);
        const auto isKnown = [](const Strand& one) { return one.meaning.isKnown(); };
        // One flow alone is no proof: an employer may well pay what its staff do.
        if (const std::optional<Agreement> agreement = sumGiving(strand, isKnown, {2, true}))
            takeAsTotal(strand, *agreement);
        else if (findRunningTotal(strand.numbers, flows, time_))
            strand.omission = Omission::RunningTotal;
        else if (isTimesAFactor(strand, flows) || isDiscountedAtOneRate(strand.numbers, flows, time_))
            strand.omission = Omission::Discounted;
    }

    /// A name is evidence too, so against it the numbers must rule out chance.
    void checkKnown(Strand& strand) {
        const Meaning& own = strand.meaning;
        if (own.isAmount)
            return;
        const auto mayBePart = [&](const Strand& one) {
            // A nameless part may be the net: receipts and the net add up to the payments.
            return own.component && !rules_.areGroups
                       ? one.meaning.component && couldBePartOf(one.meaning, own) &&
                             !(own.isPlain && one.meaning.isPlain && one.meaning.group != own.group)
                       : true;
        };
        const auto isNamedPart = [&](const Strand& one) {
            return own.isPlain && one.meaning.component && !one.meaning.isPlain && mayBePart(one);
        };
        if (const std::optional<Agreement> named = sumGiving(strand, isNamedPart, {1});
            named && !rules_.areGroups) {
            takeAsTotal(strand, *named);
        } else if (const std::optional<Agreement> sum = sumGiving(strand, mayBePart, {});
                   sum && sum->addends.front().sign > 0) {
            if (sum->isTelling || (own.isBroad && !rules_.areGroups && sum->agreeing > 2))
                takeAsTotal(strand, *sum);
            else if (!rules_.areGroups || (!own.isGroup && sum->agreeing > 2))
                strand.omission = Omission::Unsettled;
            else
                warnings_.push_back(
                    Text::tr("“%1” equals the sum of others, and was read as a flow beside them.")
                        .arg(strand.name));
        } else {
            const std::vector<Addends> flows = flowsBeside(strand);
            if (const std::optional<Agreement> running = findRunningTotal(strand.numbers, flows, time_);
                running && running->isTelling &&
                strand.numbers.largest() > std::abs(running->addends.front().numbers->largest()))
                strand.omission = Omission::RunningTotal;
            else if (isTimesAFactor(strand, flows))
                strand.omission = Omission::Discounted;
        }
    }

    /// Its parts may lie under other labels, and then only its sum over the whole table can be compared.
    [[nodiscard]] bool addsUpInAll(const Strand& total) const {
        const auto matches = [&](double sum) {
            return std::abs(std::abs(sum) - std::abs(total.numbers.sum())) <= 1e-6 * std::abs(sum);
        };
        double plain = 0;
        double net = 0;
        for (const auto& [numbers, sign] : addendsOf(total, [](const Strand&) { return true; })) {
            plain += numbers->sum();
            net += sign * numbers->sum();
            if (rules_.areGroups && matches(numbers->sum()))
                return true;
        }
        return matches(plain) || matches(net);
    }

    /// Of those that no sum has matched so far.
    void settleTotal(Strand& total) {
        checkNamedTotal(total);
        if (!total.isFlow())
            return;
        Meaning& own = total.meaning;
        const auto isPart = [&](const Strand& one) {
            return !own.component || (one.meaning.component && couldBePartOf(one.meaning, own));
        };
        if (addendsOf(total, isPart).empty()) {
            // With no parts beside it, it is the flow; but a result may have either sign.
            own.isTotal = false;
            own.isAmount = !own.component && !own.isGroup;
            total.omission = own.isResult ? std::optional{Omission::Unsettled} : std::nullopt;
        } else if (!own.component && addsUpInAll(total)) {
            total.omission = Omission::Total;
        } else {
            total.omission = own.isOnlyTotal ? Omission::WrongTotal : Omission::Unsettled;
            // "Vida Total" and "Soma segurada" are names, where the table says that it has names.
            if (rules_.areGroups && !own.isOnlyTotal && foldedKey(total.name).find("total") > 3)
                total.omission.reset();
        }
    }

    /// Whether another flow may be the same money in another version: gross and net, or under two scenarios.
    [[nodiscard]] bool hasTwin(const Strand& strand) const {
        const Meaning& own = strand.meaning;
        const bool isUnderStrangeName = own.component && !own.group.empty() && !own.isGroup;
        return !rules_.areGroups && countFlows([&](const Strand& one) {
                                        const bool isSameGroup = one.meaning.group == own.group;
                                        if (&one == &strand || one.meaning.component != own.component)
                                            return false;
                                        return isSameGroup ? (own.isVariant && !own.isGroup) ||
                                                                 (own.isAmount && one.meaning.isAmount) ||
                                                                 one.name == strand.name
                                                           : isUnderStrangeName;
                                    }) > 0;
    }

    void settleTheRest(bool byComponent) {
        const bool hasAmount =
            countFlows([](const Strand& one) { return one.meaning.isAmount && one.meaning.group.empty(); }) > 0;
        const bool isAlone = countFlows([](const Strand&) { return true; }) == 1;
        std::vector<Strand*> unsettled;
        forEachOpen([&](Strand& one) {
            const Meaning& own = one.meaning;
            const bool isSettled =
                own.component || own.isAmount || (!byComponent && (own.isGroup || rules_.areGroups || isAlone));
            if (hasAmount && !own.isAmount && !own.component)
                one.omission = Omission::Unknown;
            else if ((!isSettled || (own.isDoubtful && !own.component) || hasTwin(one) ||
                      isOutsideTheNet(one)) &&
                     (one.numbers.largest() > 0 || one.numbers.values.empty()))
                unsettled.push_back(&one);
        });
        for (Strand* one : unsettled)
            one->omission = Omission::Unsettled;
        for (Strand& one : strands_)
            if (one.omission == Omission::Unsettled && rules_.otherwise)
                one.choose(*rules_.otherwise);
    }

    std::span<Strand> strands_;
    const Succession& time_;
    const StrandRules& rules_;
    Warnings& warnings_;
    std::vector<const Strand*> nets_;
    std::set<const Strand*> inSomeNet_;
};

} // namespace

void Strand::choose(std::string_view role) {
    const std::optional<Field> field = fieldNamed(role);
    const std::optional<Component> chosen = field ? componentOf(*field) : std::nullopt;
    isChosen = true;
    omission = chosen ? std::nullopt : std::optional{Omission::Asked};
    meaning = {.component = chosen == Component::Net ? std::nullopt : chosen,
               .isGroup = chosen == Component::Net || meaning.isGroup,
               .group = meaning.group,
               .index = meaning.index};
}

bool sortOut(std::span<Strand> strands, const Succession& time, const StrandRules& rules, Warnings& warnings) {
    return StrandSorter{strands, time, rules, warnings}.sort();
}

} // namespace vertice
