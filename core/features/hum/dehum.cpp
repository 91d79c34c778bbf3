#include "core/features/hum/dehum.h"

#include "core/base/json.h"
#include "core/base/numbers.h"
#include "core/base/parallel.h"
#include "core/edit/operations/layers.h"
#include "core/edit/region_arguments.h"
#include "core/edit/value_format.h"

namespace ab {
namespace {

/// Hum is fitted in stretches of this length, each seeing this much more on either side. Longer ones find fainter hum
/// and repeat less work; shorter ones hold less memory, about 1 MB a second on each worker.
constexpr Seconds kHumStretch = 24;
constexpr Seconds kHumContext = 3;
/// Zeros for this long are digital silence, and no chance of the waveform.
constexpr Seconds kShortestSilence = 0.005;
/// A listed frequency names the nearest line within this share of it, so that "150" finds the third of 49.5 Hz.
constexpr double kListedTolerance = 0.015;

Parameters dehumParameters() {
    return Parameters{
               {.key = "mains",
                .title = Text::tr("Fundamental"),
                .help = Text::tr("The hum’s fundamental, roughly. Without it, hum is looked for at any frequency."),
                .unit = Unit::Frequency,
                .minimum = 10,
                .maximum = 20000},
               {.key = "spare",
                .title = Text::tr("Spare"),
                .help = Text::tr("Lines to leave in, by frequency, such as 100,250."),
                .type = Parameter::Type::Word},
               {.key = "only",
                .title = Text::tr("Only"),
                .help = Text::tr("Remove only these lines, by frequency, such as 50,150."),
                .type = Parameter::Type::Word}} +
           boxParameters();
}

std::vector<Hertz> listedFrequencies(const Arguments& arguments, ArgumentName key) {
    std::vector<Hertz> frequencies;
    for (const std::string& item : listItems(arguments.has(key) ? arguments.word(key) : "")) {
        frequencies.push_back(std::get<double>(valueFromText({.key = key.str()}, item)));
    }
    return frequencies;
}

/// Which stretches there are, and what hums in each.
class HumFinder {
public:
    HumFinder(const Arguments& arguments, const Snapshot& audio, const Progress& progress)
        : audio_(audio), progress_(progress), box_(boxOf(arguments, audio)) {
        if (arguments.has("mains")) {
            mains_ = arguments.number("mains");
            if (*mains_ >= 0.95 * audio.nyquist()) {
                throw Error(Text::tr("A hum at %1 Hz is too high for a recording that holds nothing above %2 Hz.")
                                .with(*mains_, audio.nyquist()));
            }
        }
        std::vector<std::vector<int>> eachAlone;
        for (const int channel : channelsOf(arguments, audio)) {
            eachAlone.push_back({channel});
        }
        stretches_ = stretchesOf(audio, audio.framesIn(box_.time), kHumStretch, eachAlone);
        found_.resize(stretches_.size());
    }

    const std::vector<Stretch>& stretches() const { return stretches_; }
    bool inBand(const HumLine& line) const { return box_.band.contains(line.frequency); }

    /// Threads may ask for different stretches at once.
    Hum find(const Stretch& stretch) {
        const FrameRange seen = stretch.range.widened(std::llround(kHumContext * audio_.rate())).within(audio_.whole());
        Hum hum(audio_, stretch.channels.front(), seen, mains_, progress_);
        // A short hum that the user has marked out is clearer without what surrounds it.
        if (hum.lines().empty() && seen != stretch.range && stretch.range == audio_.framesIn(box_.time)) {
            hum = Hum(audio_, stretch.channels.front(), stretch.range, mains_, progress_);
        }
        found_[stretch.index].first = hum.fundamental();
        std::ranges::copy_if(hum.lines(), std::back_inserter(found_[stretch.index].second),
                             [&](const HumLine& line) { return inBand(line); });
        return hum;
    }

    HumSurvey survey() const {
        HumSurvey all;
        for (const auto& [fundamental, lines] : found_) {
            all.add(fundamental, lines);
        }
        return all;
    }

private:
    const Snapshot& audio_;
    const Progress& progress_;
    Box box_;
    std::optional<Hertz> mains_;
    std::vector<Stretch> stretches_;
    std::vector<std::pair<Hertz, std::vector<HumLine>>> found_;
};

/// The lines that "only" and "spare" leave to be removed.
class LineChoice {
public:
    explicit LineChoice(const Arguments& arguments)
        : only_(listedFrequencies(arguments, "only")), spare_(listedFrequencies(arguments, "spare")) {}

    std::vector<bool> among(const std::vector<HumLine>& lines, Hertz fundamental) const {
        std::vector<bool> chosen(lines.size(), only_.empty());
        for (const auto* list : {&only_, &spare_}) {
            for (const Hertz listed : *list) {
                const auto distance = [&](const HumLine& line) { return std::abs(line.frequency - listed); };
                const auto nearest = std::ranges::min_element(lines, {}, distance);
                if (nearest != lines.end() &&
                    distance(*nearest) < std::min(kListedTolerance * listed, fundamental / 3)) {
                    chosen[nearest - lines.begin()] = list == &only_;
                }
            }
        }
        return chosen;
    }

private:
    std::vector<Hertz> only_;
    std::vector<Hertz> spare_;
};

/// Clears `layer` wherever the recording was muted.
void spareSilence(const Snapshot& audio, int channel, Frames start, std::span<double> layer) {
    const Frames shortest = std::llround(kShortestSilence * audio.rate());
    std::vector<float> samples(layer.size() + 2 * shortest);
    audio.read(channel, start - shortest, std::span(samples));
    for (auto first = samples.begin(); first != samples.end();) {
        first = std::find(first, samples.end(), 0.0F);
        const auto last = std::find_if(first, samples.end(), [](float sample) { return sample != 0; });
        const FrameRange run{first - samples.begin() - shortest, last - samples.begin() - shortest};
        if (const FrameRange part = run.within({0, std::ssize(layer)}); run.size() >= shortest && !part.empty()) {
            std::fill_n(&layer[part.begin], part.size(), 0.0);
        }
        first = last;
    }
}

Outcome removeHum(const Arguments& arguments, const EditContext& context) {
    const LineChoice choice(arguments);
    HumFinder finder(arguments, context.audio, context.progress);
    const auto fit = [&](const Stretch& stretch) -> Layer {
        Hum hum = finder.find(stretch);
        const std::vector<bool> chosen = choice.among(hum.lines(), hum.fundamental());
        std::vector<float> gains(chosen.size());
        for (size_t i = 0; i < gains.size(); ++i) {
            gains[i] = chosen[i] && finder.inBand(hum.lines()[i]) ? -1 : 0;
        }
        if (std::ranges::count(gains, -1.0F) == 0) {
            return {};
        }
        return [&context, gains, hum = std::move(hum)](int channel, Frames start, std::span<double> samples) {
            hum.addTo(start, samples, gains);
            spareSilence(context.audio, channel, start, samples);
        };
    };
    Snapshot audio = addLayers(context.audio, finder.stretches(), fit, context.store, context.progress);

    const HumSurvey survey = finder.survey();
    const Hertz fundamental = roundedTo(3, survey.fundamental());
    const std::vector<HumLine> lines = survey.lines();
    const std::vector<bool> removed = choice.among(lines, fundamental);
    return {std::move(audio),
            lines.empty() ? Text::tr("No hum was found.").str()
                          : Text::tr("Hum at %1 Hz. Lines removed: %2 of %3.")
                                .with(roundedTo(2, fundamental), std::ranges::count(removed, true), lines.size()),
            [=](Json& report) {
                report["hz"] = lines.empty() ? Json() : Json(fundamental);
                Json& list = report["lines"] = Json::array();
                for (size_t i = 0; i < lines.size(); ++i) {
                    list.push_back({{"hz", roundedTo(2, lines[i].frequency)},
                                    {"db", roundedTo(1, lines[i].level)},
                                    {"harmonic", lines[i].harmonic > 0 ? Json(lines[i].harmonic) : Json()},
                                    {"removed", static_cast<bool>(removed[i])}});
                }
            }};
}

} // namespace

EditKind dehumKind() {
    return {"dehum",
            Text::tr("Remove hum"),
            Text::tr("Finds the hum of the mains or of a machine, follows its drift and subtracts it."),
            dehumParameters(),
            removeHum,
            {},
            {},
            [](const Arguments&, const Snapshot&, const Snapshot&) {
                constexpr Seconds kOverlapAndWindows = 3;
                return kHumStretch + kHumContext + kOverlapAndWindows;
            }};
}

HumSurvey surveyHum(const Arguments& arguments, const Snapshot& audio, Progress& progress) {
    HumFinder finder(arguments, audio, progress);
    parallelFor(std::ssize(finder.stretches()), progress, [&](int64_t i) { finder.find(finder.stretches()[i]); });
    return finder.survey();
}

std::string frequencyListText(const std::vector<Hertz>& frequencies) {
    std::string text;
    for (const Hertz frequency : frequencies) {
        text.append(text.empty() ? 0 : 1, ',').append(numberText(roundedTo(2, frequency)));
    }
    return text;
}

} // namespace ab
