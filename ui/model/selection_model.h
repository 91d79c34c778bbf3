#pragma once

#include "core/edit/parameter.h"

#include <QObject>

namespace ab {

/// What is selected, and in which channels. It is not part of the history.
class SelectionModel : public QObject {
    Q_OBJECT

public:
    SelectionModel();

    bool empty() const { return shapes_.empty(); }
    const std::vector<Shape>& shapes() const { return shapes_; }
    /// Counted from 0; empty for all.
    const std::vector<int>& channels() const { return channels_; }
    const Feather& feather() const { return feather_; }
    /// Edges that meet an edge of the recording may be infinite.
    Box bounds() const { return boundsOf(shapes_); }
    /// Whether it is one plain box.
    bool isBox() const { return shapes_.size() == 1 && shapes_.front() == Shape{bounds()}; }
    Selection region() const { return {shapes_, feather_}; }
    /// The selection as the arguments of an edit; with nothing selected, the whole recording.
    Arguments arguments() const;
    /// Likewise for the box around it, for edits that take no shapes.
    Arguments boxArguments() const;

    void set(std::vector<Shape> shapes, std::vector<int> channels);
    void clear() { set({}, {}); }
    void setFeather(const Feather& feather);

    /// Linked, a tool acts on every channel; otherwise on those of the lane that it is used in.
    bool linked() const { return linked_; }
    void setLinked(bool linked);

    /// The value of "affect" for every brush and every edit of the selection.
    const std::string& affected() const { return affected_; }
    void setAffected(std::string content);

signals:
    void changed();

private:
    std::vector<Shape> shapes_;
    std::vector<int> channels_;
    Feather feather_;
    bool linked_ = true;
    std::string affected_ = "all";
};

/// Sets "channels" from numbers counted from 0, unless there are none, which means all.
void setChannels(Arguments& arguments, std::vector<int> channels);

} // namespace ab
