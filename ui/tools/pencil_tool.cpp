#include "ui/tools/pencil_tool.h"

namespace ab {

ActionSpec PencilTool::spec() const {
    return {"pencilTool",
            tr("Pencil: Redraw Samples"),
            tr("Click the waveform to zoom in to its samples, then drag to redraw them."),
            {Qt::SHIFT | Qt::Key_D},
            "pencil"};
}

void PencilTool::press(const Pointer& /*pointer*/) {
    editor.viewport.setWaveformShown(true);
    editor.session.tell(Severity::Note, tr("The pencil works in the waveform, above the spectrogram."));
}

} // namespace ab
