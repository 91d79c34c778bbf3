#include "app/commands/record_command.h"

#include "app/commands/output.h"
#include "core/audio/peak_level.h"
#include "core/base/limits.h"
#include "core/base/numbers.h"
#include "core/recording/recorder.h"

namespace ab {
namespace {

void listInputs(Invocation& invocation) {
    Json& list = invocation.result()["devices"] = Json::array();
    for (const SoundDevice& device : soundDevices(Direction::Input)) {
        list.push_back({{"name", device.name}, {"channels", device.channels}, {"rate", device.usualRate}});
        invocation.say(device.name + '\t' + Text::tr("%1 Hz, channels: %2").with(device.usualRate, device.channels));
    }
    if (list.empty()) {
        invocation.say(Text::tr("There is no microphone or other input device. Connect one, and try again.").str());
    }
}

/// Ctrl+C ends the take, and does not give it up.
Recorder::Status recordUntilEnd(const InputChoice& choice, const TakeOrder& order, Progress& progress) {
    Recorder recorder(choice, order);
    while (true) {
        Recorder::Status status = recorder.poll();
        if (status.state == Recorder::State::Closed) {
            return status;
        }
        try {
            progress.report(order.length ? status.sound.now() / *order.length : 0);
        } catch (const Cancelled&) {
            recorder.stop();
        }
        std::this_thread::sleep_for(std::chrono::milliseconds(20));
    }
}

void record(Invocation& invocation) {
    const Arguments& arguments = invocation.arguments();
    if (arguments.flag("list")) {
        listInputs(invocation);
        return;
    }
    if (!arguments.has("output")) {
        throw UsageError(Text::tr("Name the file to record to with -o."));
    }
    if (arguments.has("at") == invocation.files().empty()) {
        throw UsageError(Text::tr("To record into a recording, give both its file and --at."));
    }
    const Path output = arguments.word("output");
    Arguments exporting = arguments;
    exporting.erase("rate");
    exporting.erase("channel_count");
    const ExportOptions options = exportOptionsOf(exporting);
    checkOutputOptions(output, options);
    checkWritable(output);
    std::optional<Document> host;
    Progress unseen = invocation.progress().unseen();
    if (arguments.has("at")) {
        host = invocation.open(invocation.files().front(), unseen);
        // A place beyond its end is refused before anyone has spoken.
        host->tryOut({editKind("insert"), {{"at", arguments.number("at")}, {"seconds", 0.001}}}, invocation.store(),
                     unseen);
    }

    const InputChoice choice{arguments.has("device") ? arguments.word("device") : "",
                             static_cast<int>(arguments.numberOr("rate", 0)),
                             static_cast<int>(arguments.numberOr("channel_count", 0))};
    const TakeOrder order{output.stem().string(), recoveryFolder(),
                          arguments.has("seconds") ? std::optional(arguments.number("seconds")) : std::nullopt};
    const Recorder::Status ended = recordUntilEnd(choice, order, invocation.progress());
    if (!ended.recording) {
        throw Error(ended.failure.empty() ? Text::tr("Nothing was recorded.").str() : ended.failure);
    }
    const Document& take = ended.recording->document;
    invocation.warn(warningsOfTake(take, ended.failure));
    try {
        Progress writing; // not the one that Ctrl+C has cancelled
        if (host) {
            const Arguments place{{"at", arguments.number("at")}, {"sound", std::make_shared<const Song>(take.song())}};
            invocation.warn(host->apply({editKind("insert"), place}, invocation.store(), writing).warnings);
        }
        const Json written = writeDocument(output, host.value_or(take), options, invocation.remarks(), writing);
        invocation.result().update(written);
    } catch (const Error& cause) {
        throw Error(Text::tr("%1 The take is kept, and “audiobrush recover -o FILE” writes it.").with(cause.what()));
    }
    ended.recording->copy->discard();
    const Decibels peak = peakLevel(take.audio());
    invocation.result().update({{"recorded_s", take.audio().duration()},
                                {"overruns", take.labels().size()},
                                {"peak_db", std::isfinite(peak) ? Json(roundedTo(2, peak)) : Json()}});
    if (!ended.failure.empty()) {
        invocation.fail();
    }
}

} // namespace

Command recordCommand() {
    using Type = Parameter::Type;
    Parameters parameters = soundOutputParameters();
    const auto named = [&](const char* key) -> Parameter& {
        return *std::ranges::find(parameters, key, &Parameter::key);
    };
    named("output").required = false;
    named("rate").help = Text::tr("The sample rate to record at. By default 48000, or else the device’s own.");
    named("channel_count").help = Text::tr("How many of the device’s channels to record. By default two, or else one.");
    const Parameters own{
        {.key = "seconds",
         .help = Text::tr("How long to record. Ctrl+C ends the take sooner, and keeps it."),
         .unit = Unit::Time,
         .minimum = 0.001,
         .maximum = limits::kMaxHours * 3600.0},
        {.key = "device", .help = Text::tr("The input device, as --list names it."), .type = Type::Word},
        {.key = "at",
         .help = Text::tr("Insert the take at this time of the file that is given."),
         .unit = Unit::Time,
         .minimum = 0},
        {.key = "list", .help = Text::tr("List the input devices, and record nothing."), .type = Type::Flag}};
    return {"record", Text::tr("Records from a microphone or another input."), parameters + own, record, 0, 1};
}

} // namespace ab
