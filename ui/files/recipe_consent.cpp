#include "ui/files/recipe_consent.h"

#include "ui/text.h"

#include <QCoreApplication>
#include <QMessageBox>
#include <QPushButton>

namespace ab {

void askToUseRecipe(QWidget& parent, const Path& path, const std::function<void(const std::vector<Edit>&)>& use) {
    constexpr int kMostShown = 8;
    const std::vector<Edit> edits = readRecipeFile(path);
    QStringList outside;
    for (const Path& file : filesReadBy(edits)) {
        if (!liesWithin(file, path.parent_path())) {
            outside << qString(file);
        }
    }
    if (outside.isEmpty()) {
        use(edits);
        return;
    }
    auto* question = new QMessageBox(QMessageBox::Warning, QCoreApplication::translate("Recipes", "Apply Recipe"), {},
                                     QMessageBox::Cancel, &parent);
    question->setTextFormat(Qt::PlainText);
    question->setText(QCoreApplication::translate("Recipes",
                                                  "This recipe reads files outside its folder (%1). Their sound would "
                                                  "become part of your work, and of any project that you pass on.")
                          .arg(outside.size()) +
                      "\n\n" + outside.mid(0, kMostShown).join('\n'));
    if (outside.size() > kMostShown) {
        question->setDetailedText(outside.join('\n'));
    }
    const QPushButton* allow =
        question->addButton(QCoreApplication::translate("Recipes", "Read Them"), QMessageBox::AcceptRole);
    question->setDefaultButton(QMessageBox::Cancel);
    question->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(allow, &QPushButton::clicked, &parent, [use, edits] { use(edits); });
    question->open();
}

} // namespace ab
