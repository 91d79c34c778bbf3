#include "ui/language.h"

#include "core/base/text.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QSettings>
#include <QTranslator>

namespace ab {
namespace {

constexpr const char* kLanguageKey = "window/language";
constexpr const char* kLanguageProperty = "language";

} // namespace

const std::vector<Language>& languages() {
    static const std::vector<Language> all = {
        {"en", "English"}, {"de", "Deutsch"}, {"es", "Español"}, {"fr", "Français"}, {"ja", "日本語"}};
    return all;
}

std::vector<std::string> languageCodes() {
    std::vector<std::string> codes(languages().size());
    std::ranges::transform(languages(), codes.begin(), &Language::code);
    return codes;
}

bool isLanguage(const QString& code) {
    return std::ranges::count(languageCodes(), code.toStdString()) > 0;
}

QString systemLanguage() {
    for (const QString& preferred : QLocale::system().uiLanguages()) {
        if (QString code = preferred.section('-', 0, 0); isLanguage(code)) {
            return code;
        }
    }
    return "en";
}

QString chosenLanguage() {
    const QString code = QSettings().value(kLanguageKey).toString();
    return isLanguage(code) ? code : QString();
}

void chooseLanguage(const QString& code) {
    QSettings().setValue(kLanguageKey, code);
}

void useLanguage(const QString& code) {
    QCoreApplication* application = QCoreApplication::instance();
    qDeleteAll(application->findChildren<QTranslator*>(Qt::FindDirectChildrenOnly));
    application->setProperty(kLanguageProperty, code);
    for (const QString& stem :
         {QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_", QString(":/translations/audiobrush_")}) {
        if (auto* translator = new QTranslator(application); code != "en" && translator->load(stem + code + ".qm")) {
            QCoreApplication::installTranslator(translator);
        }
    }
    Text::setTranslator([](const char* english) { return QCoreApplication::translate("Core", english).toStdString(); });
}

QString currentLanguage() {
    return QCoreApplication::instance()->property(kLanguageProperty).toString();
}

void useLocalNumbers() {

    Text::setDecimalMark(QLocale().decimalPoint().toStdString());
}

} // namespace ab
