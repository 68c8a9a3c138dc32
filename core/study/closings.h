#pragma once

#include "core/io/contents/contents.h"
#include "core/liabilities/closings/frozen_test.h"
#include "core/liabilities/closings/movement.h"
#include "core/study/presentation.h"

namespace vertice {

/// A file, by its name and its content's digest.
struct Attachment {
    std::string name;
    std::string sha256;

    bool operator==(const Attachment&) const = default;
};

/// A table that a closing's inputs were read from.
struct ImportedTable {
    Receipt receipt;
    std::string sha256;
    std::vector<std::string> names; ///< of its groups or mortality tables that nothing has replaced
    bool isInPart = false;          ///< some of them have been, or have had a part typed

    bool operator==(const ImportedTable&) const = default;
};

/// What closing a closing keeps, beside its inputs.
struct Seal {
    FrozenTest test;
    std::string version; ///< of the program
    std::vector<Attachment> marketFiles;
    bool isSimulated = false;
};

enum class ClosingAction { Closed, Reopened };
const Choices<ClosingAction>& choicesOf(ClosingAction);

struct ClosingEvent {
    ClosingAction action = ClosingAction::Closed;
    Date on;
    std::string reason;
    Money estimate; ///< these two are those that were frozen, or given up
    std::optional<Money> pcc;

    bool operator==(const ClosingEvent&) const = default;
};

/// The adequacy test of one base date, with all its inputs but the market.
struct Closing {
    std::optional<Date> baseDate;
    /// If not, the date is only the last that was used, and the commands go on to newer quotes unless given
    /// one.
    bool isDateChosen = false;
    LiabilityOptions liabilities;
    std::vector<ImportedTable> imports;
    std::shared_ptr<const Seal> seal; ///< while it is closed
    std::vector<ClosingEvent> record;

    // These explain and report its results, and cannot change them, so a closed one still takes them.
    std::map<Date, Indexation> indexation; ///< since each of these earlier closings
    std::optional<Date> lockedIn;          ///< the closing whose rates are locked in
    std::optional<Reported> reported;

    [[nodiscard]] bool isClosed() const { return seal != nullptr; }
    [[nodiscard]] std::optional<Date> chosenDate() const { return isDateChosen ? baseDate : std::nullopt; }
    /// Throws InputError if it is closed.
    void requireOpen() const;
    /// Notes where its inputs came from, and forgets the tables that this one supersedes.
    void noteImport(const Import& imported);
    /// Notes that this group's carrying amount no longer comes from a file.
    void noteTypedAmount(const std::string& group);
    /// Notes that one part of it was typed, so that its file is still the source of the others.
    void noteTypedPart(const std::string& group);
    /// Those of `imports` that something is still in use from.
    [[nodiscard]] std::vector<ImportedTable> tablesInUse() const;

    bool operator==(const Closing&) const = default;
};

/// A study's closings, of which one is being worked on. There is always one, and only a lone one has no date.
class Closings {
public:
    Closings() = default;
    /// Works on the last open one, or else the last. Throws InputError if they are not valid.
    explicit Closings(std::vector<Closing> closings);

    [[nodiscard]] const Closing& current() const { return current_; }
    [[nodiscard]] Closing& current() { return current_; }
    /// In order of date.
    [[nodiscard]] std::vector<const Closing*> all() const;
    /// The one on that date, or on the same month end by the market's calendar; null if there is none.
    [[nodiscard]] const Closing* near(Date date) const;
    /// The same, but throws InputError, with the dates that there are.
    [[nodiscard]] const Closing& at(Date date) const;
    /// The last one before that date that has flows or participants; null if there is none.
    [[nodiscard]] const Closing* before(Date date) const;
    /// As given for these two closings, or else compounded over those between them.
    [[nodiscard]] Indexation indexationBetween(Date from, Date to) const;
    /// The half-year's end that follows the last closing.
    [[nodiscard]] std::optional<Date> nextDate() const;

    // Each of these throws InputError if it cannot be done.

    void select(Date date);
    void setBaseDate(Date date);
    /// With the settings of the closing before it, and none of its flows, participants or amounts.
    void start(Date date);
    /// Gives the current one the flows and the participants of the one before, as they are.
    void carryOver();
    void removeCurrent();
    void close(Seal seal, Date today);
    void reopen(const std::string& reason, Date today);
    void keepReported(Date date, Reported reported);

    /// The user's own flows never join the sample's closings.
    void dropSimulated();
    /// The same, and a first closing takes the month's official curves wherever there are any.
    void prepareForOwnFlows();

    void validate() const;
    /// Throws InputError if one that was closed in `before`, and still is, has other inputs.
    void requireClosedAsIn(const Closings& before) const;

    bool operator==(const Closings&) const = default;

private:
    void makeCurrent(Closing closing);
    void requireFree(Date date) const;

    Closing current_;
    std::vector<Closing> others_; ///< in order of date
};

/// By the computer's clock.
Date today();

} // namespace vertice
