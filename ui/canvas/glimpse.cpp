#include "ui/canvas/glimpse.h"

#include "core/display/pyramid/contrast.h"
#include "core/io/audio_import.h"
#include "ui/canvas/picture.h"

#include <QPainter>

namespace ab {
namespace {

/// Fewer samples are copied in sooner than a draft could be drawn.
constexpr Frames kLeastGlimpsed = 20'000'000;
/// Longer windows would read much of the file.
constexpr Hertz kFinestGlimpsed = 45;

} // namespace

Glimpse::Glimpse(Editor& editor, Canvas& canvas) : QWidget(&canvas), editor_(editor), canvas_(canvas) {
    setObjectName("glimpse");
    setAttribute(Qt::WA_TransparentForMouseEvents);
    hide();
    connect(&editor.session, &Session::opening, this, [this](const Path& path) {
        // The window may be about to show, and so to get its size.
        QMetaObject::invokeMethod(
            this, [this, path] { draw(path); }, Qt::QueuedConnection);
    });
    connect(&editor.session.jobs(), &JobQueue::busyChanged, this, [this] {
        if (!editor_.session.jobs().busy()) {
            jobs_.cancel();
            canvas_.update();
        }
    });
    connect(&canvas, &Canvas::pointed, this, &Glimpse::giveWay, Qt::QueuedConnection);
    connect(&editor.session.jobs(), &JobQueue::busyChanged, this, &Glimpse::giveWay, Qt::QueuedConnection);
}

void Glimpse::draw(const Path& path) {
    if (!editor_.session.jobs().busy()) {
        return;
    }
    jobs_.replace(
        {},
        [path, blank = canvas_.figure(), scale = editor_.viewport.raster().scale,
         automatic = editor_.viewport.contrastIsAutomatic()](Progress& progress) {
            const std::optional<Snapshot> audio = glimpseAudio(path);
            if (!audio || audio->frames() * audio->channels() < kLeastGlimpsed) {
                return QImage();
            }
            Scene scene{*audio,
                        gaborView({audio->rate(), kFinestGlimpsed}),
                        {{0, audio->duration()}, {0, audio->nyquist()}, scale}};
            for (int channel = 0; channel < audio->channels(); ++channel) {
                scene.lanes.push_back({channel});
            }
            scene.draft = true;
            Figure figure = blank;
            figure.panes = {{scene}};
            figure.colouring =
                automatic ? withContrast(figure.colouring, contrastOf(*audio, progress)) : figure.colouring;
            figure.colouring.evenNoise = false; // a draft has a single spectrum in each column
            figure.clock.rate = audio->rate();
            figure.channelNames.clear();
            return imageOf(figure, progress);
        },
        [this](const QImage& picture) {
            picture_ = picture;
            setGeometry(canvas_.rect());
            setVisible(!picture.isNull());
        });
}

void Glimpse::giveWay() {
    if (isHidden() || editor_.session.jobs().busy()) {
        return;
    }
    const auto drawn = [](const ShadeImage& lane) { return std::count(lane.row(0), lane.row(0) + lane.width, 0) == 0; };
    const Raster& shown = editor_.viewport.raster();
    const bool moved = shown.time != editor_.viewport.wholeTime() || shown.band != editor_.viewport.wholeBand();
    const std::vector<ShadeImage>& lanes = canvas_.layer().picture(0).shades();
    if (!editor_.session.isOpen() || moved || (!lanes.empty() && std::ranges::all_of(lanes, drawn))) {
        picture_ = {};
        hide();
    }
}

void Glimpse::paintEvent(QPaintEvent* /*event*/) {
    QPainter(this).drawImage(rect(), picture_);
}

} // namespace ab
