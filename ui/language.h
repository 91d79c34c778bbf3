#pragma once

#include <QStringList>

/// The language of the window and of the commands' messages.
namespace ab {

struct Language {
    const char* code;
    const char* name; ///< in that language
};

/// English, and those in translations/.
const std::vector<Language>& languages();
std::vector<std::string> languageCodes();
bool isLanguage(const QString& code);

/// The first of the system's preferred languages that there is a translation for, or else English.
QString systemLanguage();
/// What the user has chosen for the window; empty for the system's.
QString chosenLanguage();
void chooseLanguage(const QString& code);

/// Translates Qt's texts, the window's and core's from now on. Call it while no other thread runs.
void useLanguage(const QString& code);
QString currentLanguage();
/// Has core's messages write numbers as the window does, by the system's locale.
void useLocalNumbers();

} // namespace ab
