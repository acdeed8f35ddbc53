// What is exported: an instance or a map with its answer, or many of them.
#pragma once

#include "figures/export/options.h"

#include <patrol/document.h>
#include <patrol/instance_list.h>
#include <patrol/timetable.h>

namespace patrol::figures {

/// One figure's worth of content.
struct Subject {
    Scene scene;
    QString caption;
    std::optional<Map> map; ///< The one that the scene shows, if it shows no instance.
    Timetable timetable;    ///< That map's schedule; never a near miss.
    Staging staging;        ///< Its pictures count unless the options name one; its overlays join theirs.
};

Subject subjectOf(const DocumentEntry& entry);

/// Gives a subject with no schedule one, or else its conflict. One that shows a path or a step of an
/// argument is left as it is. Throws Error for a map with a fault, and Stopped.
Subject solved(Subject subject, const ExportOptions& options, const Budget& budget = {});

/// Such as `(6, 4, ∞)`, or `Ring of 5 stations, 2 robots, speed 1`.
QString headingOf(const Subject& subject);
/// For a file's name: `6-4-inf`, or `ring`.
QString shortNameOf(const Subject& subject);

/// Many subjects, each made when its turn comes, and then `solved`.
struct Subjects {
    int count = 0;
    std::function<Subject(int)> at;
    bool choosePictures = false; ///< Whether any of them does, in its staging.

    /// Throws the fault of a half-drawn map as an Error that says which entry it is.
    Subject checkedAt(int index) const;
};

/// One choice serves many subjects, so a map among them drops what it does not have.
ExportOptions suitedTo(const Subject& subject, ExportOptions options);

Subjects subjectsOf(std::shared_ptr<const std::vector<ListRow>> rows);
Subjects subjectsOf(Document document);
Subjects onlySubject(const Subject& subject);

} // namespace patrol::figures
