#include "core/io/channel_layout.h"
#include "tests/support/runner.h"

#include <QTest>

namespace ab::test {

class ChannelNamesTest : public QObject {
    Q_OBJECT

    using Names = std::vector<std::string>;

    static SourceFormat withIxml(const std::string& xml) {
        return {"wav", "pcm24", {{io::kind::kRiff, "iXML", io::copyOf(io::viewOf(xml))}}};
    }

private slots:
    void channelsAreNamedByTheirSpeakersOrNumbers() {
        QCOMPARE(channelNamesOf({}, 2), (Names{"L", "R"}));
        QCOMPARE(channelNamesOf({}, 3), (Names{"1", "2", "3"}));
        QCOMPARE(channelNamesOf({"caf", "pcm24", {io::layoutChunk(io::kind::kCaf, 0x3f)}}, 6),
                 (Names{"L", "R", "C", "LFE", "Ls", "Rs"}));
        QCOMPARE(channelNamesOf({"caf", "pcm24", {io::layoutChunk(io::kind::kCaf, 0x63f)}}, 8),
                 (Names{"L", "R", "C", "LFE", "Lrs", "Rrs", "Ls", "Rs"}));
    }

    void aRecordersTrackNamesComeFirst() {
        const SourceFormat format =
            withIxml("<BWFXML><TRACK_LIST><TRACK_COUNT>3</TRACK_COUNT>"
                     "<TRACK><CHANNEL_INDEX>7</CHANNEL_INDEX><INTERLEAVE_INDEX>3</INTERLEAVE_INDEX><NAME> Q&amp;A "
                     "&#xe9;&#0; </NAME></TRACK>"
                     "<TRACK><INTERLEAVE_INDEX>1</INTERLEAVE_INDEX><NAME>Boom\nleft</NAME></TRACK>"
                     "<TRACK><INTERLEAVE_INDEX>9</INTERLEAVE_INDEX><NAME>Gone</NAME></TRACK><TRACK><NAME>Cut sho");
        QCOMPARE(channelNamesOf(format, 3), (Names{"Boom left", "2", "Q&A é&#0;"}));
    }
};

AUDIOBRUSH_TEST(ChannelNamesTest)

} // namespace ab::test

#include "channel_names_test.moc"
