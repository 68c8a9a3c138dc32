// Drags a handle of the Stress page around the real window at 1920 × 1080, offscreen, and prints the median and
// the 95th percentile of the seconds from each mouse move to the end of its repaint.
//
//     vertice-drag-bench [FILE...]

#include "core/files/files.h"
#include "core/study/opening/open.h"
#include "ui/charts/chart_card.h"
#include "ui/shell/screenshots.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QMouseEvent>

#include <iostream>

namespace {

using namespace vertice;

class PaintCounter : public QObject {
public:
    int paints = 0;

    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        paints += event->type() == QEvent::Paint ? 1 : 0;
        return false;
    }
};

std::vector<double> timeDrag(const ui::ChartCard& card) {
    QWidget& plot = card.view().widget();
    const QPointF handle = card.chart().handles->places.at(1);
    const QPointF start = card.view().pixelAt(handle.x(), handle.y());
    const auto send = [&plot](QEvent::Type type, QPointF at) {
        QMouseEvent event{
            type,           at, plot.mapToGlobal(at), type == QEvent::MouseMove ? Qt::NoButton : Qt::LeftButton,
            Qt::LeftButton, {}};
        QApplication::sendEvent(&plot, &event);
    };
    PaintCounter counter;
    plot.installEventFilter(&counter);
    send(QEvent::MouseButtonPress, start);

    std::vector<double> seconds;
    for (int move = 1; move <= 400; ++move) {
        QElapsedTimer timer;
        timer.start();
        send(QEvent::MouseMove, start + 60 * QPointF{std::sin(move / 9.0), 1 - std::cos(move / 9.0)});
        for (counter.paints = 0; counter.paints == 0;)
            QApplication::processEvents();
        seconds.push_back(static_cast<double>(timer.nsecsElapsed()) * 1e-9);
    }
    return seconds;
}

} // namespace

int main(int argc, char** argv) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application{argc, argv};
    ui::Preferences{}.apply();
    ui::MainWindow window{{}};
    window.resize(1920, 1080);
    window.openSample();
    window.document().edit({}, [](Study& study) {
        study.liabilities().assumptions.returnPercent.reset(); // so that every frame projects the funds again
        if (QApplication::arguments().size() > 1)
            study = {};
        for (const QString& file : QApplication::arguments().mid(1))
            study = openFile(study, toPath(file)).study;
    });
    window.show();
    ui::waitForResults(window);
    window.document().stepDate(-3); // so that there is a backtest to draw
    window.showPage("stress");
    ui::waitForResults(window);

    for (const ui::ChartCard* card : window.findChildren<ui::ChartCard*>()) {
        if (card->accessibleName() == "shock") {
            const std::vector<double> seconds = timeDrag(*card);
            std::cout << quantile(seconds, 0.5) << ' ' << quantile(seconds, 0.95) << '\n';
        }
    }
}
