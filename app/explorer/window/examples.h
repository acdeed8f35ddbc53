// The entries of the Examples menu.
#pragma once

#include <patrol/document.h>

#include <vector>

namespace patrol::window {

struct Example {
    /// Never tells the answer, since a lesson may be open. The entry's caption does.
    QString title;
    DocumentEntry entry;
};

std::vector<Example> firstExamples();
std::vector<Example> researchExamples();
std::vector<Example> mapExamples();

} // namespace patrol::window
