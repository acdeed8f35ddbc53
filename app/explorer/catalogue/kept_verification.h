// Lets the verification of a long list go on from where it was stopped, or where the program ended.
#pragma once

#include <patrol/verify.h>

namespace patrol::catalogue {

/// In the application's data folder, one for each number of stations. The file need not exist.
QString keptVerification(const InstanceList& list);

/// `verify`, with that checkpoint where it can be kept. One that runs to its end removes it, so that the next
/// proves everything again.
VerifyReport verifyResumably(const InstanceList& list, VerifyRun run);

} // namespace patrol::catalogue
