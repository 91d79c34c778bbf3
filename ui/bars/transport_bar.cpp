#include "ui/bars/transport_bar.h"

#include "ui/model/live_input.h"
#include "ui/text.h"
#include "ui/widgets/level_meter.h"

#include <QEvent>

namespace ab {

TransportBar::TransportBar(const Workbench& bench)
    : session_(bench.editor.session), clock_(plainLabel({}, "clock")), hint_(plainLabel({}, "quiet")) {
    setObjectName("transportBar");
    Transport& transport = bench.editor.transport;
    Monitor& monitor = bench.editor.monitor;

    QToolButton* compare = chipButton(tr("Compare"));
    compare->setObjectName("compareButton");
    compare->setCheckable(false);
    compare->setToolTip(plainToolTip(tr("Compare  (hold C)\nWhile it is held, you see and hear the sound before the "
                                        "last edit, or the step that is chosen in History.")));
    connect(compare, &QToolButton::pressed, &monitor, [&monitor] { monitor.setComparing(true); });
    connect(compare, &QToolButton::released, &monitor, [&monitor] { monitor.setComparing(false); });
    connect(&monitor, &Monitor::changed, compare, [&monitor, compare] { compare->setDown(monitor.comparing()); });

    clock_->setObjectName("clock");
    auto* meter = new LevelMeter(tr("Playback level"));
    connect(&transport, &Transport::moved, clock_,
            [this, &transport] { clock_->setText(timeText(transport.position())); });
    const auto showClock = [this, &transport] {
        clock_->setText(timeText(transport.position()));
        fitClock();
    };
    connect(&bench.editor.session, &Session::changed, this, showClock);
    connect(&bench.editor.viewport, &Viewport::clockChanged, this, showClock);
    QMetaObject::invokeMethod(this, showClock, Qt::QueuedConnection); // once the style sheet is on
    connect(bench.editor.input.get(), &LiveInput::heard, clock_, [this, &monitor] {
        if (monitor.live()) {
            clock_->setText(timeText(monitor.live()->now(), 1));
        }
    });
    connect(&transport, &Transport::metered, meter, &LevelMeter::showPeaks);
    connect(&transport, &Transport::changed, meter, &LevelMeter::rest);

    hint_->setObjectName("hint");
    hint_->setWordWrap(true);
    hint_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    hint_->installEventFilter(this);
    connect(&bench.jobs, &JobIndicator::shownChanged, hint_, &QWidget::setHidden);

    QBoxLayout* row = tightLayout(QBoxLayout::LeftToRight, 3, this);
    row->setContentsMargins(5, 1, 12, 1);
    row->addStrut(40);
    for (const char* name : {"rewind", "play", "loop"}) {
        row->addWidget(toolButton(bench.action(name)));
    }
    row->addWidget(small_.emplace_back(toolButton(bench.action("listen"))));
    row->addSpacing(8);
    row->addWidget(clock_);
    row->addWidget(makeSpeedButton(bench));
    row->addWidget(small_.emplace_back(meter));
    row->addSpacing(10);
    row->addWidget(toolButton(bench.action("selectionOnly")));
    row->addWidget(toolButton(bench.action("removedOnly")));
    row->addWidget(compare);
    row->addSpacing(14);
    row->addWidget(hint_, 1);
    row->addWidget(&bench.jobs, 1);
    row->addSpacing(8);
    readout_ = makeReadout(bench.canvas);
    row->addWidget(readout_);
    setLarge(false, {});
}

QToolButton* TransportBar::makeSpeedButton(const Workbench& bench) {
    QToolButton* button = chipButton({});
    button->setObjectName("speedButton");
    button->setAccessibleName(tr("Speed"));
    button->setToolTip(tr("The speed of playback. As on a tape, the pitch goes with it."));
    const auto follow = [button, &transport = bench.editor.transport] {
        button->setText(speedText(transport.speed()));
        button->setChecked(true);
        button->setHidden(transport.speed() == 1); // the hint needs the room
    };
    connect(&bench.editor.transport, &Transport::changed, button, follow);
    connect(button, &QToolButton::clicked, button,
            [button, follow, menu = bench.playMenu.findChild<QMenu*>("speedMenu")] {
                follow();
                menu->popup(button->mapToGlobal(QPoint(0, -menu->sizeHint().height())));
            });
    follow();
    return button;
}

void TransportBar::fitClock() {
    clock_->ensurePolished();
    const QString longest = timeText(session_.audio().duration());
    clock_->setFixedWidth(clock_->fontMetrics().horizontalAdvance("0") * static_cast<int>(longest.size()) + 4);
}

void TransportBar::setLarge(bool large, const QString& type) {
    for (QToolButton* button : findChildren<QToolButton*>(Qt::FindDirectChildrenOnly)) {
        button->setIconSize(large ? QSize(40, 40) : QSize(20, 20));
        button->setStyleSheet(large && !type.isEmpty() ? "font-size: 12pt;" : "");
    }
    clock_->setStyleSheet(large ? "font-size: 24pt;" : "");
    fitClock();
    for (QWidget* widget : small_) { // the room goes to what a class reads
        widget->setVisible(!large);
    }
    readout_->setStyleSheet(type);
    for (QLabel* field : readout_->findChildren<QLabel*>()) {
        field->ensurePolished();
        field->setFixedWidth(field->fontMetrics().horizontalAdvance(field->property("widest").toString()) + 6);
    }
}

QWidget* TransportBar::makeReadout(const Canvas& canvas) {
    auto* readout = new QWidget;
    readout->setObjectName("readout");
    readout->setToolTip(tr("Time, frequency, note and level under the pointer. 0 dB is a full-scale sine."));
    QBoxLayout* row = tightLayout(QBoxLayout::LeftToRight, 6, readout);
    QList<QLabel*> fields;
    for (const QString& widest :
         {Clock{"25"}.text(0), frequencyText(100000), noteText(15259), tr("%1 dB").arg(decimalText(-100, 0))}) {
        QLabel* field = fields.emplace_back(plainLabel());
        field->setProperty("widest", widest);
        field->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
        row->addWidget(field);
    }
    const auto read = [&canvas, fields, readout] {
        QStringList texts;
        if (const std::optional<Pointer> pointer = canvas.pointer()) {
            const std::optional<Decibels> level = canvas.levelAt(*pointer);
            const Raster& raster = pointer->lane.raster;
            const Hertz frequency = std::clamp(pointer->frequency(), raster.band.begin, raster.band.end);
            texts = {timeText(pointer->time(), raster.time.size() < 0.5 && currentClock().wholeFrames() == 0 ? 4 : 3),
                     raster.band.size() < 200 ? tr("%1 Hz").arg(decimalText(frequency, 2)) : frequencyText(frequency),
                     noteText(frequency),
                     !level ? QString() : tr("%1 dB").arg(std::isinf(*level) ? QString("−∞") : decimalText(*level, 0))};
        }
        for (int i = 0; i < fields.size(); ++i) {
            fields[i]->setText(texts.value(i));
        }
        readout->setVisible(!texts.isEmpty()); // the hint needs the room
    };
    connect(&canvas, &Canvas::pointed, readout, read, Qt::QueuedConnection);
    return readout;
}

void TransportBar::showHint(const QString& hint) {
    if (std::exchange(hintText_, hint) != hint) {
        fitHint();
    }
}

void TransportBar::fitHint() {
    const QString& hint = hintText_;
    // As much as fits on two lines.
    const QFontMetrics metrics = hint_->fontMetrics();
    const auto overflows = [&](const QString& text) {
        return metrics.boundingRect(hint_->rect(), Qt::TextWordWrap, text).height() > 2.5 * metrics.lineSpacing();
    };
    QString shown = hint;
    for (int room = 2 * hint_->width(); room > 0 && overflows(shown); room -= 20) {
        shown = metrics.elidedText(hint, Qt::ElideRight, room);
    }
    hint_->setText(shown);
    hint_->setToolTip(hint_->text() == hint ? QString() : plainToolTip(hint));
}

bool TransportBar::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::Resize) {
        fitHint();
    }
    return QFrame::eventFilter(watched, event);
}

} // namespace ab
