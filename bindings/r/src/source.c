// Where a call gets its draws.
#include "package.h"

#include <Rversion.h>

// The words of the Mersenne Twister, which follow its kind and its index in .Random.seed; and the most that a
// short call takes.
enum { TWISTER_WORDS = 624, SHORT_WORDS = 16 };

// .Random.seed, or NULL.
static SEXP random_seed(void) {
    static SEXP symbol;
    if (!symbol) symbol = Rf_install(".Random.seed");
#if R_VERSION >= R_Version(4, 5, 0)
    return R_getVarEx(symbol, R_GlobalEnv, FALSE, R_NilValue);
#else
    SEXP seeds = Rf_findVarInFrame(R_GlobalEnv, symbol);
    if (TYPEOF(seeds) == PROMSXP) seeds = Rf_eval(symbol, R_GlobalEnv);
    return seeds == R_UnboundValue ? R_NilValue : seeds;
#endif
}

// The Mersenne Twister's uniforms have 32 bits. R itself trusts only 16 of the others'.
static uint64_t followed_draw(void *from) {
    const int bits = ((source *)from)->followed == MERSENNE_TWISTER ? 32 : 16;
    const double scale = (double)((uint64_t)1 << bits);
    uint64_t draw = 0;
    for (int have = 0; have < 64; have += bits) draw = draw << bits | (uint64_t)(int64_t)(unif_rand() * scale);
    ((source *)from)->taken += 64 / bits;
    return draw;
}

// GetRNGstate() and PutRNGstate() copy the Twister's words, which is most of a short call's time. Until
// those are used up only their index changes, and where nothing else refers to them it is set in place.
static bool has_words_left(SEXP seeds, int64_t words) {
    if (TYPEOF(seeds) != INTSXP || XLENGTH(seeds) != 2 + TWISTER_WORDS || MAYBE_SHARED(seeds) || ALTREP(seeds)) return false;
    const int *held = INTEGER(seeds);
    return held[0] % 100 == MERSENNE_TWISTER && held[1] > 0 && held[1] + words <= TWISTER_WORDS;
}

// The same draw, from the next two words, tempered as Matsumoto and Nishimura define it.
static inline uint64_t tempered(const int *next) {
    uint64_t pair = (uint64_t)(uint32_t)next[0] << 32 | (uint32_t)next[1];
    const uint64_t both = 0x100000001;
    pair ^= pair >> 11 & 0x1fffff * both;
    pair ^= pair << 7 & 0x9d2c5680 * both;
    pair ^= pair << 15 & 0xefc60000 * both;
    return pair ^ (pair >> 18 & 0x3fff * both);
}

static uint64_t twister_draw(void *data) {
    source *from = data;
    const int *held = INTEGER(from->state);
    from->taken += 2;
    return tempered(held + held[1] + from->taken);
}

bool twister_value(int which, const double *parameters, int count, double *out) {
    const SEXP seeds = random_seed();
    if (!has_words_left(seeds, SHORT_WORDS)) return false;
    int *held = INTEGER(seeds);
    uint64_t words[MOST_PARAMETERS], draws[SHORT_WORDS / 2], word = 0;
    for (int i = 0; i < SHORT_WORDS / 2; i++) draws[i] = tempered(held + 2 + held[1] + 2 * (ptrdiff_t)i);
    for (int i = 0; i < count; i++) memcpy(words + i, parameters + i, sizeof word);
    const int taken = (int)mxg_at_once(which, words, (size_t)count, draws, &word);
    held[1] += 2 * taken;
    memcpy(out, &word, sizeof word);
    return taken > 0;
}

void source_expect(source *from, R_xlen_t values, size_t width) {
    if (from->kind != KEYED) return;
    uint64_t *draws = (uint64_t *)R_alloc((size_t)values * width + 1, 8);
    from->taken = keyed_draws(from->object, values, width, draws);
    from->draws = draws;
    from->left = (size_t)values * width;
}

mxg_source source_lend(source *from, bool few) {
    switch (from->kind) {
    case OWN:
        return (mxg_source){.flat = (uint64_t *)RAW(from->state), .length = (size_t)XLENGTH(from->state) / 8};
    case KEYED:
    case GIVEN:
        return (mxg_source){.draws = from->draws, .length = from->left};
    case SELECTED:
        return few ? (mxg_source){.draw = selected_draw} : (mxg_source){.rng = selected_lend()};
    case TWISTER:
        return (mxg_source){.draw = twister_draw, .context = from};
    default:
        if (few && from->followed != USER_UNIF) return (mxg_source){.draw = followed_draw, .context = from};
    }
    if (!from->handle) {
        const uint64_t low = followed_draw(from), high = followed_draw(from);
        const uint32_t key[] = {(uint32_t)low, (uint32_t)(low >> 32), (uint32_t)high, (uint32_t)(high >> 32)};
        check(mxg_new_key("mxg19937-me2", key, 4, &from->handle));
    }
    return (mxg_source){.rng = from->handle};
}

void source_took(source *from, const mxg_source *lent) {
    if (from->kind == SELECTED && lent->rng) selected_took(lent->taken);
    if (lent->draws) {
        from->draws += lent->taken;
        from->left -= lent->taken;
    }
}

static void commit(const source *from) {
    if (from->kind == OWN) {
        set_state(from->object, from->state);
    } else if (from->kind == KEYED) {
        keyed_advance(from->object, from->taken);
    } else if (from->kind == TWISTER ||
               (from->kind == FOLLOWING && random_seed() == from->state && has_words_left(from->state, from->taken))) {
        INTEGER(from->state)[1] += (int)from->taken;
    } else if (from->kind != GIVEN) {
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
    if (result != R_NilValue) commit(&call->from);
    UNPROTECT(1);
    return result;
}

static void release(void *handle) { mxg_free(*(mxg_rng **)handle); }

static void follow(source *from, bool is_short) {
    from->kind = TWISTER;
    from->state = random_seed();
    if (is_short && has_words_left(from->state, SHORT_WORDS)) return;
    GetRNGstate();
    if (from->state == R_NilValue) PutRNGstate();
    from->state = random_seed();
    from->kind = is_selected(from->state) ? SELECTED : FOLLOWING;
    from->followed = INTEGER(from->state)[0] % 100;
}

SEXP with_source(SEXP rng, SEXP (*work)(source *from, void *data), void *data, bool is_short) {
    job call = {{.kind = OWN, .object = rng, .state = R_NilValue}, work, data};
    if (rng == R_NilValue) {
        follow(&call.from, is_short);
    } else if (TYPEOF(rng) == RAWSXP && Rf_inherits(rng, "mxg_draws")) {
        call.from = (source){.kind = GIVEN, .state = rng, .draws = (uint64_t *)RAW(rng), .left = (size_t)XLENGTH(rng) / 8};
    } else if (Rf_isEnvironment(rng) && Rf_inherits(rng, "mxg_keyed")) {
        call.from.kind = KEYED;
    } else {
        call.from.state = Rf_duplicate(state_of(rng));
    }
    PROTECT(call.from.state);
    const SEXP result = call.from.kind == FOLLOWING ? R_ExecWithCleanup(run, &call, release, &call.from.handle) : run(&call);
    UNPROTECT(1);
    return result;
}

static SEXP draws(source *from, void *data) {
    const R_xlen_t *shape = data;
    if (from->kind == FOLLOWING) return R_NilValue;
    const SEXP out = PROTECT(Rf_allocVector(RAWSXP, 8 * shape[0] * shape[1]));
    source_expect(from, shape[0], (size_t)shape[1]);
    mxg_source lent = source_lend(from, false);
    check(mxg_source_fill(&lent, (uint64_t *)RAW(out), (size_t)(shape[0] * shape[1])));
    source_took(from, &lent);
    UNPROTECT(1);
    return out;
}

// So many draws for each of n values. It is NULL if the call follows one of R's own generators.
SEXP reserved(SEXP n, SEXP width, SEXP rng) {
    return with_source(rng, draws, (R_xlen_t[]){length_in(n), Rf_asInteger(width)}, false);
}
