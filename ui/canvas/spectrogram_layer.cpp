#include "ui/canvas/spectrogram_layer.h"

namespace ab {

void SpectrogramLayer::setCount(int count) {
    pictures_.resize(count);
    for (std::unique_ptr<PanePicture>& picture : pictures_) {
        if (!picture) {
            picture = std::make_unique<PanePicture>();
            connect(picture.get(), &PanePicture::outdated, this, &SpectrogramLayer::outdated);
            connect(picture.get(), &PanePicture::failed, this, &SpectrogramLayer::failed);
        }
    }
}

void SpectrogramLayer::clear() {
    for (const auto& picture : pictures_) {
        picture->clear();
    }
}

bool SpectrogramLayer::exact() const {
    return std::ranges::all_of(pictures_, &PanePicture::exact);
}

bool SpectrogramLayer::holding() const {
    return std::ranges::any_of(pictures_, &PanePicture::holding);
}

int SpectrogramLayer::addPaint(const WetPaint& paint) {
    ++lastPaint_;
    for (const auto& picture : pictures_) {
        picture->addPaint(lastPaint_, paint);
    }
    return lastPaint_;
}

void SpectrogramLayer::extendPaint(int number, const std::shared_ptr<const Region>& region, TimeRange changed) {
    for (const auto& picture : pictures_) {
        picture->extendPaint(number, region, changed);
    }
}

void SpectrogramLayer::dryPaint(int number) {
    for (const auto& picture : pictures_) {
        picture->dryPaint(number);
    }
}

} // namespace ab
