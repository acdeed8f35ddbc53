// The stored form of the preferences. These keys and words must stay readable in every later release.
#include "preferences.h"

#include <QSettings>

namespace patrol::window {
namespace {

/// In the order of Theme::Choice.
QStringList themeWords() {
    return {"desktop", "light", "dark"};
}

bool isFromNewerRelease(const QSettings& settings) {
    return settings.value("window/version").toInt() > Preferences::version;
}

double storedNumber(const QVariant& value, double least, double greatest, double usual) {
    const double number = value.toDouble();
    return least <= number && number <= greatest ? number : usual;
}

} // namespace

Preferences Preferences::read(const QSettings& settings) {
    Preferences stored;
    if (isFromNewerRelease(settings)) {
        return stored;
    }
    const auto value = [&](const char* key, const QVariant& usual = {}) {
        return settings.value(QString("window/") + key, usual);
    };
    stored.theme = static_cast<look::Theme::Choice>(
        std::max<qsizetype>(0, themeWords().indexOf(value("theme").toString())));
    stored.textSize = qRound(storedNumber(value("textSize"), look::Theme::smallestText,
                                          look::Theme::largestText, stored.textSize));
    stored.language = value("language").toString();
    stored.engine = value("engine").toString() == "thesis" ? verdict::Engine::Thesis : verdict::Engine::Fast;
    stored.speed = storedNumber(value("speed"), 0.1, 100, stored.speed);
    stored.stepNumbers = value("stepNumbers", stored.stepNumbers).toBool();
    stored.stripes = value("stripes", stored.stripes).toBool();
    stored.recentFiles = value("recentFiles").toStringList();
    stored.recentFiles.removeAll(QString());
    stored.layout = {.geometry = value("geometry").toByteArray(),
                     .sideSplit = value("sideSplit").toByteArray(),
                     .whySplit = value("whySplit").toByteArray(),
                     .pictureSplit = value("pictureSplit").toByteArray(),
                     .whyShown = value("whyShown", true).toBool(),
                     .searchShown = value("searchShown", true).toBool()};
    if (value("sideShown").isValid()) {
        stored.layout.sideShown = value("sideShown").toBool();
    }
    return stored;
}

void Preferences::write(QSettings& settings) const {
    if (isFromNewerRelease(settings)) {
        return;
    }
    settings.beginGroup("window");
    settings.setValue("version", version);
    settings.setValue("theme", themeWords().at(static_cast<int>(theme)));
    settings.setValue("textSize", textSize);
    settings.setValue("language", language);
    settings.setValue("engine", engine == verdict::Engine::Thesis ? "thesis" : "fast");
    settings.setValue("speed", speed);
    settings.setValue("stepNumbers", stepNumbers);
    settings.setValue("stripes", stripes);
    settings.setValue("recentFiles", recentFiles);
    settings.setValue("geometry", layout.geometry);
    settings.setValue("sideSplit", layout.sideSplit);
    settings.setValue("whySplit", layout.whySplit);
    settings.setValue("pictureSplit", layout.pictureSplit);
    if (layout.sideShown) {
        settings.setValue("sideShown", *layout.sideShown);
    }
    settings.setValue("whyShown", layout.whyShown);
    settings.setValue("searchShown", layout.searchShown);
    settings.endGroup();
}

Preferences Preferences::load() {
    return read(QSettings());
}

void Preferences::update(const std::function<void(Preferences&)>& change) {
    QSettings settings;
    Preferences stored = read(settings);
    change(stored);
    stored.write(settings);
}

} // namespace patrol::window
