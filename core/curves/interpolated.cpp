#include "core/curves/interpolated.h"

namespace vertice {

FlatForwardCurve::FlatForwardCurve(const Points& points, std::optional<Rate> ufr) {
    requireDistinctTerms(points, 1);
    for (const Point& point : points) {
        const double growth = point.continuous() * point.term.inYears();
        forwards_.push_back((growth - growths_.back()) / (point.term.inYears() - knots_.back()));
        knots_.push_back(point.term.inYears());
        growths_.push_back(growth);
    }
    forwards_.push_back(ufr ? ufr->as(Compounding::Continuous, {}).fraction() : forwards_.back());
}

std::size_t FlatForwardCurve::stretchOf(double years) const {
    return static_cast<std::size_t>(std::upper_bound(knots_.begin() + 1, knots_.end(), years) - knots_.begin() -
                                    1);
}

Rate FlatForwardCurve::spot(Term term) const {
    const double years = term.inYears();
    const std::size_t i = stretchOf(years);
    return Rate::continuous(i == 0 ? forwards_[0] : (growths_[i] + forwards_[i] * (years - knots_[i])) / years);
}

Rate FlatForwardCurve::forward(Term term) const {
    return Rate::continuous(forwards_[stretchOf(term.inYears())]);
}

SplineCurve::SplineCurve(const Points& points, std::optional<Rate> ufr) : bends_(points.size()) {
    requireDistinctTerms(points, 3);
    for (const Point& point : points) {
        knots_.push_back(point.term.inYears());
        rates_.push_back(point.continuous());
    }

    // Equal slopes on both sides of each inner knot make a tridiagonal system; the ends do not bend.
    const std::size_t last = knots_.size() - 1;
    std::vector<double> carry(last);
    for (std::size_t i = 1; i < last; ++i) {
        const double before = knots_[i] - knots_[i - 1];
        const double after = knots_[i + 1] - knots_[i];
        const double turn = (rates_[i + 1] - rates_[i]) / after - (rates_[i] - rates_[i - 1]) / before;
        const double pivot = 2 * (before + after) - before * carry[i - 1];
        carry[i] = after / pivot;
        bends_[i] = (6 * turn - before * bends_[i - 1]) / pivot;
    }
    for (std::size_t i = last - 1; i > 0; --i)
        bends_[i] -= carry[i] * bends_[i + 1];

    tail_ = FlatForwardCurve{points, ufr}.limit().fraction();
}

std::pair<double, double> SplineCurve::cubicAt(double years) const {
    const auto i = static_cast<std::size_t>(std::upper_bound(knots_.begin() + 1, knots_.end() - 1, years) -
                                            knots_.begin());
    const double width = knots_[i] - knots_[i - 1];
    const double right = (years - knots_[i - 1]) / width;
    const double left = 1 - right;
    const double rate = left * rates_[i - 1] + right * rates_[i] +
                        (left * (left * left - 1) * bends_[i - 1] + right * (right * right - 1) * bends_[i]) *
                            width * width / 6;
    const double slope =
        (rates_[i] - rates_[i - 1]) / width +
        ((3 * right * right - 1) * bends_[i] - (3 * left * left - 1) * bends_[i - 1]) * width / 6;
    return {rate, slope};
}

Rate SplineCurve::spot(Term term) const {
    const double years = term.inYears();
    if (years > knots_.back())
        return Rate::continuous(tail_ + (rates_.back() - tail_) * knots_.back() / years);
    return Rate::continuous(cubicAt(std::max(years, knots_.front())).first);
}

Rate SplineCurve::forward(Term term) const {
    const double years = term.inYears();
    if (years < knots_.front() || years > knots_.back())
        return Rate::continuous(years < knots_.front() ? rates_.front() : tail_);
    const auto [rate, slope] = cubicAt(years);
    return Rate::continuous(rate + years * slope);
}

} // namespace vertice
