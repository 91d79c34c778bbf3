#pragma once

#include "core/features/plugins/plugin_info.h"

#include <QWidget>

namespace ab {

/// A control for each port of a plug-in. Each is named "port-" and the port's symbol.
class PluginControls : public QWidget {
    Q_OBJECT

public:
    /// A port that `values` lacks starts at its usual value.
    PluginControls(const PluginInfo& plugin, int rate, const ControlValues& values);

    const ControlValues& values() const { return values_; }

signals:
    void edited();

private:
    QWidget* controlFor(const PluginControl& control);
    void take(const std::string& symbol, double value);

    ControlValues values_;
};

} // namespace ab
