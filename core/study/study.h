#pragma once

#include "core/fitting/calibration/sweep.h"
#include "core/fitting/comparison.h"
#include "core/io/import.h"
#include "core/liabilities/liabilities.h"
#include "core/stress/stress_test.h"
#include "core/study/closings.h"
#include "core/study/presentation.h"

namespace vertice {

using SourcePtr = std::shared_ptr<const Source>;

struct CalibrationOptions {
    SweepOptions sweep;
    int spreadSeeds = 32;
    int tuningSeeds = 4; ///< for each date and setting

    bool operator==(const CalibrationOptions&) const = default;
};

/// What the coefficients that were typed go by among the files.
inline constexpr std::string_view typedCoefficientsFile = "typed-coefficients";

/// All the inputs of a piece of work: the files' contents and every setting. Results are functions of it.
/// Copies share their quotes, so one is cheap to keep for undo or to hand to another thread.
class Study {
public:
    Study();

    [[nodiscard]] const std::vector<SourcePtr>& sources() const { return sources_; }
    /// The files that held flows, positions or the like, and no market data.
    [[nodiscard]] const std::vector<Attachment>& attachments() const { return attachments_; }
    [[nodiscard]] std::vector<Attachment>& attachments() { return attachments_; }
    /// What became of each table's columns and rows.
    [[nodiscard]] const std::vector<Receipt>& receipts() const { return *receipts_; }
    void setReceipts(std::vector<Receipt> receipts) { receipts_ = std::move(receipts); }
    /// The names of the files that have this quote.
    [[nodiscard]] std::string filesOf(const Quote& quote) const;
    [[nodiscard]] const Market& market() const { return *market_; }
    /// The zero rates.
    [[nodiscard]] const QuoteBook& quotes() const { return market_->book(Basis::Rates); }
    /// The zero rates or the bonds, whichever the curve is fitted to.
    [[nodiscard]] const QuoteBook& quotesFor(CurveId curve) const { return plan(curve).book(*market_); }
    [[nodiscard]] bool isSimulated() const;

    /// The same file twice counts once. Throws Doubt if it contradicts loaded quotes, unless it may replace
    /// them.
    void add(Source source, bool replaceConflicts = false);
    void addAll(std::vector<Source> added, bool replaceConflicts = false);
    /// All that a file held. Its portfolio takes the place of the study's, and the rest joins what is there.
    void take(Import imported, bool replaceConflicts = false);
    void take(std::vector<Import> imports, bool replaceConflicts = false);
    void remove(std::size_t sourceIndex);
    /// Typed or pasted coefficients, kept with the others of their kind as if they were a file.
    void addTyped(const OfficialCurve& official);
    [[nodiscard]] const SeriesPlan& plan(CurveId curve) const { return plans_.at(curve); }
    [[nodiscard]] SeriesPlan& plan(CurveId curve) { return plans_.at(curve); }
    [[nodiscard]] const CalibrationOptions& calibration() const { return calibration_; }
    [[nodiscard]] CalibrationOptions& calibration() { return calibration_; }
    [[nodiscard]] const ComparisonOptions& comparison() const { return comparison_; }
    [[nodiscard]] ComparisonOptions& comparison() { return comparison_; }
    [[nodiscard]] const StressOptions& stress() const { return stress_; }
    [[nodiscard]] StressOptions& stress() { return stress_; }
    [[nodiscard]] const Closings& closings() const { return closings_; }
    [[nodiscard]] Closings& closings() { return closings_; }
    /// The one being worked on, and its liabilities.
    [[nodiscard]] const Closing& closing() const { return closings_.current(); }
    [[nodiscard]] const LiabilityOptions& liabilities() const { return closing().liabilities; }
    [[nodiscard]] LiabilityOptions& liabilities() { return closings_.current().liabilities; }
    /// The numbers that the listed analyses declare for themselves, by their codes.
    [[nodiscard]] const std::map<std::string, double>& analysisSettings() const { return analysisSettings_; }
    [[nodiscard]] std::map<std::string, double>& analysisSettings() { return analysisSettings_; }
    [[nodiscard]] const Presentation& presentation() const { return presentation_; }
    [[nodiscard]] Presentation& presentation() { return presentation_; }
    // The same, by the name that it was released under.
    [[nodiscard]] const Presentation& handouts() const { return presentation_; }
    [[nodiscard]] Presentation& handouts() { return presentation_; }

    /// Throws InputError unless the curve has quotes, and has them on `date` if one is given.
    void requireQuotes(CurveId curve, std::optional<Date> date = {}) const;
    void validate() const;

    /// Files are compared by identity, so this is quick.
    bool operator==(const Study& other) const;

private:
    void rebuildMarket();
    void follow(MarketData data);

    std::vector<SourcePtr> sources_;
    std::vector<Attachment> attachments_;
    Shared<std::vector<Receipt>> receipts_;
    std::shared_ptr<const Market> market_;
    std::map<CurveId, SeriesPlan> plans_;
    CalibrationOptions calibration_;
    ComparisonOptions comparison_;
    StressOptions stress_;
    Closings closings_;
    std::map<std::string, double> analysisSettings_;
    Presentation presentation_;
};

} // namespace vertice
