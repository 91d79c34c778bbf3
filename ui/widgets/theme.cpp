#include "ui/widgets/theme.h"

#include "ui/language.h"

#include <QApplication>
#include <QFile>
#include <QFontDatabase>
#include <QIconEngine>
#include <QPainter>
#include <QProxyStyle>
#include <QSettings>
#include <QSvgRenderer>

namespace ab {
namespace {

QByteArray resourceBytes(const QString& name) {
    QFile file(name);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

class TintedIconEngine final : public QIconEngine {
public:
    explicit TintedIconEngine(QByteArray svg) : svg_(std::move(svg)) {}

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override {
        const QPalette::ColorRole role = mode == QIcon::Disabled ? QPalette::Mid
                                         : state == QIcon::On    ? QPalette::HighlightedText
                                                                 : QPalette::Text;
        QSvgRenderer(QByteArray(svg_).replace("currentColor", QApplication::palette().color(role).name().toLatin1()))
            .render(painter, rect);
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap drawn(size);
        drawn.fill(Qt::transparent);
        QPainter painter(&drawn);
        paint(&painter, drawn.rect(), mode, state);
        return drawn;
    }

    QIconEngine* clone() const override { return new TintedIconEngine(svg_); }

private:
    QByteArray svg_;
};

class PlainFusion final : public QProxyStyle {
public:
    PlainFusion() : QProxyStyle("Fusion") {}

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* data) const override {
        switch (hint) {
        case SH_DialogButtonBox_ButtonsHaveIcons:
        case SH_UnderlineShortcut:
        case SH_EtchDisabledText:
            return 0;
        case SH_Slider_AbsoluteSetButtons:
            return Qt::LeftButton;
        default:
            return QProxyStyle::styleHint(hint, option, widget, data);
        }
    }
};

constexpr const char* kThemeKey = "window/theme";

void useColours(Theme theme) {
    qApp->setStyleSheet({}); // a style sheet keeps the colours that it was read with
    QApplication::setPalette(paletteOf(theme));
    qApp->setStyleSheet(QString::fromUtf8(resourceBytes(":/theme.qss")));
}

} // namespace

QPalette paletteOf(Theme theme) {
    // The light accent must show both on white and over a dark colour map.
    const std::initializer_list<std::tuple<QPalette::ColorRole, QRgb, QRgb>> colours = {
        {QPalette::Window, 0x1d2026, 0xeff1f4},
        {QPalette::WindowText, 0xdadee6, 0x1a1e25},
        {QPalette::Base, 0x14161a, 0xffffff},
        {QPalette::AlternateBase, 0x191b20, 0xf6f7f9},
        {QPalette::Text, 0xdadee6, 0x1a1e25},
        {QPalette::Button, 0x2a2e36, 0xe1e5ea},
        {QPalette::ButtonText, 0xdadee6, 0x1a1e25},
        {QPalette::Highlight, 0x1f5666, 0xb9e2f0},
        {QPalette::HighlightedText, 0xf2fcff, 0x06303e},
        {QPalette::Link, 0x4cc9e8, 0x0c93bd},
        {QPalette::Light, 0x99a1af, 0x4b5462},
        {QPalette::Midlight, 0x3a404b, 0xc9cfd8},
        {QPalette::Mid, 0x626a78, 0x868f9d},
        {QPalette::Dark, 0x101215, 0xc9cfd8},
        {QPalette::Shadow, 0x101215, 0xffffff},
        {QPalette::ToolTipBase, 0x2a2e36, 0xe1e5ea},
        {QPalette::ToolTipText, 0xdadee6, 0x1a1e25},
        {QPalette::PlaceholderText, 0x626a78, 0x868f9d}};
    QPalette palette;
    for (const auto& [role, dark, light] : colours) {
        palette.setColor(role, QColor(theme == Theme::Dark ? dark : light));
    }
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(QPalette::Disabled, role, palette.color(QPalette::Mid));
    }
    return palette;
}

void applyTheme() {
    QApplication::setStyle(new PlainFusion);
    if (QFont font = QApplication::font(); QFontDatabase::hasFamily("Inter")) {
        // Left to itself, the system may draw Japanese with the Chinese forms of the characters.
        font.setFamilies(currentLanguage() == "ja" ? QStringList{"Inter", "Noto Sans CJK JP"} : QStringList{"Inter"});
        QApplication::setFont(font);
    }
    useColours(currentTheme());
    QApplication::setWindowIcon(themeIcon("audiobrush").pixmap(256));
}

void setTheme(Theme theme) {
    QSettings().setValue(kThemeKey, theme == Theme::Light ? "light" : "dark");
    useColours(theme);
}

Theme currentTheme() {
    return QSettings().value(kThemeKey).toString() == "light" ? Theme::Light : Theme::Dark;
}

QIcon themeIcon(const QString& name) {
    return QIcon(new TintedIconEngine(resourceBytes(":/icons/" + name + ".svg")));
}

} // namespace ab
