// Patterns of waiting times, such as `*,*,2,3,>=20`.
#pragma once

#include <patrol/instance.h>

#include <QCoreApplication>

#include <vector>

namespace patrol::catalogue {

/// Terms are matched from station 0 on, and a closing bracket says that the line ends there. `...` skips any
/// number of stations. One term alone may be met by any station. The empty pattern matches everything.
class Pattern {
    Q_DECLARE_TR_FUNCTIONS(patrol::catalogue::Pattern)

public:
    Pattern() = default;
    /// Throws Error, naming the term and the cause.
    explicit Pattern(const QString& text);

    bool matches(const Instance& instance) const;

    friend bool operator==(const Pattern&, const Pattern&) = default;

private:
    struct Term {
        int least = 1;
        int greatest = inf.steps();
        bool negated = false;
        bool skips = false;

        bool accepts(WaitingTime time) const {
            return (least <= time.steps() && time.steps() <= greatest) != negated;
        }

        friend bool operator==(Term, Term) = default;
    };

    static Term parseTerm(const QString& text);

    std::vector<Term> terms_{{.skips = true}};
};

} // namespace patrol::catalogue
