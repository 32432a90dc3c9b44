// What the package's C files share. No function of R is called while a Rust frame is on the stack, except
// unif_rand() for a generator that is built in, which cannot fail.
#ifndef MXG_R_PACKAGE_H
#define MXG_R_PACKAGE_H

#define R_NO_REMAP
#include <R.h>
#include <Rinternals.h>
#include <mxg.h>
#include <string.h>

#include "hook.h"

// Raises the library's error in R.
static inline void check(mxg_status status) {
    if (status != MXG_OK) Rf_error("%s", mxg_last_error());
}

// selected.c: mxg as R's own generator.
const hook *selected_hook(void);
bool is_selected(SEXP seeds);
uint64_t selected_draw(void *unused);
// The generator at R's position. The caller then reports the draws that it took.
mxg_rng *selected_lend(void);
void selected_took(uint64_t draws);

// pages.c: readies the memory of a new vector of numbers from an index on, and returns the index that it reached.
R_xlen_t map_pages(SEXP vector, R_xlen_t start);

// source.c: where a call gets its draws. Nothing moves unless the call commits.
typedef struct {
    enum { OWN, SELECTED, FOLLOWING } kind;
    // An mxg_rng object, and a copy of its state.
    SEXP object, state;
    // The number of R's generator.
    int followed;
    mxg_rng *handle;
    // The uniforms that were taken from R.
    int64_t taken;
} source;

// Calls `work`, and commits unless that returns NULL. It frees what the call holds, also after an error.
SEXP with_source(SEXP rng, SEXP (*work)(source *from, void *data), void *data);
uint64_t followed_draw(void *from);
mxg_rng *source_handle(source *from);
void source_took(source *from, uint64_t draws);
SEXP flat_state(mxg_rng *rng);

SEXP new_rng(SEXP seed, SEXP stream, SEXP name);
SEXP save_rng(SEXP rng);
SEXP load_rng(SEXP saved);

// numbers.c and tables.c
enum { CHUNK = 1 << 16, MOST_PARAMETERS = 8 };
typedef struct {
    int which;
    bool is_real;
    // What is added to a count.
    int shift;
} row;
SEXP numbers(const row *law, SEXP n, const SEXP *parameters, int count, SEXP rng, bool mends);
// Stores counts from an index on, plus `shift`. It returns `out`, or doubles if one is too large for that.
SEXP store_counts(SEXP out, R_xlen_t start, const int64_t *counts, R_xlen_t length, int shift);
SEXP table(const row *law, SEXP n, SEXP parameters, SEXP rng);
SEXP distinct(SEXP n, SEXP size, SEXP weights, SEXP rng);

#endif
