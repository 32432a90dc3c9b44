// Where a call gets its draws, and the objects of mxg_rng().
#include "package.h"

static SEXP state_symbol(void) {
    static SEXP symbol;
    return symbol ? symbol : (symbol = Rf_install("state"));
}

static SEXP state_of(SEXP rng) {
    const SEXP state = Rf_isEnvironment(rng) && Rf_inherits(rng, "mxg_rng") ? Rf_eval(state_symbol(), rng) : R_NilValue;
    if (TYPEOF(state) != RAWSXP) Rf_error("'rng' must come from mxg_rng() or mxg_load(), or be NULL");
    return state;
}

// The Mersenne Twister's uniforms have 32 bits. R itself trusts only 16 of the others'.
uint64_t followed_draw(void *from) {
    const int bits = ((source *)from)->followed == MERSENNE_TWISTER ? 32 : 16;
    const double scale = (double)((uint64_t)1 << bits);
    uint64_t draw = 0;
    for (int have = 0; have < 64; have += bits) draw = draw << bits | (uint64_t)(int64_t)(unif_rand() * scale);
    ((source *)from)->taken += 64 / bits;
    return draw;
}

mxg_rng *source_handle(source *from) {
    if (from->kind == SELECTED) return selected_lend();
    if (!from->handle && from->kind == OWN) {
        check(mxg_unflatten((uint64_t *)RAW(from->state), (size_t)XLENGTH(from->state) / 8, &from->handle));
    } else if (!from->handle) {
        const uint64_t low = followed_draw(from), high = followed_draw(from);
        const uint32_t key[] = {(uint32_t)low, (uint32_t)(low >> 32), (uint32_t)high, (uint32_t)(high >> 32)};
        check(mxg_new_key("mxg19937-me2", key, 4, &from->handle));
    }
    return from->handle;
}

void source_took(source *from, uint64_t draws) {
    if (from->kind == SELECTED) selected_took(draws);
}

SEXP flat_state(mxg_rng *rng) {
    const size_t words = mxg_flat_words(rng);
    const SEXP state = Rf_allocVector(RAWSXP, (R_xlen_t)(8 * words));
    check(mxg_flatten(rng, (uint64_t *)RAW(state), words));
    return state;
}

// PutRNGstate() makes a new copy of the Twister's 624 words, which is most of a short call's time. Until
// those are used up only their index changes, and where nothing else refers to them it is set in place.
static void put_state(const source *from) {
    const SEXP seeds = Rf_findVarInFrame(R_GlobalEnv, R_SeedsSymbol);
    const bool is_own = from->followed == MERSENNE_TWISTER && seeds == from->state && !MAYBE_SHARED(seeds) && !ALTREP(seeds);
    if (is_own && INTEGER(seeds)[1] > 0 && INTEGER(seeds)[1] + from->taken <= 624) {
        INTEGER(seeds)[1] += (int)from->taken;
    } else {
        PutRNGstate();
    }
}

typedef struct {
    source from;
    SEXP (*work)(source *from, void *data);
    void *data;
} job;

static SEXP run(void *data) {
    job *call = data;
    const SEXP result = PROTECT(call->work(&call->from, call->data));
    if (result != R_NilValue && call->from.kind != OWN) {
        put_state(&call->from);
    } else if (result != R_NilValue) {
        Rf_defineVar(state_symbol(), PROTECT(call->from.handle ? flat_state(call->from.handle) : call->from.state), call->from.object);
        UNPROTECT(1);
    }
    UNPROTECT(1);
    return result;
}

static void release(void *handle) { mxg_free(*(mxg_rng **)handle); }

SEXP with_source(SEXP rng, SEXP (*work)(source *from, void *data), void *data) {
    job call = {{OWN, rng, R_NilValue, 0, NULL, 0}, work, data};
    if (rng == R_NilValue) {
        GetRNGstate();
        if (Rf_findVarInFrame(R_GlobalEnv, R_SeedsSymbol) == R_UnboundValue) PutRNGstate();
        const SEXP seeds = Rf_eval(R_SeedsSymbol, R_GlobalEnv);
        call.from.kind = is_selected(seeds) ? SELECTED : FOLLOWING;
        call.from.state = seeds;
        call.from.followed = INTEGER(seeds)[0] % 100;
    } else {
        call.from.state = Rf_duplicate(state_of(rng));
    }
    PROTECT(call.from.state);
    const SEXP result = R_ExecWithCleanup(run, &call, release, &call.from.handle);
    UNPROTECT(1);
    return result;
}

static SEXP flattened(void *handle) { return flat_state(*(mxg_rng **)handle); }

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

static SEXP saved_bytes(source *from, void *unused) {
    const mxg_rng *rng = source_handle(from);
    const SEXP bytes = Rf_allocVector(RAWSXP, (R_xlen_t)mxg_save_size(rng));
    (void)unused;
    check(mxg_save(rng, RAW(bytes), (size_t)XLENGTH(bytes)));
    return bytes;
}

SEXP save_rng(SEXP rng) {
    state_of(rng);
    return with_source(rng, saved_bytes, NULL);
}
