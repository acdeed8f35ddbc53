// Comes before Highway's headers. Vectors wider than a state gain nothing, and each instruction set that is
// left in means one more compilation. SVE and RVV are out because their width is known only at run time.
#pragma once

#define HWY_DISABLED_TARGETS                                                                                 \
    (HWY_SSSE3 | HWY_AVX3 | HWY_AVX3_DL | HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)
