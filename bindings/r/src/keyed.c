// The objects of mxg_keyed(). Each has the words of its `parts`, its `size` and its `position`.
#include "package.h"

enum { MOST_PARTS = 64 };

static SEXP field(SEXP rng, const char *name) { return Rf_eval(Rf_install(name), rng); }

// The word of an element, if it has one. Text has been made UTF-8.
static bool word_of(SEXP part, R_xlen_t i, bool is_wide, uint64_t *word) {
    if (TYPEOF(part) == STRSXP) {
        const SEXP text = STRING_ELT(part, i);
        *word = mxg_part_of_text(CHAR(text), (size_t)LENGTH(text));
        return text != NA_STRING;
    }
    if (TYPEOF(part) == INTSXP) {
        *word = (uint64_t)(int64_t)INTEGER_ELT(part, i);
        return INTEGER_ELT(part, i) != NA_INTEGER;
    }
    const double number = REAL_ELT(part, i);
    if (!is_wide) return mxg_part_of_double(number, word) == MXG_OK;
    // An integer64 keeps its bits in a double, and the least is its NA.
    memcpy(word, &number, sizeof number);
    return *word != (uint64_t)1 << 63;
}

SEXP part_words(SEXP part, SEXP place) {
    const SEXP words = PROTECT(Rf_allocVector(RAWSXP, 8 * XLENGTH(part)));
    const bool is_wide = Rf_inherits(part, "integer64");
    for (R_xlen_t i = 0; i < XLENGTH(part); i++) {
        if (word_of(part, i, is_wide, (uint64_t *)RAW(words) + i)) continue;
        Rf_errorcall(R_NilValue, "part %d of the address is missing, a fraction or beyond 2^53 at index %.0f; use whole numbers or texts",
                     Rf_asInteger(place), (double)i + 1);
    }
    UNPROTECT(1);
    return words;
}

int64_t keyed_draws(SEXP rng, R_xlen_t values, size_t width, uint64_t *out) {
    const SEXP parts = field(rng, "parts");
    const R_xlen_t streams = (R_xlen_t)Rf_asReal(field(rng, "size"));
    if (values == 0 || width == 0) return 0;
    if (streams <= 0 || values % streams != 0) {
        Rf_error("the number of values must be a multiple of the number of keyed streams, which is %.0f; "
                 "a sample without replacement takes one stream", (double)streams);
    }
    if (TYPEOF(parts) != VECSXP || XLENGTH(parts) > MOST_PARTS) Rf_error("'rng' is damaged; make it again with mxg_keyed()");
    mxg_argument given[MOST_PARTS];
    for (R_xlen_t i = 0; i < XLENGTH(parts); i++) {
        const SEXP words = VECTOR_ELT(parts, i);
        given[i] = (mxg_argument){NULL, (const int64_t *)RAW(words), (size_t)XLENGTH(words) / 8, 0};
    }
    // The library gives a stream's draws together, but here the streams vary fastest.
    const size_t rounds = (size_t)(values / streams), each = rounds * width, all = (size_t)values * width;
    uint64_t *made = rounds == 1 || streams == 1 ? out : (uint64_t *)R_alloc(all, 8);
    const uint64_t position = (uint64_t)Rf_asReal(field(rng, "position"));
    check(mxg_keyed_draws(NULL, given, (size_t)XLENGTH(parts), position, each, 0, made, all));
    for (size_t round = 0; made != out && round < rounds; round++) {
        for (size_t stream = 0; stream < (size_t)streams; stream++) {
            memcpy(out + (round * (size_t)streams + stream) * width, made + stream * each + round * width, 8 * width);
        }
    }
    return (int64_t)each;
}

void keyed_advance(SEXP rng, int64_t draws) {
    const SEXP position = PROTECT(Rf_ScalarReal(Rf_asReal(field(rng, "position")) + (double)draws));
    Rf_defineVar(Rf_install("position"), position, rng);
    UNPROTECT(1);
}
