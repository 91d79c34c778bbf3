#include "ui/model/selection_model.h"

#include "core/edit/region_arguments.h"

namespace ab {

SelectionModel::SelectionModel() {
    const Arguments defaults = completed(selectionParameters(), {});
    feather_ = {defaults.number("feather_s"), defaults.number("feather_hz")};
}

Arguments SelectionModel::arguments() const {
    Arguments arguments = argumentsOf(shapes_);
    arguments.merge({{"feather_s", feather_.time}, {"feather_hz", feather_.band}, {"affect", affected_}});
    setChannels(arguments, channels_);
    return arguments;
}

Arguments SelectionModel::boxArguments() const {
    Arguments arguments = empty() ? Arguments() : argumentsOf({Shape{bounds()}});
    setChannels(arguments, channels_);
    return arguments;
}

void SelectionModel::set(std::vector<Shape> shapes, std::vector<int> channels) {
    // There is nothing to subtract from before the first shape that adds.
    shapes.erase(shapes.begin(), std::ranges::find(shapes, false, &Shape::subtract));
    shapes_ = std::move(shapes);
    channels_ = shapes_.empty() ? std::vector<int>() : std::move(channels);
    emit changed();
}

void SelectionModel::setFeather(const Feather& feather) {
    feather_ = feather;
    emit changed();
}

void SelectionModel::setLinked(bool linked) {
    linked_ = linked;
    channels_ = linked ? std::vector<int>() : channels_;
    emit changed();
}

void SelectionModel::setAffected(std::string content) {
    affected_ = std::move(content);
    emit changed();
}

void setChannels(Arguments& arguments, std::vector<int> channels) {
    if (!channels.empty()) {
        std::ranges::for_each(channels, [](int& channel) { ++channel; });
        arguments.set("channels", std::move(channels));
    }
}

} // namespace ab
