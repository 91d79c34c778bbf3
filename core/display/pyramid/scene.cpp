#include "core/display/pyramid/scene.h"

#include "core/base/parallel.h"
#include "core/display/pyramid/tile_painter.h"

namespace ab {

std::vector<ShadeImage> renderScene(const Scene& scene, Progress& progress) {
    const TilePainter painter(scene.raster);
    const std::vector<TilePlace> places = tilesCovering(scene.raster, scene.view, scene.audio, 0);
    std::vector images(scene.lanes.size(),
                       ShadeImage(static_cast<int>(scene.raster.width), static_cast<int>(scene.raster.height)));
    parallelFor(std::ssize(places) * std::ssize(images), progress, [&](int64_t task) {
        const size_t lane = task % images.size();
        TilePlace place = places[task / images.size()];
        place.draft = scene.draft;
        for (const int channel : scene.lanes[lane]) {
            place.channel = channel;
            const auto tile = std::make_shared<const Tile>(computeTile(place, scene.audio, nullptr, progress));
            painter.paint(painter.coatOf(tile, TilePainter::Mode::Louder, painter.columnsOf(place)),
                          {0, images[lane].height}, images[lane]);
        }
    });
    return images;
}

} // namespace ab
