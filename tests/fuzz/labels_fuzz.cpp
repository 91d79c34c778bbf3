#include "core/base/error.h"
#include "core/io/label_file.h"
#include "core/io/text_file.h"
#include "core/io/unicode.h"
#include "tests/fuzz/fuzz_target.h"

namespace ab::fuzz {
namespace {

void readAndRewriteLabels(const std::string& input) {
    const std::vector<Label> labels =
        parseLabels(decodeText(std::as_bytes(std::span(input))), input.size() % 2 == 0 ? "b.wav" : "").labels;
    for (const LabelFormat format : {LabelFormat::Audacity, LabelFormat::Raven}) {
        std::vector<Label> again;
        try {
            again = parseLabels(formatLabels(labels, format, 24000, input.size() % 3 == 0 ? ',' : '\t')).labels;
        } catch (const Error& refusal) {
            require(false, refusal.what());
        }
        require(std::ranges::equal(labels, again, {}, &Label::time, &Label::time), "written times read back");
        for (const Label& label : again) {
            require(io::validUtf8Length(label.name) == label.name.size(), "a label's name is UTF-8");
        }
    }
}

std::vector<std::string> labelSeeds() {
    using namespace std::string_literals;
    const std::vector<Label> labels{{"=Rötel", {0.5, 1.25}, FrequencyRange{100, 2000}}, {"\"b\"", {3, 3}}};
    const std::string overFiles = "Channel\tBegin Time (s)\tEnd Time (s)\tBegin File\tFile Offset "
                                  "(s)\tBird\n1\t1\t2\ta.wav\t1\tx\n2\t7\t8\tb.wav\t2\ty\n";
    return {formatLabels(labels, LabelFormat::Audacity, 8000), formatLabels(labels, LabelFormat::Raven, 8000),
            overFiles, "Title\r\nBegin Time (ms);End Time (s);Species\r\n1.234,5;1:02,5;\"a;\nb\"\r\n",
            "\xff\xfe"
            "1\0\t\0"
            "2\0\t\0\x3d\xd8\x26\xdc\n\0"s};
}

const bool addedLabels = addTarget("labels", {readAndRewriteLabels, labelSeeds});

} // namespace
} // namespace ab::fuzz
