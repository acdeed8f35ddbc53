// An argument for a "no" on paper: its numbered steps, with pictures of those that matter most.
#pragma once

#include "argue/steps.h"
#include "figures/export/figure.h"
#include "figures/export/subject.h"

namespace patrol::figures {

class ArgumentExport {
public:
    /// Files are English, so that they are the same anywhere, but what is handed to students is not.
    enum class Language { English, Users };

    /// Finds the argument. Throws Error if a schedule exists or the subject is a map, and Stopped.
    ArgumentExport(const Subject& subject, const ExportOptions& options, const Budget& budget,
                   Language language = Language::English);

    /// The steps one below the other, in panels between which a page may break. It has as many
    /// pictures as the frame's height holds, and always all the text.
    Figure figure(const Frame& frame) const;
    /// The steps as a list of real text, with TikZ pictures, to paste into a document.
    QString latex() const;
    /// LaTeX that also compiles by itself, or else the figure. Throws Error for a GIF.
    QByteArray encode(Format format, const ExportRun& run = {}) const;

private:
    /// Steps that share their pictures, which show the last of them.
    struct Passage {
        std::vector<argue::Step> steps;
        std::vector<View> views;
    };

    std::vector<Passage> passages(int mostIllustrated) const;
    std::vector<View> viewsFor(const argue::Step& step) const;
    Figure figureFor(double room, const std::vector<Passage>& told) const;
    QString heading() const;

    Subject subject_;
    ExportOptions options_;
    argue::Voice voice_;
    argue::Argument argument_;
    Style style_;
};

/// In the format of the path's ending.
void exportArgument(const Subject& subject, const ExportOptions& options, const QString& path,
                    const ExportRun& run = {});

} // namespace patrol::figures
