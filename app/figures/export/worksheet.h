// A document as exercises on paper, and their answers. Both are in the user's language, and number the
// entries alike.
#pragma once

#include "figures/export/export.h"

namespace patrol::figures {

/// Each entry's caption and chosen pictures, with no answer in them, and room to draw and to write.
Booklet worksheetOf(const Subjects& subjects, const ExportOptions& options, const QString& title,
                    const ExportRun& run = {});

/// Each entry's cycle or timetable, or else its argument or its conflict.
Booklet answerKeyOf(const Subjects& subjects, const ExportOptions& options, const QString& title,
                    const ExportRun& run = {});

struct WorksheetPaths {
    QString sheet;
    std::optional<QString> answerKey;
};

/// Writes the key first, since it is what may fail or be stopped. Throws Error and Stopped.
void exportWorksheet(const Subjects& subjects, const ExportOptions& options, const QString& title,
                     const WorksheetPaths& paths, const ExportRun& run = {});

} // namespace patrol::figures
