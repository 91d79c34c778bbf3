#include "ui/manual/topics.h"

#include <QHash>

namespace ab {

QString manualLinkFor(const QString& name) {
    static const QHash<QString, QString> links{
        {"marqueeTool", "window.md#selections"},
        {"timeTool", "timeline.md#cut-copy-and-paste"},
        {"frequencyTool", "window.md#selections"},
        {"lassoTool", "templates.md#lasso-and-wand"},
        {"wandTool", "templates.md#lasso-and-wand"},
        {"liftTool", "lift.md"},
        {"brushTool", "window.md#the-brush"},
        {"healTool", "repairs.md#heal"},
        {"seamTool", "seams.md#the-seam-tool-e"},
        {"templateTool", "repeated-noise.md"},
        {"stampTool", "templates.md#the-stamp-s"},
        {"zoomTool", "window.md#moving-about"},
        {"panTool", "window.md#moving-about"},
        {"drawTool", "teaching.md#making-sound"},
        {"pencilTool", "window.md#the-waveform"},
        {"lift", "lift.md"},
        {"heal", "repairs.md#heal"},
        {"dewhistle", "seams.md#the-seam-tool-e"},
        {"humPanel", "seams.md#the-hum-panel"},
        {"declick", "repairs.md#declick"},
        {"declip", "checkup.md#declip"},
        {"denoise", "repairs.md#denoise"},
        {"highpass", "delivery.md#loudness"},
        {"dereverb", "voice.md"},
        {"deplosive", "voice.md"},
        {"deess", "voice.md"},
        {"separate", "repairs.md#tonalness-and-layers"},
        {"levelPanel", "window.md#selections"},
        {"pluginPanel", "plugins.md"},
        {"checkupPanel", "checkup.md"},
        {"matchesPanel", "templates.md#finding"},
        {"libraryPanel", "templates.md#templates"},
        {"labelsPanel", "window.md#labels"},
        {"loudnessPanel", "delivery.md#loudness"},
        {"partialsPanel", "seams.md#the-partials-panel"},
        {"keyPanel", "repairs.md#key"},
        {"displayPanel", "window.md#the-picture"},
        {"stepPanel", "history.md"},
        {"input", "recording.md"},
    };
    return links.contains(name) ? "docs/" + links[name] : QString();
}

} // namespace ab
