#include "core/base/json.h"
#include "core/batch/job_input.h"
#include "tests/core/io/sound_folder.h"
#include "tests/support/failure.h"
#include "tests/support/runner.h"

#include <QTest>

namespace ab::test {

class JobInputTest : public QObject {
    Q_OBJECT

    static constexpr int kRate = 16000;

    static std::vector<Edit> gainUpTo(Seconds end) {
        return {Edit(editKind("gain"), {{"from", 3.0}, {"to", end}, {"db", -6.0}})};
    }

    /// Noise with a stretch of digital silence in its first channel.
    static void putNoise(const SoundFolder& folder, const std::string& name, int channels,
                         const std::string& encoding) {
        std::vector<Signal> sound(channels);
        std::ranges::generate(sound, [seed = 0U]() mutable { return whiteNoise(0.1, 20 * kBlockFrames + 77, ++seed); });
        std::fill_n(sound[0].begin() + 9 * kBlockFrames, 2 * kBlockFrames, 0.0);
        folder.save(name, {snapshotOf(sound, kRate, Precision::Double), {"wav", "float64"}}, {encoding});
    }

    static void run(const FileEdit& job, const std::vector<Edit>& edits) {
        Progress progress;
        editFile(job, edits, {[](const auto&) {}, [](const auto&) {}}, progress);
    }

private slots:
    void aBriefEditStoresLittleAndWritesWhatACopyWould() {
        const SoundFolder folder;
        for (int channels = 0;
             const char* encoding : {"pcm8", "pcm16", "pcm24", "pcm32", "float32", "float64", "mulaw"}) {
            channels = channels % 3 + 1;
            for (const std::string name : {"in.wav", "in.aiff"}) {
                putNoise(folder, name, channels, encoding);
                const auto storedFor = [&](const Path& removed, const char* output) {
                    const FileEdit job{.input = folder.path(name), .output = folder.path(output), .removed = removed};
                    run(job, gainUpTo(4));
                    BlockStore store;
                    Progress progress;
                    Document document = openInputOf(job, gainUpTo(4), store, progress).document;
                    document.apply(gainUpTo(4).front(), store, progress);
                    document.exportTo(folder.path("again.wav"), {}, progress);
                    return store.size();
                };
                QCOMPARE_LT(2 * storedFor({}, "passed.wav"), storedFor(folder.path("removed.wav"), "copied.wav"));
                QVERIFY(folder.bytesOf("passed.wav") == folder.bytesOf("copied.wav"));
            }
        }
    }

    void aBriefEditInPlaceKeepsTheRestUnderBothNamesOfTheFile() {
        const SoundFolder folder;
        putNoise(folder, "in.wav", 2, "pcm16");
        run({folder.path("in.wav"), folder.path("expected.wav")}, gainUpTo(4));
        QVERIFY(folder.bytesOf("in.wav") != folder.bytesOf("expected.wav"));
        std::filesystem::create_hard_link(folder.path("in.wav"), folder.path("link.wav"));
        run({folder.path("in.wav"), folder.path("in.wav")}, gainUpTo(4));
        QVERIFY(folder.bytesOf("link.wav") == folder.bytesOf("expected.wav"));
    }

    void anInputThatChangesMeanwhileNeverGivesAMixture() {
        const SoundFolder folder;
        const Path input = folder.path("in.wav");
        const auto failureAfter = [&](Seconds end, const std::function<void()>& change) {
            putNoise(folder, "in.wav", 2, "pcm16");
            run({input, folder.path("expected.wav")}, gainUpTo(end));
            folder.put("out.wav", "earlier");
            return failureOf([&] {
                run({.input = input, .output = folder.path("out.wav"), .beforeWriting = [&](const auto&) { change(); }},
                    gainUpTo(end));
            });
        };
        const std::function<void()> overwrite = [&] {
            File::openOrCreate(input).write(1'000'000, std::as_bytes(std::span("other")));
        };
        const std::function<void()> truncate = [&] { File::openOrCreate(input).resize(1'000'000); };
        for (const auto& change : {overwrite, truncate}) {
            QVERIFY(failureAfter(4, change).contains("Another program changed"));
            QVERIFY(folder.bytesOf("out.wav") == "earlier");
            // Long work has its own copy.
            QCOMPARE(failureAfter(1000, change), QString());
            QVERIFY(folder.bytesOf("out.wav") == folder.bytesOf("expected.wav"));
        }
        QCOMPARE(failureAfter(4, [&] { putNoise(folder, "in.wav", 1, "pcm8"); }), QString()); // it is replaced whole
        QVERIFY(folder.bytesOf("out.wav") == folder.bytesOf("expected.wav"));
    }
};

AUDIOBRUSH_TEST(JobInputTest)

} // namespace ab::test

#include "job_input_test.moc"
