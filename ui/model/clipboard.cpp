#include "ui/model/clipboard.h"

#include "core/document/earlier_sound.h"
#include "ui/model/editor.h"

namespace ab {
namespace {

/// Sound that the document's own history has is named by its place there, and so is not stored again.
Edit insertionOf(const Song& source, TimeRange time, Arguments arguments, const Document& document) {
    if (const std::optional<int> editsAgo = editsSince(document.history, source.audio)) {
        arguments.merge(
            {{"copy_from", time.begin}, {"copy_to", time.end}, {"edits_ago", static_cast<double>(*editsAgo)}});
    } else {
        const FrameRange range = source.audio.framesIn(time);
        arguments.set("sound", std::make_shared<const Song>(
                                   Song{source.name, joined({{source.audio, range}}, source.audio.shape().precision),
                                        labelsCopiedWith(range, source.labels, source.audio.rate()), source.encoding}));
    }
    return {editKind("insert"), arguments};
}

} // namespace

void Clipboard::set(Copy copy) {
    copy_ = std::move(copy);
    source_.reset();
    emit filled();
}

void Clipboard::copySelection() {
    const SelectionModel& selection = editor_.selection;
    set({editor_.session.audio(), selection.shapes(), selection.feather(), selection.channels()});
    if (editor_.selectedStretch()) {
        source_ = editor_.session.document().song();
    }
}

void Clipboard::paste() {
    const Seconds playhead = editor_.transport.position();
    if (!source_) {
        layOver({playhead - copy_->bounds().time.begin, 0}, {});
        return;
    }
    const std::optional<TimeRange> replaced = editor_.selectedStretch();
    const Arguments place =
        replaced ? Arguments{{"at", replaced->begin}, {"to", replaced->end}} : Arguments{{"at", playhead}};
    editor_.session.applyInTurn(tr("Pasting"), std::bind_front(insertionOf, *source_, copy_->bounds().time, place));
    editor_.selection.clear();
}

void Clipboard::layOver(const PathPoint& shift, const Arguments& more) {
    Arguments arguments = more;
    arguments.set("extend", true);
    if (!editor_.viewport.levelIsAutomatic()) {
        arguments.set("band", editor_.viewport.band());
    }
    editor_.session.applyInTurn(tr("Pasting"), [copied = *copy_, shift, arguments](const Document& document) {
        return pasteOf(copied, document.audio(), shift.time, shift.frequency, arguments);
    });
}

} // namespace ab
