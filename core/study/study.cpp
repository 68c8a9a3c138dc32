#include "core/study/study.h"

#include "core/fitting/spread.h"

namespace vertice {
namespace {

void requireAgreement(const QuoteBook& loaded, const Source& source) {
    constexpr std::size_t mostListed = 1000;
    std::size_t count = 0;
    std::vector<Text> conflicts;
    for (const Quote& quote : source.quotes) {
        const Quote* earlier = loaded.find(quote);
        if (earlier != nullptr && !agree(*earlier, quote) && ++count <= mostListed)
            conflicts.push_back(Text::tr("%1, %2, %3 business days: %4% here, %5% loaded")
                                    .arg(nameOf(quote.curve))
                                    .arg(quote.date)
                                    .arg(quote.businessDays())
                                    .arg(quote.percent, 4)
                                    .arg(earlier->percent, 4));
    }
    if (count > 0)
        throw Doubt(
            Topic::Conflicts,
            Text::tr("%1: quotes that differ from those already loaded: %2.").arg(source.name).arg(count),
            std::move(conflicts));
}

} // namespace

Study::Study() : book_(std::make_shared<const QuoteBook>()) {
    for (const auto& curve : choicesOf(CurveId{}))
        plans_.emplace(curve.value, SeriesPlan::preset(curve.value));
}

bool Study::isSimulated() const {
    return std::ranges::any_of(sources_, &Source::simulated);
}

void Study::add(Source source, bool replaceConflicts) {
    if (!replaceConflicts)
        requireAgreement(*book_, source);
    std::erase_if(sources_, [&](const SourcePtr& loaded) {
        return loaded->sha256 == source.sha256 && loaded->quotes == source.quotes;
    });
    sources_.push_back(std::make_shared<const Source>(std::move(source)));
    rebuildBook();
}

void Study::remove(std::size_t sourceIndex) {
    sources_.erase(sources_.begin() + static_cast<std::ptrdiff_t>(sourceIndex));
    rebuildBook();
}

void Study::takeDataOf(const Study& other) {
    sources_ = other.sources_;
    book_ = other.book_;
}

void Study::rebuildBook() {
    std::vector<Quote> all;
    for (const SourcePtr& source : sources_) {
        const auto added = all.insert(all.end(), source->quotes.begin(), source->quotes.end());
        std::ranges::inplace_merge(all, added, {}, &Quote::key);
    }
    book_ = std::make_shared<const QuoteBook>(std::move(all));
}

void Study::requireQuotes(CurveId curve, std::optional<Date> date) const {
    std::string loaded;
    for (const CurveId present : book_->curves())
        loaded += (loaded.empty() ? "" : ", ") + codeOf(present);
    require(!loaded.empty(), Text::tr("There are no quotes."));
    const std::span<const Quote> quotes = book_->of(curve);
    require(!quotes.empty(),
            Text::tr("There are no quotes for the curve %1, only for: %2.").arg(codeOf(curve)).arg(loaded));
    if (!date || !book_->on(curve, *date).empty())
        return;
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
    validateSeedCount(calibration_.spreadSeeds);
    validateSeedCount(calibration_.tuningSeeds);
}

bool Study::operator==(const Study& other) const {
    return sources_ == other.sources_ && plans_ == other.plans_ && calibration_ == other.calibration_;
}

} // namespace vertice
