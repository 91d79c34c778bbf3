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

    bool hasTemplate() const { return !given_.empty(); }
    /// The first example, as its matches have cleaned it.
    const Clip& clip() const { return findings_.front().clip; }
    size_t exampleCount() const { return given_.size(); }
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
    /// Makes it a further example of the sound, and adds what it finds. Without a template, it becomes that.
    void addShapes(const std::vector<Shape>& shapes, const std::vector<int>& channels);
    void addSelection();
    void addClip(const Clip& clip);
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

    /// Those that reach the threshold or have been decided, in order of time.
    const std::vector<Match>& matches() const { return matches_; }
    /// Those just under the threshold, the best first.
    const std::vector<Match>& borderline() const { return borderline_; }
    bool isTicked(const Match& match) const { return !unticked_.contains(match.placement.from); }
    std::vector<Match> ticked() const;
    /// Ticks or unticks one, and ranks the rest anew by what that says.
    void decide(const Match& match, bool right);
    /// These say nothing about what is right, and so teach nothing.
    void skip(const Match& match);
    void tickAll(bool ticked);

    /// The edit that treats `matches` as the settings say.
    Edit editOf(const std::vector<Match>& matches) const;
    /// Puts the list away, once it is dealt with, until undo brings back the sound `before`. Redo puts it away again.
    void putAway(const Snapshot& before);

signals:
    void templateChanged();
    /// The lists, their ticks, or the state of the search.
    void matchesChanged();
    void settingsChanged();

private:
    using Maker = std::function<Clip(Progress&)>;
    enum class Role { Template, FurtherExample };
    struct Treatment {
        Snapshot before;
        Snapshot after;
    };
    /// What the user has done with the matches of one search.
    struct Review {
        Verdicts verdicts;
        std::vector<Placement> skipped;
        bool ticksNewMatches = true;
        std::optional<Treatment> putAwayAt;
    };
    /// A finished search, while its recording is not in front.
    struct ShelvedSearch {
        Snapshot audio;
        std::vector<Findings> findings;
        std::vector<int> channels;
        Review review;
        bool searched = false;
    };

    void take(Maker make, const std::vector<int>& channels, Role role = Role::Template);
    void searchFrom(size_t example);
    void forgetMatches();
    TimeRange bodyOf(const Placement& placement) const;
    void show();
    void followDocument();
    void shelveSearch();
    void followTab();

    Session& session_;
    SelectionModel& selection_;
    std::vector<Clip> given_;
    std::vector<Findings> findings_; ///< for each of those
    TimeRange active_;
    std::vector<int> channels_;
    Arguments settings_;
    Review review_;
    std::vector<Match> matches_;
    std::vector<Match> borderline_;
    std::set<Seconds> unticked_;
    std::map<TabId, ShelvedSearch> shelved_; ///< all of the examples in use
    bool searching_ = false;
    bool searched_ = false;
    int searches_ = 0; ///< counts them, so that news of an old one is dropped
    int takes_ = 0;    ///< the same for templates
    JobQueue jobs_;
};

} // namespace ab
