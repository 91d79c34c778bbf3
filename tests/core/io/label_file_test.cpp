#include "core/base/limits.h"
#include "core/io/label_file.h"
#include "tests/core/io/sound_folder.h"
#include "tests/support/failure.h"
#include "tests/support/runner.h"

#include <QStringEncoder>
#include <QTest>

#include <random>

namespace ab::test {

class LabelFileTest : public QObject {
    Q_OBJECT

    SoundFolder folder_;
    const std::vector<Label> labels_{{"Rötel 🐦", {0.5, 1.25}, FrequencyRange{1000, 2500.5}}, {"two, words", {61, 61}}};
    const QString audacity_ =
        "0.500000\t1.250000\tRötel 🐦\n\\\t1000.000000\t2500.500000\n61.000000\t61.000000\ttwo, words\n";
    const QString header_ =
        "Selection\tView\tChannel\tBegin Time (s)\tEnd Time (s)\tLow Freq (Hz)\tHigh Freq (Hz)\tAnnotation\n";
    const QString raven_ =
        header_ +
        "1\tSpectrogram 1\t1\t0.5\t1.25\t1000\t2500.5\tRötel 🐦\n2\tSpectrogram 1\t1\t61\t61\t\t\ttwo, words\n";

    std::vector<Label> read(const QByteArray& bytes) const {
        return readLabelFile(folder_.put("labels.txt", bytes.toStdString())).labels;
    }

private slots:
    void aFileReadsTheSameHoweverItWasSaved_data() {
        QTest::addColumn<QByteArray>("bytes");
        for (const auto& [name, text] : {std::pair{"Audacity", audacity_}, {"Raven", raven_}}) {
            const auto add = [name = name, text = text](const char* change, const char* from, const char* to) {
                QTest::addRow("%s, %s", name, change) << QString(text).replace(from, to).toUtf8();
            };
            add("Windows line ends", "\n", "\r\n");
            add("old Mac line ends", "\n", "\r");
            add("blank lines", "\n", "\n\n \t\n");
            add("decimal commas", ".", ",");
            add("semicolons", "\t", ";");
            add("padded cells", "\t", " \t ");
            using enum QStringConverter::Encoding;
            for (const auto encoding : {Utf8, Utf16LE, Utf16BE, Utf32LE}) {
                for (const auto flag : {QStringConverter::Flag::Default, QStringConverter::Flag::WriteBom}) {
                    QTest::addRow("%s, %s %d", name, QStringConverter::nameForEncoding(encoding),
                                  static_cast<int>(flag))
                        << QByteArray(QStringEncoder(encoding, flag)(text));
                }
            }
        }
        QTest::newRow("header case") << QString(raven_).replace(header_, header_.toUpper()).toUtf8();
        QTest::newRow("a title above") << ("Dawn chorus\n\n" + raven_).toUtf8();
        QTest::newRow("a row for each view")
            << QString(raven_).replace("\n1\t", "\n1\tWaveform 1\t1\t0.5\t1.25\t0\t8000\t\n1\t").toUtf8();
        QTest::newRow("CSV in other units")
            << QByteArray("Species,End Time (ms),Begin Time (ms),Low Freq (Hz),High Freq (Hz)\n"
                          "Rötel 🐦,1250,500,1000,\"2,500.5\"\n\"two, words\",61000,61000,,");
        QTest::newRow("typed by hand") << QByteArray(
            "# notes\n0,5  1,25 Rötel 🐦\n\\ 1000 2500,5\n1:01 1:01 two, words\n\\ -1 -1");
    }

    void aFileReadsTheSameHoweverItWasSaved() {
        QFETCH(QByteArray, bytes);
        QVERIFY(read(bytes) == labels_);
    }

    void whatIsWrongOrAmbiguousIsNamedWithItsLine_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("expected");
        const auto add = [](const QByteArray& bytes, const char* expected) {
            QTest::newRow(expected) << bytes << expected;
        };
        add("1\t2\ta\n\n1,250\t2000\tb\n", "line 3: “1,250” could mean 1250 or 1.25");
        add("0,5\t2\ta\n1.250\t2000\tb\n", "line 2: “1.250” could mean");
        add("1\t2\ta\n3\t4\tcaf\xe9\n", "line 2 is not text in UTF-8");
        add("1\t2\ta\n4\t3\tb\n", "line 2: the label ends at 3 s");
        add("1\tnan\ta\n", "line 1: “nan” is not a number");
        add("1\t2x\n", "line 1: “2x” is not a number");
        add("\\\t1\t2\n", "line 1: these frequencies follow no label");
        add("1\t2\ta\n\\\t900\t100\n", "line 2: 900 to 100 Hz");
        add("1,5,2,5,a\n", "line 1: it has more than a start");
        add("1\t2\ta\n#VALUE!\t3\tb\n", "line 2: “#VALUE!” is not a number");
        add("#N/A,3,b\n", "line 1: “#N/A” is not a number");
        add("Begin Time (s)\tEnd Time (s)\n#REF!\t#REF!\n", "line 2: “#REF!” is not a number");
        add("one\t2\ta\n3\t4\tb\n", "line 1: “one” is not a number");
        add("\nDear reader\n", "line 2: it is neither");
        add("Begin Time (s)\tAnnotation\n", "line 1: the column “End Time (s)” is missing");
        add("Begin Time (s),End Time (s)\n1,5,2,5\n", "line 2: it has more columns");
        add("Begin Time (s)\tEnd Time (s)\n1\n", "line 2: a number is missing");
    }

    void whatIsWrongOrAmbiguousIsNamedWithItsLine() {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, expected);
        const QString message = failureOf([&] { read(bytes); });
        QVERIFY2(message.contains("labels.txt") && message.contains(expected), qPrintable(message));
    }

    void aNameThatBeginsWithAHashIsNoComment() {
        QVERIFY(read("Label,Begin Time (s),End Time (s)\n#1,2,3\n") == (std::vector<Label>{{"#1", {2, 3}}}));
    }

    void aTitleMayStandAboveAudacityLabels() {
        QVERIFY(read("Take 3\n# checked!\n1\t2\tdoor\n") == (std::vector<Label>{{"door", {1, 2}}}));
    }

    void quotationMarksInTheFirstNameDoNotHideTheFormat() {
        const std::vector<Label> labels{{"\"12 \"", {1, 2}}};
        QVERIFY(parseLabels(formatLabels(labels, LabelFormat::Audacity, 8000, ',')).labels == labels);
        QVERIFY(read("1\t2\t\"open\n") == (std::vector<Label>{{"\"open", {1, 2}}}));
    }

    void aMeasurementIsNotTakenForTheName() {
        QVERIFY(read("Begin Time (s)\tEnd Time (s)\tBird\tConfidence\n1\t2\twren\t0.93\n") ==
                (std::vector<Label>{{"wren", {1, 2}}}));
        QVERIFY(read("Begin Time (s)\tEnd Time (s)\tScore\n1\t2\t93%\n") == (std::vector<Label>{{"", {1, 2}}}));
    }

    void aTableOverSeveralFilesGivesEachItsOwnRowsAndChannels() {
        const std::string table =
            "Selection\tChannel\tBegin Time (s)\tEnd Time (s)\tAnnotation\tBegin Path\tFile Offset (s)\n"
            "1\t1\t5\t6\trobin\tC:\\a.wav\t5\n2\t2\t12\t13\twren\tC:\\b.wav\t2\n"
            "3\t1\t14\t15\train\tC:\\b.wav\t4\n3\t2\t14\t15\train\tC:\\b.wav\t4\n";
        const LabelList second = parseLabels(table, "field/B.flac");
        QVERIFY(second.labels == (std::vector<Label>{{"wren", {2, 3}, {}, 2}, {"rain", {4, 5}}}));
        QVERIFY(joined(second.warnings).contains("other files"));
        QVERIFY(std::ranges::equal(parseLabels(formatLabels(second.labels, LabelFormat::Raven, 8000)).labels,
                                   std::array{2, 0}, {}, &Label::channel));
        QVERIFY(failureOf([&] { parseLabels(table, "c.wav"); }).contains("“c.wav” is not among them"));
        QVERIFY(joined(parseLabels(table).warnings).contains("2 files"));
    }

    void aCsvFileHasCommasAndNoCellThatIsAFormula() {
        const std::vector<Label> labels{{"owl,=1+1;@a", {1, 2}}, {"-\"x\"", {3, 4}}};
        writeLabelFile(folder_.path("a.CSV"), labels, LabelFormat::Audacity, 8000);
        QCOMPARE(folder_.bytesOf("a.CSV"), "1.000000,2.000000,\"owl,=1+1;'@a\"\n3.000000,4.000000,\"'-\"\"x\"\"\"\n");
        QVERIFY(readLabelFile(folder_.path("a.CSV")).labels == labels);
    }

    void aFileBeyondTheLimitIsRefused() {
        const Path path = folder_.put("huge.txt", "");
        std::filesystem::resize_file(path, limits::kMaxTextFileBytes + 1);
        QVERIFY(failureOf([&] { readLabelFile(path); }).contains("16 MB"));
    }

    void filesAreWrittenAsTheirProgramsWriteThem() {
        writeLabelFile(folder_.path("out.txt"), labels_, LabelFormat::Audacity, 8000);
        QCOMPARE(QString::fromStdString(folder_.bytesOf("out.txt")), audacity_);
        QCOMPARE(QString::fromStdString(formatLabels({{"=1+1\tx\ny", {1, 2}}}, LabelFormat::Raven, 8000)),
                 header_ + "1\tSpectrogram 1\t1\t1.000000\t2.000000\t0.000000\t8000.000000\t'=1+1 x y\n");
    }

    void anyLabelsComeBackExactly() {
        std::mt19937 random(1);
        std::uniform_real_distribution<double> value(0, 20000);
        const std::string letters = "='\"-@\\#,;.1a";
        for (int trial = 0; trial < 300; ++trial) {
            std::vector<Label> labels(1 + random() % 3);
            for (Label& label : labels) {
                std::generate_n(std::back_inserter(label.name), random() % 5,
                                [&] { return letters[random() % letters.size()]; });
                label.time.begin = value(random);
                label.time.end = label.time.begin + value(random);
                label.band = {value(random), 20000};
            }
            for (const LabelFormat format : {LabelFormat::Audacity, LabelFormat::Raven}) {
                const std::string text = formatLabels(labels, format, 24000);
                QVERIFY2(parseLabels(text).labels == labels, text.c_str());
            }
        }
    }
};

AUDIOBRUSH_TEST(LabelFileTest)

} // namespace ab::test

#include "label_file_test.moc"
