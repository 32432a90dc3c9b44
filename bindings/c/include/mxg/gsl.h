// mxg19937-me2 as a generator of GSL: gsl_rng_alloc(gsl_rng_mxg19937_me2).
// Not for cryptography. SPDX-License-Identifier: MIT OR Apache-2.0
//
// gsl_rng_set(r, seed) gives the stream of that seed in every other language. gsl_rng_uniform has 53
// bits, and gsl_rng_get has 32, as for gsl_rng_mt19937. Each takes one draw.
#ifndef MXG_GSL_H
#define MXG_GSL_H

#include <gsl/gsl_rng.h>

#ifdef __cplusplus
extern "C" {
#endif

extern const gsl_rng_type *const gsl_rng_mxg19937_me2;

#ifdef __cplusplus
}
#endif

#endif
