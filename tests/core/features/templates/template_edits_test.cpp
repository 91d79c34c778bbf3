#include "core/document/project_file.h"
#include "core/document/template_library.h"
#include "core/edit/recipe.h"
#include "core/edit/regions/wand.h"
#include "core/features/clone/clone.h"
#include "tests/support/barks.h"
#include "tests/support/editing.h"
#include "tests/support/failure.h"
#include "tests/support/runner.h"

#include <QTemporaryDir>
#include <QTest>

namespace ab::test {

class TemplateEditsTest : public QObject {
    Q_OBJECT

    const Signal tune_ = melody(4, 11);
    const Signal noise_ = chirps({{0.50003, 1.013}, {1.31, 0.981, 2}, {2.2, 1, 0.7}, {3.1, 1.004}}, 4);
    const Snapshot mix_ = snapshotOf({sum(tune_, noise_)}, kChirpRate);

    Signal treated(Arguments arguments) const {
        arguments.set("template", chirpClip());
        return samplesOf(edited(mix_, "remove", arguments));
    }

    static Decibels toneIn(const Snapshot& audio, Hertz frequency, TimeRange time) {
        return toneLevel(slice(samplesOf(audio), time, kChirpRate), frequency, kChirpRate);
    }

private slots:
    void everyMethodRemovesTheSoundAndCancellingSparesTheMost() {
        const Decibels before = snr(tune_, samplesOf(mix_));
        const Decibels subtracted = snr(tune_, treated({{"method", std::string("subtract")}}));
        QCOMPARE_GT(snr(tune_, treated({{"method", std::string("stamp")}})), before + 10);
        QCOMPARE_GT(subtracted, before + 10);
        QCOMPARE_GT(snr(tune_, treated({})), subtracted + 8);
    }

    void soundsThatAreOnlyAlikeAreLiftedAndNothingBetweenThemChanges() {
        const Signal tune = melody(6, 3);
        const Snapshot audio =
            snapshotOf({sum(tune, barks({{0.6}, {2.13, 0.7}, {3.4, 1.4}, {5.27}}, 6, 3))}, kChirpRate);
        const Snapshot lifted = edited(audio, "remove", {{"template_from", 0.58}, {"template_to", 0.9}});
        const Snapshot subtracted = edited(
            audio, "remove", {{"template_from", 0.58}, {"template_to", 0.9}, {"method", std::string("subtract")}});
        QCOMPARE_GT(snr(tune, samplesOf(lifted)), snr(tune, samplesOf(audio)) + 12);
        QCOMPARE_GT(snr(tune, samplesOf(lifted)), snr(tune, samplesOf(subtracted)) + 3);
        QCOMPARE(slice(samplesOf(lifted), {4, 5.1}, kChirpRate), slice(samplesOf(audio), {4, 5.1}, kChirpRate));
    }

    void theRoomsTailGoesWithAMatchAndWithACopy() {
        const Signal tune = scaled(melody(6, 5), 0.2);
        const Signal dry = barks({{0.5}, {2.4}, {4.3}}, 6, 5);
        const std::vector<Placement> places{{0.5}, {2.4}, {4.3}};
        for (const auto& [sound, clip] : {std::pair(dry, clipOf(slice(dry, {0.5, 0.8}, kChirpRate))),
                                          std::pair(chirps({{0.5}, {2.4}, {4.3}}, 6), chirpClip())}) {
            const Snapshot audio = snapshotOf({sum(tune, reverberant(sound, 1.2))}, kChirpRate);
            const TimeRange tail{2.53 + clip.duration(), 2.75 + clip.duration()};
            const auto cleanness = [&](const Snapshot& state) {
                return snr(slice(tune, tail, kChirpRate), slice(samplesOf(state), tail, kChirpRate));
            };
            QCOMPARE_GT(cleanness(edited(audio, "remove", {{"template", clip}, {"matches", places}})),
                        cleanness(audio) + 5);
        }
    }

    void aMatchThatFillsTheRecordingOrLiesOutsideItIsNoFault() {
        const Signal bark = barks({{0.01}}, 0.3, 1);
        const Snapshot audio = snapshotOf({bark}, kChirpRate);
        const Snapshot after = edited(
            audio, "remove",
            {{"template", clipOf(barks({{0.01}}, 0.3, 2))}, {"matches", std::vector<Placement>{{-5}, {0}, {9}}}});
        QCOMPARE_LT(rms(samplesOf(after)), rms(bark) / 2);
    }

    void examplesAreKeptInARecipeAndVerdictsOnlyForTheirRecording() {
        const Snapshot audio =
            snapshotOf({sum(melody(4, 1), sum(chirps({{0.3}, {2.3}}, 4), barks({{1.3}, {3.3}}, 4, 1)))}, kChirpRate);
        Document document{History({.audio = audio})};
        Progress progress;
        document.apply({editKind("remove"),
                        {{"template", chirpClip()},
                         {"example_boxes", std::vector{Shape{{{1.28, 1.6}}}}},
                         {"reject", std::vector<Placement>{{2.3}}}}},
                       sharedStore(), progress);
        const auto keeps = [](const Document& edited, TimeRange time) {
            return slice(samplesOf(edited.audio()), time, kChirpRate) ==
                   slice(samplesOf(edited.history.original()), time, kChirpRate);
        };
        QVERIFY(keeps(document, {2.3, 2.7}) && !keeps(document, {3.3, 3.5}));
        const Edit kept = parseRecipe(recipeText(document.history.recipeEntries())).front();
        QVERIFY(identical(document.audio(), edited(audio, "remove", kept.arguments())));
        Document other{History({.audio = snapshotOf({scaled(samplesOf(audio), 0.9)}, kChirpRate)})};
        other.apply(kept, sharedStore(), progress);
        QVERIFY(!keeps(other, {2.3, 2.7}) && !keeps(other, {3.3, 3.5}));
    }

    void onlyTheGivenMatchAndChannelChange() {
        const Snapshot stereo = snapshotOf({samplesOf(mix_), samplesOf(mix_)}, kChirpRate);
        const Snapshot after = edited(
            stereo, "remove",
            {{"template", chirpClip()}, {"matches", std::vector<Placement>{{2.2}}}, {"channels", std::vector{2}}});
        QVERIFY(changedTime(stereo, after, 0).empty());
        QVERIFY((TimeRange{2.1, 2.7}.covers(changedTime(stereo, after, 1))));
        QCOMPARE_GT(snr(slice(tune_, {2.2, 2.6}, kChirpRate), slice(samplesOf(after, 1), {2.2, 2.6}, kChirpRate)), 20);
    }

    void cancellingFallsBackOnEnergyWhereThePhasesDiffer() {
        const auto burst = [](unsigned seed, Seconds from, Seconds length) {
            Signal signal = whiteNoise(0.3, std::llround(length * kChirpRate), seed);
            for (size_t i = 0; i < signal.size(); ++i) {
                const Seconds t = static_cast<Seconds>(i) / kChirpRate - from;
                signal[i] *= t < 0 ? 0 : std::exp(-t / 0.08);
            }
            return signal;
        };
        const Signal quiet = scaled(melody(2, 3), 0.1);
        const Snapshot audio = snapshotOf({sum(quiet, burst(1, 1, 2))}, kChirpRate);
        const Snapshot after = edited(audio, "remove",
                                      {{"template", clipOf(burst(2, 0, 0.5))},
                                       {"method", std::string("cancel")},
                                       {"matches", std::vector<Placement>{{1}}}});
        QCOMPARE_GT(snr(quiet, samplesOf(after)), snr(quiet, samplesOf(audio)) + 10);
    }

    void aTemplateFromUnderMusicSparesThatMusic() {
        const Signal after = samplesOf(edited(mix_, "remove", {{"template_from", 1.3}, {"template_to", 1.73}}));
        QCOMPARE_GT(snr(tune_, after), snr(tune_, samplesOf(mix_)) + 14);
        QCOMPARE_GT(snr(slice(tune_, {1.3, 1.73}, kChirpRate), slice(after, {1.3, 1.73}, kChirpRate)), 8);
    }

    void fillingBringsAStampedHoleBackToTheLevelAroundIt() {
        const Signal hiss = whiteNoise(0.01, 2 * kChirpRate, 2);
        const Signal burst = whiteNoise(0.2, kChirpRate / 10, 3);
        Signal mixed = hiss;
        std::transform(burst.begin(), burst.end(), &mixed[kChirpRate], &mixed[kChirpRate], std::plus());
        const auto levelLeft = [&](bool fill) {
            const Snapshot after = edited(snapshotOf({mixed}, kChirpRate), "remove",
                                          {{"template", clipOf(burst)},
                                           {"matches", std::vector<Placement>{{1}}},
                                           {"method", std::string("stamp")},
                                           {"fill", fill}});
            return decibelsOf(rms(slice(samplesOf(after), {1.02, 1.08}, kChirpRate)) / 0.01);
        };
        QCOMPARE_LT(levelLeft(false), -15);
        QCOMPARE_LT(std::abs(levelLeft(true)), 3);
    }

    void matchesAreTurnedDownSoloedEqualisedOrReplaced() {
        QCOMPARE_GT(
            snr(sum(tune_, scaled(noise_, 0.5)), treated({{"action", std::string("gain")}, {"db", decibelsOf(0.5)}})),
            25);
        const Signal solo = treated({{"action", std::string("solo")}});
        QCOMPARE_GT(snr(noise_, solo), 20);
        QCOMPARE(rms(slice(solo, {0, 0.35}, kChirpRate)), 0);
        const Signal replaced =
            treated({{"action", std::string("replace")}, {"replacement", clipOf(sine(6000, 0.1, 0.3, 48000), 48000)}});
        QCOMPARE_LT(std::abs(toneLevel(slice(replaced, {2.22, 2.48}, kChirpRate), 6000, kChirpRate) + 20), 0.5);
        // The overtone holds a fifth of the power, and a cut around it leaves the rest.
        const Signal equalised =
            treated({{"action", std::string("equalise")}, {"db", -30.0}, {"eq_hz", 3800.0}, {"eq_octaves", 0.8}});
        QCOMPARE_LT(std::abs(snr(noise_, sum(equalised, scaled(tune_, -1))) - 7.5), 1.5);
        QVERIFY(failureOf<UsageError>([&] { treated({{"action", std::string("replace")}}); }).contains("replacement"));
    }

    void aRecipeCarriesEachSoundOnceAndReplaysExactly() {
        Document document{History({.audio = mix_})};
        Progress progress;
        for (const Seconds from : {2.2, 3.1}) {
            document.apply(
                {editKind("remove"), {{"template", chirpClip()}, {"matches", std::vector<Placement>{{from}}}}},
                sharedStore(), progress);
        }
        const std::string recipe = recipeText(document.history.recipeEntries());
        QCOMPARE_LT(recipe.size(), 1.1 * document.history.current().recipeEntry.size());
        Document replayed{History({.audio = mix_})};
        for (const Edit& edit : parseRecipe(recipe)) {
            replayed.apply(edit, sharedStore(), progress);
        }
        QVERIFY(identical(replayed.audio(), document.audio()));
    }

    void theHistoryKeepsAMarkedSoundAndNotItsPlace() {
        Document document{History({.audio = mix_})};
        Progress progress;
        const Arguments box{{"template_from", 2.2}, {"template_to", 2.2 + kChirpLength}};
        document.apply({editKind("remove"), box}, sharedStore(), progress);
        QVERIFY(identical(document.audio(), edited(mix_, "remove", box)));
        const Edit kept = parseRecipe(recipeText(document.history.recipeEntries())).front();
        QVERIFY(kept.arguments().has("template") && !kept.arguments().has("template_from"));
        QVERIFY(identical(document.audio(), edited(mix_, "remove", kept.arguments())));
    }

    void aSoundInARecipeIsLittleEndianFloatsInBase64() {
        const auto recipe = [](const std::string& samples) {
            return R"({"version": 1, "edits": [{"tool": "paste", "at": 0, "sound": {"rate": 8000, "channels": 1, "samples": )" +
                   samples + "}}]}";
        };
        QCOMPARE(*parseRecipe(recipe(R"("AACAPwAAAL8=")")).front().arguments().get<Clip>("sound").interleaved,
                 (std::vector{1.0F, -0.5F}));
        for (const char* bad : {R"("AACAPwAA")", R"("AADAfw==")", R"("no way!")", "1", "[]"}) {
            QVERIFY2(failureOf<UsageError>([&] { parseRecipe(recipe(bad)); }).startsWith("Edit 1: "), bad);
        }
    }

    void projectsAndTheLibraryKeepTemplatesOfAnyName() {
        const QTemporaryDir folder;
        const Path home = folder.path().toStdString();
        Clip odd = chirpClip();
        odd.name = "../ü \"b\"";
        odd.band = {100, 5000};
        Document document{History({.audio = mix_})};
        document.storeTemplate(odd);
        document.storeTemplate(chirpClip(8000));
        document.dropTemplate(odd.name);
        Progress progress;
        saveProject(home / "p.abrush", document, progress);
        Document opened = openDocument(home / "p.abrush", sharedStore(), progress).document;
        QVERIFY(opened.templates() == std::vector{chirpClip(8000)});
        opened.history.moveTo(2);
        QVERIFY(opened.templates() == (std::vector{odd, chirpClip(8000)}));

        const TemplateLibrary library(home / "library");
        library.keep(odd);
        writeWholeFile(home / "library/broken.abtemplate", std::as_bytes(std::span("[]", 2)));
        std::vector<std::string> warnings;
        QVERIFY(library.list(warnings) == std::vector{odd});
        QCOMPARE(warnings.size(), 1);
        QVERIFY(library.drop(odd.name) && !library.find(odd.name));
    }

    void aCloneShiftedByPartOfABinIsOnePureTone() {
        const Snapshot audio = snapshotOf({sine(1000, 0.1, 2, kChirpRate)}, kChirpRate);
        for (const Hertz shift : {1513.7, 2000.0, -444.4}) {
            const Snapshot after = edited(audio, "clone", {{"shift_hz", shift}, {"shift_s", 0.1}});
            QCOMPARE_GT(snr(slice(sine(1000 + shift, 0.1, 2, kChirpRate), {0.5, 1.5}, kChirpRate),
                            slice(samplesOf(after), {0.5, 1.5}, kChirpRate)),
                        40);
        }
    }

    void aPasteIsTheCopySampleForSampleEvenAfterItsSourceIsGone() {
        const Copy copy{mix_, {Shape{{{0.5, 1}}}}, {}};
        for (const Snapshot& audio : {mix_, edited(mix_, "erase", {{"to", 1.5}})}) {
            const Edit edit = pasteOf(copy, audio, 2.0000625, 0, {});
            QCOMPARE(edit.kind().name, audio.sameState(mix_) ? "clone" : "paste");
            const Snapshot after = edited(audio, edit.kind().name, edit.arguments());
            QCOMPARE(slice(samplesOf(after), {2.6000625, 2.9000625}, kChirpRate),
                     slice(samplesOf(mix_), {0.6, 0.9}, kChirpRate));
            QVERIFY((TimeRange{2.4, 3.1}.covers(changedTime(audio, after))));
        }
    }

    void theWandTakesOnePartialOrItsWholeSeries() {
        Signal signal = sum(whiteNoise(0.001, 2 * kChirpRate, 1), sine(5300, 0.1, 2, kChirpRate));
        for (const Hertz partial : {700, 1400, 2100}) {
            signal = sum(signal, sine(partial, 0.1, 2, kChirpRate));
        }
        const Snapshot audio = snapshotOf({signal}, kChirpRate);
        for (const bool harmonics : {false, true}) {
            Progress progress;
            const std::vector<Shape> shapes = wandShapes(audio, {0}, GaborFrame(kChirpRate, 32), {1, 1410}, Box().time,
                                                         {{"tolerance", 30.0}, {"harmonics", harmonics}}, progress);
            const Snapshot after = edited(audio, "erase", {{"shapes", shapes}, {"band", 32.0}});
            QCOMPARE_LT(toneIn(after, 1400, {0.2, 1.8}), -55);
            QCOMPARE(toneIn(after, 700, {0.2, 1.8}) < -55, harmonics);
            QCOMPARE(toneIn(after, 2100, {0.2, 1.8}) < -55, harmonics);
            QCOMPARE_GT(toneIn(after, 5300, {0.2, 1.8}), -20.1);
        }
    }
};

AUDIOBRUSH_TEST(TemplateEditsTest)

} // namespace ab::test

#include "template_edits_test.moc"
