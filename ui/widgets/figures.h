#pragma once

#include "ui/widgets/parts.h"

namespace vertice::ui {

/// The headline numbers of a page. Where they are short of room their type shrinks and their captions wrap.
class Figures : public Card {
public:
    struct Figure {
        Text caption;
        Text value;
        Text explanation; ///< shown on hover
    };

    Figures();
    void setFigures(const std::vector<Figure>& figures);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Labels {
        QLabel* caption;
        QLabel* value;
    };

    /// Of each figure, with its value at this scale and its caption on one line or two.
    [[nodiscard]] std::vector<int> widthsAt(double scale, bool wraps) const;
    void fit();

    std::vector<Labels> labels_;
    std::size_t count_ = 0;
};

} // namespace vertice::ui
