// The objects of mxg_rng().
#include "package.h"

static SEXP state_symbol(void) {
    static SEXP symbol;
    return symbol ? symbol : (symbol = Rf_install("state"));
}

SEXP state_of(SEXP rng) {
    const SEXP state = Rf_isEnvironment(rng) && Rf_inherits(rng, "mxg_rng") ? Rf_eval(state_symbol(), rng) : R_NilValue;
    if (TYPEOF(state) != RAWSXP) Rf_error("'rng' must come from mxg_rng(), mxg_load() or mxg_keyed(), or be NULL");
    return state;
}

void set_state(SEXP rng, SEXP state) { Rf_defineVar(state_symbol(), state, rng); }

static void release(void *handle) { mxg_free(*(mxg_rng **)handle); }

static SEXP flattened(void *handle) {
    const mxg_rng *rng = *(mxg_rng **)handle;
    const size_t words = mxg_flat_words(rng);
    const SEXP state = Rf_allocVector(RAWSXP, (R_xlen_t)(8 * words));
    check(mxg_flatten(rng, (uint64_t *)RAW(state), words));
    return state;
}

// Both numbers are whole doubles. A seed of NULL takes the system's entropy.
SEXP new_rng(SEXP seed, SEXP stream, SEXP name) {
    const char *text = CHAR(Rf_asChar(name));
    const uint64_t k = (uint64_t)Rf_asReal(stream);
    mxg_rng *root = NULL, *rng = NULL;
    check(seed == R_NilValue ? mxg_new_entropy(text, &root) : mxg_new(text, (uint64_t)Rf_asReal(seed), &root));
    const mxg_status status = mxg_stream(root, k, &rng);
    mxg_free(root);
    check(status);
    return R_ExecWithCleanup(flattened, &rng, release, &rng);
}

SEXP load_rng(SEXP saved) {
    mxg_rng *rng = NULL;
    check(mxg_load(RAW(saved), (size_t)XLENGTH(saved), &rng));
    return R_ExecWithCleanup(flattened, &rng, release, &rng);
}

static SEXP saved_bytes(void *handle) {
    const mxg_rng *rng = *(mxg_rng **)handle;
    const SEXP bytes = Rf_allocVector(RAWSXP, (R_xlen_t)mxg_save_size(rng));
    check(mxg_save(rng, RAW(bytes), (size_t)XLENGTH(bytes)));
    return bytes;
}

SEXP save_rng(SEXP rng) {
    if (Rf_inherits(rng, "mxg_keyed")) Rf_error("keyed streams have no state but their address; save that, or use saveRDS()");
    const SEXP state = state_of(rng);
    mxg_rng *handle = NULL;
    check(mxg_unflatten((uint64_t *)RAW(state), (size_t)XLENGTH(state) / 8, &handle));
    return R_ExecWithCleanup(saved_bytes, &handle, release, &handle);
}
