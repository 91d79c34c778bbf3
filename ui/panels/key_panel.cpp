#include "ui/panels/key_panel.h"

#include "core/edit/region_arguments.h"
#include "ui/canvas/rulers.h"
#include "ui/text.h"

#include <QPainter>

namespace ab {
namespace {

/// F, B♭, E♭, A♭ and D♭ major, and their relative minors.
bool hasFlats(const Key& key) {
    return std::ranges::count(std::array{5, 10, 3, 8, 1}, (key.tonic + (key.minor ? 3 : 0)) % 12) > 0;
}

QString keyName(const Key& key) {
    return (key.minor ? KeyPanel::tr("%1 minor") : KeyPanel::tr("%1 major"))
        .arg(pitchClassText(key.tonic, hasFlats(key)));
}

bool inScale(const Key& key, int pitchClass) {
    const int degree = (pitchClass - key.tonic + (key.minor ? 9 : 12)) % 12; // in the relative major
    return std::ranges::count(std::array{0, 2, 4, 5, 7, 9, 11}, degree) > 0;
}

} // namespace

KeyPanel::KeyPanel(const Workbench& workbench)
    : Panel(workbench, "keyPanel", tr("Key")), key_(plainLabel({}, "clock")), detail_(explanation({})),
      plotArea_(new QWidget),
      weighting_(new ParameterForm({{.key = "weighted",
                                     .title = Text::tr("Weight by tonalness"),
                                     .help = Text::tr("Lets drums and noise count for less than notes."),
                                     .type = Parameter::Type::Flag,
                                     .fallback = true}},
                                   Qt::Vertical)) {
    plotArea_->setFixedHeight(130);
    plotArea_->setAccessibleName(tr("Chroma"));
    plotArea_->setToolTip(tr("How strong each pitch class is. The notes of the key are coloured."));
    QBoxLayout* column = tightLayout(QBoxLayout::TopToBottom, 6, this);
    for (QWidget* widget : std::initializer_list<QWidget*>{key_, detail_, plotArea_, weighting_}) {
        column->addWidget(widget);
    }
    column->addStretch();

    bench.jobs.watch(jobs_, [this] { jobs_.cancel(); });
    connect(&jobs_, &JobQueue::failed, detail_, &QLabel::setText);
    connect(weighting_, &ParameterForm::edited, this, &KeyPanel::estimate);
    connect(&editor.session, &Session::changed, this, &KeyPanel::estimate);
    connect(&editor.selection, &SelectionModel::changed, this, &KeyPanel::estimate);
}

void KeyPanel::estimate() {
    estimate_.reset();
    key_->setText("–");
    detail_->clear();
    update();
    if (!isVisible() || !editor.session.isOpen()) {
        jobs_.cancel();
        return;
    }
    const Box box = editor.selection.empty() ? Box() : editor.selection.bounds();
    const auto weighting = weighting_->arguments().flag("weighted") ? std::optional(TonalnessMeasure()) : std::nullopt;
    jobs_.replace(
        tr("Finding the key"),
        [box, weighting, audio = editor.session.audio(), selected = editor.selection.arguments()](Progress& progress) {
            return estimateKey(audio, channelsOf(selected, audio), audio.framesIn(box.time), box.band, weighting,
                               progress);
        },
        [this](const KeyEstimate& found) {
            estimate_ = found;
            key_->setText(keyName(found.key));
            detail_->setText((editor.selection.empty() ? tr("Whole recording. Fit %1; next is %2.")
                                                       : tr("Selection. Fit %1; next is %2."))
                                 .arg(decimalText(found.fit, 2), keyName(found.runnerUp)));
            update();
        });
}

void KeyPanel::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    painter.setFont(rulerFont(font()));
    const QRectF area = plotArea_->geometry();
    const double width = area.width() / 12;
    const double base = area.bottom() - painter.fontMetrics().height() - 3;
    // Where the notes are called Do, Re, Mi, there is room for the names of the white keys alone.
    constexpr int kGSharp = 8;
    const bool allNamed = painter.fontMetrics().horizontalAdvance(pitchClassText(kGSharp)) <= width;
    for (int pitch = 0; pitch < 12; ++pitch) {
        const double left = area.left() + pitch * width;
        const double height = std::max(1.0, estimate_ ? estimate_->chroma[pitch] * (base - area.top()) : 0);
        const bool tonic = estimate_ && estimate_->key.tonic == pitch;
        painter.fillRect(QRectF(left + 2, base - height, width - 4, height),
                         tonic                                         ? palette().link()
                         : estimate_ && inScale(estimate_->key, pitch) ? palette().highlight()
                                                                       : palette().midlight());
        painter.setPen((tonic ? palette().text() : palette().light()).color());
        painter.drawText(QRectF(left, base, width, area.bottom() - base), Qt::AlignCenter | Qt::TextDontClip,
                         allNamed || inScale({}, pitch) ? pitchClassText(pitch, estimate_ && hasFlats(estimate_->key))
                                                        : QString());
    }
}

} // namespace ab
