// The built-in tour of captioned examples.
#pragma once

#include <patrol/document.h>

namespace patrol::teaching {

/// An ordinary document, with its captions in the user's language.
Document loadTour();

/// The captions as Qt Linguist knows them, in the tour's order.
std::vector<const char*> tourCaptions();

} // namespace patrol::teaching
