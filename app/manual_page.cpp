#include "app/manual_page.h"

#include "app/help.h"

namespace ab {
namespace {

constexpr const char* kManualHead = R"(.TH AUDIOBRUSH 1 "" "Audio Brush )" AUDIOBRUSH_VERSION R"(" "User Commands"
.nh
.ad l
.SH NAME
audiobrush \- edit sound by painting on its spectrogram
.SH SYNOPSIS
)";

constexpr const char* kManualDescription = R"(.SH DESCRIPTION
Audio Brush removes whistles, hum, clicks, noise and repeated sounds, and never changes a sample that was not touched.
Each edit of its window is also a command, and a tool in a recipe.
.PP
Times are seconds or [h:]m:s, frequencies hertz, and levels dB.
The extension of \fB\-o\fR picks the format.
The output is written aside and renamed, so it may be the input.
Put \fB\-\-\fR before a file name that starts with a dash.
.SH EXAMPLES
.nf
audiobrush demo \-o demo.wav
audiobrush dewhistle demo.wav \-o clean.wav \-\-low 3500
audiobrush spectrogram clean.wav \-o clean.png
audiobrush apply tapes \-\-out\-dir clean \-\-recipe repair.json
.fi
.SH COMMANDS
)";

constexpr const char* kManualTail = R"(.SH EXIT STATUS
0 when done, even if nothing changed; 1 on failure or Ctrl+C, or if any file of a batch failed; 2 for wrong usage.
.SH ENVIRONMENT
.TP
.B AUDIOBRUSH_THREADS
The number of threads to compute on.
.TP
.B AUDIOBRUSH_VECTORS
\fBplain\fR or \fBavx2\fR limits the vector instructions.
.TP
.B TMPDIR
Where samples are kept while a command runs; /var/tmp by default.
.SH FILES
.TP
.I ~/.config/audiobrush
Settings.
.TP
.I ~/.local/share/audiobrush
The library of templates.
.TP
.I ~/.local/state/audiobrush
Unsaved work, for recovery after a crash.
.SH SEE ALSO
The full manual, from \fIshare/doc/audiobrush/README.md\fR under the installation\(cqs prefix.)";

/// A line that roff prints letter for letter.
std::string roffLine(std::string_view text) {
    static const std::map<char, std::string> escapes = {{'\\', "\\e"}, {'-', "\\-"}, {'"', "\\(dq"}, {'\'', "\\(aq"}};
    std::string line = text.starts_with('.') ? "\\&" : "";
    for (const char letter : text) {
        line += escapes.contains(letter) ? escapes.at(letter) : std::string(1, letter);
    }
    return line + '\n';
}

std::string roffRows(const std::vector<HelpRow>& rows) {
    std::string text;
    for (const HelpRow& row : rows) {
        text += ".TP\n.B " + roffLine(row.name) + roffLine(row.description);
    }
    return text;
}

} // namespace

std::string manualPage() {
    std::string page = kManualHead + roffRows(programRows()) + kManualDescription;
    for (const Command& command : commands()) {
        page += ".SS " + roffLine(usageOf(command)) + roffLine(command.help.str()) + roffRows(optionRows(command));
    }
    return page + kManualTail;
}

} // namespace ab
