#pragma once

#include "core/audio/snapshot.h"

#include <string>

namespace ab::io {

/// What each decoder gives. The importer sets the snapshot's precision from the encoding.
struct DecodedAudio {
    Snapshot audio;
    std::string container;
    std::string encoding;
};

} // namespace ab::io
