#include "ui/canvas/clip_picture.h"

#include "core/features/templates/template.h"
#include "core/transform/gabor_transform.h"

namespace ab {
namespace {

constexpr int kClipColumns = 128;
constexpr float kClipRange = 50; ///< dB

} // namespace

ClipPicture::ClipPicture(const Clip& clip)
    : band_(clip.band.value_or(FrequencyRange{0, std::min(clip.rate / 2.0, 16000.0)})) {
    const GaborFrame frame(clip.rate, searchBandFor(clip.duration()));
    binHeight_ = frame.cell().height;
    GaborAnalyser<float> analyser(frame, std::bind_front(copyPlaced, clip.mono(), 0));
    std::vector<float> power;
    for (int column = 0; column < kClipColumns; ++column) {
        std::ranges::transform(analyser.around((2 * column + 1) * clip.frames() / (2 * kClipColumns)),
                               std::back_inserter(power),
                               [](std::complex<float> cell) { return std::norm(cell) + 1e-30F; });
    }
    const float loudest = std::ranges::max(power);
    levels_ = QImage(kClipColumns, frame.bins(), QImage::Format_Grayscale8);
    for (int bin = 0; bin < frame.bins(); ++bin) {
        uchar* row = levels_.scanLine(bin);
        for (int column = 0; column < kClipColumns; ++column) {
            const float level = 1 + 10 * std::log10(power[column * frame.bins() + bin] / loudest) / kClipRange;
            row[column] = level > 0 ? static_cast<uchar>(255 * level) : 0;
        }
    }
}

QImage ClipPicture::drawn(const Raster& raster, bool ghost) const {
    static const ColourMap colours({.floor = -100, .range = 100});
    QImage image(kClipColumns, std::max(1, static_cast<int>(raster.height)), QImage::Format_ARGB32_Premultiplied);
    const auto binAt = [&](int y) {
        return static_cast<int>(std::clamp(raster.frequencyAt(y) / binHeight_ + 0.5, 0.0, 1e6));
    };
    for (int y = 0; y < image.height(); ++y) {
        std::array<uchar, kClipColumns> most{};
        for (int bin = binAt(y + 1); bin <= std::min(binAt(y), levels_.height() - 1); ++bin) {
            std::transform(most.begin(), most.end(), levels_.constScanLine(bin), most.begin(),
                           [](uchar one, uchar other) { return std::max(one, other); });
        }
        std::ranges::transform(most, reinterpret_cast<QRgb*>(image.scanLine(y)), [ghost](int level) {
            const int light = level * level / 255;
            return ghost ? qRgba(light, light, light, level)
                         : colours.colourOf(shadeOf(static_cast<float>(level) / 2.55F - 100));
        });
    }
    return image;
}

QImage ClipPicture::thumbnail(QSize size) const {
    return drawn({{0, 1}, band_, FrequencyScale::Mel, 1, static_cast<double>(size.height())}, false)
        .scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
}

} // namespace ab
