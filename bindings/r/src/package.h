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
    // GIVEN draws were reserved before. TWISTER reads R's default generator in place, for a short call.
    enum { OWN, KEYED, GIVEN, SELECTED, FOLLOWING, TWISTER } kind;
    // The `rng` of the call; and a copy of its state, or .Random.seed.
    SEXP object, state;
    // The number of R's generator.
    int followed;
    mxg_rng *handle;
    // The draws that are left, where they were made before.
    const uint64_t *draws;
    size_t left;
    // The uniforms that were taken from R, or the draws from each keyed stream.
    int64_t taken;
} source;

// Calls `work`, and commits unless that returns NULL. It frees what the call holds, also after an error.
// A short call takes one value of numbers.
SEXP with_source(SEXP rng, SEXP (*work)(source *from, void *data), void *data, bool is_short);
// Keyed streams must first be told how many values there are, and the draws of each.
void source_expect(source *from, R_xlen_t values, size_t width);
// The source as the library takes it, and what the library then took. A call for `few` values needs no generator.
mxg_source source_lend(source *from, bool few);
void source_took(source *from, const mxg_source *lent);
// One real value from R's default generator, unless that needs the general way.
bool twister_value(int which, const double *parameters, int count, double *out);
SEXP reserved(SEXP n, SEXP width, SEXP rng);

// generators.c: the objects of mxg_rng().
SEXP state_of(SEXP rng);
void set_state(SEXP rng, SEXP state);
SEXP new_rng(SEXP seed, SEXP stream, SEXP name);
SEXP save_rng(SEXP rng);
SEXP load_rng(SEXP saved);

// keyed.c: the objects of mxg_keyed().
SEXP part_words(SEXP part, SEXP place);
// The draws of so many values, in the order of those. It returns how many each stream gave.
int64_t keyed_draws(SEXP rng, R_xlen_t values, size_t width, uint64_t *out);
void keyed_advance(SEXP rng, int64_t draws);

// numbers.c and tables.c
enum { CHUNK = 1 << 16, MOST_PARAMETERS = 8 };
typedef struct {
    int which;
    bool is_real;
    // What is added to a count.
    int shift;
} row;
// As in base R, a vector stands for its length.
R_xlen_t length_in(SEXP n);
SEXP numbers(const row *law, SEXP n, const SEXP *parameters, int count, SEXP rng, bool mends);
// Stores counts from an index on, plus `shift`. It returns `out`, or doubles if one is too large for that.
SEXP store_counts(SEXP out, R_xlen_t start, const int64_t *counts, R_xlen_t length, int shift);
SEXP table(const row *law, SEXP n, SEXP parameters, SEXP rng);
SEXP any_factor(SEXP matrix);
SEXP distinct(SEXP n, SEXP size, SEXP weights, SEXP rng);

#endif
