#include "ui/model/template_model.h"

#include "core/document/template_library.h"
#include "core/edit/region_arguments.h"
#include "ui/text.h"

#include <QLocale>

namespace ab {

TemplateModel::TemplateModel(Session& session, SelectionModel& selection)
    : session_(session), selection_(selection), settings_(completed(editKind("remove").parameters, {})) {
    session_.tellFailuresOf(jobs_);
    connect(&session, &Session::changed, this, &TemplateModel::followDocument);
    connect(&session, &Session::replaced, this, [this] {
        jobs_.cancel();
        ++searches_;
        channels_.clear();
        putAwayAt_.reset();
        searching_ = searched_ = false;
        show({});
    });
}

void TemplateModel::rename(const std::string& name) {
    given_->name = clip_->name = name;
    emit templateChanged();
}

void TemplateModel::take(std::function<Clip()> make, const std::vector<int>& channels) {
    jobs_.replace(
        tr("Making the template"),
        [rate = session_.audio().rate(), made = std::move(make)](Progress&) {
            const Clip clip = made();
            return std::pair(clip, Template(clip, rate).active());
        },
        [this, channels](const std::pair<Clip, TimeRange>& made) {
            given_ = clip_ = made.first;
            active_ = made.second;
            channels_ = channels;
            settings_.set("threshold", kDefaultThreshold);
            emit settingsChanged();
            emit templateChanged();
            search();
        });
}

void TemplateModel::takeShapes(const std::vector<Shape>& shapes, const std::vector<int>& channels) {
    takeShapesOf(session_.audio(), shapes, channels);
}

void TemplateModel::takeShapesOf(const Snapshot& source, const std::vector<Shape>& shapes,
                                 const std::vector<int>& channels) {
    Arguments where;
    setChannels(where, channels);
    // The name goes into label files, so it has a decimal point in every locale.
    const QString name =
        tr("Sound at %1")
            .arg(timeText(std::max(boundsOf(shapes).time.begin, 0.0), 2).replace(QLocale().decimalPoint(), "."));
    take(
        [source, shapes, where, name] {
            Clip clip = templateFrom(source, shapes, channelsOf(where, source));
            clip.name = name.toStdString();
            return clip;
        },
        channels);
}

void TemplateModel::takeSelection() {
    takeShapes(selection_.shapes(), selection_.channels());
}

void TemplateModel::takeClip(const Clip& clip) {
    take([clip] { return clip; }, {});
}

void TemplateModel::takeFile(const Path& path) {
    take([path] { return readClip(path); }, {});
}

SearchOptions TemplateModel::searchOptions() const {
    Arguments arguments = settings_;
    setChannels(arguments, channels_);
    return searchOptionsOf(arguments, session_.audio());
}

void TemplateModel::search() {
    if (!given_ || !session_.isOpen()) {
        return;
    }
    jobs_.cancel();
    const int number = ++searches_;
    searching_ = searched_ = true;
    unticked_.clear();
    putAwayAt_.reset();
    show({});
    const auto news = [this, number](const std::vector<Match>& soFar) {
        QMetaObject::invokeMethod(
            this,
            [this, number, soFar] {
                if (number == searches_ && searching_) {
                    show(soFar);
                }
            },
            Qt::QueuedConnection);
    };
    auto findings = std::make_shared<Findings>();
    jobs_.add({tr("Finding %1").arg(qString(clip_->name)),
               {},
               [findings, news, audio = session_.audio(), clip = *given_, options = searchOptions()](
                   Progress& progress) { *findings = findMatches(audio, clip, options, progress, news); },
               [this, findings, number](bool done) {
                   if (number != searches_) {
                       return;
                   }
                   // A search that is cancelled keeps what it has found.
                   searching_ = false;
                   if (done) {
                       clip_ = findings->clip;
                       rename(given_->name);
                   }
                   show(done ? findings->matches : found_);
               }});
}

void TemplateModel::show(std::vector<Match> found) {
    // A second pass moves matches a little; one that was unticked meanwhile stays so.
    for (const Match& match : unticked_.empty() ? std::vector<Match>() : found) {
        const Seconds slack = active_.size() / 4;
        if (unticked_.lower_bound(match.placement.from - slack) !=
            unticked_.upper_bound(match.placement.from + slack)) {
            unticked_.erase(unticked_.lower_bound(match.placement.from - slack),
                            unticked_.upper_bound(match.placement.from + slack));
            unticked_.insert(match.placement.from);
        }
    }
    found_ = std::move(found);
    matches_ = searched_ ? scoringAtLeast(found_, settings_.number("threshold")) : std::vector<Match>();
    emit matchesChanged();
}

void TemplateModel::set(const Arguments& settings) {
    const double before = settings_.number("threshold");
    settings_.merge(settings);
    if (settings_.number("threshold") != before) {
        show(found_);
    }
    emit settingsChanged();
}

void TemplateModel::setTicked(const std::vector<Match>& matches, bool ticked) {
    for (const Match& match : matches) {
        if (ticked) {
            unticked_.erase(match.placement.from);
        } else {
            unticked_.insert(match.placement.from);
        }
    }
    emit ticksChanged();
}

std::vector<Match> TemplateModel::ticked() const {
    std::vector<Match> some = matches_;
    std::erase_if(some, [this](const Match& match) { return !isTicked(match); });
    return some;
}

Edit TemplateModel::editOf(const std::vector<Match>& matches) const {
    std::vector<Placement> placements(matches.size());
    std::ranges::transform(matches, placements.begin(), &Match::placement);
    Arguments arguments{{"template", *clip_}, {"matches", std::move(placements)}};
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
    putAwayAt_ = before;
    followDocument();
}

void TemplateModel::followDocument() {
    if (putAwayAt_ && searched_ != putAwayAt_->sameState(session_.audio())) {
        searched_ = !searched_;
        // Once it is back, other edits leave it alone.
        putAwayAt_ = searched_ ? std::nullopt : putAwayAt_;
        show(found_);
    }
}

} // namespace ab
