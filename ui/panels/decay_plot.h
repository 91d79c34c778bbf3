#pragma once

#include "core/dsp/sinusoids/partial.h"

#include <QWidget>

namespace ab {

/// The level of each partial against time. The chosen one is lit, with the slope of its decay time.
class DecayPlot : public QWidget {
    Q_OBJECT

public:
    /// `partials` must outlive it.
    explicit DecayPlot(const std::vector<Partial>& partials);

    void choose(int index);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    const std::vector<Partial>& partials_;
    int chosen_ = -1;
};

} // namespace ab
