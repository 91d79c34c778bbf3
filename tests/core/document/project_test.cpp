#include "core/base/hash.h"
#include "core/document/project_file.h"
#include "tests/core/document/documents.h"
#include "tests/core/io/sound_folder.h"
#include "tests/support/failure.h"
#include "tests/support/full_disk.h"
#include "tests/support/runner.h"

#include <QTest>

#include <cstring>
#include <random>

namespace ab::test {

class ProjectTest : public QObject {
    Q_OBJECT

    static Document workedOn() {
        Document document = noiseDocument(sharedStore());
        dip(document, sharedStore(), 1);
        document.setLabels({{"<b>\"ü\"\n", {1.0 / 3, 2}, FrequencyRange{100, 200}}, {"", {0.25, 0.25}}}, "Label");
        dip(document, sharedStore(), 3);
        document.history.moveTo(2);
        document.view = R"({"from":1})";
        return document;
    }

    static std::string savedBytes(const Document& document) {
        const SoundFolder folder;
        Progress progress;
        saveProject(folder.path("p"), document, progress);
        return folder.bytesOf("p");
    }

    static OpenedDocument openBytes(const std::string& bytes) {
        const SoundFolder folder;
        Progress progress;
        BlockStore store;
        return openDocument(folder.put("named.wrongly", bytes), store, progress);
    }

    /// Where the stored bytes of a block begin in a project.
    static size_t placeOf(const std::string& bytes, const BlockPtr& block) {
        const std::vector<std::byte> stored = dynamic_cast<const StoredBlock&>(*block).bytes();
        return bytes.find(std::string(reinterpret_cast<const char*>(stored.data()), stored.size()));
    }

private slots:
    void everythingComesBackUndoneStepsIncluded() {
        const Document saved = workedOn();
        const std::string bytes = savedBytes(saved);
        const OpenedDocument opened = openBytes(bytes);
        QCOMPARE(joined(opened.warnings), "");
        QVERIFY(sameHistory(opened.document.history, saved.history));
        QVERIFY(*opened.document.format == *saved.format);
        QCOMPARE(opened.document.view, saved.view);
        QVERIFY(opened.document.source.filename() == saved.source.filename());
        QVERIFY(savedBytes(opened.document) == bytes);
    }

    void aStepCostsOnlyTheBlocksItChanged() {
        const size_t growth = savedBytes(workedOn()).size() - savedBytes(noiseDocument(sharedStore())).size();
        QCOMPARE(growth / blockBytes(BlockEncoding::Float64), size_t{2});
    }

    void aCorruptedBlockIsNamedAndTheRestOpens() {
        const Document saved = workedOn();
        std::string bytes = savedBytes(saved);
        bytes[placeOf(bytes, saved.history.original().block(1, 1)) + 5000] ^= 1;
        const OpenedDocument opened = openBytes(bytes);
        QCOMPARE(joined(opened.warnings).count("channel 2 from 2.048 to 4.096 s"), 1);
        QVERIFY(identical(opened.document.audio(), saved.audio().with({{1, 1, nullptr}})));
    }

    void aCorruptedEditFallsBackToTheSoundBeforeIt() {
        const Document saved = workedOn();
        std::string bytes = savedBytes(saved);
        bytes[placeOf(bytes, saved.audio().block(0, 0))] ^= 1;
        const OpenedDocument opened = openBytes(bytes);
        QVERIFY(joined(opened.warnings).contains("“Gain −10 dB” is damaged"));
        QVERIFY(identical(opened.document.audio(), saved.history.original()));
    }

    void damageToOneCopyOfTheHeaderAndHistoryLosesNothing() {
        const Document saved = workedOn();
        const std::string bytes = savedBytes(saved);
        const size_t front = placeOf(bytes, saved.history.original().block(0, 0));
        std::mt19937 random(1);
        for (int trial = 0; trial < 20; ++trial) {
            std::string damaged = bytes;
            const size_t length = 1 + random() % front;
            const size_t start =
                (trial % 2 == 0 ? 0 : bytes.size() - front) + (trial < 4 ? 0 : random() % (front - length + 1));
            damaged.replace(start, length, randomBytes(length, trial));
            const OpenedDocument opened = openBytes(damaged);
            QCOMPARE(joined(opened.warnings), "");
            QVERIFY(sameHistory(opened.document.history, saved.history));
        }
    }

    void aTruncatedProjectOpensWithWhatIsThere() {
        const Document saved = workedOn();
        const std::string bytes = savedBytes(saved);
        const OpenedDocument opened =
            openBytes(bytes.substr(0, placeOf(bytes, saved.history.original().block(1, 1)) + 9));
        QVERIFY(joined(opened.warnings).contains("channel 2 from 2.048 to 5.12 s"));
        QVERIFY(samplesOf(opened.document.history.original()) == samplesOf(saved.history.original()));
        QVERIFY(failureOf([&] { openBytes(bytes.substr(0, 100)); }).contains("too damaged"));
    }

    void aNewerVersionIsRefused() {
        std::string bytes = savedBytes(workedOn());
        bytes[16] = 5;
        const uint64_t seal = checksum(std::as_bytes(std::span(bytes).first(40)));
        std::memcpy(&bytes[40], &seal, sizeof(seal));
        QVERIFY(failureOf([&] { openBytes(bytes); }).contains("saved by a newer Audio Brush, in format 5"));
    }

    void aFullDiskOrACancelLeavesTheEarlierProjectAndNoLitter() {
        const SoundFolder folder;
        const Path path = folder.put("a.abrush", "earlier");
        const Document document = workedOn();
        Progress progress;
        const QString message = failureOf([&] {
            const FullDisk full(200000);
            saveProject(path, document, progress);
        });
        QVERIFY2(message.contains("Cannot write") && message.contains("a.abrush"), qPrintable(message));
        progress.cancel();
        QCOMPARE(failureOf<Cancelled>([&] { saveProject(path, document, progress); }), "cancelled");
        QCOMPARE(folder.bytesOf("a.abrush"), "earlier");
        QCOMPARE(folder.fileCount(), 1);
    }

    void aSourceThatChangesOrGoesDoesNotTouchTheDocument() {
        const SoundFolder folder;
        const Document made = noiseDocument(sharedStore());
        folder.save("a.wav", {made.audio(), {"wav", "float64", {}}});
        Progress progress;
        const Document opened = openDocument(folder.path("a.wav"), sharedStore(), progress).document;
        File::openOrCreate(folder.path("a.wav")).resize(100);
        QVERIFY(identical(opened.audio(), made.audio()));
    }
};

AUDIOBRUSH_TEST(ProjectTest)

} // namespace ab::test

#include "project_test.moc"
