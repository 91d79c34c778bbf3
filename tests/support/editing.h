#pragma once

#include "core/edit/edit.h"
#include "tests/support/signals.h"

namespace ab::test {

/// The result of one edit. The original is `audio` unless another is given.
inline Snapshot edited(const Snapshot& audio, std::string_view kind, const Arguments& arguments,
                       const std::optional<Snapshot>& original = std::nullopt) {
    Progress progress;
    return Edit(editKind(kind), arguments).run({audio, original.value_or(audio), sharedStore(), progress}).audio;
}

/// From the first to the last sample of a channel that differs; empty if none does.
inline TimeRange changedTime(const Snapshot& before, const Snapshot& after, int channel = 0) {
    const Signal was = samplesOf(before, channel);
    const Signal now = samplesOf(after, channel);
    const auto first = std::ranges::mismatch(was, now).in1 - was.begin();
    const auto last = was.rend() - std::mismatch(was.rbegin(), was.rend(), now.rbegin()).first;
    return {static_cast<Seconds>(first) / before.rate(), static_cast<Seconds>(last) / before.rate()};
}

} // namespace ab::test
