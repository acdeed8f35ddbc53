// Comes before Highway's headers. Vectors wider than a state gain nothing, and each instruction set that is
// left in means one more compilation. SVE and RVV are out because their width is known only at run time.
#pragma once

// The bits below AVX2 are the wider sets of x86, to which each release of Highway adds.
#define HWY_DISABLED_TARGETS                                                                                 \
    ((HWY_AVX2 - 1) | HWY_SSSE3 | HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)
