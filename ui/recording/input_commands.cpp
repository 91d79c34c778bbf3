#include "ui/recording/input_commands.h"

#include "ui/canvas/overlays.h"
#include "ui/model/live_input.h"

#include <QCoreApplication>
#include <QPainter>

namespace ab {
namespace {

class InputCommands {
    Q_DECLARE_TR_FUNCTIONS(InputCommands)

public:
    static void add(QMenu& menu, LiveInput& input) {
        QAction* listen = addSwitch(menu,
                                    {"listen",
                                     tr("L&isten to the Microphone"),
                                     tr("Shows the input as it arrives, and keeps only the last minute, in memory."),
                                     {Qt::SHIFT | Qt::Key_M},
                                     "microphone"},
                                    [&input](bool on) { on ? input.listen() : input.close(); });
        QAction* freeze = addCommand(
            menu,
            {"freeze", tr("Free&ze\tSpace"), tr("Closes the microphone, and opens the last minute as a recording.")},
            [&input] { input.finish(); });
        QAction* record = addSwitch(menu,
                                    {"record",
                                     tr("R&ecord"),
                                     tr("Starts or ends a take, which opens in a new tab."),
                                     {Qt::SHIFT | Qt::Key_Space, Qt::Key_F12}},
                                    [&input](bool on) { on ? input.record() : input.finish(); });
        QAction* insert = addCommand(menu,
                                     {"recordAtPlayhead",
                                      tr("Record at the Play&head"),
                                      tr("Starts a take that goes in at the playhead, or replaces the selected time."),
                                      {Qt::SHIFT | Qt::Key_F12}},
                                     [&input] { input.recordAtPlayhead(); });
        freeze->setIconText(tr("Freeze"));
        const auto follow = [=, &input] {
            listen->setChecked(input.isOpen());
            listen->setEnabled(!input.recording());
            freeze->setEnabled(input.state() == LiveInput::State::Listening && !input.recording());
            record->setChecked(input.recording());
            insert->setEnabled(!input.recording() && input.hasPlayhead());
        };
        QObject::connect(&input, &LiveInput::changed, listen, follow);
        for (QAction* action : {listen, record, insert}) {
            action->setAutoRepeat(false);
            QObject::connect(action, &QAction::triggered, action, follow);
        }
        follow();
    }
};

void paintLiveMarks(QPainter& painter, const Lane& lane, const LiveSound& sound) {
    for (const Label& label : sound.labels) {
        if (lane.raster.time.contains(label.time.begin)) {
            QPainterPath line({lane.raster.xOf(label.time.begin), 0});
            line.lineTo(lane.raster.xOf(label.time.begin), lane.raster.height);
            paintOutline(painter, line, QColor(0xf2c14e), Qt::DashLine);
        }
    }
    // Filling whole pixels is many times quicker than stroking, and this is drawn for every picture.
    const auto edge = static_cast<int>(std::clamp(lane.raster.xOf(sound.now()), -2.0, lane.raster.width + 2));
    const auto height = static_cast<int>(lane.raster.height);
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.fillRect(edge - 1, 0, 3, height, QColor(0, 0, 0, 128));
    painter.fillRect(edge, 0, 1, height, QColor(0xf0626e));
}

} // namespace

void addInputCommands(const Workbench& bench) {
    bench.playMenu.addSeparator();
    InputCommands::add(bench.playMenu, *bench.editor.input);
    bench.canvas.addOverlay([&monitor = bench.editor.monitor](QPainter& painter, const Lane& lane) {
        if (monitor.live()) {
            paintLiveMarks(painter, lane, *monitor.live());
        }
    });
}

} // namespace ab
