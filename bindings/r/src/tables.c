// The distributions that have arrays as parameters, and choice without replacement.
#include <limits.h>

#include "package.h"

typedef struct {
    mxg_sampler *sampler;
    R_xlen_t n;
    bool is_real;
    int shift;
    SEXP rng;
} request;

static SEXP values(source *from, void *data) {
    const request *call = data;
    const R_xlen_t width = (R_xlen_t)mxg_sampler_length(call->sampler), step = CHUNK / 16 / (width + 1) + 1;
    if ((double)call->n * (double)width > (double)R_XLEN_T_MAX) Rf_error("the result is too long; ask for fewer values");
    int64_t *counts = call->is_real ? NULL : (int64_t *)R_alloc((size_t)((call->n < step ? call->n : step) * width), 8);
    const size_t draws = mxg_sampler_draws(call->sampler);
    const int element = call->is_real ? MXG_DOUBLES : MXG_INT64S;
    uint64_t *made = from->kind == OWN ? (uint64_t *)R_alloc((size_t)(call->n < step ? call->n : step) * draws + 1, 8) : NULL;
    source_expect(from, call->n, draws);
    PROTECT_INDEX index;
    SEXP out = Rf_allocVector(call->is_real ? REALSXP : INTSXP, call->n * width);
    PROTECT_WITH_INDEX(out, &index);
    for (R_xlen_t start = 0; start < call->n; start += step) {
        const R_xlen_t count = call->n - start < step ? call->n - start : step;
        void *place = call->is_real ? (void *)(REAL(out) + start * width) : (void *)counts;
        mxg_source lent = source_lend(from, false);
        lent.taken = (size_t)count * draws;
        if (made) check(mxg_source_fill(&lent, made, lent.taken));
        check(lent.rng ? mxg_sampler_fill(call->sampler, lent.rng, element, place, (size_t)(count * width))
                       : mxg_sampler_transform(call->sampler, made ? made : lent.draws, lent.taken, element, place, (size_t)(count * width)));
        source_took(from, &lent);
        if (!call->is_real) REPROTECT(out = store_counts(out, start * width, counts, count * width, call->shift), index);
        R_CheckUserInterrupt();
    }
    UNPROTECT(1);
    return out;
}

static SEXP run(void *data) { return with_source(((request *)data)->rng, values, data, false); }
static void release(void *data) { mxg_sampler_free(((request *)data)->sampler); }

// The parameters are doubles. A matrix comes transposed, so that its rows lie together.
SEXP table(const row *law, SEXP n, SEXP parameters, SEXP rng) {
    request call = {NULL, (R_xlen_t)Rf_asReal(n), law->is_real, law->shift, rng};
    mxg_argument given[MOST_PARAMETERS];
    const int count = Rf_length(parameters);
    for (int i = 0; i < count; i++) {
        const SEXP reals = VECTOR_ELT(parameters, i);
        given[i] = (mxg_argument){REAL(reals), NULL, (size_t)XLENGTH(reals), Rf_isMatrix(reals) ? (size_t)Rf_nrows(reals) : 0};
    }
    check(mxg_sampler_new(law->which, given, (size_t)count, &call.sampler));
    return R_ExecWithCleanup(run, &call, release, &call);
}

// The transposed factor of a transposed matrix that is no covariance, and its least and greatest eigenvalues.
SEXP any_factor(SEXP matrix) {
    const SEXP result = PROTECT(Rf_allocVector(VECSXP, 2));
    const int n = Rf_nrows(matrix);
    double *factor = REAL(SET_VECTOR_ELT(result, 0, Rf_allocMatrix(REALSXP, n, n)));
    check(mxg_factor(REAL(matrix), (size_t)n, factor, REAL(SET_VECTOR_ELT(result, 1, Rf_allocVector(REALSXP, 2)))));
    UNPROTECT(1);
    return result;
}

typedef struct {
    uint64_t n;
    R_xlen_t size;
    SEXP weights;
} choice;

static SEXP chosen(source *from, void *data) {
    const choice *call = data;
    const size_t size = (size_t)call->size;
    const double *weights = call->weights == R_NilValue ? NULL : REAL(call->weights);
    const bool is_shuffle = !weights && size == call->n && size <= INT_MAX;
    SEXP out = PROTECT(Rf_allocVector(call->n > INT_MAX ? REALSXP : INTSXP, call->size));
    if (is_shuffle || size > 0) {
        source_expect(from, 1, is_shuffle ? mxg_shuffle_draws(size) : mxg_choice_draws(size, call->n, weights != NULL));
        uint64_t *picks = is_shuffle ? NULL : (uint64_t *)R_alloc(size, 8);
        int *items = is_shuffle ? INTEGER(out) : NULL;
        for (int i = 0; items && i < (int)size; i++) items[i] = i + 1;
        mxg_source lent = source_lend(from, false);
        check(is_shuffle ? mxg_source_shuffle(&lent, items, size, sizeof(int)) : mxg_source_choose(&lent, picks, size, call->n, weights));
        source_took(from, &lent);
        if (picks) out = store_counts(out, 0, (const int64_t *)picks, call->size, 1);
    }
    UNPROTECT(1);
    return out;
}

SEXP distinct(SEXP n, SEXP size, SEXP weights, SEXP rng) {
    choice call = {(uint64_t)Rf_asReal(n), (R_xlen_t)Rf_asReal(size), weights};
    return with_source(rng, chosen, &call, false);
}
