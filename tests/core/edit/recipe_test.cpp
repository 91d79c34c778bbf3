#include "core/edit/recipe.h"
#include "core/edit/value_format.h"
#include "tests/support/failure.h"
#include "tests/support/runner.h"

#include <QTest>

#include <random>

namespace ab::test {

class RecipeTest : public QObject {
    Q_OBJECT

private slots:
    void timesAreSecondsOrClockTimes() {
        QCOMPARE(parseTime("12.5"), 12.5);
        QCOMPARE(parseTime("1:02.5"), 62.5);
        QCOMPARE(parseTime("90:00"), 5400.0);
        QCOMPARE(parseTime("1:00:30"), 3630.0);
        for (const char* wrong : {"", "1:", "1:60", "1.5:00", "-1:30", "1:2:3:4", "1,5", "nan", "inf", "3s"}) {
            QVERIFY2(!parseTime(wrong), wrong);
        }
    }

    void everyDeclaredKeyIsAnArgumentNameAndANearMissIsNot() {
        for (const EditKind& kind : editKinds()) {
            for (const Parameter& parameter : kind.parameters) {
                QVERIFY2(isArgumentName(parameter.key), parameter.key.c_str());
            }
        }
        QVERIFY(!isArgumentName("feather") && !isArgumentName("feather-s"));
        QVERIFY_THROWS_EXCEPTION(std::out_of_range, parameterNamed(editKind("gain").parameters, "mains"));
    }

    void keysMayBeWrittenAsOptionsAre() {
        const auto plain = parseRecipe(
            R"({"version": 1, "edits": [{"tool": "gain", "db": -3, "from": 62.5, "feather_s": 0.1, "channels": [1, 2]}]})");
        const auto typed = parseRecipe(
            R"({"Version": 1, "EDITS": [{"Tool": "Gain", "dB": "-3", "from": "1:02.5", "feather-s": 0.1, "channels": "2,1"}]})");
        QVERIFY(plain == typed);
        QCOMPARE(plain.front().arguments().number("from"), 62.5);
    }

    void anyEditReadsBackExactly() {
        std::mt19937 random(1);
        const auto between = [&](double low, double high) { return std::uniform_real_distribution(low, high)(random); };
        for (int trial = 0; trial < 40; ++trial) {
            const std::vector<Edit> edits = {
                Edit(editKind("brush"),
                     {{"path",
                       std::vector<PathPoint>{{between(-1, 9), between(0, 9e4), between(0, 1)}, {between(0, 9), 1}}},
                      {"radius_s", between(0, 1)},
                      {"band", between(1, 2048)},
                      {"scale", std::string("mel")}}),
                Edit(editKind("keep"), {{"invert", true},
                                        {"shapes", std::vector<Shape>{{{.time = {between(0, 1), kEndless}}},
                                                                      {{{1, 2}, {between(0, 5), 7}}, true}}}})};
            QVERIFY(parseRecipe(recipeText({recipeEntry(edits[0]), recipeEntry(edits[1])})) == edits);
        }
    }

    void aFaultIsNamed_data() {
        QTest::addColumn<QString>("recipe");
        QTest::addColumn<QString>("message");
        const auto edit = [](const QString& entry) {
            return R"({"version": 1, "edits": [{"tool": "erase"}, )" + entry + "]}";
        };
        QTest::newRow("unknown key") << edit(R"({"tool": "gain", "db": 1, "hihg": 5})")
                                     << "Edit 2: There is no key “hihg”";
        QTest::newRow("unknown key in a shape")
            << edit(R"({"tool": "erase", "shapes": [{"form": 5}]})") << "no key “form”";
        QTest::newRow("unknown outer key") << R"({"version": 1, "edits": [], "notes": 1})"
                                           << "no key “notes”";
        QTest::newRow("unknown tool") << edit(R"({"tool": "gian"})") << "no tool “gian”";
        QTest::newRow("missing") << edit(R"({"tool": "gain"})") << "“db” is missing";
        QTest::newRow("out of range") << edit(R"({"tool": "erase", "band": 0})")
                                      << "“band” must be from 1 to 2048, not 0";
        QTest::newRow("wrong type") << edit(R"({"tool": "gain", "db": [1]})") << "“db” must be a number";
        QTest::newRow("decimal comma") << edit(R"({"tool": "gain", "db": "1,5"})") << "not “1,5”";
        QTest::newRow("bad point") << edit(R"({"tool": "brush", "path": [[1, 2], [3]]})") << "not “[3]”";
        QTest::newRow("repeated key") << edit(R"({"tool": "gain", "db": 1, "db": 2})") << "“db” is given twice";
        QTest::newRow("syntax") << "{\"version\": 1,\n\n\"edits\": [,]}"
                                << "Line 3";
        QTest::newRow("cut short") << R"({"version": 1, "edits": [)"
                                   << "ends too early";
        QTest::newRow("newer") << R"({"version": 2, "edits": [], "more": 1})"
                               << "newer Audio Brush";
        QTest::newRow("no version") << "[]"
                                    << "“version”: 1";
        QTest::newRow("nested") << QString(100000, '[') << "nested more than 16";
    }

    void aFaultIsNamed() {
        QFETCH(QString, recipe);
        QFETCH(QString, message);
        const QString failure = failureOf<UsageError>([&] { parseRecipe(recipe.toStdString()); });
        QVERIFY2(failure.contains(message), qPrintable(failure));
    }

    void aPlaceholderInAValueIsNotFilledAgain() { QCOMPARE(Text::tr("%1 and %2").with("%2", 1.5), "%2 and 1.5"); }
};

AUDIOBRUSH_TEST(RecipeTest)

} // namespace ab::test

#include "recipe_test.moc"
