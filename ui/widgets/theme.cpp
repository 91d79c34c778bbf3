#include "ui/widgets/theme.h"

#include <QApplication>
#include <QFile>
#include <QFontDatabase>
#include <QIconEngine>
#include <QPainter>
#include <QProxyStyle>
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

} // namespace

QPalette darkPalette() {
    QPalette palette;
    const std::initializer_list<std::pair<QPalette::ColorRole, QRgb>> colours = {
        {QPalette::Window, 0x1d2026},        {QPalette::WindowText, 0xdadee6},  {QPalette::Base, 0x14161a},
        {QPalette::AlternateBase, 0x191b20}, {QPalette::Text, 0xdadee6},        {QPalette::Button, 0x2a2e36},
        {QPalette::ButtonText, 0xdadee6},    {QPalette::Highlight, 0x1f5666},   {QPalette::HighlightedText, 0xf2fcff},
        {QPalette::Link, 0x4cc9e8},          {QPalette::Light, 0x99a1af},       {QPalette::Midlight, 0x3a404b},
        {QPalette::Mid, 0x626a78},           {QPalette::Dark, 0x101215},        {QPalette::Shadow, 0x101215},
        {QPalette::ToolTipBase, 0x2a2e36},   {QPalette::ToolTipText, 0xdadee6}, {QPalette::PlaceholderText, 0x626a78}};
    for (const auto& [role, colour] : colours) {
        palette.setColor(role, QColor(colour));
    }
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(QPalette::Disabled, role, palette.color(QPalette::Mid));
    }
    return palette;
}

void applyTheme() {
    QApplication::setStyle(new PlainFusion);
    QApplication::setPalette(darkPalette());
    if (QFont font = QApplication::font(); QFontDatabase::hasFamily("Inter")) {
        font.setFamily("Inter");
        QApplication::setFont(font);
    }
    qApp->setStyleSheet(QString::fromUtf8(resourceBytes(":/theme.qss")));
    QApplication::setWindowIcon(themeIcon("audiobrush").pixmap(256));
}

QIcon themeIcon(const QString& name) {
    return QIcon(new TintedIconEngine(resourceBytes(":/icons/" + name + ".svg")));
}

} // namespace ab
