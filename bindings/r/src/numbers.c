// The distributions whose parameters and values are numbers.
#include <limits.h>

#include "package.h"

// So many values come straight from R's generator, which is quicker than seeding ours.
enum { DIRECT = 24, LENT = 1024, COUNTS = 2048 };

typedef struct {
    int which, count, shift;
    bool is_real;
    R_xlen_t n;
    mxg_argument given[MOST_PARAMETERS];
} request;

SEXP store_counts(SEXP out, R_xlen_t start, const int64_t *counts, R_xlen_t length, int shift) {
    if (TYPEOF(out) == INTSXP) {
        int *to = INTEGER(out) + start;
        bool fits = true;
        for (R_xlen_t i = 0; i < length; i++) {
            fits &= counts[i] >= -INT_MAX - (int64_t)shift && counts[i] <= INT_MAX - (int64_t)shift;
            to[i] = (int)((unsigned)counts[i] + (unsigned)shift);
        }
        if (fits) return out;
        const SEXP wide = Rf_allocVector(REALSXP, XLENGTH(out));
        for (R_xlen_t i = 0; i < start; i++) REAL(wide)[i] = INTEGER(out)[i];
        out = wide;
    }
    double *to = REAL(out) + start;
    for (R_xlen_t i = 0; i < length; i++) to[i] = (double)(counts[i] + shift);
    return out;
}

static uint64_t no_draw(void *unused) { return unused != NULL; }

static mxg_status fill(mxg_source *from, const request *call, R_xlen_t start, void *out, R_xlen_t length) {
    const int element = call->is_real ? MXG_DOUBLES : call->which == MXG_BERNOULLI ? MXG_BOOLS : MXG_INT64S;
    return mxg_source_sample(from, call->which, call->given, (size_t)call->count, (size_t)start, element, out, (size_t)length);
}

// The draws of the first value, unless it is refused.
static size_t width_of(const request *call) {
    mxg_source trial = {.draw = no_draw};
    int64_t value = 0;
    return call->n > 0 && fill(&trial, call, 0, &value, 1) == MXG_OK ? trial.taken : 0;
}

// It is NULL if a parameter is refused.
static SEXP values(source *from, void *data) {
    const request *call = data;
    const bool is_truth = call->which == MXG_BERNOULLI;
    const size_t width = from->kind == KEYED ? width_of(call) : 0;
    source_expect(from, call->n, width);
    PROTECT_INDEX index;
    SEXP out = Rf_allocVector(call->is_real ? REALSXP : INTSXP, call->n);
    PROTECT_WITH_INDEX(out, &index);
    for (R_xlen_t start = 0, length = 0, heard = 0, mapped = 0; start < call->n; start += length) {
        int64_t counts[COUNTS];
        bool truths[COUNTS];
        const R_xlen_t most = start == 0 && from->kind == FOLLOWING ? DIRECT : call->is_real ? CHUNK : COUNTS;
        length = call->n - start < most ? call->n - start : most;
        void *place = call->is_real ? (void *)(REAL(out) + start) : is_truth ? (void *)truths : (void *)counts;
        if (start + length > mapped) mapped = map_pages(out, mapped);
        mxg_source lent = source_lend(from, from->kind == FOLLOWING ? start == 0 : call->n < LENT);
        const mxg_status status = fill(&lent, call, start, place, length);
        if (status == MXG_ERROR_PARAMETER) {
            out = R_NilValue;
            break;
        }
        if (width && lent.taken != width * (size_t)length) {
            Rf_error("keyed streams cannot take ranges on both sides of 2^32 in one call; make two calls");
        }
        check(status);
        source_took(from, &lent);
        for (R_xlen_t i = 0; is_truth && i < length; i++) counts[i] = truths[i];
        if (!call->is_real) REPROTECT(out = store_counts(out, start, counts, length, call->shift), index);
        if (start - heard >= CHUNK) {
            heard = start;
            R_CheckUserInterrupt();
        }
    }
    UNPROTECT(1);
    return out;
}

R_xlen_t length_in(SEXP n) {
    if (!Rf_isVector(n)) Rf_error("invalid arguments");
    if (XLENGTH(n) != 1) return XLENGTH(n);
    const double wanted = Rf_asReal(n);
    if (ISNAN(wanted) || wanted < 0 || wanted > (double)R_XLEN_T_MAX) Rf_error("invalid arguments");
    return (R_xlen_t)wanted;
}

// The library accepts these, but with other results than R's.
static bool needs_mending(const request *call) {
    const double least = call->which == MXG_WEIBULL ? 0 : 1e-16;
    if (call->which != MXG_WEIBULL && call->which != MXG_GEOMETRIC) return false;
    for (size_t i = 0; i < call->given[0].length; i++) {
        if (call->given[0].reals[i] <= least) return true;
    }
    return false;
}

static SEXP mended(int which, R_xlen_t n, const SEXP *parameters, int count, SEXP rng) {
    const SEXP list = PROTECT(Rf_allocVector(VECSXP, count));
    for (int i = 0; i < count; i++) SET_VECTOR_ELT(list, i, parameters[i]);
    const SEXP row = PROTECT(Rf_ScalarInteger(which)), length = PROTECT(Rf_ScalarReal((double)n));
    const SEXP call = PROTECT(Rf_lang5(Rf_install("mend"), row, length, list, rng));
    const SEXP result = Rf_eval(call, PROTECT(R_FindNamespace(PROTECT(Rf_mkString("mxg")))));
    UNPROTECT(6);
    return result;
}

static bool is_one_double(SEXP x, double *out) {
    return TYPEOF(x) == REALSXP && XLENGTH(x) == 1 && (*out = *REAL(x), true);
}

// The commonest call of a loop, in the fewest steps.
static bool is_drawn_at_once(const row *law, SEXP n, const SEXP *parameters, int count, double *out) {
    double given[MOST_PARAMETERS], length = 0;
    if (!law->is_real || !is_one_double(n, &length) || length != 1) return false;
    for (int i = 0; i < count; i++) {
        if (!is_one_double(parameters[i], given + i)) return false;
    }
    return twister_value(law->which, given, count, out);
}

// If it `mends`, it has R's rules for bad parameters. Otherwise they are an error.
SEXP numbers(const row *law, SEXP n, const SEXP *parameters, int count, SEXP rng, bool mends) {
    double value = 0;
    if (rng == R_NilValue && is_drawn_at_once(law, n, parameters, count, &value)) return Rf_ScalarReal(value);
    request call = {law->which, count, law->shift, law->is_real, 0, {{0}}};
    bool is_plain = true;
    for (int i = 0; i < count; i++) {
        if (!Rf_isNumeric(parameters[i])) Rf_error("invalid arguments");
    }
    call.n = length_in(n);
    for (int i = 0; i < count; i++) {
        const SEXP reals = PROTECT(Rf_coerceVector(parameters[i], REALSXP));
        call.given[i] = (mxg_argument){REAL(reals), NULL, (size_t)(XLENGTH(reals) < call.n ? XLENGTH(reals) : call.n), 0};
        is_plain &= XLENGTH(reals) > 0 || call.n == 0;
    }
    SEXP result = is_plain && !(mends && needs_mending(&call)) ? with_source(rng, values, &call, call.n == 1) : R_NilValue;
    if (result == R_NilValue && !mends) Rf_error("%s", is_plain ? mxg_last_error() : "a parameter has no number");
    if (result == R_NilValue) result = mended(call.which, call.n, parameters, count, rng);
    UNPROTECT(count);
    return result;
}
