#pragma once

#include "core/features/templates/template_arguments.h"
#include "ui/model/selection_model.h"
#include "ui/model/session.h"

#include <set>

namespace ab {

/// The template in use, where it was found, and what is to be done there. It is not part of the history.
class TemplateModel : public QObject {
    Q_OBJECT

public:
    TemplateModel(Session& session, SelectionModel& selection);

    bool hasTemplate() const { return clip_.has_value(); }
    const Clip& clip() const { return *clip_; }
    /// The part of the clip that holds its sound.
    TimeRange active() const { return active_; }
    void rename(const std::string& name);

    /// These make it the template and search for it, or say why not and keep the last one.
    void takeShapes(const std::vector<Shape>& shapes, const std::vector<int>& channels);
    /// The same from other sound than the document's, such as a lifted one.
    void takeShapesOf(const Snapshot& source, const std::vector<Shape>& shapes, const std::vector<int>& channels);
    void takeSelection();
    void takeClip(const Clip& clip);
    void takeFile(const Path& path);
    /// Drops the matches and searches the document as it stands.
    void search();
    bool searching() const { return searching_; }
    /// Whether there is a list, if only an empty one.
    bool searched() const { return searched_; }
    JobQueue& jobs() { return jobs_; }

    /// Arguments of the edit "remove". A new threshold needs no new search.
    const Arguments& settings() const { return settings_; }
    void set(const Arguments& settings);
    SearchOptions searchOptions() const;

    /// Those that reach the threshold, in order of time.
    const std::vector<Match>& matches() const { return matches_; }
    bool isTicked(const Match& match) const { return !unticked_.contains(match.placement.from); }
    void setTicked(const std::vector<Match>& matches, bool ticked);
    std::vector<Match> ticked() const;

    /// The edit that treats `matches` as the settings say.
    Edit editOf(const std::vector<Match>& matches) const;
    /// Puts the list away, once it is dealt with, until undo brings back the sound `before`.
    void putAway(const Snapshot& before);

signals:
    void templateChanged();
    /// The list, or the state of the search.
    void matchesChanged();
    void ticksChanged();
    void settingsChanged();

private:
    void take(std::function<Clip()> make, const std::vector<int>& channels);
    void show(std::vector<Match> found);
    void followDocument();

    Session& session_;
    SelectionModel& selection_;
    std::optional<Clip> given_;
    std::optional<Clip> clip_; ///< as its matches have cleaned it
    TimeRange active_;
    std::vector<int> channels_;
    Arguments settings_;
    std::vector<Match> found_;
    std::vector<Match> matches_;
    std::set<Seconds> unticked_;
    std::optional<Snapshot> putAwayAt_;
    bool searching_ = false;
    bool searched_ = false;
    int searches_ = 0; ///< counts them, so that news of an old one is dropped
    JobQueue jobs_;
};

} // namespace ab
