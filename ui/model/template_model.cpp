#include "ui/model/template_model.h"

#include "core/document/template_library.h"
#include "core/edit/region_arguments.h"
#include "core/features/templates/marked_sound.h"
#include "ui/clock.h"
#include "ui/text.h"

#include <QLocale>

namespace ab {
namespace {

std::function<Clip(Progress&)> markerOf(const Snapshot& source, const std::vector<Shape>& shapes,
                                        const std::vector<int>& channels) {
    Arguments where;
    setChannels(where, channels);
    // The name goes into label files, so it has a decimal point in every locale.
    const QString name =
        TemplateModel::tr("Sound at %1")
            .arg(Clock().text(std::max(boundsOf(shapes).time.begin, 0.0), 2).replace(QLocale().decimalPoint(), "."));
    return [source, shapes, where, name](Progress& progress) {
        Clip clip = templateFrom(source, shapes, channelsOf(where, source), progress);
        clip.name = name.toStdString();
        return clip;
    };
}

} // namespace

TemplateModel::TemplateModel(Session& session, SelectionModel& selection)
    : session_(session), selection_(selection), settings_(completed(editKind("remove").parameters, {})) {
    session_.tellFailuresOf(jobs_);
    connect(&session, &Session::changed, this, &TemplateModel::followDocument);
    connect(&session, &Session::aboutToLeave, this, &TemplateModel::shelveSearch);
    connect(&session, &Session::replaced, this, &TemplateModel::followTab);
    connect(&session, &Session::tabsChanged, this,
            [this] { std::erase_if(shelved_, [this](const auto& entry) { return !session_.hasTab(entry.first); }); });
}

void TemplateModel::shelveSearch() {
    if (!searching_ && (searched_ || review_.putAwayAt)) {
        shelved_.insert_or_assign(session_.frontTab(),
                                  ShelvedSearch{session_.audio(), findings_, channels_, review_, searched_});
    }
}

void TemplateModel::followTab() {
    ++takes_;
    forgetMatches();
    jobs_.cancel();
    channels_.clear();
    searching_ = searched_ = false;
    // An edit that ended in the background may have removed or moved the matches.
    if (const auto entry = shelved_.extract(session_.frontTab());
        entry && entry.mapped().audio.sameState(session_.audio())) {
        ShelvedSearch& search = entry.mapped();
        findings_ = std::move(search.findings);
        findings_.front().clip.name = given_.front().name;
        channels_ = std::move(search.channels);
        review_ = std::move(search.review);
        searched_ = search.searched;
        emit templateChanged();
    }
    show();
}

void TemplateModel::rename(const std::string& name) {
    given_.front().name = findings_.front().clip.name = name;
    emit templateChanged();
}

void TemplateModel::take(Maker make, const std::vector<int>& channels, Role role) {
    const auto made = std::make_shared<std::pair<Clip, TimeRange>>();
    if (role == Role::Template) {
        ++takes_;
        jobs_.cancel();
    }
    jobs_.add({tr("Making the template"),
               {},
               [made, rate = session_.audio().rate(), make = std::move(make)](Progress& progress) {
                   const Clip clip = make(progress);
                   *made = {clip, Template(clip, rate).active()};
               },
               [this, made, channels, role, number = takes_](bool done) {
                   if (!done || number != takes_) {
                       return;
                   }
                   const bool further = role == Role::FurtherExample && hasTemplate();
                   const bool anew = !further || !searched_;
                   if (anew) {
                       forgetMatches();
                   }
                   if (!further) {
                       given_.clear();
                       findings_.clear();
                       active_ = made->second;
                       channels_ = channels;
                       settings_.set("threshold", kDefaultThreshold);
                   }
                   shelved_.clear();
                   given_.push_back(made->first);
                   findings_.push_back({made->first});
                   if (anew || !searching_) { // a search goes on to the next example by itself
                       searchFrom(anew ? 0 : given_.size() - 1);
                   }
                   emit settingsChanged();
                   emit templateChanged();
               }});
}

void TemplateModel::takeShapes(const std::vector<Shape>& shapes, const std::vector<int>& channels) {
    takeShapesOf(session_.audio(), shapes, channels);
}

void TemplateModel::takeShapesOf(const Snapshot& source, const std::vector<Shape>& shapes,
                                 const std::vector<int>& channels) {
    take(markerOf(source, shapes, channels), channels);
}

void TemplateModel::takeSelection() {
    takeShapes(selection_.shapes(), selection_.channels());
}

void TemplateModel::takeClip(const Clip& clip) {
    take([clip](Progress&) { return clip; }, {});
}

void TemplateModel::takeFile(const Path& path) {
    take([path](Progress&) { return readClip(path); }, {});
}

void TemplateModel::addShapes(const std::vector<Shape>& shapes, const std::vector<int>& channels) {
    take(markerOf(session_.audio(), shapes, channels), channels, Role::FurtherExample);
}

void TemplateModel::addSelection() {
    addShapes(selection_.shapes(), selection_.channels());
}

void TemplateModel::addClip(const Clip& clip) {
    take([clip](Progress&) { return clip; }, {}, Role::FurtherExample);
}

SearchOptions TemplateModel::searchOptions() const {
    Arguments arguments = settings_;
    setChannels(arguments, channels_);
    return searchOptionsOf(arguments, session_.audio());
}

void TemplateModel::forgetMatches() {
    ++searches_;
    std::ranges::for_each(findings_, [](Findings& findings) { findings.candidates.clear(); });
    review_ = {};
}

void TemplateModel::search() {
    if (hasTemplate() && session_.isOpen()) {
        forgetMatches();
        jobs_.cancel();
        searchFrom(0);
    }
}

void TemplateModel::searchFrom(size_t example) {
    searching_ = searched_ = true;
    show();
    const auto adopt = [this, example, number = searches_](Findings findings) {
        if (number == searches_ && searching_) {
            findings.clip.name = given_[example].name;
            findings_[example] = std::move(findings);
            show();
        }
    };
    const auto whole = std::make_shared<std::optional<Findings>>();
    const auto ended = std::make_shared<bool>(false);
    const auto news = [this, adopt, ended](const Findings& soFar) {
        QMetaObject::invokeMethod(
            this, [adopt, ended, soFar] { *ended ? void() : adopt(soFar); }, Qt::QueuedConnection);
    };
    jobs_.add({tr("Finding %1").arg(qString(clip().name)),
               {},
               [whole, news, audio = session_.audio(), clip = given_[example], options = searchOptions()](
                   Progress& progress) { *whole = searchFor(audio, clip, options, progress, news); },
               [this, whole, ended, adopt, example, number = searches_](bool done) {
                   *ended = true;
                   if (number != searches_) {
                       return;
                   }
                   // A search that is cancelled keeps what it has found.
                   if (done) {
                       adopt(whole->value());
                       emit templateChanged();
                   }
                   searching_ = false;
                   done&& example + 1 < given_.size() ? searchFrom(example + 1) : show();
               }});
}

TimeRange TemplateModel::bodyOf(const Placement& placement) const {
    const Findings& findings = findings_[placement.example];
    return placed(findings.body.empty() ? active_ : findings.body, placement);
}

void TemplateModel::show() {
    Ranking ranking = searched_ ? ranked(findings_, review_.verdicts, settings_.number("threshold")) : Ranking();
    const auto placesOf = [this](const std::vector<Placement>& placements) {
        Places places;
        std::ranges::for_each(placements, [&](const Placement& one) { places.add(bodyOf(one)); });
        return places;
    };
    const Places skipped = placesOf(review_.skipped);
    const Places accepted = placesOf(review_.verdicts.accepted);
    unticked_.clear();
    for (const Match& match : ranking.matches) {
        if (const TimeRange body = bodyOf(match.placement);
            skipped.at(body) || !(review_.ticksNewMatches || accepted.at(body))) {
            unticked_.insert(match.placement.from);
        }
    }
    std::ranges::for_each(ranking.rejected, [this](const Match& match) { unticked_.insert(match.placement.from); });
    matches_.clear();
    const auto start = [](const Match& match) { return match.placement.from; };
    std::ranges::merge(ranking.matches, ranking.rejected, std::back_inserter(matches_), {}, start, start);
    borderline_ = std::move(ranking.borderline);
    emit matchesChanged();
}

void TemplateModel::set(const Arguments& settings) {
    const double before = settings_.number("threshold");
    settings_.merge(settings);
    if (settings_.number("threshold") != before) {
        show();
    }
    emit settingsChanged();
}

void TemplateModel::decide(const Match& match, bool right) {
    for (std::vector<Placement>* list : {&review_.verdicts.accepted, &review_.verdicts.rejected, &review_.skipped}) {
        std::erase_if(
            *list, [&](const Placement& one) { return overlapOf(bodyOf(one), bodyOf(match.placement)) > kSamePlace; });
    }
    (right ? review_.verdicts.accepted : review_.verdicts.rejected).push_back(match.placement);
    show();
}

void TemplateModel::skip(const Match& match) {
    review_.skipped.push_back(match.placement);
    show();
}

void TemplateModel::tickAll(bool ticked) {
    review_.ticksNewMatches = ticked;
    review_.skipped = ticked ? std::vector<Placement>() : placementsOf(matches_);
    if (ticked) {
        std::ranges::copy(std::exchange(review_.verdicts.rejected, {}), std::back_inserter(review_.verdicts.accepted));
    }
    show();
}

std::vector<Match> TemplateModel::ticked() const {
    std::vector<Match> some = matches_;
    std::erase_if(some, [this](const Match& match) { return !isTicked(match); });
    return some;
}

Edit TemplateModel::editOf(const std::vector<Match>& matches) const {
    Arguments arguments{{"matches", placementsOf(matches)}};
    std::vector<Clip> examples(findings_.size());
    std::ranges::transform(findings_, examples.begin(), &Findings::clip);
    setExamples(arguments, examples);
    // A match that is treated alone is still modelled on the others.
    if (const std::vector<Match> all = ticked(); !all.empty() && all != matches) {
        arguments.set("accept", placementsOf(all));
    }
    for (const ArgumentName key :
         std::initializer_list<ArgumentName>{"threshold", "stretch", "semitones", "action", "method", "fill", "db",
                                             "eq_hz", "eq_octaves", "replacement"}) {
        if (settings_.has(key) && (key.text() != "replacement" || settings_.word("action") == "replace")) {
            arguments.set(key, settings_.value(key));
        }
    }
    setChannels(arguments, channels_);
    return {editKind("remove"), arguments};
}

void TemplateModel::putAway(const Snapshot& before) {
    review_.putAwayAt = {before, session_.audio()};
    followDocument();
}

void TemplateModel::followDocument() {
    // Other edits leave the list as it is.
    if (review_.putAwayAt && !review_.putAwayAt->before.sameState(review_.putAwayAt->after) &&
        (searched_ ? review_.putAwayAt->after : review_.putAwayAt->before).sameState(session_.audio())) {
        searched_ = !searched_;
        show();
    }
}

} // namespace ab
