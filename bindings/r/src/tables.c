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
    PROTECT_INDEX index;
    SEXP out = Rf_allocVector(call->is_real ? REALSXP : INTSXP, call->n * width);
    PROTECT_WITH_INDEX(out, &index);
    for (R_xlen_t start = 0; start < call->n; start += step) {
        const R_xlen_t count = call->n - start < step ? call->n - start : step;
        void *place = call->is_real ? (void *)(REAL(out) + start * width) : (void *)counts;
        check(mxg_sampler_fill(call->sampler, source_handle(from), call->is_real ? MXG_DOUBLES : MXG_INT64S, place, (size_t)(count * width)));
        source_took(from, (uint64_t)count * mxg_sampler_draws(call->sampler));
        if (!call->is_real) REPROTECT(out = store_counts(out, start * width, counts, count * width, call->shift), index);
        R_CheckUserInterrupt();
    }
    UNPROTECT(1);
    return out;
}

static SEXP run(void *data) { return with_source(((request *)data)->rng, values, data); }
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

typedef struct {
    uint64_t n;
    R_xlen_t size;
    SEXP weights;
} choice;

static SEXP chosen(source *from, void *data) {
    const choice *call = data;
    const uint64_t size = (uint64_t)call->size, narrow = (uint64_t)1 << 32;
    SEXP out = PROTECT(Rf_allocVector(call->n > INT_MAX ? REALSXP : INTSXP, call->size));
    if (call->weights == R_NilValue && size == call->n && size <= INT_MAX) {
        int *items = INTEGER(out);
        for (int i = 0; i < (int)size; i++) items[i] = i + 1;
        check(mxg_shuffle(source_handle(from), items, size, sizeof(int)));
        source_took(from, mxg_shuffle_draws(size));
    } else if (size > 0) {
        uint64_t *picks = (uint64_t *)R_alloc(size, 8);
        if (call->weights != R_NilValue) {
            check(mxg_fill_weighted_choice(source_handle(from), picks, size, REAL(call->weights), call->n));
            source_took(from, call->n);
        } else {
            // A pick from more than 2^32 takes two draws.
            const uint64_t wide = call->n > narrow ? call->n - narrow : 0;
            check(mxg_fill_choice(source_handle(from), picks, size, call->n));
            source_took(from, size + (wide < size ? wide : size));
        }
        out = store_counts(out, 0, (const int64_t *)picks, call->size, 1);
    }
    UNPROTECT(1);
    return out;
}

SEXP distinct(SEXP n, SEXP size, SEXP weights, SEXP rng) {
    choice call = {(uint64_t)Rf_asReal(n), (R_xlen_t)Rf_asReal(size), weights};
    return with_source(rng, chosen, &call);
}
