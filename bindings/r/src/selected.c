// mxg19937-me2 as R's own generator. .Random.seed is too small for its state, and holds a seed and a
// position instead. R changes those without notice, so each draw compares them with what is kept here.
#include "package.h"

#include <Rmath.h>

enum { LABEL, SEED, LOW, HIGH, SEEDS, BLOCK = 256 };
// "MXG" and the version of this layout.
static const unsigned mark = 0x4d584701;
static unsigned seeds[SEEDS];
static int seed_count = SEEDS;

typedef struct {
    mxg_rng *rng;
    unsigned seed;
    uint64_t position;
} kept;

// The second spares a jump to code that sets a seed for a while, and then restores the old one.
static kept now, before;
// The draws from `first` on, of the seed of `now`; and their normals, once one is asked for.
static struct {
    uint64_t first, length, draws[BLOCK];
    double normals[BLOCK];
    bool has_normals;
} block;

static uint64_t position(void) { return (uint64_t)seeds[HIGH] << 32 | seeds[LOW]; }

static void move_to(uint64_t place) {
    seeds[LOW] = (unsigned)place;
    seeds[HIGH] = (unsigned)(place >> 32);
}

mxg_rng *selected_lend(void) {
    if (!now.rng || now.seed != seeds[SEED]) {
        const kept last = now;
        now = before;
        before = last;
        block.length = 0;
    }
    // A fresh start is quicker than a long way back.
    if (!now.rng || now.seed != seeds[SEED] || position() < now.position / 2) {
        mxg_free(now.rng);
        now = (kept){NULL, seeds[SEED], 0};
        // use_mxg() has seen this call succeed.
        mxg_new("mxg19937-me2", now.seed, &now.rng);
    }
    if (position() != now.position) mxg_advance(now.rng, (int64_t)(position() - now.position));
    now.position = position();
    return now.rng;
}

void selected_took(uint64_t draws) {
    now.position += draws;
    move_to(now.position);
}

// The place of the next draw in the block.
static inline size_t take(void) {
    const uint64_t place = position();
    if (place - block.first >= block.length || now.seed != seeds[SEED]) {
        mxg_fill_u64(selected_lend(), block.draws, BLOCK);
        now.position += BLOCK;
        block.first = place;
        block.length = BLOCK;
        block.has_normals = false;
    }
    move_to(place + 1);
    return (size_t)(place - block.first);
}

uint64_t selected_draw(void *unused) {
    (void)unused;
    return block.draws[take()];
}

// R keeps our normals when its kind of uniforms changes, and does not say which that is. So they ask for a
// uniform, and see whether the request arrives here.
static bool is_asking;

// R's samplers assume that it is never 0.
static double *uniform(void) {
    static double value;
    if (is_asking) {
        is_asking = false;
        return &value;
    }
    const int64_t top = (int64_t)(block.draws[take()] >> 11);
    value = top ? (double)top * 0x1p-53 : 0x1p-54;
    return &value;
}

static double *normal(void) {
    static double value;
    is_asking = true;
    const double first = unif_rand();
    if (is_asking) {
        // As R's default does, it inverts a uniform whose top 27 bits come from the first of two.
        is_asking = false;
        value = qnorm5((floor(first * 0x1p27) + unif_rand()) * 0x1p-27, 0, 1, TRUE, FALSE);
        return &value;
    }
    const size_t place = take();
    if (!block.has_normals) mxg_transform(block.draws, block.normals, BLOCK, MXG_NORMAL, 0, 1);
    block.has_normals = true;
    return &block.normals[place];
}

// set.seed() has passed the seed through 50 rounds of 69069 x + 1, which this undoes.
static void start(unsigned int seed) {
    const unsigned inverse = 2783094533u;
    for (int round = 0; round < 50; round++) seed = (seed - 1) * inverse;
    seeds[LABEL] = mark;
    seeds[SEED] = seed;
    move_to(0);
}

const hook *selected_hook(void) {
    static const hook ours = {uniform, normal, start, &seed_count, (int *)seeds};
    return &ours;
}

bool is_selected(SEXP random_seed) {
    const int *held = INTEGER(random_seed);
    return held[0] % 100 == USER_UNIF && XLENGTH(random_seed) == 1 + SEEDS && (unsigned)held[1] == mark &&
           memcmp(held + 1, seeds, sizeof seeds) == 0;
}
