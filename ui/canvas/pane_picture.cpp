#include "ui/canvas/pane_picture.h"

#include "ui/text.h"

namespace ab {
namespace {

/// After an edit the old picture and its wet paint stay this long at most, so that the new one comes in one piece.
constexpr int kLongestHoldMilliseconds = 300;
constexpr QRgb kPaintTint = 0xff4cc9e8;
constexpr float kPaintTintShare = 0.22F;

QRgb tinted(QRgb colour, float share) {
    const auto part = [share](int from, int to) {
        return from + static_cast<int>(static_cast<float>(to - from) * share);
    };
    return qRgb(part(qRed(colour), qRed(kPaintTint)), part(qGreen(colour), qGreen(kPaintTint)),
                part(qBlue(colour), qBlue(kPaintTint)));
}

} // namespace

PanePicture::PanePicture()
    : pyramid_([this] {
          if (!tilesArrived_.exchange(true)) {
              QMetaObject::invokeMethod(this, &PanePicture::outdated, Qt::QueuedConnection);
          }
      }) {
    holdEnd_.setSingleShot(true);
    holdEnd_.setTimerType(Qt::PreciseTimer);
    connect(&holdEnd_, &QTimer::timeout, this, &PanePicture::outdated);
}

void PanePicture::clear() {
    pyramid_.clear();
    scene_ = {};
    paints_.clear();
    failure_.clear();
}

void PanePicture::compose(const Scene& scene, std::optional<Frames> liveEdge) {
    const bool sameView = scene_.view && scene.lanes == scene_.lanes && scene.view->key() == scene_.view->key();
    const bool samePlace = sameView && scene.raster == scene_.raster;
    Raster slid = scene_.raster;
    if (liveEdge && std::abs(slid.time.size() - scene.raster.time.size()) < slid.secondsPerPixel()) {
        slid.time = scene.raster.time;
    }
    const bool arrived = tilesArrived_.exchange(false);
    const bool overdue = holding_.isValid() && holding_.hasExpired(kLongestHoldMilliseconds);
    if (samePlace && scene.audio.sameState(scene_.audio) && (exact_ || !(arrived || overdue))) {
        return;
    }
    const bool holds = sameView && scene.raster == slid && (exact_ || (holding_.isValid() && !overdue));
    Pyramid::Picture picture = pyramid_.compose(scene, holds, liveEdge);
    if (!picture.failure.empty() && std::exchange(failure_, picture.failure) != picture.failure) {
        emit failed(qString(failure_));
    }
    if (holds && exact_ && !picture.exact) {
        holding_.start();
        holdEnd_.start(kLongestHoldMilliseconds + 20);
    }
    scene_ = scene;
    exact_ = picture.exact;
    if (exact_ || !holds) {
        holding_.invalidate();
        holdEnd_.stop();
        shades_ = std::move(picture.lanes);
        uncoloured_ = Box().time;
    }
}

void PanePicture::refresh(const Scene& scene, const Colouring& colouring, std::optional<Frames> liveEdge) {
    compose(scene, liveEdge);
    if (!holding_.isValid() && !drying_.empty()) {
        for (const int number : std::exchange(drying_, {})) {
            paints_.erase(number);
        }
        uncoloured_ = Box().time;
    }
    if (colouring != colouring_) {
        colours_ = ColourMap(colouring_ = colouring);
        uncoloured_ = Box().time;
    }
    const Raster& raster = scene_.raster;
    if (uncoloured_ == Box().time) {
        raisings_ = rowRaisings(colouring_, *scene_.view, raster);
    }
    if (const TimeRange time = std::exchange(uncoloured_, {}).within(raster.time); !time.empty()) {
        const Range<int> columns{static_cast<int>(raster.xOf(time.begin)), static_cast<int>(raster.xOf(time.end))};
        colourColumns(columns.widened(1).within({0, shades_.front().width}));
    }
}

void PanePicture::colourColumns(Range<int> columns) {
    images_.resize(shades_.size());
    for (int lane = 0; lane < std::ssize(shades_); ++lane) {
        const ShadeImage& shades = shades_[lane];
        QImage& image = images_[lane];
        if (image.size() != QSize(shades.width, shades.height)) {
            image = QImage(shades.width, shades.height, QImage::Format_RGB32);
        }
        for (int y = 0; y < shades.height; ++y) {
            colours_.colour({shades.row(y) + columns.begin, static_cast<size_t>(columns.size())},
                            reinterpret_cast<uint32_t*>(image.scanLine(y)) + columns.begin, raisings_[y]);
        }
        if (!paints_.empty()) {
            showPaint(lane, columns);
        }
    }
}

void PanePicture::showPaint(int lane, Range<int> columns) {
    const ShadeImage& shades = shades_[lane];
    const int height = shades.height;
    std::vector<Hertz> frequencies(height);
    for (int i = 0; i < height; ++i) {
        frequencies[i] = scene_.raster.frequencyAt(height - i - 0.5);
    }
    auto* pixels = reinterpret_cast<QRgb*>(images_[lane].bits());
    std::vector<float> weights(height);
    for (const auto& [number, paint] : paints_) {
        if (!paint.channels.empty() &&
            std::ranges::find_first_of(paint.channels, scene_.lanes[lane]) == paint.channels.end()) {
            continue;
        }
        const Box extent = paint.region->extent(paint.cell);
        const Range<size_t> rows = indicesIn(frequencies, extent.band);
        const std::span<float> reached = std::span(weights).first(rows.size());
        for (int x = columns.begin; x < columns.end; ++x) {
            const Seconds time = scene_.raster.timeAt(x + 0.5);
            if (!extent.time.contains(time)) {
                continue;
            }
            paint.region->weigh(time, std::span(frequencies).subspan(rows.begin, rows.size()), paint.cell, reached);
            for (size_t i = 0; i < reached.size(); ++i) {
                if (reached[i] > 0) {
                    const int y = height - 1 - static_cast<int>(rows.begin + i);
                    const Decibels level =
                        decibelsOfShade(shades.row(y)[x]) + decibelsOf(1 + reached[i] * (paint.factor - 1));
                    pixels[y * shades.width + x] =
                        tinted(colours_.colourOf(raisedShade(shadeOf(static_cast<float>(level)), raisings_[y])),
                               reached[i] * kPaintTintShare);
                }
            }
        }
    }
}

std::optional<Decibels> PanePicture::levelAt(int lane, QPoint pixel) const {
    if (lane >= std::ssize(shades_) || !QRect(0, 0, shades_[lane].width, shades_[lane].height).contains(pixel)) {
        return std::nullopt;
    }
    const Shade shade = shades_[lane].row(pixel.y())[pixel.x()];
    return shade == 0 ? std::nullopt : std::optional(shade == 1 ? -kEndless : decibelsOfShade(shade));
}

void PanePicture::addPaint(int number, WetPaint paint) {
    uncoloured_ = uncoloured_.joined(paint.region->extent(paint.cell).time);
    paints_[number] = std::move(paint);
    emit outdated();
}

void PanePicture::extendPaint(int number, std::shared_ptr<const Region> region, TimeRange changed) {
    if (paints_.contains(number)) {
        paints_[number].region = std::move(region);
        uncoloured_ = uncoloured_.joined(changed);
        emit outdated();
    }
}

void PanePicture::dryPaint(int number) {
    drying_.push_back(number);
    emit outdated();
}

} // namespace ab
