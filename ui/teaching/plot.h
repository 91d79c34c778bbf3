#pragma once

#include "core/audio/frequency_scale.h"

#include <QWidget>

#include <functional>
#include <span>

namespace ab {

/// What a `Plot` shows. It is a value, so a job can make it.
struct Graph {
    struct Curve {
        enum class Look { Main, Second, Faint, Filled };

        QPolygonF points;
        Look look = Look::Main;
        QString name; ///< for the legend; may be empty
    };

    Range<double> x{0, 1};
    Range<double> y{0, 1};
    QString xUnit;
    std::vector<Curve> curves;
    std::optional<double> mark;   ///< where a vertical line stands
    std::optional<double> ground; ///< what a filled curve stands on, if not the lower edge
    FrequencyScale xScale = FrequencyScale::Linear;
    /// Draws anything else, given the place on screen of a point of the graph.
    std::function<void(QPainter&, const std::function<QPointF(QPointF)>&)> paint;
};

/// Points for `values` at `first`, `first + step`, … Many are thinned to the highest of each few, with the lowest too
/// unless `peaksOnly`.
QPolygonF curveOf(std::span<const double> values, double first, double step, bool peaksOnly = false);

/// A small graph with a title and numbered axes, in the colours and type of the window.
class Plot : public QWidget {
    Q_OBJECT

public:
    Plot(const char* name, const QString& title, const QString& help);

    const Graph& graph() const { return graph_; }
    void setGraph(Graph graph);
    QSize minimumSizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QPointF placeOf(QPointF point, const QRectF& area) const;
    /// Returns the area within them.
    QRectF paintAxes(QPainter& painter) const;
    void paintLegend(QPainter& painter, const QRectF& area) const;
    QPen penOf(Graph::Curve::Look look) const;

    Graph graph_;
};

} // namespace ab
