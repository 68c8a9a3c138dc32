#include "ui/widgets/figures.h"

#include "ui/widgets/theme.h"

#include <QLabel>
#include <numeric>

namespace vertice::ui {
namespace {

constexpr int margin = 16;
constexpr int topMargin = 8;
constexpr int gap = 14;

/// The least in which two lines hold it.
int widthOnTwoLines(const QString& text, const QFontMetrics& metrics) {
    int least = metrics.horizontalAdvance(text);
    for (qsizetype space = text.indexOf(' '); space >= 0; space = text.indexOf(' ', space + 1))
        least = std::min(least, std::max(metrics.horizontalAdvance(text.left(space)),
                                         metrics.horizontalAdvance(text.mid(space + 1))));
    return least;
}

} // namespace

Figures::Figures() {
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

void Figures::setFigures(const std::vector<Figure>& figures) {
    count_ = figures.size();
    while (labels_.size() < count_) {
        const auto& [caption, value] = labels_.emplace_back(Labels{plainLabel({}, "muted"), plainLabel()});
        caption->setFont(scaledFont(0.92));
        caption->setAlignment(Qt::AlignBottom);
        caption->setWordWrap(true);
        caption->setParent(this);
        value->setParent(this);
    }
    for (std::size_t i = 0; i < labels_.size(); ++i) {
        const Figure figure = i < count_ ? figures[i] : Figure{};
        for (const auto& [label, text] :
             {std::pair{labels_[i].caption, figure.caption}, {labels_[i].value, figure.value}}) {
            label->setText(localised(text));
            label->setToolTip(wrapping(figure.explanation));
            label->setVisible(i < count_);
        }
    }
    fit();
}

void Figures::resizeEvent(QResizeEvent* event) {
    Card::resizeEvent(event);
    fit();
}

std::vector<int> Figures::widthsAt(double scale, bool wraps) const {
    const QFontMetrics ofValues{scaledFont(scale, QFont::Medium)};
    std::vector<int> widths;
    for (const auto& [caption, value] : std::span{labels_}.first(count_)) {
        const QFontMetrics metrics = caption->fontMetrics();
        const int ofCaption =
            wraps ? widthOnTwoLines(caption->text(), metrics) : metrics.horizontalAdvance(caption->text());
        widths.push_back(std::max(ofCaption, ofValues.horizontalAdvance(value->text())) + gap);
    }
    return widths;
}

void Figures::fit() {
    if (count_ == 0)
        return;
    const int room = width() - 2 * margin + gap;
    const auto sum = [](const std::vector<int>& all) { return std::reduce(all.begin(), all.end()); };
    constexpr std::array<std::pair<double, bool>, 6> ways{
        {{1.45, false}, {1.25, false}, {1.45, true}, {1.25, true}, {1.1, true}, {0.95, true}}};
    const auto [scale, wraps] = *std::find_if(ways.begin(), ways.end() - 1, [&](const auto& way) {
        return sum(widthsAt(way.first, way.second)) <= room;
    });

    // Equal columns where they fit, so that a figure stays in place while its neighbours change.
    std::vector<int> widths = widthsAt(scale, wraps);
    const int count = static_cast<int>(count_);
    const bool areEqual = std::ranges::max(widths) * count <= room;
    const int spare = (room - sum(widths)) / count;
    const QFont font = scaledFont(scale, QFont::Medium);
    const int above = (wraps ? 2 : 1) * labels_.front().caption->fontMetrics().lineSpacing() + 1;
    const int below = QFontMetrics{font}.height();
    for (int x = margin, i = 0; const int least : widths) {
        const int column = areEqual ? room / count : least + spare;
        const auto& [caption, value] = labels_[static_cast<std::size_t>(i++)];
        value->setFont(font);
        caption->setGeometry(x, topMargin, column - gap / 2, above);
        value->setGeometry(x, topMargin + above, column - gap / 2, below);
        x += column;
    }
    setFixedHeight(above + below + 2 * topMargin);
}

} // namespace vertice::ui
