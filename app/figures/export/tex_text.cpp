// Turns any text into LaTeX that needs no package, and is right in both the OT1 and the T1 font encoding.
// Symbols that OT1's text fonts lack come from the typewriter or mathematics: LaTeX's own stand-ins warn.
#include "figures/export/formats.h"

#include <map>

namespace patrol::figures {
namespace {

const std::map<char16_t, const char*>& texSymbols() {
    static const std::map<char16_t, const char*> symbols{
        // clang-format off
        {u'#', R"({\char35})"}, {u'%', R"(\%)"}, {u'&', R"(\&)"}, {u'$', R"({\char36})"}, {u'<', "$<$"}, {u'>', "$>$"},
        {u'{', R"(\texttt{\char123})"}, {u'}', R"(\texttt{\char125})"}, {u'\\', R"(\texttt{\char92})"}, {u'|', "$|$"},
        {u'_', R"(\texttt{\char95})"}, {u'^', R"(\texttt{\char94})"}, {u'~', R"(\texttt{\char126})"},
        {u'"', R"(\texttt{\char34})"}, {u'`', R"({}\`{})"}, {u'\'', "'{}"}, {u'-', "-{}"},
        {u'–', R"(\textendash{})"}, {u'—', R"(\textemdash{})"}, {u'…', R"(\dots{})"}, {u'‘', "{}`{}"}, {u'’', "'{}"},
        {u'“', "{}``{}"}, {u'”', "''{}"}, {u'ß', R"(\ss{})"}, {u'æ', R"(\ae{})"}, {u'Æ', R"(\AE{})"},
        {u'ø', R"(\o{})"}, {u'Ø', R"(\O{})"}, {u'œ', R"(\oe{})"}, {u'Œ', R"(\OE{})"}, {u'ł', R"(\l{})"},
        {u'Ł', R"(\L{})"}, {u'∞', R"($\infty$)"}, {u'≤', R"($\leq$)"}, {u'≥', R"($\geq$)"}, {u'≠', R"($\neq$)"},
        {u'×', R"($\times$)"}, {u'·', R"($\cdot$)"}, {u'−', "$-$"}, {u'±', R"($\pm$)"}, {u'→', R"($\to$)"},
        {u'∈', R"($\in$)"}, {u'α', R"($\alpha$)"}, {u'β', R"($\beta$)"}, {u'γ', R"($\gamma$)"},
        {u'δ', R"($\delta$)"}, {u'λ', R"($\lambda$)"}, {u'μ', R"($\mu$)"}, {u'π', R"($\pi$)"},
        // clang-format on
    };
    return symbols;
}

std::optional<QString> accentedLetter(QChar character) {
    static const std::map<char16_t, char> accents{{0x300, '`'}, {0x301, '\''}, {0x302, '^'}, {0x303, '~'},
                                                  {0x304, '='}, {0x306, 'u'},  {0x307, '.'}, {0x308, '"'},
                                                  {0x30a, 'r'}, {0x30b, 'H'},  {0x30c, 'v'}, {0x327, 'c'}};
    const QString parts = QString(character).normalized(QString::NormalizationForm_D);
    if (parts.size() != 2 || parts[0].unicode() > u'z' || !parts[0].isLetter() ||
        !accents.contains(parts[1].unicode())) {
        return std::nullopt;
    }
    const QString letter = parts[0] == u'i' ? QStringLiteral("\\i") : QString(parts[0]);
    return QStringLiteral("\\") + accents.at(parts[1].unicode()) + '{' + letter + '}';
}

} // namespace

std::optional<QString> toTex(const QString& text) {
    QString tex;
    for (const QChar character : text.normalized(QString::NormalizationForm_C)) {
        if (const auto symbol = texSymbols().find(character.unicode()); symbol != texSymbols().end()) {
            tex += QLatin1String(symbol->second);
        } else if (u' ' <= character && character <= u'~') {
            // Two commas make a low quotation mark in T1.
            tex += character == u',' && tex.endsWith(u',') ? QStringLiteral("{},") : QString(character);
        } else if (const std::optional<QString> accented = accentedLetter(character)) {
            tex += *accented;
        } else {
            return std::nullopt;
        }
    }
    return tex;
}

} // namespace patrol::figures
